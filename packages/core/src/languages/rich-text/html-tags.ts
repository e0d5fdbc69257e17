import { decodeHTMLStrict } from 'entities/decode';
import type { Marks } from '../../model/label.js';
import { safeLink } from '../../source/link-target.js';
import type { Reporter } from '../../source/reporter.js';
import type { Span } from '../../source/span.js';
import { readColor } from '../styling/color.js';
import { readStyle } from '../styling/css.js';

/** What an HTML element does to the text inside it. */
export interface TagRule {
  readonly marks?: Marks;
  /** It stands on lines of its own. */
  readonly block?: boolean;
  /** It has no closing tag. */
  readonly empty?: boolean;
  /** Its name is also a common placeholder, as in `/users/<code>`, so it is text unless it is closed or has attributes. */
  readonly ambiguous?: boolean;
}

const LABEL_SIZE = 14;

function rules(names: string, rule: TagRule): [string, TagRule][] {
  return names.split(' ').map((name) => [name, rule]);
}

/** Anything else in angle brackets, such as `Vec<i32>`, is text. */
export const TAGS: ReadonlyMap<string, TagRule> = new Map([
  ...rules('b strong th', { marks: { bold: true } }),
  ...rules('i em cite', { marks: { italic: true } }),
  ...rules('u ins', { marks: { underline: true } }),
  ...rules('s strike del', { marks: { strike: true } }),
  ...rules('tt kbd samp', { marks: { code: true } }),
  ...rules('code', { marks: { code: true }, ambiguous: true }),
  ...rules('var dfn', { marks: { italic: true }, ambiguous: true }),
  ...rules('sub', { marks: { script: 'sub' } }),
  ...rules('sup', { marks: { script: 'super' } }),
  ...rules('small', { marks: { scale: 0.86 } }),
  ...rules('big', { marks: { scale: 1.2 } }),
  ...rules('h1 h2', { marks: { bold: true, scale: 1.3 }, block: true }),
  ...rules('h3 h4 h5 h6', { marks: { bold: true }, block: true }),
  ...rules('pre', { marks: { code: true }, block: true }),
  ...rules('p div center ul ol li thead tbody tfoot tr blockquote dl dt dd figcaption', { block: true }),
  ...rules('table caption section article header footer figure details summary', { block: true, ambiguous: true }),
  ...rules('span font td nobr', {}),
  ...rules('a mark abbr label button q left', { ambiguous: true }),
  ...rules('br img wbr', { empty: true }),
  ...rules('hr', { empty: true, block: true }),
]);

export function attributeOf(attributes: string, name: string): string | undefined {
  const match = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s"']+))`, 'i').exec(attributes);
  return match ? decodeHTMLStrict(match[1] ?? match[2] ?? match[3] ?? '') : undefined;
}

/** The marks that an element's `style`, `color` and `href` attributes give. */
export function attributeMarks(attributes: string, span: Span, report: Reporter): Marks {
  if (!attributes.includes('=')) return {};
  const css = attributeOf(attributes, 'style') ?? '';
  const style = readStyle({ text: css, start: span.start, end: span.start + css.length }, report);
  const colorName = attributeOf(attributes, 'color');
  const href = attributeOf(attributes, 'href');
  const marks: Marks = {
    bold: style.bold,
    italic: style.italic,
    underline: style.underline,
    code: style.monospace,
    scale: style.fontSize && style.fontSize / LABEL_SIZE,
    color: style.color ?? (colorName && readColor(colorName, span, report)),
    href: href && safeLink(href, span, report),
  };
  return Object.fromEntries(Object.entries(marks).filter(([, value]) => value));
}
