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

/** Text that is safe in an element or a double-quoted attribute. What XML forbids becomes U+FFFD. */
export function escapeXml(text: string): string {
  return text.replace(NEEDS_ESCAPE, (character) => ESCAPES[character] ?? '\ufffd');
}

/** Two decimals at most, which is finer than any screen shows. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError('A coordinate is not a finite number.');
  return String(Math.round(value * 100) / 100 + 0);
}

/** An element. `content` is markup; attributes that are `undefined` are left out. */
export function element(name: string, attributes: Attributes, content?: string): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined) tag += ` ${key}="${typeof value === 'number' ? formatNumber(value) : escapeXml(value)}"`;
  }
  return content === undefined ? `${tag}/>` : `${tag}>${content}</${name}>`;
}
