import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: '@inkfence/core/extend', replacement: `${packages}/core/src/extend.ts` },
      { find: /^@inkfence\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // The core keeps no state between diagrams, so test files can share its modules.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
