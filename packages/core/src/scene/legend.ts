import { type Box, centerOf, largest, type Point, squareAround, total } from '../layout/geometry.js';
import type { Label } from '../model/label.js';
import { layoutText, lineHeight, type TextBlock } from '../text/block.js';
import type { Paint } from '../theme/paint.js';
import type { Theme } from '../theme/theme.js';
import { boundsOf, moveItems } from './bounds.js';
import { circle, type Item, line, rect, textAt } from './items.js';

const MAX_LABEL_EMS = 20;

export interface LegendEntry {
  readonly label: Label | string;
  readonly color: Paint;
  /** The outline of a box or dot. */
  readonly stroke?: Paint;
  /** A box when absent. A `heading` has no sample: it names the entries after it, in `color`. */
  readonly mark?: 'box' | 'dot' | 'line' | 'heading';
  readonly dash?: readonly number[];
  /** Figures after the label. Beside a picture, they line up in columns. */
  readonly details?: readonly string[];
}

export interface LegendOptions {
  /** On the left or right the entries form a column; above or below, rows as wide as the picture. */
  readonly side: 'top' | 'bottom' | 'left' | 'right';
  readonly fontSize?: number;
  readonly ink?: Paint;
  readonly markSize?: number;
}

interface Row {
  readonly entry: LegendEntry;
  readonly label: TextBlock;
  readonly details: readonly TextBlock[];
}

/** The measures that all entries share. */
interface Setting {
  readonly theme: Theme;
  readonly ink: Paint;
  readonly lineHeight: number;
  readonly markSize: number;
  /** From an entry's left to its label. */
  readonly indent: number;
}

function drawMark({ mark, color, stroke, dash }: LegendEntry, area: Box, size: number): Item {
  const center = centerOf(area);
  if (mark === 'dot') return circle(center, size / 2, { fill: color, stroke });
  if (mark !== 'line') return rect(squareAround(center, size), { fill: color, stroke }, size / 4);
  const pen = { stroke: color, strokeWidth: 2.5, dash, round: !dash };
  return line({ x: area.x + 1, y: center.y }, { x: area.x + area.width - 1, y: center.y }, pen);
}

/** `widths` holds the width of the label's column, then that of each detail's. */
function drawRow({ entry, label, details }: Row, at: Point, widths: readonly number[], setting: Setting): Item[] {
  const { theme, indent } = setting;
  if (entry.mark === 'heading') return [textAt(label, at, entry.color, 'left', 'top')];
  const markArea = { ...at, width: indent - theme.space(2), height: setting.lineHeight };
  let right = at.x + indent + (widths[0] ?? 0);
  return [
    drawMark(entry, markArea, setting.markSize),
    textAt(label, { x: at.x + indent, y: at.y }, setting.ink, 'left', 'top'),
    ...details.map((detail, index) => {
      right += theme.space(3) + (widths[index + 1] ?? 0);
      return textAt(detail, { x: right, y: at.y }, theme.colors.muted, 'right', 'top');
    }),
  ];
}

function widthsOf({ label, details }: Row): number[] {
  return [label, ...details].map(({ width }) => width);
}

function asColumn(rows: readonly Row[], setting: Setting): Item[] {
  const widths = Array.from({ length: largest(rows, (row) => row.details.length + 1) }, (_, column) =>
    largest(rows, (row) => widthsOf(row)[column] ?? 0),
  );
  let y = 0;
  return rows.flatMap((row) => {
    const items = drawRow(row, { x: 0, y }, widths, setting);
    y += Math.max(row.label.height, setting.lineHeight) + setting.theme.space(rows.length > 12 ? 1 : 2);
    return items;
  });
}

function asLines(rows: readonly Row[], maxWidth: number, setting: Setting): Item[] {
  const { theme } = setting;
  let [x, y, bottom] = [0, 0, 0];
  return rows.flatMap((row) => {
    const indent = row.entry.mark === 'heading' ? -theme.space(1) : setting.indent;
    const width = indent + row.label.width + total(row.details, (detail) => detail.width + theme.space(3));
    if (x > 0 && x + width > maxWidth) [x, y] = [0, bottom + theme.space(1)];
    const items = drawRow(row, { x, y }, widthsOf(row), setting);
    x += width + theme.space(5);
    bottom = Math.max(bottom, y + Math.max(row.label.height, setting.lineHeight));
    return items;
  });
}

/** A key to the colours of a picture, centred on one side of the box that holds the picture. */
export function drawLegend(
  entries: readonly LegendEntry[],
  picture: Box,
  theme: Theme,
  options: LegendOptions,
): Item[] {
  const { side, fontSize: size = theme.font.small, ink = theme.colors.text } = options;
  const markSize = options.markSize ?? Math.round(size * 0.86);
  const markWidth = entries.some(({ mark }) => mark === 'line') ? markSize * 1.6 : markSize;
  const setting = { theme, ink, markSize, lineHeight: lineHeight(size), indent: markWidth + theme.space(2) };
  const rows = entries.map((entry) => ({
    entry,
    label: layoutText(entry.label, { size, bold: entry.mark === 'heading', maxWidth: size * MAX_LABEL_EMS }),
    details: (entry.details ?? []).map((detail) => layoutText(detail, { size })),
  }));
  const isBeside = side === 'left' || side === 'right';
  const items = isBeside ? asColumn(rows, setting) : asLines(rows, picture.width, setting);

  const own = boundsOf(items);
  const [from, to] = [centerOf(own), centerOf(picture)];
  const away = side === 'left' || side === 'top' ? -1 : 1;
  const dx = isBeside ? away * ((picture.width + own.width) / 2 + theme.space(8)) : 0;
  const dy = isBeside ? 0 : away * ((picture.height + own.height) / 2 + theme.space(4));
  return moveItems(items, to.x - from.x + dx, to.y - from.y + dy);
}
