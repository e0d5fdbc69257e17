import { defineConfig } from 'astro/config';
import inkfence from 'inkfence/astro';

export default defineConfig({
  integrations: [inkfence({ onError: 'throw' })],
  markdown: { syntaxHighlight: false },
  devToolbar: { enabled: false },
  // Vite takes a linked package for source. These lines make it treat `inkfence` as an installed one.
  vite: {
    environments: {
      ssr: { resolve: { external: ['inkfence'] } },
      prerender: { resolve: { external: ['inkfence'] } },
      astro: { resolve: { external: ['inkfence'] } },
    },
    optimizeDeps: { include: ['inkfence'] },
    server: { fs: { allow: ['..'] } },
  },
});
