export { type Config, defineConfig } from '@inkfence/cli';
export * from '@inkfence/core';
