import { type Box, distance, grow, overlaps, type Point, type TextBlock } from '@inkfence/core/extend';
import { append } from './lists.js';

/** A round or square thing that a tie ends on, or keeps clear of. */
export interface Body extends Point {
  readonly radius: number;
  readonly square?: boolean;
}

interface Obstacle {
  readonly box: Box;
  readonly body?: Body;
}

const CELL = 96;
const CLEARANCE = 8;
const END_GAP = 3;
const SAMPLE_STEP = 6;
const MAX_SAMPLES = 160;
/** How far each end of a curve may swing aside, in pixels. */
const SWINGS = [0, 28, -28, 60, -60, 100, -100, 150, -150, 220, -220];
/** What each pixel of swing costs, beside the tolls for what a line meets. */
const DETOUR_TOLL = 0.02;
/** Points that all curves together may try. Past that, a line is straight whatever is in its way. */
const BUDGET = 400_000;
/** Where along its line a label may sit, best first. */
const LABEL_SHARES = [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2];

function covers(body: Body, { x, y }: Point, margin: number): boolean {
  const [dx, dy] = [Math.abs(x - body.x), Math.abs(y - body.y)];
  return (body.square ? Math.max(dx, dy) : Math.sqrt(dx * dx + dy * dy)) < body.radius + margin;
}

function isNear(box: Box, { x, y }: Point): boolean {
  const dx = Math.max(box.x - x, x - box.x - box.width);
  return dx < CLEARANCE && Math.max(box.y - y, y - box.y - box.height) < CLEARANCE;
}

function detourOf([first, second]: readonly [number, number]): number {
  return Math.abs(first) + Math.abs(second) + 0.6 * Math.abs(first - second);
}

/** Pairs of swings, plainest first: a straight line, then even bows, then lopsided ones. */
function bows(): (readonly [number, number])[] {
  return SWINGS.flatMap((a) => SWINGS.map((b) => [a, b] as const)).sort((a, b) => detourOf(a) - detourOf(b));
}

/** Points on a curve from outline to outline. */
function curve(from: Body, to: Body, [first, second]: readonly [number, number], most = MAX_SAMPLES): Point[] {
  const length = distance(from, to) || 1;
  const count = Math.min(most, Math.ceil((length + Math.abs(first) + Math.abs(second)) / SAMPLE_STEP));
  const at = (t: number): Point => {
    const aside = (3 * t * (1 - t) * ((1 - t) * first + t * second)) / length;
    const along = first || second ? (t + t * t * (3 - 2 * t)) / 2 : t;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    return { x: from.x + dx * along + dy * aside, y: from.y + dy * along - dx * aside };
  };
  const leave = (body: Body, inside: number, outside: number): number => {
    let [near, far] = [inside, outside];
    for (let step = 0; step < 16; step++) {
      const half = (near + far) / 2;
      if (covers(body, at(half), END_GAP)) near = half;
      else far = half;
    }
    return far;
  };
  const [start, end] = [leave(from, 0, 1), leave(to, 1, 0)];
  return Array.from({ length: count + 1 }, (_, index) => at(start + ((end - start) * index) / count));
}

/** What is already in a picture, for finding lines and labels a way among it. */
export class Field {
  private readonly cells = new Map<number, Obstacle[]>();
  private readonly bows = bows();
  private budget = BUDGET;

  addBody(body: Body): void {
    this.add({ box: grow({ x: body.x, y: body.y, width: 0, height: 0 }, body.radius), body });
  }

  addBox(box: Box): void {
    if (box.width > 0) this.add({ box });
  }

  /** An upright line that others may cross, but should not run along. */
  addLine(from: Point, to: Point): void {
    this.add({ box: { x: from.x, y: from.y, width: 0, height: to.y - from.y } });
  }

  /** The line between two bodies that best weighs a detour against what it would meet. */
  route(from: Body, to: Body): Point[] {
    if (this.budget < 0) return curve(from, to, [0, 0], 10);
    let best = { points: [] as Point[], hits: Number.POSITIVE_INFINITY };
    for (const bow of this.bows) {
      let hits = detourOf(bow) * DETOUR_TOLL;
      if (hits >= best.hits) break;
      const points = curve(from, to, bow);
      for (const point of points) {
        hits += this.toll(point, from, to);
        if (hits >= best.hits) break;
      }
      if (hits < best.hits) best = { points, hits };
      this.budget -= points.length;
      if (this.budget < 0) break;
    }
    // Claiming the middle sends a second line between the same two bodies another way.
    const halfway = best.points[best.points.length >> 1];
    if (halfway && this.budget > 0) this.addLine(halfway, halfway);
    return best.points;
  }

  /** A free place on a line for its label, which is then taken. `shares` are the places to try. */
  placeLabel(points: readonly Point[], { width, height }: TextBlock, shares = LABEL_SHARES): Point {
    const boxAt = (point: Point): Box => grow({ ...point, width: 0, height: 0 }, width / 2 + 8, height / 2 + 3);
    const spots = shares.flatMap((share) => points[Math.round(share * (points.length - 1))] ?? []);
    const [preferred = { x: 0, y: 0 }] = spots;
    if (!width || this.budget < 0) return preferred;
    const clearOf = (lines: boolean): Point | undefined => spots.find((point) => this.isFree(boxAt(point), lines));
    const spot = clearOf(true) ?? clearOf(false) ?? preferred;
    this.addBox(boxAt(spot));
    return spot;
  }

  private isFree(area: Box, ofLines: boolean): boolean {
    const meets = ({ box, body }: Obstacle): boolean => {
      this.budget--;
      const counts = box.width > 0 || (ofLines && box.height > 0);
      if (!counts || !overlaps(area, box)) return false;
      if (!body) return true;
      const x = Math.max(area.x, Math.min(body.x, area.x + area.width));
      return covers(body, { x, y: Math.max(area.y, Math.min(body.y, area.y + area.height)) }, 0);
    };
    return !this.keysOf(area).some((key) => this.cells.get(key)?.some(meets));
  }

  /** What it costs to pass through a point: most for a body, least for another line. */
  private toll(point: Point, from: Body, to: Body): number {
    const near = this.cells.get(keyOf(Math.floor(point.x / CELL), Math.floor(point.y / CELL))) ?? [];
    this.budget -= near.length / 4;
    let toll = 0;
    for (const { box, body } of near) {
      if (body) toll += body !== from && body !== to && covers(body, point, CLEARANCE) ? 12 : 0;
      else if (isNear(box, point)) toll += box.width ? 4 : 1;
    }
    return toll;
  }

  private add(obstacle: Obstacle): void {
    for (const key of this.keysOf(grow(obstacle.box, CLEARANCE))) append(this.cells, key, obstacle);
  }

  private keysOf({ x, y, width, height }: Box): number[] {
    const keys: number[] = [];
    // Only a label of many pages is larger; the part of it beyond goes unguarded.
    const [right, bottom] = [x + Math.min(width, 32 * CELL), y + Math.min(height, 32 * CELL)];
    for (let column = Math.floor(x / CELL); column * CELL <= right; column++) {
      for (let row = Math.floor(y / CELL); row * CELL <= bottom; row++) keys.push(keyOf(column, row));
    }
    return keys;
  }
}

function keyOf(column: number, row: number): number {
  return column * 65_536 + row;
}
