import { centerOf } from '../layout/geometry.js';
import type { IconItem, TextItem } from '../scene/items.js';
import { isSafeLink } from '../source/link-target.js';
import { ICON_SCALE, type TextLine, type TextRun } from '../text/block.js';
import { fixedPaint } from '../theme/paint.js';
import { type Attributes, element, escapeXml, formatNumber } from './markup.js';
import type { Stylesheet } from './stylesheet.js';

type WordsRun = TextRun & { readonly kind: 'text' };

export interface TextContext {
  readonly sheet: Stylesheet;
  /** The font size that the root element sets. */
  readonly rootSize: number;
  /** Whether the text already lies inside a link, where HTML allows no other. */
  readonly linked: boolean;
  writeIcon(item: IconItem): string;
}

const MONOSPACE = 'ui-monospace,SFMono-Regular,Menlo,Consolas,Liberation Mono,monospace';
const BOLD_WEIGHT = 600;
const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 } as const;
const ANCHORS = { left: undefined, center: 'middle', right: 'end' } as const;
/** The middle of an icon lies this far above the baseline, in ems. */
const ICON_RISE = 0.36;

function fontAttributes(run: WordsRun, inheritedSize: number): Attributes {
  const decorations = [run.underline || run.href ? 'underline' : '', run.strike ? 'line-through' : ''];
  return {
    'font-size': run.size === inheritedSize ? undefined : run.size,
    'font-weight': run.bold ? BOLD_WEIGHT : undefined,
    'font-style': run.italic ? 'italic' : undefined,
    'font-family': run.code ? MONOSPACE : undefined,
    'text-decoration': decorations.join(' ').trim() || undefined,
  };
}

function writeRun(run: WordsRun, size: number, { sheet, linked }: TextContext): string {
  const color = run.color ? sheet.paint({ fill: fixedPaint(run.color) }) : {};
  const attributes = { ...fontAttributes(run, size), ...color, 'baseline-shift': run.script };
  const text = escapeXml(run.text);
  const markup = Object.values(attributes).some(Boolean) ? element('tspan', attributes, text) : text;
  return run.href && !linked && isSafeLink(run.href) ? element('a', { href: run.href }, markup) : markup;
}

/** Runs between icons flow as one `<text>`, so that another font cannot open gaps between them. */
function writeWords(runs: readonly WordsRun[], place: Attributes, item: TextItem, context: TextContext): string {
  const [only] = runs;
  if (!only) return '';
  const { size, rightToLeft } = item.block;
  const attributes = { ...place, ...context.sheet.paint({ fill: item.fill }) };
  // An embedding orders a right-to-left line without swapping the meaning of `text-anchor`.
  const directed = (markup: string): string => (rightToLeft ? `\u202b${markup}\u202c` : markup);
  if (runs.length === 1 && !only.color && !only.href && !only.script) {
    return element(
      'text',
      { ...attributes, ...fontAttributes(only, context.rootSize) },
      directed(escapeXml(only.text)),
    );
  }
  const content = runs.map((run) => writeRun(run, size, context)).join('');
  return element(
    'text',
    { ...attributes, 'font-size': size === context.rootSize ? undefined : size },
    directed(content),
  );
}

function writeLine(line: TextLine, item: TextItem, context: TextContext): string {
  const { box, align } = item;
  const y = box.y + line.baseline;
  const anchor = box.x + box.width * SHARE_BEFORE[align];
  if (line.runs.every((run) => run.kind === 'text')) {
    return writeWords(line.runs, { x: anchor, y, 'text-anchor': ANCHORS[align] }, item, context);
  }

  let markup = '';
  let x = anchor - line.width * SHARE_BEFORE[align];
  let pending: WordsRun[] = [];
  const flush = (): void => {
    // SVG drops a leading space, so the text starts where that space would have ended.
    const indent = pending[0]?.text.startsWith(' ') ? item.block.size * 0.28 : 0;
    if (pending.some((run) => run.text.trim())) markup += writeWords(pending, { x: x + indent, y }, item, context);
    for (const run of pending) x += run.width;
    pending = [];
  };
  for (const run of line.runs) {
    if (run.kind === 'text') {
      pending.push(run);
      continue;
    }
    flush();
    const side = run.size * ICON_SCALE;
    const iconBox = { x, y: y - run.size * ICON_RISE - side / 2, width: side, height: side };
    markup += context.writeIcon({ kind: 'icon', icon: run, box: iconBox, color: item.fill });
    x += run.width;
  }
  flush();
  return markup;
}

export function writeText(item: TextItem, context: TextContext): string {
  const markup = item.block.lines.map((line) => writeLine(line, item, context)).join('');
  if (!item.rotate || !markup) return markup;
  const { x, y } = centerOf(item.box);
  return element('g', { transform: `rotate(${[item.rotate, x, y].map(formatNumber).join(' ')})` }, markup);
}
