import { fileURLToPath } from 'node:url';
import { type FenceRenderer, type Page, toHast } from '@inkfence/fence';
import type { CodeNode, VisitorContext } from './host.js';

/** The mdast plugin for one page. Sätteri runs these ahead of every syntax highlighter. */
export function satteriPlugin(fences: FenceRenderer): object {
  let page: Page | undefined;
  return {
    name: 'inkfence',
    options: { position: true },
    code({ lang, meta, value, position }: CodeNode, { fileURL, source }: VisitorContext): object | undefined {
      const info = `${lang ?? ''} ${meta ?? ''}`;
      if (!fences.accepts(info)) return undefined;
      page ??= fences.page({ path: fileURL && fileURLToPath(fileURL), text: source });
      const { html } = page.draw({ info, source: value, line: position?.start.line });
      if (html === undefined) return undefined;
      // Raw HTML would fail in MDX, and would get smart punctuation in its labels and CSS.
      const { tagName, properties, children } = toHast(html);
      return {
        type: 'paragraph',
        children: [],
        data: { hName: tagName, hProperties: properties, hChildren: children },
      };
    },
  };
}
