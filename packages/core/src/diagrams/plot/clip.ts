import { clamp, type Point } from '../../layout/geometry.js';

/** The stretches of a line that lie between y = 0 and `height`. */
export function clipToHeight(points: readonly Point[], height: number): Point[][] {
  const runs: Point[][] = [];
  let isOpen = false;
  points.forEach((to, index) => {
    const from = points[index - 1];
    if (!from) return;
    if (Math.max(from.y, to.y) < 0 || Math.min(from.y, to.y) > height) {
      isOpen = false;
      return;
    }
    const inside = (end: Point): Point => {
      const y = clamp(end.y, 0, height);
      return y === end.y ? end : { x: from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y), y };
    };
    if (!isOpen) runs.push([inside(from)]);
    const end = inside(to);
    runs.at(-1)?.push(end);
    isOpen = end === to;
  });
  return runs;
}
