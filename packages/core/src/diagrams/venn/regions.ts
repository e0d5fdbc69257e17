import { distance, type Point, polar, type Size } from '../../layout/geometry.js';
import { type Path, PathBuilder } from '../../scene/path.js';
import type { Circle } from './circles.js';

const GRID = 7;
const REFINEMENTS = 6;
const TURN = 2 * Math.PI;

/** The part of the picture that is inside some circles and outside others. */
export interface Zone {
  readonly inside: readonly Circle[];
  readonly outside: readonly Circle[];
}

export interface Spot extends Point {
  /** From the box to the nearest outline; negative when it does not fit. */
  readonly clearance: number;
}

function clearanceAt({ inside, outside }: Zone, x: number, y: number, { width, height }: Size): number {
  let least = Number.POSITIVE_INFINITY;
  for (const circle of inside) {
    const farthest = Math.hypot(Math.abs(x - circle.x) + width / 2, Math.abs(y - circle.y) + height / 2);
    least = Math.min(least, circle.radius - farthest);
  }
  for (const circle of outside) {
    const [dx, dy] = [Math.abs(x - circle.x) - width / 2, Math.abs(y - circle.y) - height / 2];
    least = Math.min(least, Math.hypot(Math.max(0, dx), Math.max(0, dy)) - circle.radius);
  }
  return least;
}

/** Where a box of this size is farthest from every outline of the zone, by a search on ever finer grids. */
export function roomiestSpot(zone: Zone, size: Size): Spot {
  const [smallest = { x: 0, y: 0, radius: 0 }] = zone.inside.toSorted((a, b) => a.radius - b.radius);
  let best: Spot = { x: smallest.x, y: smallest.y, clearance: clearanceAt(zone, smallest.x, smallest.y, size) };
  for (let pass = 0; pass < REFINEMENTS; pass++) {
    const { x: aroundX, y: aroundY } = best;
    const step = smallest.radius / GRID / 2 ** pass;
    const reach = pass ? 2 : GRID;
    for (let column = -reach; column <= reach; column++) {
      for (let row = -reach; row <= reach; row++) {
        const [x, y] = [aroundX + column * step, aroundY + row * step];
        const clearance = clearanceAt(zone, x, y, size);
        if (clearance > best.clearance + 1e-9) best = { x, y, clearance };
      }
    }
  }
  return best;
}

/** The outline of what all the circles share; empty if they share nothing. */
export function sharedOutline(circles: readonly Circle[]): Path {
  const angleOn = (center: Point, { x, y }: Point): number => (Math.atan2(x - center.x, center.y - y) + TURN) % TURN;
  const arcs = circles.flatMap((circle) => {
    const crossings = circles.flatMap((other) => {
      const apart = distance(circle, other);
      const half = Math.acos((apart ** 2 + circle.radius ** 2 - other.radius ** 2) / (2 * apart * circle.radius));
      return Number.isNaN(half) ? [] : [-half, half].map((turn) => (angleOn(circle, other) + turn + TURN) % TURN);
    });
    const cuts = crossings.length ? crossings.sort((a, b) => a - b) : [0];
    return cuts.flatMap((from, index) => {
      const to = cuts[index + 1] ?? (cuts[0] ?? 0) + TURN;
      const middle = polar(circle, circle.radius, (from + to) / 2);
      const isShared = circles.every((other) => distance(other, middle) <= other.radius + 1e-6);
      return isShared ? [{ circle, from, to, middle }] : [];
    });
  });
  const mean = (axis: 'x' | 'y'): number => arcs.reduce((sum, { middle }) => sum + middle[axis], 0) / arcs.length;
  const center = { x: mean('x'), y: mean('y') };
  const outline = new PathBuilder();
  for (const { circle, from, to } of arcs.sort((a, b) => angleOn(center, a.middle) - angleOn(center, b.middle))) {
    outline.arc(circle, circle.radius, from, to);
  }
  return arcs.length ? outline.close().steps : [];
}
