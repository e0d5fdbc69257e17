import inkfence from 'inkfence/marp';

export default {
  engine: ({ marp }) => marp.use(inkfence, { onError: 'show' }),
};
