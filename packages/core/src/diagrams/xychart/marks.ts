import { type Box, clamp, type Point, union } from '../../layout/geometry.js';
import type { LabelSide } from '../../layout/label-placement.js';
import type { XyDiagram, XySeries } from '../../model/xychart.js';
import { circle, type Item, path } from '../../scene/items.js';
import { polygon, polyline, roundedRectangle } from '../../scene/path.js';
import { fade, type Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import type { Frame } from './frame.js';

/** The share of a category's room that its bars fill. */
const BAR_SHARE = 0.72;
const MAX_BAR_WIDTH = 64;
const BAR_RADIUS = 3;
export const DOT_RADIUS = 3.5;
/** Points nearer together than this are not dotted. */
const MIN_DOT_STEP = 14;
const AREA_OPACITY = 0.18;

/** One value of a series, with the values between which it is drawn. */
export interface Datum {
  readonly index: number;
  readonly value: number;
  readonly from: number;
  readonly to: number;
}

/** A datum in pixels. */
export interface Mark extends Datum {
  /** The bar; for a line, nothing. */
  readonly bar?: Box;
  readonly tip: Point;
  /** The way that the bar points. */
  readonly outward: LabelSide;
}

/** The colour of one bar: its own, or else its series'. */
export function barColor({ series, color }: PlottedSeries, index: number, theme: Theme): Paint {
  const hue = series.hues?.[index];
  return hue ? theme.namedHue(hue).solid : color;
}

export interface PlottedSeries {
  readonly series: XySeries;
  readonly color: Paint;
  readonly marks: readonly Mark[];
}

/** The data of each series. Stacked bars start where the last one of the same sign ended. */
export function dataOf({ series, bars }: XyDiagram): Datum[][] {
  const [above, below]: [number[], number[]] = [[], []];
  return series.map(({ mark, values }) =>
    values.flatMap((value, index) => {
      if (value === null) return [];
      if (mark !== 'bar' || bars !== 'stacked') return [{ index, value, from: 0, to: value }];
      const stack = value < 0 ? below : above;
      const from = stack[index] ?? 0;
      stack[index] = from + value;
      return [{ index, value, from, to: from + value }];
    }),
  );
}

function withinDomain({ domain }: Frame, value: number): number {
  return clamp(value, Math.min(...domain), Math.max(...domain));
}

/** `lane` is the series' place among the `lanes` bars that stand side by side. */
export function marksOf(series: XySeries, data: readonly Datum[], lane: number, lanes: number, frame: Frame): Mark[] {
  const pitch = Math.min((frame.step * BAR_SHARE) / lanes, MAX_BAR_WIDTH);
  const half = (lanes > 1 ? pitch - Math.min(2, pitch / 5) : pitch) / 2;
  const isUpright = frame.pointAt(0, frame.domain[0]).x === frame.pointAt(0, frame.domain[1]).x;
  return data.map((datum) => {
    const [from, to] = [withinDomain(frame, datum.from), withinDomain(frame, datum.to)];
    const at = frame.along(series, datum.index) + (series.mark === 'bar' ? (lane - (lanes - 1) / 2) * pitch : 0);
    const [foot, tip] = [frame.pointAt(at, from), frame.pointAt(at, to)];
    const outward = isUpright ? (tip.y > foot.y ? 'bottom' : 'top') : tip.x < foot.x ? 'left' : 'right';
    if (series.mark !== 'bar') return { ...datum, tip, outward };
    return { ...datum, tip, outward, bar: union([frame.pointAt(at - half, from), frame.pointAt(at + half, to)]) };
  });
}

/** A bar with the corners of its free end rounded, or square for a part of a stack. */
export function drawBar(bar: Box, outward: LabelSide, color: Paint, isStacked: boolean): Item {
  const round = (...sides: LabelSide[]): number => (!isStacked && sides.includes(outward) ? BAR_RADIUS : 0);
  const radii = [
    round('top', 'left'),
    round('top', 'right'),
    round('bottom', 'right'),
    round('bottom', 'left'),
  ] as const;
  return path(roundedRectangle(bar, radii), { fill: color });
}

/** The unbroken stretches of a line. */
export function runsOf(marks: readonly Mark[]): Mark[][] {
  const runs: Mark[][] = [];
  marks.forEach((mark, at) => {
    if (marks[at - 1]?.index === mark.index - 1) runs.at(-1)?.push(mark);
    else runs.push([mark]);
  });
  return runs;
}

export function drawArea({ series, color, marks }: PlottedSeries, frame: Frame): Item[] {
  return runsOf(marks).map((run) => {
    const feet = run.map(({ index }) => frame.pointAt(frame.along(series, index), withinDomain(frame, 0)));
    const outline = [...run.map(({ tip }) => tip), ...feet.slice(-1), ...feet.slice(0, 1)];
    return path(polygon(outline), { fill: fade(color, AREA_OPACITY) });
  });
}

/** `overBars` sets the line off from the bars behind it. */
export function drawLine(
  { series, color, marks }: PlottedSeries,
  frame: Frame,
  overBars: boolean,
  theme: Theme,
): Item[] {
  const { background } = theme.colors;
  // A constant series is a target or a threshold: its points are not measurements.
  const isLevel = marks.length > 2 && marks.every(({ value }) => value === marks[0]?.value);
  return runsOf(marks).flatMap((run) => {
    const route = polyline(
      run.map(({ tip }) => tip),
      1,
    );
    const isDotted = run.length === 1 || (frame.step >= MIN_DOT_STEP && !isLevel);
    const dotted = run.filter(({ index }) => isDotted || series.notes?.[index]);
    return [
      ...(overBars ? [path(route, { stroke: background, strokeWidth: 4, round: true })] : []),
      path(route, { stroke: color, strokeWidth: 2.25, round: true }),
      ...dotted.map(({ tip }) => circle(tip, DOT_RADIUS, { fill: color, stroke: background })),
    ];
  });
}
