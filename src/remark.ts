export { default, type Options } from '@inkfence/remark';
