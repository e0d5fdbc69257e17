import type { Element, Properties } from 'hast';
import { find, svg } from 'property-information';

const TOKEN = /<\/[^>]*>|<([^\s/>]+)([^>]*)>|[^<]+/g;
const ATTRIBUTE = /\s([^\s=]+)="([^"]*)"/g;
const REFERENCE = /&(?:#(\d+)|#x([\da-f]+)|(\w+));/gi;
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));

/** Attribute names are the writer's, never an author's, so this stays small. */
const propertyNames = new Map<string, string>();

function decode(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(REFERENCE, (reference: string, decimal?: string, hexadecimal?: string, name?: string) =>
    name ? (NAMED.get(name) ?? reference) : String.fromCodePoint(Number(decimal ?? `0x${hexadecimal}`)),
  );
}

function propertyName(attribute: string): string {
  let name = propertyNames.get(attribute);
  if (name === undefined) {
    name = find(svg, attribute).property;
    propertyNames.set(attribute, name);
  }
  return name;
}

function readProperties(attributes: string): Properties {
  const properties: Properties = {};
  ATTRIBUTE.lastIndex = 0;
  for (let match = ATTRIBUTE.exec(attributes); match; match = ATTRIBUTE.exec(attributes)) {
    const [name, value] = [match[1] ?? '', decode(match[2] ?? '')];
    properties[propertyName(name)] = name === 'class' || name === 'rel' ? value.split(' ') : value;
  }
  return properties;
}

/** A figure as a hast element. It reads the regular XML that Inkfence writes, and is no parser of HTML at large. */
export function toHast(figure: string): Element {
  const root: Element = { type: 'element', tagName: 'div', properties: {}, children: [] };
  const ancestors: Element[] = [];
  let parent = root;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(figure); match; match = TOKEN.exec(figure)) {
    const [token, tagName, attributes = ''] = match;
    if (tagName) {
      const element: Element = { type: 'element', tagName, properties: readProperties(attributes), children: [] };
      parent.children.push(element);
      if (attributes.endsWith('/')) continue;
      ancestors.push(parent);
      parent = element;
    } else if (token.startsWith('<')) {
      parent = ancestors.pop() ?? root;
    } else {
      parent.children.push({ type: 'text', value: decode(token) });
    }
  }
  return root.children[0] as Element;
}
