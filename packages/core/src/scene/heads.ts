import { distance, type Point } from '../layout/geometry.js';
import type { Head } from '../model/base.js';
import type { Paint } from '../theme/paint.js';
import { type PathItem, path } from './items.js';
import { ellipsePath, mapPath, type Path, polygon, polyline } from './path.js';

/** A head drawn with its tip at the origin, pointing along +x, so that it lies at negative x. */
interface HeadDefinition {
  /** How far back from the tip it reaches. */
  readonly length: number;
  /** How far short of the tip the line stops. */
  readonly inset: number;
  /** Filled with the line's colour, filled with the ground, and only stroked. */
  readonly solid?: Path;
  readonly hollow?: Path;
  readonly strokes?: readonly Path[];
}

function points(...coordinates: readonly (readonly [number, number])[]): Point[] {
  return coordinates.map(([x, y]) => ({ x, y }));
}

function ring(center: number, radius: number): Path {
  return ellipsePath({ x: center - radius, y: -radius, width: 2 * radius, height: 2 * radius });
}

function bar(x: number, reach = 5.5): Path {
  return polyline(points([x, -reach], [x, reach]));
}

function half(side: 1 | -1): HeadDefinition {
  return { length: 10, inset: 0, solid: polygon(points([0, 0], [-10, 5.5 * side], [-10, 0])) };
}

function openHalf(side: 1 | -1): HeadDefinition {
  return { length: 9, inset: 0, strokes: [polyline(points([0, 0], [-9, 5.5 * side]))] };
}

const DIAMOND = polygon(points([-0.5, 0], [-7, -4.5], [-13.5, 0], [-7, 4.5]));
const SQUARE = polygon(points([-0.5, -3.75], [-8, -3.75], [-8, 3.75], [-0.5, 3.75]));
const CROW_FOOT = polyline(points([0, -6], [-10, 0], [0, 6]));

/** Left and right are as seen when travelling towards the tip. */
const HEADS: Readonly<Record<Head, HeadDefinition>> = {
  none: { length: 0, inset: 0 },
  arrow: { length: 8, inset: 6, solid: polygon(points([0, 0], [-8, -3.75], [-8, 3.75])) },
  'open-arrow': { length: 8, inset: 1, strokes: [polyline(points([-8, -4.25], [-0.75, 0], [-8, 4.25]))] },
  'half-left': half(-1),
  'half-right': half(1),
  'open-half-left': openHalf(-1),
  'open-half-right': openHalf(1),
  cross: {
    length: 10,
    inset: 6,
    strokes: [polyline(points([-10, -4], [-2, 4])), polyline(points([-10, 4], [-2, -4]))],
  },
  dot: { length: 8, inset: 4, solid: ring(-4, 3.75) },
  ring: { length: 11, inset: 10, hollow: ring(-5.5, 5) },
  'ring-plus': {
    length: 13,
    inset: 12,
    hollow: ring(-6.5, 6),
    strokes: [bar(-6.5, 6), polyline(points([-12.5, 0], [-0.5, 0]))],
  },
  triangle: { length: 12, inset: 11, hollow: polygon(points([-0.75, 0], [-11.5, -6], [-11.5, 6])) },
  diamond: { length: 14, inset: 12, solid: DIAMOND },
  'hollow-diamond': { length: 14, inset: 13, hollow: DIAMOND },
  'solid-triangle': { length: 12, inset: 10, solid: polygon(points([0, 0], [-12, -6], [-12, 6])) },
  'inverted-arrow': { length: 8, inset: 2, solid: polygon(points([-9, 0], [0, -4.25], [0, 4.25])) },
  box: { length: 8, inset: 6, solid: SQUARE },
  'hollow-box': { length: 8, inset: 8, hollow: SQUARE },
  tee: { length: 4, inset: 3, strokes: [bar(-3)] },
  many: { length: 10, inset: 0, strokes: [CROW_FOOT] },
  one: { length: 12, inset: 0, strokes: [bar(-7), bar(-11)] },
  'zero-or-one': { length: 19, inset: 0, hollow: ring(-15, 3.75), strokes: [bar(-7)] },
  'one-or-more': { length: 14, inset: 0, strokes: [CROW_FOOT, bar(-13)] },
  'zero-or-more': { length: 19, inset: 0, hollow: ring(-14.5, 3.75), strokes: [CROW_FOOT] },
};

/** Heads grow with their line, but more slowly. */
function scaleFor(strokeWidth: number): number {
  return Math.min(2, Math.max(1, 0.7 + strokeWidth * 0.22));
}

/** How far back from its tip a head reaches, and how far short of the tip its line stops. */
export function headReach(head: Head, strokeWidth = 1): { length: number; inset: number } {
  const scale = scaleFor(strokeWidth);
  return { length: HEADS[head].length * scale, inset: HEADS[head].inset * scale };
}

/** The head of a line that comes from `from` and ends at `tip`. */
export function drawHead(
  head: Head,
  from: Point,
  tip: Point,
  { stroke, strokeWidth = 1, ground }: { stroke: Paint; strokeWidth?: number; ground: Paint },
): PathItem[] {
  const { solid, hollow, strokes = [] } = HEADS[head];
  const scale = scaleFor(strokeWidth) / (distance(from, tip) || 1);
  const [cos, sin] = [(tip.x - from.x) * scale, (tip.y - from.y) * scale];
  const place = (outline: Path): Path =>
    mapPath(outline, ({ x, y }) => ({ x: tip.x + x * cos - y * sin, y: tip.y + x * sin + y * cos }));
  const pen = { stroke, strokeWidth: Math.min(strokeWidth, 2), round: true };
  return [
    ...(solid ? [path(place(solid), { fill: stroke })] : []),
    ...(hollow ? [path(place(hollow), { ...pen, fill: ground })] : []),
    ...strokes.map((outline) => path(place(outline), pen)),
  ];
}
