import type { MarkdownIt } from '@inkfence/fence';
import plugin, { type Options } from '@inkfence/markdown-it';
import { withStandards } from './with-standards.js';

export type { Options };

/** Replaces diagram fences with a `<figure>` that holds an inline SVG. Pass `{ path }` as `env` to name the file in errors. */
export default function markdownItInkfence(md: MarkdownIt, options?: Options): void {
  plugin(md, withStandards(options));
}
