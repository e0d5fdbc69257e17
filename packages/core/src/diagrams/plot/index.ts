import { type Box, boxAround, clamp, grow, largest, type Point, total } from '../../layout/geometry.js';
import { placeLabels } from '../../layout/label-placement.js';
import type { ChartAxis } from '../../model/chart.js';
import { labelText } from '../../model/label.js';
import type { PlotDiagram, PlotPoint, PlotSeries } from '../../model/plot.js';
import { boundsOf } from '../../scene/bounds.js';
import { circle, type Item, path } from '../../scene/items.js';
import { drawLegend, type LegendEntry } from '../../scene/legend.js';
import { polyline } from '../../scene/path.js';
import { layoutText } from '../../text/block.js';
import { fade, type Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { type AxisSide, drawAxis, fitAxisLabels, ruleAt } from '../chart/axes.js';
import { formatValue } from '../chart/numbers.js';
import { seriesHue } from '../chart/paints.js';
import { drawLeader, drawPlacedText } from '../chart/point-labels.js';
import { type Domain, extentOf, linearScale, niceDomain, valueTicks } from '../chart/scale.js';
import { counted, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { clipToHeight } from './clip.js';
import { drawSizeKey, radiusRule } from './sizes.js';

const PLOT = { width: 560, height: 340, mostGrowth: 2, roomyFor: 30 };
const TICKS = { bottom: 7, left: 6 };
/** The share of their spread that is kept clear around the outermost points. */
const MARGIN = { dots: 0.04, bubbles: 0.1 };
const LABEL_EMS = 12;

interface Mark {
  readonly point: PlotPoint;
  readonly center: Point;
  readonly radius: number;
  readonly color: Paint;
}

/** A round domain with a margin, which does not cross zero for the margin's sake. */
function domainOf(values: readonly number[], margin: number, side: AxisSide, { range }: ChartAxis): Domain {
  if (range) return range;
  const [low, high] = extentOf(values);
  const pad = (high - low || Math.abs(high)) * margin;
  return niceDomain([low < 0 ? low - pad : Math.max(0, low - pad), high + pad], TICKS[side]);
}

function drawScale(side: AxisSide, axis: ChartAxis, domain: Domain, plot: Box, theme: Theme): Item[] {
  const scale = side === 'left' ? linearScale(domain, plot.height, 0) : linearScale(domain, 0, plot.width);
  const length = side === 'left' ? plot.height : plot.width;
  const ticks = valueTicks(domain, TICKS[side]);
  const words = ticks.map(({ label }) => label);
  const labels = fitAxisLabels(words, side, (length / ticks.length) * 0.8, axis, theme);
  const positions = ticks.map(({ value }) => scale(value));
  return drawAxis({ side, axis, positions, labels, grid: true }, plot, theme);
}

function describePoint({ label, x, y, size }: PlotPoint): string {
  const sized = size === undefined ? '' : `, size ${formatValue(size)}`;
  return `${labelText(label)}: ${formatValue(x)}, ${formatValue(y)}${sized}`;
}

/** Large marks are drawn first, so that none hides a smaller one. */
function drawMarks(marks: readonly Mark[], theme: Theme): Item[] {
  return marks
    .toSorted((a, b) => b.radius - a.radius)
    .map(({ point, center, radius, color }) => {
      const pen =
        point.size === undefined
          ? { fill: color, stroke: theme.colors.background }
          : { fill: fade(color, 0.45), stroke: color };
      return { kind: 'group', tooltip: describePoint(point), items: [circle(center, radius, pen)] };
    });
}

function drawNames(marks: readonly Mark[], plot: Box, theme: Theme): { leaders: Item[]; names: Item[] } {
  const size = theme.font.small;
  const named = marks.map(({ point, center, radius }) => ({
    center,
    anchor: boxAround(center, { width: 2 * radius, height: 2 * radius }),
    size: layoutText(point.label, { size, maxWidth: size * LABEL_EMS }),
  }));
  const places = placeLabels(named, { bounds: grow(plot, -2), gap: 3 });
  const { text, line } = theme.colors;
  return {
    leaders: places.flatMap((place) => drawLeader(place, line)),
    names: named.flatMap(({ size: block, center }, index) => {
      const place = places[index];
      return place ? [drawPlacedText(block, place, center.x, text)] : [];
    }),
  };
}

function draw(diagram: PlotDiagram, { theme }: DrawContext): Item[] {
  const { series, hideNames } = diagram;
  const points = series.flatMap((one) => one.points);
  const traced = series.flatMap(({ traces = [] }) => traces.flat());
  const growth = hideNames ? 1 : clamp(Math.sqrt(points.length / PLOT.roomyFor), 1, PLOT.mostGrowth);
  const plot = { x: 0, y: 0, width: Math.round(PLOT.width * growth), height: Math.round(PLOT.height * growth) };
  const greatest = largest(points, ({ size = 0 }) => size);
  const margin = points.length ? MARGIN[greatest ? 'bubbles' : 'dots'] : 0;
  const xDomain = domainOf([...points.map(({ x }) => x), ...traced.map(([x]) => x)], margin, 'bottom', diagram.x);
  const heights = diagram.yReach ?? [...points.map(({ y }) => y), ...traced.map(([, y]) => y)];
  const yDomain = domainOf(heights, margin, 'left', diagram.y);
  const [xOf, yOf] = [linearScale(xDomain, 0, plot.width), linearScale(yDomain, plot.height, 0)];

  const radiusOf = radiusRule(greatest);
  const colorOf = (one: PlotSeries, index: number): Paint => seriesHue(theme, index, one).solid;
  const marks = series.flatMap((one, index) =>
    one.points.map((point) => ({
      point,
      center: { x: xOf(point.x), y: yOf(point.y) },
      radius: radiusOf(point.size),
      color: colorOf(point.color || point.hue ? { ...one, color: point.color, hue: point.hue } : one, index),
    })),
  );
  const curves = series.flatMap((one, index) =>
    (one.traces ?? [])
      .flatMap((trace) =>
        clipToHeight(
          trace.map(([x, y]) => ({ x: xOf(x), y: yOf(y) })),
          plot.height,
        ),
      )
      .map((run) => path(polyline(run), { stroke: colorOf(one, index), strokeWidth: 2.25, round: true })),
  );
  const { leaders, names } = drawNames(hideNames ? [] : marks, plot, theme);
  const holdsZero = ([first, last]: Domain): boolean => Math.sign(first) * Math.sign(last) <= 0;
  const zeroPen = { stroke: theme.colors.line };
  const chart = [
    ...drawScale('left', diagram.y, yDomain, plot, theme),
    ...drawScale('bottom', diagram.x, xDomain, plot, theme),
    ...(holdsZero(yDomain) ? [ruleAt('left', yOf(0), plot, zeroPen)] : []),
    ...(holdsZero(xDomain) ? [ruleAt('bottom', xOf(0), plot, zeroPen)] : []),
    ...curves,
    ...leaders,
    ...drawMarks(marks, theme),
    ...names,
  ];
  const bounds = boundsOf(chart);
  const entries = series.flatMap((one, index): LegendEntry[] =>
    one.name?.length ? [{ label: one.name, color: colorOf(one, index), mark: one.traces ? 'line' : 'dot' }] : [],
  );
  return [
    ...chart,
    ...drawSizeKey(greatest, diagram.sizeTitle, { x: bounds.x + bounds.width + theme.space(5), y: 0 }, theme),
    ...drawLegend(entries, { ...bounds, x: 0, width: plot.width }, theme, { side: 'top' }),
  ];
}

function describe({ series, x, y }: PlotDiagram): string {
  const count = total(series, ({ points }) => points.length);
  const subject = [labelText(y.title), labelText(x.title)].filter(Boolean).join(' against ');
  const opening = `A plot of ${count ? counted(count, 'point') : counted(series.length, 'curve')}${subject && `: ${subject}`}`;
  return readOut(
    opening,
    series.flatMap(({ name, points }) => [labelText(name), ...points.map(describePoint)]),
  );
}

export const plot: DiagramKind<PlotDiagram> = { kind: 'plot', draw, describe };
