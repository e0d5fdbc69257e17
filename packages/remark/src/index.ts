import { createFenceRenderer, drawOnFile, type Options } from '@inkfence/fence';
import type { Root, RootContent } from 'mdast';
import { visit } from 'unist-util-visit';
import type { VFile } from 'vfile';

export type { Options };

/** The part of a unified processor that the plugin uses. */
interface Processor {
  data(): { toMarkdownExtensions?: unknown[] };
}

/** Lets a pipeline that ends in remark-stringify write the figure as HTML. */
const TO_MARKDOWN = { handlers: { inkfence: (node: { data: { html: string } }): string => node.data.html } };

/**
 * Replaces diagram fences with a `<figure>` that holds an inline SVG. The figure is made of elements, not raw HTML,
 * so it works in MDX and without `allowDangerousHtml`.
 */
export default function remarkInkfence(
  this: unknown,
  options?: Options | null,
): (tree: Root, file: VFile) => undefined {
  const fences = createFenceRenderer(options ?? {});
  const data = (this as Partial<Processor> | undefined)?.data?.();
  if (data) data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), TO_MARKDOWN];

  return (tree: Root, file: VFile): undefined => {
    const draw = drawOnFile(fences, file);
    visit(tree, 'code', ({ lang, meta, value, position }, index, parent) => {
      const info = `${lang ?? ''} ${meta ?? ''}`;
      if (!parent || index === undefined || !fences.accepts(info)) return;
      const figure = draw({ info, source: value, line: position?.start.line });
      if (!figure) return;
      const { tagName, properties, children } = figure.element;
      const fields = { hName: tagName, hProperties: properties, hChildren: children, html: figure.html };
      parent.children[index] = { type: 'inkfence', position, data: fields } as unknown as RootContent;
    });
  };
}
