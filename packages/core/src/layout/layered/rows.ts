import { largest } from '../geometry.js';
import { type Cell, newCell, newEnd, newSegment, type Rows, renumber } from './cells.js';
import type { Link, Member } from './levels.js';
import type { Part } from './ranks.js';

/** Where a general layout put things across the flow. Rank -1 is the frame above, `Infinity` the frame below. */
export interface Positions {
  ofMember(member: Member): number;
  ofLink(link: Link, rank: number): number | undefined;
}

/**
 * Lays a ranked part out as rows, with a cell wherever a link passes through one. The first and last
 * rows stand for the frame, and hold only the ends of tails. `slots` has the order of inner tails.
 */
export function buildRows(
  part: Part,
  ranks: ReadonlyMap<Member, number>,
  slots: ReadonlyMap<Link, number>,
  positions?: Positions,
): Rows {
  const rankOf = (member: Member): number => ranks.get(member) ?? 0;
  const first = -largest(part.members, (member) => -rankOf(member), -Infinity);
  const count = largest(part.members, rankOf) - first + 3;
  const rows: Rows = Array.from({ length: count }, () => []);
  const cells = new Map<Member | undefined, Cell>();
  for (const member of part.members) {
    const cell = newCell({ member }, rankOf(member) - first + 1, positions?.ofMember(member) ?? 0);
    rows[cell.row]?.push(cell);
    cells.set(member, cell);
  }

  for (const link of part.links) {
    if (link.sideways) continue;
    const [upper, lower] = [cells.get(link.upper), cells.get(link.lower)];
    const passing = (row: number): Cell => {
      const rank = row === 0 ? -1 : row === count - 1 ? Infinity : row + first - 1;
      const cell = newCell({ link }, row, positions?.ofLink(link, rank) ?? (upper ?? lower)?.key ?? 0);
      rows[row]?.push(cell);
      return cell;
    };
    const slotOf = (cell: Cell, tail: Link | undefined): number => (cell.member && tail ? (slots.get(tail) ?? 0) : 0);
    for (let from = upper ?? passing(0); from.row < (lower?.row ?? count - 1); ) {
      const to = lower?.row === from.row + 1 ? lower : passing(from.row + 1);
      const segment = newSegment(
        link,
        newEnd(from, slotOf(from, link.upperTail)),
        newEnd(to, slotOf(to, link.lowerTail)),
      );
      from.below.push(segment);
      to.above.push(segment);
      from = to;
    }
  }

  if (!positions)
    keyInSourceOrder(
      part.members.flatMap((member) => cells.get(member) ?? []),
      rows,
    );
  for (const row of rows) renumber(row.sort((a, b) => a.key - b.key));
  return rows;
}

/** Numbers cells depth first, with siblings in source order. A tree comes out with no crossing. */
function keyInSourceOrder(memberCells: readonly Cell[], rows: Rows): void {
  const seen = new Set<Cell>();
  const isRoot = (cell: Cell): boolean => cell.above.every(({ link }) => !link.upper);
  for (const root of memberCells.filter(isRoot)) {
    const stack = [root];
    for (let cell = stack.pop(); cell; cell = stack.pop()) {
      if (seen.has(cell)) continue;
      seen.add(cell);
      cell.key = seen.size;
      // Lines that run back, or out of the level, go round the outside of the rest.
      const turn = ({ reversed, lower }: Link): number => (reversed || !lower ? Number.MAX_SAFE_INTEGER : lower.order);
      const next = cell.below.toSorted((a, b) => a.upper.slot - b.upper.slot || turn(a.link) - turn(b.link));
      for (const { lower } of next.reverse()) stack.push(lower.cell);
    }
  }
  for (const cell of rows.toReversed().flat()) {
    const end = seen.has(cell) ? undefined : cell.below[0]?.lower;
    if (end) cell.key = end.cell.key + end.slot;
  }
}
