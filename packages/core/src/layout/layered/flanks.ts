import { type Cell, type Rows, type Segment, xOf } from './cells.js';
import { type End, OTHER_END, portsOf, SIDE_OF } from './ports.js';

/** Straight line between a node's side and the corner, besides the head. */
const STUB = 12;
const CLEARANCE = 12;

/** How far from a node's middle a line must run to reach that node's side. */
export function flankDistance(segment: Segment, end: End): number {
  return segment[end].cell.breadth / 2 + STUB + segment.link[`${end}End`].reach;
}

/** A decision's branches and lines that run back look best leaving by a side, with one corner instead of two. */
function prefersFlank(segment: Segment, cell: Cell, end: End): boolean {
  const segments = cell[SIDE_OF[end]];
  if (segment.link.ghost || segment[OTHER_END[end]].flank) return false;
  if (segment.link.reversed && !segment.primary) return true;
  if (!cell.member?.node?.pointed || segments.length < 2) return false;
  return end === 'upper'
    ? segments.length <= 3
    : portsOf(cell, end).length > 1 && (!segment.primary || Boolean(segment.link.reversed));
}

function takeFlank(cell: Cell, side: -1 | 1, neighbour: Cell | undefined): boolean {
  const wall = neighbour
    ? neighbour.x - side * ((side > 0 ? neighbour.left : neighbour.right) + CLEARANCE)
    : side * Infinity;
  for (const end of ['upper', 'lower'] as const) {
    const far = OTHER_END[end];
    // Only the outermost line can leave by the side without crossing the others.
    const segment = cell[SIDE_OF[end]].reduce<Segment | undefined>(
      (best, next) => (!best || side * (xOf(next[far]) - xOf(best[far])) > 0 ? next : best),
      undefined,
    );
    if (!segment || segment[end].flank || !prefersFlank(segment, cell, end)) continue;
    const x = xOf(segment[far]);

    if (segment[far].port?.fans || side * (x - cell.x) < flankDistance(segment, end) - 0.1 || side * (wall - x) < 0)
      continue;
    const port = {
      cell,
      segments: [...(segment[far].port?.segments ?? [])],
      fixed: true,
      fans: false,
      offset: x - cell.x,
    };
    for (const moved of port.segments) {
      const left = moved[end].port?.segments;
      left?.splice(left.indexOf(moved), 1);
      Object.assign(moved[end], { flank: side, port });
    }
    return true;
  }
  return false;
}

/** Moves ends to the sides of their nodes where there is room. Each gap in a row serves one. */
export function useFlanks(rows: Rows, busy: ReadonlySet<Cell>): void {
  for (const row of rows) {
    let gapTaken = false;
    for (const cell of row) {
      const isFree = cell.member?.node && !busy.has(cell);
      if (isFree && !gapTaken) takeFlank(cell, -1, row[cell.index - 1]);
      gapTaken = Boolean(isFree) && takeFlank(cell, 1, row[cell.index + 1]);
    }
  }
}
