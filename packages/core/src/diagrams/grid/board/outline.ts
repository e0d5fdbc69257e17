import { type Point, simplify } from '../../../layout/geometry.js';
import { STEPS } from '../../../layout/routing/ports.js';
import type { GridPlace } from '../../../model/grid.js';
import { keyOf } from './pieces.js';

/** The corner of a cell at which each of its sides starts, going clockwise from the top one. */
const CORNERS: readonly Point[] = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
];

function stepped({ column, row }: GridPlace, heading: number): GridPlace {
  const { x = 0, y = 0 } = STEPS[heading % 4] ?? {};
  return { column: column + x, row: row + y };
}

/**
 * The borders of a set of cells, in cell corners, with the inside on their right: one loop, and one more for each
 * hole.
 */
export function bordersOf(cells: readonly GridPlace[]): Point[][] {
  const inside = new Set(cells.map(keyOf));
  const walked = new Set<string>();
  const loops: Point[][] = [];
  for (const first of cells) {
    for (const firstSide of CORNERS.keys()) {
      if (inside.has(keyOf(stepped(first, firstSide)))) continue;
      const loop: Point[] = [];
      for (let [cell, side] = [first, firstSide]; !walked.has(`${keyOf(cell)} ${side}`); ) {
        walked.add(`${keyOf(cell)} ${side}`);
        const { x = 0, y = 0 } = CORNERS[(side + 1) % 4] ?? {};
        const ahead = stepped(cell, side + 1);
        const turnsRight = !inside.has(keyOf(ahead));
        const turnsLeft = !turnsRight && inside.has(keyOf(stepped(ahead, side)));
        if (turnsRight || turnsLeft) loop.push({ x: cell.column + x, y: cell.row + y });
        if (turnsRight) side = (side + 1) % 4;
        else if (turnsLeft) [cell, side] = [stepped(ahead, side), (side + 3) % 4];
        else cell = ahead;
      }
      if (loop.length) loops.push(simplify(loop));
    }
  }
  return loops;
}

/** A loop of level and upright sides, with each side moved inwards. */
export function inset(loop: readonly Point[], by: number): Point[] {
  return loop.map((point, index) => {
    const [before = point, after = point] = [loop.at(index - 1), loop[(index + 1) % loop.length]];
    return { x: point.x - Math.sign(after.y - before.y) * by, y: point.y + Math.sign(after.x - before.x) * by };
  });
}
