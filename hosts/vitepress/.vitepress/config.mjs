import inkfence from 'inkfence/markdown-it';

export default {
  markdown: { config: (md) => md.use(inkfence) },
};
