import { createFenceRenderer, drawOnFile, type Options } from '@inkfence/fence';
import type { Element, ElementContent, Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';
import type { VFile } from 'vfile';

export type { Options };

const LANGUAGE_PREFIX = 'language-';

function classesOf({ properties: { className } }: Element): string[] {
  return Array.isArray(className) ? className.map(String) : String(className ?? '').split(/\s+/);
}

function textOf(node: ElementContent): string {
  if (node.type !== 'element') return node.type === 'text' ? node.value : '';
  return node.tagName === 'br' ? '\n' : node.children.map(textOf).join('');
}

/** The info string of `<pre><code class="language-NAME">`, or of the `<pre class="mermaid">` of client-side Mermaid. */
function infoOf(pre: Element): string {
  const [code, other] = pre.children.filter((child) => child.type !== 'text' || child.value.trim());
  if (!other && code?.type === 'element' && code.tagName === 'code') {
    const name = classesOf(code).find((className) => className.startsWith(LANGUAGE_PREFIX));
    const meta = (code.data as { meta?: string } | undefined)?.meta ?? code.properties.metastring ?? '';
    if (name) return `${name.slice(LANGUAGE_PREFIX.length)} ${meta}`;
  }
  return classesOf(pre).includes('mermaid') ? 'mermaid' : '';
}

/** Replaces diagram code blocks with a `<figure>` that holds an inline SVG. Use it before a syntax highlighter. */
export default function rehypeInkfence(options?: Options | null): (tree: Root, file: VFile) => undefined {
  const fences = createFenceRenderer(options ?? {});

  return (tree: Root, file: VFile): undefined => {
    const draw = drawOnFile(fences, file);
    visit(tree, 'element', (node, index, parent) => {
      if (node.tagName !== 'pre' || !parent || index === undefined) return undefined;
      const info = infoOf(node);
      const { position } = node;
      const figure = fences.accepts(info) && draw({ info, source: textOf(node), line: position?.start.line });
      if (figure) parent.children[index] = { ...figure.element, position };
      return SKIP;
    });
  };
}
