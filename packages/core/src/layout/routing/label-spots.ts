import type { BoxIndex } from '../box-index.js';
import { type Box, boxAround, centerOf, distance, grow, type Point, type Size, toward, union } from '../geometry.js';

/** Shares of the way along a stretch at which a label is tried, the best first. */
const SHARES = [0.5, 0.35, 0.65, 0.2, 0.8];
/** Room for a head or a corner at each end of a stretch. */
const END_ROOM = 10;
/** Once this many boxes have been looked at, labels simply take the middle of their lines. */
const BUDGET = 2_000_000;
const TOLLS = { box: 1000, line: 60, beside: 120, cramped: 90, offMiddle: 40 };

/** A stretch of a line or of a frame, which a label had better not cover. */
export interface Stroke extends Box {
  /** The points of the line that it is part of. */
  readonly owner?: readonly Point[];
}

export function strokesOf(points: readonly Point[]): Stroke[] {
  return points
    .slice(1)
    .map((point, index) => ({ ...grow(union([points[index] ?? point, point]), 0.5), owner: points }));
}

/** The middle of a label: on its line where that is clear of boxes and of other lines, or else beside it. */
export function labelSpot(points: readonly Point[], size: Size, taken: BoxIndex, strokes: BoxIndex<Stroke>): Point {
  const stretches = points.slice(1).map((to, index) => ({ from: points[index] ?? to, to }));
  stretches.sort((a, b) => distance(b.from, b.to) - distance(a.from, a.to));
  let best = { at: points[0] ?? { x: 0, y: 0 }, toll: Infinity };
  const [longest] = stretches;
  if (longest && taken.inspected + strokes.inspected > BUDGET) return centerOf(union([longest.from, longest.to]));
  for (const [rank, { from, to }] of stretches.entries()) {
    const isLevel = Math.abs(from.y - to.y) < 0.01;
    const length = distance(from, to);
    const needed = (isLevel ? size.width : size.height) / 2 + END_ROOM;
    for (const side of [0, -1, 1]) {
      for (const share of SHARES) {
        const isCramped = Math.min(share, 1 - share) * length < needed;
        let toll = rank * 4 + Math.abs(share - 0.5) * TOLLS.offMiddle + Math.abs(side) * TOLLS.beside;
        if (isCramped && !side) toll += TOLLS.cramped;
        if (toll >= best.toll) continue;
        const on = toward(from, to, length * share);
        const at = isLevel
          ? { x: on.x, y: on.y + side * (size.height / 2 + 2) }
          : { x: on.x + side * (size.width / 2 + 2), y: on.y };
        const box = boxAround(at, size);
        toll += TOLLS.box * taken.within(grow(box, 1)).length;
        if (toll < best.toll) toll += TOLLS.line * strokes.within(box).filter(({ owner }) => owner !== points).length;
        if (toll < best.toll) best = { at, toll };
      }
    }
  }
  return best.at;
}
