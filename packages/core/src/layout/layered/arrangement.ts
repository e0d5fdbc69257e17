import { total } from '../geometry.js';
import type { Cell, Rows } from './cells.js';
import { type LevelOrder, orderWithElk } from './elk.js';
import { type Hierarchy, isBackward, type Level, type Link, type Member } from './levels.js';
import { untangle } from './ordering.js';
import { directRanks, type Part, partsOf, spreadLooseMembers } from './ranks.js';
import { buildRows } from './rows.js';

/** A connected part of a level, ranked and ordered. */
export interface OrderedPart extends Part {
  readonly rows: Rows;
}

interface Arrangement {
  readonly parts: ReadonlyMap<Level, readonly OrderedPart[]>;
  readonly crossings: number;
}

/** Thrown before any long work starts, for a graph whose edges pass through too many ranks. */
export class TooDense extends Error {}

/** Sizes count cells: members, and every pass of a link through a rank. */
const MAX_CELLS = 150_000;
const MAX_CELLS_FOR_ELK = 3000;
const SWEEPS = 4;

/** Notes the order in which a level's tails cross each side of its frame. */
function noteSlots(level: Level, { links, rows }: OrderedPart, slots: Map<Link, number>): void {
  const cells = new Map<Member | undefined, Cell>(rows.flat().map((cell) => [cell.member, cell]));
  const along = (link: Link): number => {
    const place = (cells.get(link.upper)?.row ?? 0) * (isBackward(level.flow) ? -1 : 1);
    return place + ((link.upperTail && slots.get(link.upperTail)) ?? 0) / 2;
  };
  const framed = [rows[0], rows.at(-1)].map((row = []) => row.flatMap((cell) => cell.link ?? []));
  const flanking = [-1, 1].map((side) =>
    links.filter((link) => link.sideways === side).sort((a, b) => along(a) - along(b)),
  );
  for (const tails of [...framed, ...flanking]) {
    for (const [index, tail] of tails.entries()) slots.set(tail, (index + 1) / (tails.length + 1) - 0.5);
  }
}

function arrangeAll(
  hierarchy: Hierarchy,
  ranksOf: (level: Level, part: Part) => Map<Member, number>,
  parts: ReadonlyMap<Level, Part[]>,
  orders?: ReadonlyMap<Level, LevelOrder>,
): Arrangement {
  const ordered = new Map<Level, OrderedPart[]>();
  const slots = new Map<Link, number>();
  let crossings = 0;
  for (const level of hierarchy.levels.toReversed()) {
    const arrangePart = (part: Part): OrderedPart => {
      const ranks = ranksOf(level, part);
      if (part.members.length > 1) spreadLooseMembers(part, ranks);
      const rows = buildRows(part, ranks, slots, orders?.get(level));
      // ELK has ordered the tails to suit the level outside, so they stay.
      crossings += untangle(rows, orders ? rows.slice(1, -1) : rows, SWEEPS);
      if (level.owner) noteSlots(level, { ...part, rows }, slots);
      return { ...part, rows };
    };
    ordered.set(level, parts.get(level)?.map(arrangePart) ?? []);
  }
  return { parts: ordered, crossings };
}

function cellCount({ members, links }: Part, ranks: ReadonlyMap<Member, number>): number {
  const last = members.reduce((most, member) => Math.max(most, ranks.get(member) ?? 0), 0);
  const span = ({ upper, lower }: Link): number =>
    (lower ? (ranks.get(lower) ?? 0) : last + 1) - (upper ? (ranks.get(upper) ?? 0) : -1);
  return members.length + total(links, (link) => (link.sideways ? 0 : span(link) - 1));
}

/**
 * Ranks and orders every level. Source order is tried first: when it leaves no crossing, as for any
 * tree or chain, nothing can beat it. Every other graph goes to ELK, and the better result is kept.
 */
export function arrange(hierarchy: Hierarchy): ReadonlyMap<Level, readonly OrderedPart[]> {
  const parts = new Map(hierarchy.levels.map((level) => [level, partsOf(level)]));
  const ranks = new Map([...parts.values()].flat().map((part) => [part, directRanks(part)]));
  const cells = total(ranks, ([part, own]) => cellCount(part, own));
  if (cells > MAX_CELLS) throw new TooDense();

  const direct = arrangeAll(hierarchy, (_level, part) => ranks.get(part) ?? new Map(), parts);
  if (direct.crossings === 0 || cells > MAX_CELLS_FOR_ELK) return direct.parts;
  const orders = orderWithElk(hierarchy, cells > 400 ? 1 : 7);
  const general = orders && arrangeAll(hierarchy, (level) => orders.get(level)?.ranks ?? new Map(), parts, orders);
  return general && general.crossings < direct.crossings ? general.parts : direct.parts;
}
