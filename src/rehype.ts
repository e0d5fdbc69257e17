export { default, type Options } from '@inkfence/rehype';
