import { largest, type Point, type Size, total } from '../geometry.js';
import { append } from '../lists.js';
import type { Cell, Rows } from './cells.js';
import { tailOffset, turned } from './frame-of-flow.js';
import type { Link, Member } from './levels.js';
import { CORNER, MIN_PITCH } from './ports.js';
import type { Flow } from './types.js';

/** Lines that leave a member by its left or right: loops, and tails that run across the flow. */

export interface SideTail {
  readonly link: Link;
  readonly cell: Cell;
  readonly side: -1 | 1;
  /** From the cell's middle, along the flow. */
  readonly offset: number;
  /** When something stands in its way: how far out it turns, to run along a lane below its row instead. */
  readonly detour?: number;
}

const LOOP = { reach: 24, opening: 20, labelGap: 2, nesting: 9 };
export const LANE_PITCH = 10;
const DETOUR_STUB = 12;

function labelSize(loop: Link, flow: Flow): Size {
  return turned(loop.label ?? { width: 0, height: 0 }, flow);
}

function loopReach(loops: readonly Link[]): number {
  return LOOP.reach + (loops.length - 1) * LOOP.nesting;
}

/** The room that a member's loops take to its right, and along the flow. */
export function loopRoom({ loops }: Member, flow: Flow): Size {
  if (!loops.length) return { width: 0, height: 0 };
  const labels = loops.map((loop) => labelSize(loop, flow));
  return {
    width: loopReach(loops) + LOOP.labelGap + largest(labels, ({ width }) => width),
    height: total(labels, ({ height }) => height),
  };
}

/** Draws a member's loops one inside the other, with their labels stacked beside them. */
export function routeLoops(cell: Cell, flow: Flow): void {
  const { loops = [] } = cell.member ?? {};
  const side = cell.x + cell.breadth / 2;
  const widest = Math.min(cell.depth * 0.7, LOOP.opening + (loops.length - 1) * 2 * LOOP.nesting);
  let labelTop = cell.y - total(loops, (loop) => labelSize(loop, flow).height) / 2;
  loops.forEach((loop, index) => {
    const half = (widest / 2) * ((index + 1) / loops.length);
    const x = side + LOOP.reach + index * LOOP.nesting;
    const [top, bottom] = [cell.y - half, cell.y + half];
    loop.points = [
      { x: side, y: top },
      { x, y: top },
      { x, y: bottom },
      { x: side, y: bottom },
    ];
    const { width, height } = labelSize(loop, flow);
    loop.labelAt = loop.label && { x: side + loopReach(loops) + LOOP.labelGap + width / 2, y: labelTop + height / 2 };
    labelTop += height;
  });
}

function planSide(cell: Cell, side: -1 | 1, links: readonly Link[], row: readonly Cell[], flow: Flow): SideTail[] {
  const free = links.filter((link) => !link.upperTail);
  if (cell.member?.node && !cell.member.node.pointed)
    cell.depth = Math.max(cell.depth, (free.length - 1) * MIN_PITCH + 2 * CORNER);
  const pitch = Math.min(2 * MIN_PITCH, (cell.depth - 2 * CORNER) / Math.max(1, free.length - 1));
  const offsetOf = (link: Link): number =>
    link.upperTail && cell.member
      ? tailOffset(link.upperTail, cell.member.box, flow).y
      : (free.indexOf(link) - (free.length - 1) / 2) * pitch;
  const tails = links.map((link) => ({ link, cell, side, offset: offsetOf(link) }));
  const beyond = side < 0 ? row.slice(0, cell.index) : row.slice(cell.index + 1);
  const hasLoops = side > 0 && cell.member?.loops.length;
  if (!hasLoops && !beyond.some(({ member, labelled }) => member || labelled)) return tails;
  const stub = DETOUR_STUB + largest(links, ({ upperEnd }) => upperEnd.reach);
  return tails
    .sort((a, b) => b.offset - a.offset)
    .map((tail, index) => ({ ...tail, detour: stub + index * LANE_PITCH }));
}

/** Decides how each tail that runs across the flow gets out. A node may grow to fit them. */
export function planSideTails(links: readonly Link[], rows: Rows, flow: Flow): SideTail[] {
  const sideways = new Map<Member | undefined, Link[]>();
  for (const link of links) if (link.sideways) append(sideways, link.upper, link);
  if (!sideways.size) return [];
  return rows.flatMap((row) =>
    row.flatMap((cell) =>
      ([-1, 1] as const).flatMap((side) => {
        const own = (cell.member && sideways.get(cell.member))?.filter((link) => link.sideways === side);
        return own?.length ? planSide(cell, side, own, row, flow) : [];
      }),
    ),
  );
}

/** The line of a side tail, out to `wall`. `lane` is the height at which it runs if it makes a detour. */
export function sideTailPoints({ cell, side, offset, detour }: SideTail, lane: number, wall: number): Point[] {
  const start = { x: cell.x + (side * cell.breadth) / 2, y: cell.y + offset };
  if (detour === undefined) return [start, { x: wall, y: start.y }];
  const x = start.x + side * detour;
  return [start, { x, y: start.y }, { x, y: lane }, { x: wall, y: lane }];
}
