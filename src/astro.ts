import integration, { type Options } from '@inkfence/astro';
import { withStandards } from './with-standards.js';

export type { Options };

/** Draws the diagram fences of .md and .mdx pages, whichever Markdown processor the site uses. */
export default function inkfence(options?: Options): ReturnType<typeof integration> {
  return integration(withStandards(options));
}
