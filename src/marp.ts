import type { MarkdownIt } from '@inkfence/fence';
import plugin, { type Options } from '@inkfence/marp';
import { withStandards } from './with-standards.js';

export type { Options };

/** Replaces diagram fences with an inline SVG that fits its slide. It takes the place of Marp's own Mermaid. */
export default function marpInkfence(md: MarkdownIt, options?: Options): void {
  plugin(md, withStandards(options));
}
