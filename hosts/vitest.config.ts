import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['hosts/test/*.test.ts'],
    // One site generator at a time is all that a small machine has room for.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
});
