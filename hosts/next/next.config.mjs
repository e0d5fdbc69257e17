import createMDX from '@next/mdx';

const withMDX = createMDX({
  options: { remarkPlugins: [['inkfence/remark', { onError: 'show' }]] },
});

export default withMDX({ pageExtensions: ['jsx', 'mdx'], output: 'export' });
