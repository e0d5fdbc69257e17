export { default, type Options } from '@inkfence/astro';
