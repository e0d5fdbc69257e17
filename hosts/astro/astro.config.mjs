import mdx from '@astrojs/mdx';
import { defineConfig } from 'astro/config';
import inkfence from 'inkfence/astro';

export default defineConfig({
  integrations: [inkfence(), mdx()],
});
