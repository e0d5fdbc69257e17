export * from '@inkfence/core';
