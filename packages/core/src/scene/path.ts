import { type Box, distance, type Point, polar, toward } from '../layout/geometry.js';

/** One step of an outline, in absolute coordinates. Arcs are stored as curves. */
export type PathStep =
  | { readonly kind: 'move' | 'line'; readonly to: Point }
  | { readonly kind: 'curve'; readonly first: Point; readonly second: Point; readonly to: Point }
  | { readonly kind: 'close' };

export type Path = readonly PathStep[];

/** How far along its tangents a quarter circle's control points lie, as a share of the radius. */
const KAPPA = 0.5523;
const CURVE_SAMPLES = 8;

/** Draws a path step by step. */
export class PathBuilder {
  readonly steps: PathStep[] = [];
  private at: Point = { x: 0, y: 0 };

  move(x: number, y: number): this {
    return this.add({ kind: 'move', to: { x, y } });
  }

  line(x: number, y: number): this {
    return this.add({ kind: this.steps.length ? 'line' : 'move', to: { x, y } });
  }

  /** A cubic Bézier curve. */
  curve(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    return this.add({ kind: 'curve', first: { x: x1, y: y1 }, second: { x: x2, y: y2 }, to: { x, y } });
  }

  /** A quarter ellipse to (x, y) that rounds off the corner at (cornerX, cornerY). */
  corner(cornerX: number, cornerY: number, x: number, y: number): this {
    const pull = (from: number, corner: number): number => from + (corner - from) * KAPPA;
    return this.curve(pull(this.at.x, cornerX), pull(this.at.y, cornerY), pull(x, cornerX), pull(y, cornerY), x, y);
  }

  /** A line to the start of a circular arc, then the arc. Angles are radians clockwise from twelve o'clock. */
  arc(center: Point, radius: number, from: number, to: number): this {
    const pieces = Math.max(1, Math.ceil(Math.abs(to - from) / (Math.PI / 2) - 1e-9));
    const sweep = (to - from) / pieces;
    const reach = (4 / 3) * Math.tan(sweep / 4) * radius;
    const start = polar(center, radius, from);
    if (!this.steps.length || distance(this.at, start) > 1e-6) this.line(start.x, start.y);
    for (let piece = 1; piece <= pieces; piece++) {
      const angle = from + sweep * piece;
      const end = polar(center, radius, angle);
      const first = polar(this.at, reach, angle - sweep + Math.PI / 2);
      this.add({ kind: 'curve', first, second: polar(end, reach, angle - Math.PI / 2), to: end });
    }
    return this;
  }

  close(): this {
    this.steps.push({ kind: 'close' });
    return this;
  }

  private add(step: PathStep & { to: Point }): this {
    this.steps.push(step);
    this.at = step.to;
    return this;
  }
}

function turn(path: PathBuilder, before: Point, point: Point, after: Point, radius: number): void {
  const reach = Math.min(radius, distance(before, point) / 2, distance(point, after) / 2);
  const [entry, exit] = [toward(point, before, reach), toward(point, after, reach)];
  path.line(entry.x, entry.y);
  if (reach > 0) path.corner(point.x, point.y, exit.x, exit.y);
}

/** An open line through the points, with its corners rounded by `radius`. */
export function polyline(points: readonly Point[], radius = 0): Path {
  const path = new PathBuilder();
  points.forEach((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (before && after) turn(path, before, point, after, radius);
    else path.line(point.x, point.y);
  });
  return path.steps;
}

/** A closed outline through the points, with its corners rounded by `radius`. */
export function polygon(points: readonly Point[], radius = 0): Path {
  const path = new PathBuilder();
  points.forEach((point, index) => {
    turn(path, points.at(index - 1) ?? point, point, points[(index + 1) % points.length] ?? point, radius);
  });
  return path.close().steps;
}

/** A rectangle with one radius, or with one for each corner clockwise from the top left. */
export function roundedRectangle(box: Box, radius: number | readonly [number, number, number, number]): Path {
  const { x, y, width, height } = box;
  const corners = [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
  const path = new PathBuilder();
  corners.forEach((point, index) => {
    const own = typeof radius === 'number' ? radius : (radius[index] ?? 0);
    turn(path, corners.at(index - 1) ?? point, point, corners[(index + 1) % 4] ?? point, own);
  });
  return path.close().steps;
}

export function ellipsePath({ x, y, width, height }: Box): Path {
  const [middleX, middleY, right, bottom] = [x + width / 2, y + height / 2, x + width, y + height];
  return new PathBuilder()
    .move(middleX, y)
    .corner(right, y, right, middleY)
    .corner(right, bottom, middleX, bottom)
    .corner(x, bottom, x, middleY)
    .corner(x, y, middleX, y)
    .close().steps;
}

/** The path with every point passed through `map`: moved, turned or mirrored. */
export function mapPath(path: Path, map: (point: Point) => Point): Path {
  return path.map((step) => {
    if (step.kind === 'close') return step;
    if (step.kind !== 'curve') return { kind: step.kind, to: map(step.to) };
    return { kind: 'curve', first: map(step.first), second: map(step.second), to: map(step.to) };
  });
}

/** Points along the path, close enough together to stand for its curves. */
export function flatten(path: Path): Point[] {
  const points: Point[] = [];
  let start: Point = { x: 0, y: 0 };
  for (const step of path) {
    if (step.kind === 'move') start = step.to;
    if (step.kind !== 'curve') {
      points.push(step.kind === 'close' ? start : step.to);
      continue;
    }
    const from = points.at(-1) ?? start;
    const { first, second, to } = step;
    for (let sample = 1; sample <= CURVE_SAMPLES; sample++) {
      const t = sample / CURVE_SAMPLES;
      const u = 1 - t;
      const a = u * u * u;
      const b = 3 * u * u * t;
      const c = 3 * u * t * t;
      const d = t * t * t;
      points.push({
        x: a * from.x + b * first.x + c * second.x + d * to.x,
        y: a * from.y + b * first.y + c * second.y + d * to.y,
      });
    }
  }
  return points;
}

/** Where the ray from `from` through `through` first meets the outline, if it does. */
export function meetOutline(outline: Path, from: Point, through: Point): Point | undefined {
  const points = flatten(outline);
  const [dx, dy] = [through.x - from.x, through.y - from.y];
  let nearest = Infinity;
  points.forEach((a, index) => {
    const b = points[index + 1] ?? a;
    const across = dx * (b.y - a.y) - dy * (b.x - a.x);
    if (Math.abs(across) < 1e-9) return;
    const onRay = ((a.x - from.x) * (b.y - a.y) - (a.y - from.y) * (b.x - a.x)) / across;
    const onSide = ((a.x - from.x) * dy - (a.y - from.y) * dx) / across;
    if (onRay >= 0 && onSide >= -1e-6 && onSide <= 1 + 1e-6) nearest = Math.min(nearest, onRay);
  });
  return nearest === Infinity ? undefined : { x: from.x + dx * nearest, y: from.y + dy * nearest };
}
