import plugin, { type Options } from '@inkfence/rehype';
import { withStandards } from './with-standards.js';

export type { Options };

/** Replaces diagram code blocks with a `<figure>` that holds an inline SVG. Use it before a syntax highlighter. */
export default function rehypeInkfence(options?: Options | null): ReturnType<typeof plugin> {
  return plugin(withStandards(options));
}
