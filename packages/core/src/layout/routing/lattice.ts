import { bisectLeft, bisectRight } from 'd3-array';
import { type Box, grow, type Point } from '../geometry.js';

/** No line comes nearer than this to a box that it does not end on. */
export const CLEARANCE = 5;
/** How far from a box a line runs where there is no channel to take the middle of. */
export const MARGIN = 20;
/** A line that skims a box this closely costs more. */
const SNUG = { distance: 11, rate: 0.5 };

/** The lines of one axis that a route may run along, in order. */
export interface Tracks {
  readonly at: readonly number[];
  /** Those in the middle of a channel between boxes, which are preferred. */
  readonly middles: ReadonlySet<number>;
}

/** Tracks through `fixed`, down the middle of each channel between the boxes, and round their outsides. */
export function tracksAmong(
  solids: readonly Box[],
  walls: readonly Box[],
  fixed: readonly Point[],
  axis: 'x' | 'y',
): Tracks {
  const extent = axis === 'x' ? 'width' : 'height';
  const boxes = [...solids, ...walls.filter((wall) => wall.width < wall.height === (axis === 'x'))];
  const ascending = (values: Iterable<number>): number[] => [...new Set(values)].sort((a, b) => a - b);
  const starts = ascending(boxes.map((box) => box[axis]));
  const ends = ascending(boxes.map((box) => box[axis] + box[extent]));
  const middles = new Set<number>();
  for (const end of ends) {
    const start = starts[bisectRight(starts, end + 2 * CLEARANCE)];
    if (start !== undefined) middles.add((end + start) / 2);
  }
  const preferred = ascending(middles);
  const margins = [...starts.map((start) => start - MARGIN), ...ends.map((end) => end + MARGIN)].filter((margin) => {
    const next = preferred[bisectLeft(preferred, margin - CLEARANCE)];
    return next === undefined || next > margin + CLEARANCE;
  });
  return { at: ascending([...preferred, ...margins, ...fixed.map((point) => point[axis])]), middles };
}

/** The crossings of two sets of tracks, and what it costs to go from each to its neighbours. */
export class Lattice {
  readonly size: number;
  private readonly columns: number;
  /** Tolls from each crossing to the next on its right, and to the next below it. */
  private readonly tolls: readonly [across: Float32Array, down: Float32Array];
  /** Like `tolls`, but for each pixel of a link. */
  private readonly rates: readonly [across: Float32Array, down: Float32Array];

  constructor(
    private readonly xs: Tracks,
    private readonly ys: Tracks,
  ) {
    this.columns = xs.at.length;
    this.size = this.columns * ys.at.length;
    this.tolls = [new Float32Array(this.size), new Float32Array(this.size)];
    this.rates = [new Float32Array(this.size), new Float32Array(this.size)];
  }

  /** Adds a toll to each level (`across`) or upright (`down`) link that passes through the inside of `area`. */
  charge(area: Box, direction: 'across' | 'down', toll: number, per: 'link' | 'pixel' = 'link'): void {
    const isDown = direction === 'down';
    const tolls = (per === 'link' ? this.tolls : this.rates)[isDown ? 1 : 0];
    const left = Math.max(0, bisectRight(this.xs.at, area.x) - (isDown ? 0 : 1));
    const top = Math.max(0, bisectRight(this.ys.at, area.y) - (isDown ? 1 : 0));
    const [right, bottom] = [bisectLeft(this.xs.at, area.x + area.width), bisectLeft(this.ys.at, area.y + area.height)];
    for (let row = top; row < bottom; row++) {
      for (let node = row * this.columns + left; node < row * this.columns + right; node++) {
        tolls[node] = (tolls[node] ?? 0) + toll;
      }
    }
  }

  block(solid: Box): void {
    this.charge(grow(solid, CLEARANCE), 'across', Infinity);
    this.charge(grow(solid, CLEARANCE), 'down', Infinity);
    this.charge(grow(solid, 0, SNUG.distance), 'across', SNUG.rate, 'pixel');
    this.charge(grow(solid, SNUG.distance, 0), 'down', SNUG.rate, 'pixel');
  }

  pointOf(node: number): Point {
    return { x: this.xs.at[node % this.columns] ?? 0, y: this.ys.at[Math.floor(node / this.columns)] ?? 0 };
  }

  /** The crossing at `point`, or the nearest one beyond it in the direction of `step`. */
  nodeAt({ x, y }: Point, step: Point = { x: 0, y: 0 }): number | undefined {
    const find = (at: readonly number[], value: number, sign: number): number =>
      sign < 0 ? bisectRight(at, value) - 1 : bisectLeft(at, value);
    const [column, row] = [find(this.xs.at, x, step.x), find(this.ys.at, y, step.y)];
    const exists = column >= 0 && column < this.columns && row >= 0 && row < this.ys.at.length;
    return exists ? row * this.columns + column : undefined;
  }

  /** The next crossing in a heading, and the cost of the link to it, unless that is blocked. */
  follow(node: number, heading: number): { readonly node: number; readonly cost: number } | undefined {
    const isDown = heading % 2 === 0;
    const sign = heading === 1 || heading === 2 ? 1 : -1;
    const column = node % this.columns;
    const row = Math.floor(node / this.columns);
    const here = isDown ? this.ys.at[row] : this.xs.at[column];
    const there = isDown ? this.ys.at[row + sign] : this.xs.at[column + sign];
    if (here === undefined || there === undefined) return undefined;
    const next = node + sign * (isDown ? this.columns : 1);
    const toll = this.tolls[isDown ? 1 : 0][Math.min(node, next)] ?? Infinity;
    if (toll === Infinity) return undefined;
    const isMiddle = isDown ? this.xs.middles.has(this.xs.at[column] ?? 0) : this.ys.middles.has(this.ys.at[row] ?? 0);
    const rate = (isMiddle ? 1 : 1.04) + (this.rates[isDown ? 1 : 0][Math.min(node, next)] ?? 0);
    return { node: next, cost: Math.abs(there - here) * rate + toll };
  }
}
