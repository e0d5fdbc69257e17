import { type Box, clamp, largest, type Point } from '../../layout/geometry.js';
import type { XyDiagram, XySeries } from '../../model/xychart.js';
import type { Item } from '../../scene/items.js';
import { layoutText } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';
import { type AxisLabels, type AxisSide, drawAxis, fitAxisLabels, ruleAt } from '../chart/axes.js';
import { formatValue } from '../chart/numbers.js';
import { type Domain, linearScale, niceDomain, valueTicks } from '../chart/scale.js';
import type { DrawContext } from '../kind.js';

const PLOT = { width: 560, height: 300, narrowest: 360, widthPerValue: 96, longest: 1600 };
/** What the axes and the title take of a size that an author gives for the whole chart. */
const SURROUND = { width: 80, height: 110, least: 80 };
const ROW_HEIGHT = 34;
const TICK_SPACING = { left: 52, bottom: 84 };

/** The plot, its axes, and the way from data to pixels. "Along" is the x axis, whichever way it runs. */
export interface Frame {
  readonly plot: Box;
  readonly axes: readonly Item[];
  /** The room along the x axis that one category has. */
  readonly step: number;
  readonly domain: Domain;
  along(series: XySeries | undefined, index: number): number;
  pointAt(along: number, value: number): Point;
}

/** The least room along the x axis in which the bars of one category, and their values, can be told apart. */
function barRoom(diagram: XyDiagram, theme: Theme): number {
  const bars = diagram.series.filter(({ mark }) => mark === 'bar');
  const size = diagram.valueText?.fontSize ?? theme.font.small;
  const written = bars.flatMap(({ values, showValues }) => (showValues ? values : []));
  const label = largest(written, (value) => {
    const block = layoutText(formatValue(value ?? 0), { size });
    return diagram.horizontal ? block.height : block.width;
  });
  const lanes = (diagram.bars ?? 'grouped') === 'grouped' ? bars.length : Math.min(1, bars.length);
  return lanes * (label + 4) * (lanes > 1 ? 1.3 : 1);
}

function plannedLengths(diagram: XyDiagram, count: number, least: number): { x: number; y: number } {
  const width = diagram.width && Math.max(diagram.width - SURROUND.width, SURROUND.least);
  const height = diagram.height && Math.max(diagram.height - SURROUND.height, SURROUND.least);
  if (diagram.horizontal) {
    return { x: height ?? clamp(count * Math.max(ROW_HEIGHT, least * 3), 120, 480), y: width ?? PLOT.width - 80 };
  }
  return { x: width ?? clamp(count * PLOT.widthPerValue, PLOT.narrowest, PLOT.width), y: height ?? PLOT.height };
}

function tickCount(length: number, side: AxisSide): number {
  return clamp(Math.round(length / TICK_SPACING[side]), 2, 12);
}

/** Round values for a numeric axis, as many as have room for level labels. */
function numericLabels(
  domain: Domain,
  length: number,
  side: AxisSide,
  whole: boolean,
  fit: (labels: string[], room: number) => AxisLabels,
): { values: number[]; labels: AxisLabels } {
  for (let count = tickCount(length, side); ; count--) {
    const ticks = valueTicks(domain, count, whole);
    const room = length / ticks.length;
    const labels = fit(
      ticks.map(({ label }) => label),
      room,
    );
    if (count <= 2 || (!labels.slant && labels.pitch <= room))
      return { values: ticks.map(({ value }) => value), labels };
  }
}

/** `reach` holds every value that the y axis must show. */
export function frameOf(diagram: XyDiagram, reach: readonly number[], { theme, report }: DrawContext): Frame {
  const { categories, series, horizontal, x, y } = diagram;
  const [xSide, ySide] = horizontal ? (['left', 'bottom'] as const) : (['bottom', 'left'] as const);
  const count = largest(series, ({ values }) => values.length, categories?.length || 1);
  const least = barRoom(diagram, theme);
  const planned = plannedLengths(diagram, count, series.length * 4);
  const named = categories && fitAxisLabels(categories, xSide, planned.x / count, x, theme);
  const longest = Math.max(planned.x, PLOT.longest * (horizontal ? 3 : 1));
  const length = clamp(count * Math.max(least, named?.pitch ?? 0), planned.x, longest);
  const plot = horizontal
    ? { x: 0, y: 0, width: planned.y, height: length }
    : { x: 0, y: 0, width: length, height: planned.y };

  const step = length / count;
  const inset = categories || least ? step / 2 : 0;
  const xDomain = x.range ?? [1, count];
  const xScale = linearScale(xDomain, inset, length - inset);
  const along = (own: XySeries | undefined, index: number): number => {
    const spread = own && x.range && !categories ? own.values.length : count;
    return linearScale([0, spread - 1], inset, length - inset)(index);
  };
  const domain = y.range && y.range[0] !== y.range[1] ? y.range : niceDomain(reach, tickCount(planned.y, ySide));
  const yScale = horizontal ? linearScale(domain, 0, planned.y) : linearScale(domain, planned.y, 0);

  const xTicks = (): { positions: number[]; labels: AxisLabels } => {
    if (!named) {
      const whole = xDomain.every(Number.isInteger) && Math.abs(xDomain[1] - xDomain[0]) >= count - 1;
      const fit = (labels: string[], room: number): AxisLabels => fitAxisLabels(labels, xSide, room, x, theme);
      const { values, labels } = numericLabels(xDomain, length, xSide, whole, fit);
      return { positions: values.map(xScale), labels };
    }
    const every = Math.max(1, Math.ceil(named.pitch / step - 1e-6));
    if (every > 1) report.warn('crowded', `The x axis has room to name only one category in ${every}.`);
    const isKept = (_: unknown, index: number): boolean => index % every === 0;
    const positions = named.blocks.map((_, index) => along(undefined, index)).filter(isKept);
    return { positions, labels: { ...named, blocks: named.blocks.filter(isKept) } };
  };
  const yTicks = numericLabels(domain, planned.y, ySide, reach.every(Number.isInteger), (labels, room) =>
    fitAxisLabels(labels, ySide, room, y, theme),
  );
  const yAxis = { side: ySide, axis: y, positions: yTicks.values.map(yScale), labels: yTicks.labels, grid: true };
  const crossesZero = Math.sign(domain[0]) * Math.sign(domain[1]) < 0;
  return {
    plot,
    step,
    domain,
    along,
    pointAt: (at, value) => (horizontal ? { x: yScale(value), y: at } : { x: at, y: yScale(value) }),
    axes: [
      ...drawAxis(yAxis, plot, theme),
      ...drawAxis({ side: xSide, axis: x, ...xTicks(), grid: false }, plot, theme),
      ...(crossesZero ? [ruleAt(ySide, yScale(0), plot, { stroke: theme.colors.line })] : []),
    ],
  };
}
