import { BoxIndex } from '../../layout/box-index.js';
import { clamp, grow, largest, type Point, polar } from '../../layout/geometry.js';
import { spreadLabels } from '../../layout/spread-labels.js';
import { labelText } from '../../model/label.js';
import type { RadarDiagram } from '../../model/radar.js';
import { boundsOf } from '../../scene/bounds.js';
import { circle, type Item, line, path, rect, textAt } from '../../scene/items.js';
import { drawLegend } from '../../scene/legend.js';
import { type Path, PathBuilder, polygon } from '../../scene/path.js';
import { layoutText } from '../../text/block.js';
import { fade } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { formatValue } from '../chart/numbers.js';
import { chartInk, rulingPen, seriesHue } from '../chart/paints.js';
import { type Domain, linearScale, niceDomain, valueTicks } from '../chart/scale.js';
import { counted, mention, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';

const RADIUS = 160;
/** What the labels take of the radius, when an author gives the size of the whole chart. */
const LABEL_MARGIN = 60;
const RADIUS_PER_AXIS = 7;
const RINGS = 5;
const TENSION = 0.17;
const LABEL_EMS = 11;
const ORIGIN: Point = { x: 0, y: 0 };

/** The web that the series are drawn on. */
interface Web {
  readonly radius: number;
  readonly angles: readonly number[];
  readonly rings: readonly number[];
  /** From a value to its distance from the centre. */
  readonly reach: (value: number) => number;
}

function webOf(diagram: RadarDiagram): Web {
  const { axes, width, height, rings: count } = diagram;
  const side = Math.min(width ?? height ?? 0, height ?? width ?? 0);
  const radius = Math.max(side ? side / 2 - LABEL_MARGIN : RADIUS, LABEL_MARGIN, axes.length * RADIUS_PER_AXIS);
  const [low, high] = niceDomain([diagram.min ?? 0, ...diagram.series.flatMap(({ values }) => values)], count || RINGS);
  const min = diagram.min ?? low;
  const domain: Domain = [min, diagram.max ?? (high > min ? high : min + Math.max(1, Math.abs(min)))];
  const scale = linearScale(domain, 0, radius);
  const round = valueTicks(domain, RINGS).map(({ value }) => value);
  const rings =
    count === undefined
      ? [...round.filter((value) => scale(value) > 1 && scale(value) < radius * 0.95), domain[1]]
      : Array.from({ length: count }, (_, index) => min + ((domain[1] - min) * (index + 1)) / count);
  const angles = axes.map((_, index) => (2 * Math.PI * index) / axes.length);
  return { radius, angles, rings, reach: (value) => clamp(scale(value), 0, radius) };
}

/** A closed curve through the points. */
function smoothOutline(points: readonly Point[], tension: number): Path {
  const at = (index: number): Point => points.at(index % points.length) ?? ORIGIN;
  const outline = new PathBuilder().move(at(0).x, at(0).y);
  points.forEach((from, index) => {
    const [before, to, after] = [at(index - 1), at(index + 1), at(index + 2)];
    const [x1, y1] = [from.x + (to.x - before.x) * tension, from.y + (to.y - before.y) * tension];
    outline.curve(x1, y1, to.x - (after.x - from.x) * tension, to.y - (after.y - from.y) * tension, to.x, to.y);
  });
  return outline.close().steps;
}

function drawWeb(diagram: RadarDiagram, { radius, angles, rings, reach }: Web, theme: Theme): Item[] {
  const ringPen = rulingPen(theme, diagram.ringLines, theme.colors.grid);
  const pen = { ...ringPen, stroke: ringPen.stroke && fade(ringPen.stroke, diagram.ringOpacity ?? 1) };
  const isPolygon = diagram.grid === 'polygon' && angles.length > 2;
  const spoke = rulingPen(theme, diagram.spokes, theme.colors.groupBorder);
  return [
    ...rings.map((value) =>
      isPolygon
        ? path(polygon(angles.map((angle) => polar(ORIGIN, reach(value), angle))), pen)
        : circle(ORIGIN, reach(value), pen),
    ),
    ...angles.map((angle) => line(ORIGIN, polar(ORIGIN, radius * (diagram.spokeScale ?? 1), angle), spoke)),
  ];
}

/** The values of the rings, halfway between the first two spokes, where no point can lie. */
function drawRingValues({ grid }: RadarDiagram, { angles, rings, reach }: Web, theme: Theme): Item[] {
  const angle = Math.PI / Math.max(3, angles.length);
  const shortening = grid === 'polygon' && angles.length > 2 ? Math.cos(angle) : 1;
  const taken = new BoxIndex();
  return rings.toReversed().flatMap((value) => {
    const words = formatValue(Number(value.toPrecision(4)));
    const block = layoutText(words, { size: theme.font.small - 1 });
    const text = textAt(block, polar(ORIGIN, reach(value) * shortening, angle), theme.colors.muted);
    if (!taken.isFree(text.box)) return [];
    taken.add(text.box);
    return [rect(grow(text.box, 2, -1), { fill: fade(theme.colors.background, 0.85) }, 3), text];
  });
}

function drawAxisNames(diagram: RadarDiagram, { radius, angles }: Web, theme: Theme): Item[] {
  const size = diagram.axisText?.fontSize ?? theme.font.small + 1;
  const ink = chartInk(theme, diagram.axisText?.color, theme.colors.text);
  const distance = radius * Math.max(1, diagram.labelScale ?? 1, diagram.spokeScale ?? 1) + theme.space(2.5);
  const names = angles.map((angle, index) => {
    const block = layoutText(diagram.axes[index] ?? [], { size, maxWidth: size * LABEL_EMS });
    const { x, y } = polar(ORIGIN, distance, angle);
    return {
      block,
      x,
      side: Math.sign(Math.round(x)),
      center: y - (Math.cos(angle) * block.height) / 2,
      length: block.height,
    };
  });
  const flanks = [-1, 1].flatMap((side) => {
    const flank = names.filter((name) => name.side === side).sort((a, b) => a.center - b.center);
    const centers = spreadLabels(flank);
    return flank.map(({ block, x }, index) =>
      textAt(block, { x, y: centers[index] ?? 0 }, ink, side < 0 ? 'right' : 'left'),
    );
  });
  // The names at twelve and six o'clock move outward until they clear their neighbours.
  const taken = new BoxIndex(flanks.map(({ box }) => box));
  const poles = names
    .filter(({ side }) => side === 0)
    .map(({ block, center }) => {
      let y = center;
      while (!taken.isFree(grow(textAt(block, { x: 0, y }, ink).box, 4, 0))) y += Math.sign(center) * theme.space(1);
      return textAt(block, { x: 0, y }, ink);
    });
  return [...poles, ...flanks];
}

function draw(diagram: RadarDiagram, { theme }: DrawContext): Item[] {
  const { legendText, lineWidth = 2, tension = diagram.grid === 'circle' ? TENSION : 0 } = diagram;
  const web = webOf(diagram);
  const opacity = diagram.fillOpacity ?? clamp(0.36 / diagram.series.length, 0.05, 0.2);
  const curves = diagram.series.map((series, index) => {
    const points = web.angles.map((angle, at) => polar(ORIGIN, web.reach(series.values[at] ?? 0), angle));
    const outline = !points.length ? [] : tension ? smoothOutline(points, tension) : polygon(points, 1);
    return { label: series.name ?? [], color: seriesHue(theme, index, series).solid, points, outline };
  });
  const chart = [
    ...drawWeb(diagram, web, theme),
    ...curves.map(({ outline, color }) => path(outline, { fill: fade(color, opacity) })),
    ...curves.flatMap(({ outline, color, points }) => [
      path(outline, { stroke: color, strokeWidth: lineWidth }),
      ...points.map((point) => circle(point, 3.25, { fill: color, stroke: theme.colors.background })),
    ]),
    ...drawRingValues(diagram, web, theme),
    ...drawAxisNames(diagram, web, theme),
  ];
  const entries = legendText?.hidden ? [] : curves.filter(({ label }) => label.length);
  const bounds = boundsOf(chart);
  const half = largest([-bounds.x, bounds.x + bounds.width], (edge) => edge);
  const legend = drawLegend(entries, { ...bounds, x: -half, width: 2 * half }, theme, {
    side: 'bottom',
    fontSize: legendText?.fontSize,
    ink: chartInk(theme, legendText?.color, theme.colors.text),
    markSize: diagram.legendMarkSize,
  });
  return [...chart, ...legend];
}

function describe({ axes, series }: RadarDiagram): string {
  const entries = series.map(({ name, values }) => {
    const readings = axes.map((axis, index) => `${mention(axis)} ${formatValue(values[index] ?? 0)}`).join(', ');
    return name?.length ? `${labelText(name)}: ${readings}` : readings;
  });
  return readOut(`A radar chart with ${counted(axes.length, 'axis', 'axes')}`, entries);
}

export const radar: DiagramKind<RadarDiagram> = { kind: 'radar', draw, describe };
