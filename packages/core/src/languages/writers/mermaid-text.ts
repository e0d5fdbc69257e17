import type { Inline, Label, Marks, TextInline } from '../../model/label.js';
import type { Style } from '../../model/style.js';

const NAMED_CODES: Readonly<Record<string, string>> = { '"': '#quot;', '<': '#lt;', '>': '#gt;', '&': '#amp;' };
/** One character of whatever Mermaid would read as markup, an entity, an icon, math or a comment, or would not keep. */
const MARKUP =
  /["<>`\p{Cc}\u00a0\u2007\u200b\u2028-\u202f\u2060-\u2069\ufeff]|[&#](?=#?\w{1,32};)|\\(?=n)|\$(?=\$)|%(?=%)|(?<=\bfa\w?|\bicon):/gu;
const LABEL_SIZE = 14;

const TAGS = { bold: 'b', italic: 'i', code: 'code', underline: 'u', strike: 's' } as const satisfies {
  [Mark in keyof Marks]?: string;
};

function codeOf(character: string): string {
  return NAMED_CODES[character] ?? `#${character.codePointAt(0)};`;
}

/** A URL for a place in quotes. */
export function writeUrl(url: string): string {
  return url.replace(/["'<>`\\\s\p{Cc}]/gu, (character) => (character === "'" ? '%27' : encodeURIComponent(character)));
}

function writeText(inline: TextInline): string {
  const { script, scale, color, href } = inline;
  let text = inline.text.replace(MARKUP, codeOf);
  for (const [mark, tag] of Object.entries(TAGS)) if (inline[mark as keyof Marks]) text = `<${tag}>${text}</${tag}>`;
  if (script) text = script === 'sub' ? `<sub>${text}</sub>` : `<sup>${text}</sup>`;
  if (color) text = `<font color='${color}'>${text}</font>`;
  if (scale) text = `<span style='font-size:${Number((scale * LABEL_SIZE).toFixed(2))}px'>${text}</span>`;
  return href ? `<a href='${writeUrl(href)}'>${text}</a>` : text;
}

function writeInline(inline: Inline, before: Inline | undefined, after: Inline | undefined): string {
  if (inline.kind === 'break') return '<br>';
  if (inline.kind === 'text') return writeText(inline);
  const name = inline.name.toLowerCase().replace(/[^a-z\d:-]/g, '-');
  const icon = /^fa[bsrldk]?:/.test(name)
    ? name.replace(':', ':fa-')
    : `icon:${name.includes(':') ? '' : 'builtin:'}${name}`;
  // <wbr> shows nothing, and keeps an icon's name from running into its neighbour.
  const joinsBefore = before?.kind === 'text' && /\w$/.test(before.text);
  const joinsAfter = after?.kind === 'icon' || (after?.kind === 'text' && /^[\w:-]/.test(after.text));
  return `${joinsBefore ? '<wbr>' : ''}${icon}${joinsAfter ? '<wbr>' : ''}`;
}

export function writeLabel(label: Label): string {
  return label.map((inline, index) => writeInline(inline, label[index - 1], label[index + 1])).join('');
}

/** A label in quotes. Mermaid refuses an empty string. */
export function quoteLabel(label: Label): string {
  return `"${writeLabel(label) || ' '}"`;
}

const DECLARATIONS: { readonly [Key in keyof Style]-?: (value: NonNullable<Style[Key]>) => string } = {
  fill: (color) => `fill:${color}`,
  stroke: (color) => `stroke:${color}`,
  strokeWidth: (pixels) => `stroke-width:${pixels}px`,
  dash: (lengths) => `stroke-dasharray:${lengths.join(' ') || 'none'}`,
  color: (color) => `color:${color}`,
  fontSize: (pixels) => `font-size:${pixels}px`,
  bold: (isOn) => `font-weight:${isOn ? 'bold' : 'normal'}`,
  italic: (isOn) => `font-style:${isOn ? 'italic' : 'normal'}`,
  underline: (isOn) => `text-decoration:${isOn ? 'underline' : 'none'}`,
  monospace: (isOn) => (isOn ? 'font-family:monospace' : ''),
  align: (side) => `text-align:${side}`,
  opacity: (share) => `opacity:${share}`,
  fillOpacity: (share) => `fill-opacity:${share}`,
  radius: (pixels) => `rx:${pixels}px`,
  width: (pixels) => `width:${pixels}px`,
  height: (pixels) => `height:${pixels}px`,
};

/** CSS declarations, or the empty string. */
export function writeStyle(style: Style = {}): string {
  const declarations = Object.entries(DECLARATIONS).map(([key, declare]) => {
    const value = style[key as keyof Style];
    return value === undefined ? '' : (declare as (value: unknown) => string)(value);
  });
  return declarations.filter(Boolean).join(',');
}
