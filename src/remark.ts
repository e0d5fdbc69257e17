import plugin, { type Options } from '@inkfence/remark';
import { withStandards } from './with-standards.js';

export type { Options };

/** Replaces diagram fences with a `<figure>` that holds an inline SVG. It works in MDX and without `allowDangerousHtml`. */
export default function remarkInkfence(this: unknown, options?: Options | null): ReturnType<typeof plugin> {
  return plugin.call(this, withStandards(options));
}
