import { BoxIndex } from '../../../layout/box-index.js';
import { type Box, centerOf, distance, grow, type Point, union } from '../../../layout/geometry.js';
import { routeOrthogonally } from '../../../layout/routing/index.js';
import { nearestOn } from '../../../layout/stretches.js';
import type { GridNote } from '../../../model/grid.js';
import { meetOutline, roundedRectangle } from '../../../scene/path.js';
import { fromRim, isClear } from './lines.js';

/** The line from a note to one thing that it is about. */
export interface Leader {
  readonly note: GridNote;
  readonly targetId: string;
  /** The box of a disc or of an edge's label, or a point of an edge. */
  readonly target: Box;
  readonly points: readonly Point[];
  readonly isBlind?: boolean;
}

/** An edge as a note sees it. */
export interface Pointable {
  readonly points: readonly Point[];
  readonly label?: Box;
}

/** Moves a line's first point to where the line leaves `box`, if it passes through it. */
export function fromBorder([tip, next, ...rest]: readonly Point[], box: Box): Point[] {
  if (!tip || !next) return [];
  const met = meetOutline(roundedRectangle(box, 0), next, tip);
  return [met && distance(next, met) < distance(next, tip) ? met : tip, next, ...rest];
}

/** An edge's label, or else the middle of the stretch that is nearest to `from`. */
function spotOn({ points, label }: Pointable, from: Point): Box {
  const stretches = points.slice(1).map((to, index) => [points[index] ?? to, to] as const);
  const away = ([a, b]: readonly [Point, Point]): number => distance(nearestOn(a, b, from), from);
  const [nearest = []] = stretches.sort((a, b) => away(a) - away(b));
  return label ?? union([centerOf(union(nearest))]);
}

/** Leaders are straight, and go round only where a disc or a note is in the way. */
export function leadersOf(
  notes: readonly GridNote[],
  boxes: ReadonlyMap<string, Box>,
  round: ReadonlySet<Box>,
  edges: ReadonlyMap<string | undefined, Pointable>,
): Leader[] {
  const solids = new BoxIndex(boxes.values());
  const leaders = notes.flatMap((note) => {
    const box = boxes.get(note.id) ?? union([]);
    return note.targets.map((targetId) => {
      const target = boxes.get(targetId) ?? spotOn(edges.get(targetId) ?? { points: [] }, centerOf(box));
      return { note, targetId, box, target, points: [centerOf(box), centerOf(target)] };
    });
  });
  const blocked = leaders.filter(({ points, box, target }) => !isClear(points, solids, round, [box, target]));
  const requests = blocked.map(({ box, target }) => ({ from: { box }, to: { box: target } }));
  const lines = [...edges.values()].map(({ points }) => points);
  const detours = blocked.length ? routeOrthogonally(requests, { boxes: [...boxes.values()], lines }) : [];
  for (const [index, leader] of blocked.entries()) Object.assign(leader, detours[index]);

  return leaders.map(({ box, points, ...leader }) => {
    const { target } = leader;
    const backwards = fromBorder(points, box).reverse();
    const landed = round.has(target) ? fromRim(backwards, grow(target, 2)) : fromBorder(backwards, target);
    return { ...leader, points: landed.reverse() };
  });
}
