import { clamp, distance, type Point, toward } from '../../layout/geometry.js';
import { flatten, type Path, PathBuilder, polyline } from '../../scene/path.js';

/** How far a bend may reach along its stretches. The first that keeps the line clear is used. */
const REACHES = [160, 48, 20];
const TIGHT_RADIUS = 8;

export interface CurveSetting {
  /** A point of the route that the curve must keep, because the label stands there. */
  readonly pin?: Point;
  /** The lengths that stay straight at the start and the end, under the heads. */
  readonly straight: readonly [number, number];
  isClear(points: readonly Point[]): boolean;
}

export function liesOn(point: Point, a: Point, b: Point): boolean {
  return distance(a, point) + distance(point, b) - distance(a, b) < 0.01;
}

function bend(points: readonly Point[], reach: number, { pin, straight }: CurveSetting): Path {
  const at = (index: number): Point => points[clamp(index, 0, points.length - 1)] ?? { x: 0, y: 0 };
  const isPinned = (a: number, b: number): boolean => pin !== undefined && liesOn(pin, at(a), at(b));
  /** How far from a corner its bend ends, on the way to a neighbouring point. */
  const endOfBend = (corner: number, neighbour: number): Point => {
    const length = distance(at(corner), at(neighbour));
    const kept = neighbour === 0 ? straight[0] : neighbour === points.length - 1 ? straight[1] : length / 2;
    const room = pin && isPinned(corner, neighbour) ? distance(at(corner), pin) : length - kept;
    return toward(at(corner), at(neighbour), clamp(room, Math.min(2, length / 2), reach));
  };
  const path = new PathBuilder().move(at(0).x, at(0).y);
  for (let index = 1; index < points.length - 1; index++) {
    const [before, corner, next, after] = [at(index - 1), at(index), at(index + 1), at(index + 2)];
    const entry = endOfBend(index, index - 1);
    path.line(entry.x, entry.y);
    // A step sideways between two stretches that run the same way becomes one S.
    const isStep = (corner.x - before.x) * (after.x - next.x) + (corner.y - before.y) * (after.y - next.y) > 0;
    if (isStep && reach === REACHES[0] && !isPinned(index, index + 1)) {
      index++;
      const exit = endOfBend(index, index + 1);
      path.curve(corner.x, corner.y, next.x, next.y, exit.x, exit.y);
    } else {
      const exit = endOfBend(index, index + 1);
      path.corner(corner.x, corner.y, exit.x, exit.y);
    }
  }
  return path.line(at(points.length).x, at(points.length).y).steps;
}

/** The most flowing curve along an orthogonal route that stays clear of what the route went round. */
export function curveAlong(points: readonly Point[], setting: CurveSetting): Path {
  for (const reach of REACHES) {
    const path = bend(points, reach, setting);
    if (setting.isClear(flatten(path))) return path;
  }
  return polyline(points, TIGHT_RADIUS);
}
