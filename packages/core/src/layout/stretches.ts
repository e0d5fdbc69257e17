import { type Box, clamp, distance, type Point, toward } from './geometry.js';

/** The point of the stretch from `a` to `b` that is nearest to `point`. */
export function nearestOn(a: Point, b: Point, point: Point): Point {
  const along = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (distance(a, b) || 1);
  return toward(a, b, clamp(along, 0, distance(a, b)));
}

/** Whether the stretch from `a` to `b` passes through the inside of a box. */
export function pierces(a: Point, b: Point, box: Box): boolean {
  let [enter, leave] = [0, 1];
  for (const [axis, length] of [['x', box.width] as const, ['y', box.height] as const]) {
    const step = b[axis] - a[axis] || 1e-9;
    const [near, far] = [(box[axis] - a[axis]) / step, (box[axis] + length - a[axis]) / step];
    enter = Math.max(enter, Math.min(near, far));
    leave = Math.min(leave, Math.max(near, far));
  }
  return enter < leave;
}

/** Small boxes along a line, to stand for it among obstacles. */
export function boxesAlong(from: Point, to: Point, step = 5): Box[] {
  const count = Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / step) || 1;
  return Array.from({ length: count + 1 }, (_, index) => ({
    x: from.x + ((to.x - from.x) * index) / count - 0.5,
    y: from.y + ((to.y - from.y) * index) / count - 0.5,
    width: 1,
    height: 1,
  }));
}
