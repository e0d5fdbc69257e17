export * from '@inkfence/core/extend';
