import { type Box, boxAround, distance, grow, type Point } from '../../layout/geometry.js';
import type { TextBlock } from '../../text/block.js';
import type { Clearance } from './clearance.js';
import { type Course, type EdgeFigure, END_LABEL_GAP } from './edges.js';

/** How far a label may slide away from its node to find room. */
const SLIDES = [0, 8, 18, 32];
const COSTS = { box: 200, line: 40 };

/** Beside the end of a line, on whichever side is free, and as near to the node as it can be. */
function spotFor(block: TextBlock, tip: Point, next: Point, clearance: Clearance): Box {
  const length = distance(tip, next) || 1;
  const [dx, dy] = [(next.x - tip.x) / length, (next.y - tip.y) / length];
  const along = (Math.abs(dx) * block.width + Math.abs(dy) * block.height) / 2 + END_LABEL_GAP.along + Math.abs(dx) * 2;
  const across =
    (Math.abs(dy) * block.width + Math.abs(dx) * block.height) / 2 + END_LABEL_GAP.across - Math.abs(dx) * 3;
  // To the right of an upright line and above a level one, when both sides are free.
  const preferred = dx + dy > 0 ? 1 : -1;
  const spots = SLIDES.flatMap((slide) =>
    [preferred, -preferred].map((side) => {
      const x = tip.x + dx * (along + slide) + dy * across * side;
      const y = tip.y + dy * (along + slide) - dx * across * side;
      const box = boxAround({ x, y }, block);
      const { boxes, lines } = clearance.clashes(grow(box, 2, -1));
      return { box, cost: boxes * COSTS.box + lines * COSTS.line + slide };
    }),
  );
  return spots.reduce((best, spot) => (spot.cost < best.cost ? spot : best)).box;
}

/** Finds places for the texts at an edge's two ends, and claims them. */
export function placeEndLabels(
  { fromLabel, toLabel }: EdgeFigure,
  { points }: Course,
  clearance: Clearance,
): { block: TextBlock; box: Box }[] {
  const ends = [
    { block: fromLabel, tip: points[0], next: points[1] },
    { block: toLabel, tip: points.at(-1), next: points.at(-2) },
  ];
  return ends.flatMap(({ block, tip, next }) => {
    if (!block.lines.length || !tip || !next) return [];
    const box = spotFor(block, tip, next, clearance);
    clearance.addBox(box);
    return [{ block, box }];
  });
}
