import type { Element, Nodes } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { visit } from 'unist-util-visit';

/** The elements with this tag, as a browser would parse them. */
export function elements(markup: string | Nodes, tagName?: string): Element[] {
  const found: Element[] = [];
  visit(typeof markup === 'string' ? fromHtml(markup, { fragment: true }) : markup, 'element', (element) => {
    if (tagName === undefined || element.tagName === tagName) found.push(element);
  });
  return found;
}

export function textOf(node: Nodes): string {
  if ('children' in node) return node.children.map(textOf).join('');
  return node.type === 'text' ? node.value : '';
}

/** The inline diagrams of a page. */
export function diagrams(html: string): Element[] {
  return elements(html, 'figure').flatMap((figure) => elements(figure, 'svg').slice(0, 1));
}
