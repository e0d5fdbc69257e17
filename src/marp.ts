export { default, type Options } from '@inkfence/marp';
