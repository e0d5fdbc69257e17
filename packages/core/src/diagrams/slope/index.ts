import { boxAround, clamp, grow, largest, type Point, total, union } from '../../layout/geometry.js';
import { placeLabels } from '../../layout/label-placement.js';
import { spreadLabels } from '../../layout/spread-labels.js';
import { boxesAlong } from '../../layout/stretches.js';
import { type Label, labelText, plainLabel } from '../../model/label.js';
import type { SlopeDiagram, SlopeSeries } from '../../model/slope.js';
import { circle, type Item, line, path, textAt } from '../../scene/items.js';
import { polyline } from '../../scene/path.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import type { Hue, Theme } from '../../theme/theme.js';
import { formatValue } from '../chart/numbers.js';
import { seriesHue } from '../chart/paints.js';
import { drawLeader, drawPlacedText } from '../chart/point-labels.js';
import { extentOf, linearScale } from '../chart/scale.js';
import { counted, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';

const PLOT = { width: 400, height: 320, leastStep: 110, mostStep: 300, headroom: 26 };
const NAME_EMS = 14;
const DOT_RADIUS = 4;
/** From an outer axis to its labels, which leaves room for a line to one that had to move. */
const LABEL_GAP = 18;
/** Past this many lines, values are no longer kept off them. */
const MAX_AVOIDED_LINES = 12;

type Side = 'left' | 'right';

interface Slope {
  readonly series: SlopeSeries;
  readonly hue: Hue;
  readonly names: Readonly<Record<Side, TextBlock>>;
  readonly points: readonly Point[];
}

function figureOf(value: number | undefined): Label {
  return plainLabel(formatValue(value ?? 0), { bold: true });
}

/** The name at each end of a line, with its value on the side of the axis. */
function measureNames({ label, values }: SlopeSeries, theme: Theme): Slope['names'] {
  const size = theme.font.label - 1;
  const style = { size, maxWidth: size * NAME_EMS };
  const space = plainLabel('\u00a0\u00a0');
  return {
    left: layoutText([...label, ...space, ...figureOf(values[0])], style),
    right: layoutText([...figureOf(values.at(-1)), ...space, ...label], style),
  };
}

function drawNames(slopes: readonly Slope[], side: Side): Item[] {
  const away = side === 'left' ? -1 : 1;
  const ranked = slopes
    .map(({ hue, names, points }) => {
      const { x, y } = points.at(side === 'left' ? 0 : -1) ?? { x: 0, y: 0 };
      return { hue, block: names[side], x, center: y, length: names[side].height };
    })
    .sort((a, b) => a.center - b.center);
  const middles = spreadLabels(ranked, 1, -PLOT.headroom);
  return ranked.flatMap(({ block, hue, x, center }, index) => {
    const y = middles[index] ?? center;
    const words = textAt(block, { x: x + away * LABEL_GAP, y }, hue.ink, side === 'left' ? 'right' : 'left');
    const from = { x: x + away * (DOT_RADIUS + 1), y: center };
    const leader = line(from, { x: x + away * (LABEL_GAP - 3), y }, { stroke: hue.border });
    return Math.abs(y - center) > 3 ? [leader, words] : [words];
  });
}

/** The values at the periods between the first and the last, each beside its dot. */
function drawInnerValues(slopes: readonly Slope[], theme: Theme): Item[] {
  const values = slopes.flatMap(({ series, points, hue }) =>
    points.slice(1, -1).map((point, index) => ({
      point,
      hue,
      anchor: boxAround(point, { width: 2 * DOT_RADIUS, height: 2 * DOT_RADIUS }),
      size: layoutText(figureOf(series.values[index + 1]), { size: theme.font.small }),
      sides: ['top-right', 'bottom-right', 'top-left', 'bottom-left', 'top', 'bottom'] as const,
    })),
  );
  if (!values.length) return [];
  const avoid = (slopes.length > MAX_AVOIDED_LINES ? [] : slopes).flatMap(({ points }) =>
    points.slice(1).flatMap((end, index) => boxesAlong(points[index] ?? end, end)),
  );
  const bounds = grow(union(slopes.flatMap(({ points }) => points)), 0, PLOT.headroom);
  const places = placeLabels(values, { bounds, avoid, gap: 2 });
  return values.flatMap(({ point, hue, size }, index) => {
    const place = places[index];
    return place ? [...drawLeader(place, hue.border), drawPlacedText(size, place, point.x, hue.ink)] : [];
  });
}

function drawSlope({ series, hue, points }: Slope, theme: Theme): Item {
  const dots = points.map((point) => circle(point, DOT_RADIUS, { fill: hue.solid, stroke: theme.colors.background }));
  const items = [path(polyline(points), { stroke: hue.solid, strokeWidth: 2.25, round: true }), ...dots];
  return { kind: 'group', tooltip: labelText(series.label), items };
}

function draw({ periods, series }: SlopeDiagram, { theme }: DrawContext): Item[] {
  const headingStyle = { size: theme.font.label, bold: true, maxWidth: PLOT.leastStep };
  const headings = periods.map((period) => layoutText(period, headingStyle));
  const planned = clamp(PLOT.width / (periods.length - 1), PLOT.leastStep, PLOT.mostStep);
  const step = largest(headings, ({ width }) => width + theme.space(4), planned);
  const named = series.map((one, index) => ({
    series: one,
    hue: seriesHue(theme, index, one),
    names: measureNames(one, theme),
  }));
  const height = Math.max(
    PLOT.height,
    total(named, ({ names }) => Math.max(names.left.height, names.right.height) + 4),
  );
  const yOf = linearScale(extentOf(series.flatMap(({ values }) => values)), height, 0);
  const slopes = named.map((one) => ({
    ...one,
    points: one.series.values.map((value, column) => ({ x: column * step, y: yOf(value) })),
  }));

  const axes = headings.flatMap((heading, column) => {
    const x = column * step;
    return [
      line({ x, y: -PLOT.headroom }, { x, y: height + theme.space(3) }, { stroke: theme.colors.groupBorder }),
      textAt(heading, { x, y: -PLOT.headroom - theme.space(2) }, theme.colors.text, 'center', 'bottom'),
    ];
  });
  return [
    ...axes,
    ...slopes.map((one) => drawSlope(one, theme)),
    ...drawNames(slopes, 'left'),
    ...drawInnerValues(slopes, theme),
    ...drawNames(slopes, 'right'),
  ];
}

function describe({ periods, series }: SlopeDiagram): string {
  const span = periods.map((period) => labelText(period)).join(' to ');
  const entries = series.map(
    ({ label, values }) => `${labelText(label)}: ${values.map((value) => formatValue(value)).join(' to ')}`,
  );
  return readOut(`A slope chart of ${counted(series.length, 'line')}, from ${span}`, entries);
}

export const slope: DiagramKind<SlopeDiagram> = { kind: 'slope', draw, describe };
