import { centerOf } from '../layout/geometry.js';
import type { IconItem, TextItem } from '../scene/items.js';
import { isSafeLink } from '../source/link-target.js';
import { ICON_SCALE, type TextLine, type TextRun } from '../text/block.js';
import { fixedPaint } from '../theme/paint.js';
import { type Attributes, attribute, attributeList, element, escapeXml, formatNumber } from './markup.js';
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

function fontAttributes(run: WordsRun, inheritedSize: number): string {
  const decoration = `${run.underline || run.href ? 'underline' : ''}${run.strike ? ' line-through' : ''}`;
  return (
    attribute('font-size', run.size === inheritedSize ? undefined : run.size) +
    attribute('font-weight', run.bold ? BOLD_WEIGHT : undefined) +
    attribute('font-style', run.italic ? 'italic' : undefined) +
    attribute('font-family', run.code ? MONOSPACE : undefined) +
    attribute('text-decoration', decoration.trim() || undefined)
  );
}

function writeRun(run: WordsRun, size: number, { sheet, linked }: TextContext): string {
  const color = run.color ? sheet.fillAndStroke(fixedPaint(run.color)) : '';
  const attributes = fontAttributes(run, size) + color + attribute('baseline-shift', run.script);
  const text = escapeXml(run.text);
  const markup = attributes ? element('tspan', attributes, text) : text;
  return run.href && !linked && isSafeLink(run.href) ? element('a', { href: run.href }, markup) : markup;
}

/** Runs between icons flow as one `<text>`, so that another font cannot open gaps between them. */
function writeWords(runs: readonly WordsRun[], place: Attributes, item: TextItem, context: TextContext): string {
  const only = runs[0];
  if (!only) return '';
  const { size, rightToLeft } = item.block;
  const isUniform = runs.length === 1 && !only.color && !only.href && !only.script;
  const font = isUniform
    ? fontAttributes(only, context.rootSize)
    : attribute('font-size', size === context.rootSize ? undefined : size);
  const content = isUniform ? escapeXml(only.text) : runs.map((run) => writeRun(run, size, context)).join('');
  // An embedding orders a right-to-left line without swapping the meaning of `text-anchor`.
  const directed = rightToLeft ? `\u202b${content}\u202c` : content;
  return element('text', attributeList(place) + context.sheet.fillAndStroke(item.fill) + font, directed);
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
