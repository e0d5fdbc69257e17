import { group } from 'd3-array';
import type { BoxIndex } from '../../../layout/box-index.js';
import { type Box, boxAround, centerOf, type Point, type Size, toward, union } from '../../../layout/geometry.js';
import { labelSpot, type Stroke } from '../../../layout/routing/label-spots.js';
import type { GridEdge } from '../../../model/grid.js';
import { lineLabelSize } from '../../../scene/connector.js';
import type { Wiring } from './lines.js';
import { type Pieces, pairOf } from './pieces.js';

const GAP = 2;

/** The middle of a label beside a straight line, on the side away from its twin. */
function besideTwin(points: readonly Point[], twin: readonly Point[], { width, height }: Size): Point {
  const [middle, other] = [centerOf(union(points)), centerOf(union(twin))];
  const step = toward(middle, other, 1);
  const reach = (Math.abs(step.x - middle.x) * width + Math.abs(step.y - middle.y) * height) / 2;
  return toward(middle, other, -reach - GAP);
}

/** The middles of a label over a loop, and beside it. */
function roundLoop(points: readonly Point[], { width, height }: Size): Point[] {
  const bounds = union(points);
  return [
    { x: centerOf(bounds).x, y: bounds.y - height / 2 - GAP },
    { x: bounds.x + bounds.width + width / 2 + GAP, y: bounds.y + height / 2 },
  ];
}

/**
 * A label sits on its line, or by its loop. Those of two straight lines between the same discs stand on either
 * side of the pair.
 */
export function placeLabels(
  labels: Pieces['labels'],
  routes: Wiring['routes'],
  taken: BoxIndex,
  lines: BoxIndex<Stroke>,
): Map<GridEdge, Box> {
  const straight = group(
    [...routes].filter(([, points]) => points.length === 2),
    ([edge]) => pairOf(edge),
  );
  const boxes = new Map<GridEdge, Box>();
  for (const [edge, points] of routes) {
    const block = labels.get(edge);
    if (!block?.height) continue;
    const size = lineLabelSize(block);
    const pair = (points.length === 2 && straight.get(pairOf(edge))) || [];
    const twin = pair.length === 2 ? pair.find(([other]) => other !== edge)?.[1] : undefined;
    const isLoop = edge.from.id === edge.to.id && !edge.waypoints?.length;
    const spots = isLoop ? roundLoop(points, size) : twin ? [besideTwin(points, twin, size)] : [];
    const isFree = (spot: Box): boolean => !taken.within(spot).length && !lines.within(spot).length;
    const box =
      spots.map((spot) => boxAround(spot, size)).find(isFree) ?? boxAround(labelSpot(points, size, taken, lines), size);
    boxes.set(edge, box);
    taken.add(box);
  }
  return boxes;
}
