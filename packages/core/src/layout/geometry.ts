export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, from its top left corner. */
export interface Box extends Point, Size {}

export function centerOf(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function boxAround(center: Point, { width, height }: Size): Box {
  return { x: center.x - width / 2, y: center.y - height / 2, width, height };
}

export function squareAround(center: Point, side: number): Box {
  return boxAround(center, { width: side, height: side });
}

/** The box with a margin on every side; a negative one shrinks it. */
export function grow(box: Box, x: number, y: number = x): Box {
  return { x: box.x - x, y: box.y - y, width: box.width + 2 * x, height: box.height + 2 * y };
}

export function shift(box: Box, dx: number, dy: number): Box;
export function shift(point: Point, dx: number, dy: number): Point;
export function shift({ x, y, width, height }: Point & Partial<Size>, dx: number, dy: number): Point & Partial<Size> {
  return width === undefined ? { x: x + dx, y: y + dy } : { x: x + dx, y: y + dy, width, height };
}

/** The smallest box that holds all of the boxes and points. */
export function union(parts: Iterable<Point & Partial<Size>>): Box {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { x, y, width = 0, height = 0 } of parts) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return left > right
    ? { x: 0, y: 0, width: 0, height: 0 }
    : { x: left, y: top, width: right - left, height: bottom - top };
}

/** Whether the insides of two boxes meet. */
export function overlaps(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

export function distance(a: Point, b: Point): number {
  return Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
}

/** The point `length` from `from` on the way to `to`. */
export function toward(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** The point at `angle` radians clockwise from twelve o'clock. */
export function polar(center: Point, radius: number, angle: number): Point {
  return { x: center.x + radius * Math.sin(angle), y: center.y - radius * Math.cos(angle) };
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** The largest `measure` of any item, and at least `floor`. Safe on lists too long to spread. */
export function largest<Item>(items: Iterable<Item>, measure: (item: Item) => number, floor = 0): number {
  let most = floor;
  for (const item of items) most = Math.max(most, measure(item));
  return most;
}

export function total<Item>(items: Iterable<Item>, measure: (item: Item) => number): number {
  let sum = 0;
  for (const item of items) sum += measure(item);
  return sum;
}

/** The line without repeated points, and without corners that do not turn. */
export function simplify(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    if (last && distance(last, point) < 0.01) continue;
    if (before && last && distance(before, last) + distance(last, point) - distance(before, point) < 1e-4) kept.pop();
    kept.push(point);
  }
  return kept;
}
