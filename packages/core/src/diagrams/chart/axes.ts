import { type Box, centerOf, largest, type Point, union } from '../../layout/geometry.js';
import type { ChartAxis } from '../../model/chart.js';
import type { Label } from '../../model/label.js';
import { boundsOf } from '../../scene/bounds.js';
import { type Item, line, type Pen, type TextItem, textAt } from '../../scene/items.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import type { Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { chartInk, rulingPen } from './paints.js';

export type AxisSide = 'bottom' | 'left';

/** The labels of an axis, set so that they fit. */
export interface AxisLabels {
  readonly blocks: readonly TextBlock[];
  /** Degrees anticlockwise. */
  readonly slant: 0 | 45 | 90;
  /** The distance that neighbouring ticks need. */
  readonly pitch: number;
}

export interface AxisDrawing {
  readonly side: AxisSide;
  readonly axis: ChartAxis;
  /** Where each label's tick stands: an x on the bottom axis, a y on the left one. */
  readonly positions: readonly number[];
  readonly labels: AxisLabels;
  /** Rules the plot at each tick. The axis's own line and ticks are then drawn only where the author styled them. */
  readonly grid: boolean;
}

const MAX_LABEL_EMS = 16;
const MAX_LEVEL_LINES = 3;
/** Labels stay level if that needs no more than this multiple of the room on offer. */
const STRETCH = 1.25;

/** Sets labels for ticks that are `room` apart: level if they fit or wrap, else slanted, else upright. */
export function fitAxisLabels(
  labels: readonly (Label | string)[],
  side: AxisSide,
  room: number,
  axis: ChartAxis,
  theme: Theme,
): AxisLabels {
  if (axis.labelText?.hidden) return { blocks: [], slant: 0, pitch: 0 };
  const size = axis.labelText?.fontSize ?? theme.font.small;
  const full = labels.map((label) => layoutText(label, { size, maxWidth: size * MAX_LABEL_EMS }));
  const height = largest(full, (block) => block.height);
  if (side === 'left') return { blocks: full, slant: 0, pitch: height + theme.space(1) };

  const gap = theme.space(2);
  const style = { size, maxWidth: Math.max(room - gap, size * 3), maxWordWidth: size * MAX_LABEL_EMS };
  const level = labels.map((label) => layoutText(label, style));
  const pitch = largest(level, (block) => block.width) + gap;
  const isShort = level.every(({ lines }, index) => lines.length < MAX_LEVEL_LINES + (full[index]?.lines.length ?? 0));
  if (pitch <= room * STRETCH && isShort) return { blocks: level, slant: 0, pitch };
  const slanted = height * Math.SQRT2 * 0.9;
  if (slanted <= room * STRETCH) return { blocks: full, slant: 45, pitch: slanted };
  return { blocks: full, slant: 90, pitch: height - 2 };
}

/** Text that reads upward, with its middle at `at`. */
export function uprightText(block: TextBlock, at: Point, ink: Paint): TextItem {
  return { ...textAt(block, at, ink), rotate: -90 };
}

function hangingLabel(block: TextBlock, { x, y }: Point, slant: number, ink: Paint): TextItem {
  if (!slant) return textAt(block, { x, y }, ink, 'center', 'top');
  const [cos, sin] = [Math.cos((slant * Math.PI) / 180), Math.sin((slant * Math.PI) / 180)];
  const middle = { x: x - (block.width / 2) * cos, y: y + (block.width / 2) * sin + (block.height / 2) * cos };
  return { ...textAt(block, middle, ink), align: 'right', rotate: -slant };
}

function drawTitle({ side, axis }: AxisDrawing, plot: Box, taken: Box, theme: Theme): Item[] {
  const { title, titleText, titleGap = theme.space(2.5) } = axis;
  if (!title || titleText?.hidden) return [];
  const maxWidth = Math.max(side === 'bottom' ? plot.width : plot.height, 200);
  const block = layoutText(title, { size: titleText?.fontSize ?? theme.font.small, bold: true, maxWidth });
  const ink = chartInk(theme, titleText?.color, theme.colors.muted);
  const { x, y } = centerOf(plot);
  if (side === 'left') return [uprightText(block, { x: taken.x - titleGap - block.height / 2, y }, ink)];
  return [textAt(block, { x, y: taken.y + taken.height + titleGap }, ink, 'center', 'top')];
}

/** The line across the plot at one position of the axis on `side`. */
export function ruleAt(side: AxisSide, at: number, plot: Box, pen: Pen): Item {
  if (side === 'left') return line({ x: plot.x, y: at }, { x: plot.x + plot.width, y: at }, pen);
  return line({ x: at, y: plot.y }, { x: at, y: plot.y + plot.height }, pen);
}

/** An axis outside the plot, and its grid inside. Draw it before the data. */
export function drawAxis(drawing: AxisDrawing, plot: Box, theme: Theme): Item[] {
  const { side, axis, positions, labels, grid } = drawing;
  const { colors } = theme;
  const penOf = (ruling: ChartAxis['line'], isAsked = false): Pen =>
    grid && !isAsked && !ruling?.color && !ruling?.width ? {} : rulingPen(theme, ruling, colors.line);
  const [linePen, tickPen] = [penOf(axis.line), penOf(axis.ticks, axis.tickLength !== undefined)];
  const tickLength = tickPen.stroke ? (axis.tickLength ?? theme.space(1)) : 0;
  const bottom = plot.y + plot.height;
  const outside = (at: number, by: number): Point =>
    side === 'left' ? { x: plot.x - by, y: at } : { x: at, y: bottom + by };

  const ink = chartInk(theme, axis.labelText?.color, grid ? colors.muted : colors.text);
  const texts = labels.blocks.map((block, index) => {
    const at = outside(positions[index] ?? 0, tickLength + (axis.labelGap ?? theme.space(tickLength ? 1 : 2)));
    return side === 'left' ? textAt(block, at, ink, 'right') : hangingLabel(block, at, labels.slant, ink);
  });
  const edge = side === 'left' ? ruleAt('bottom', plot.x, plot, linePen) : ruleAt('left', bottom, plot, linePen);
  return [
    ...(grid ? positions.map((at) => ruleAt(side, at, plot, { stroke: colors.grid })) : []),
    ...(linePen.stroke ? [edge] : []),
    ...(tickLength ? positions.map((at) => line(outside(at, 0), outside(at, tickLength), tickPen)) : []),
    ...texts,
    ...drawTitle(drawing, plot, texts.length ? union([plot, boundsOf(texts)]) : plot, theme),
  ];
}
