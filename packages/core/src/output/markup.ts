/** The only code that turns values into markup. */

export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '{': '&#123;',
  '\n': '&#10;',
  '\r': '&#13;',
  '\t': '&#9;',
};
/** Braces and line breaks are escaped for hosts that run a template engine or Markdown over the page. */
const NEEDS_ESCAPE = /[&<>"{\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu;

/** Most text is ASCII with nothing to escape, which is far quicker to tell. */
const PLAIN = /^[ !#-%'-;=?-z]*$/;

/** Text that is safe in an element or a double-quoted attribute. What XML forbids becomes U+FFFD. */
export function escapeXml(text: string): string {
  if (PLAIN.test(text)) return text;
  return text.replace(NEEDS_ESCAPE, (character) => ESCAPES[character] ?? '\ufffd');
}

/** Two decimals at most, which is finer than any screen shows. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError('A coordinate is not a finite number.');
  return String(Math.round(value * 100) / 100 + 0);
}

/** One attribute, with the space before it; nothing for `undefined`. */
export function attribute(name: string, value: string | number | undefined): string {
  return value === undefined ? '' : ` ${name}="${typeof value === 'number' ? formatNumber(value) : escapeXml(value)}"`;
}

export function attributeList(attributes: Attributes): string {
  let list = '';
  for (const name in attributes) list += attribute(name, attributes[name]);
  return list;
}

/** An element. `attributes` may be markup from `attribute`, and `content` is markup. */
export function element(name: string, attributes: Attributes | string, content?: string): string {
  const list = typeof attributes === 'string' ? attributes : attributeList(attributes);
  return content === undefined ? `<${name}${list}/>` : `<${name}${list}>${content}</${name}>`;
}
