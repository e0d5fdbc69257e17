export { default, type Options } from '@inkfence/markdown-it';
