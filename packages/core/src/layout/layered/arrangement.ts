import { total } from '../geometry.js';
import { type Rows, renumber } from './cells.js';
import { type LevelOrder, orderWithElk } from './elk.js';
import type { Hierarchy, Level, Link, Member } from './levels.js';
import { favourSourceOrder, untangle } from './ordering.js';
import { directRanks, type Part, partsOf, spreadLooseMembers } from './ranks.js';
import { buildRows } from './rows.js';
import { noteSlots, type TailOrder, wishesOf } from './tail-order.js';

/** A connected part of a level, ranked and ordered. */
export interface OrderedPart extends Part {
  readonly rows: Rows;
}

interface Arrangement {
  readonly parts: ReadonlyMap<Level, readonly OrderedPart[]>;
  readonly crossings: number;
}

/** What guides one attempt at an arrangement. With neither, it starts from source order. */
interface Guidance {
  readonly orders?: ReadonlyMap<Level, LevelOrder>;
  readonly wishes?: TailOrder;
}

/** The connected parts of each level, innermost levels first, with their direct ranks. */
type RankedParts = ReadonlyMap<Level, ReadonlyMap<Part, ReadonlyMap<Member, number>>>;

/** Thrown before any long work starts, for a graph whose edges pass through too many ranks. */
export class TooDense extends Error {}

/** Sizes count cells: members, and every pass of a link through a rank. */
const MAX_CELLS = 150_000;
/** ELK's time grows much faster than its input, which is measured as cells and links together. */
const MAX_SIZE_FOR_ELK = 800;
const MAX_SIZE_FOR_RESTARTS = 400;
const ELK_STARTS = 3;
/** Source order is worth this many crossings: below it, ELK's reshuffle would gain next to nothing. */
const TOLERATED_CROSSINGS = 2;
const SWEEPS = 8;
/** Which side of each group gives way to what lies outside it, in one round after another. */
const YIELDING_SIDES = ['above', 'above', 'below', 'above'] as const;

/** Puts a frame row in the order that the level outside wishes. Tells whether there was a wish. */
function grantWishes(row: Rows[number], wishes: TailOrder | undefined): boolean {
  const wish = ({ link }: (typeof row)[number]): number | undefined => link && wishes?.get(link);
  if (row.length < 2 || row.some((cell) => wish(cell) === undefined)) return false;
  renumber(row.sort((a, b) => (wish(a) ?? 0) - (wish(b) ?? 0)));
  return true;
}

function arrangeAll(ranked: RankedParts, { orders, wishes }: Guidance): Arrangement {
  const parts = new Map<Level, OrderedPart[]>();
  const slots = new Map<Link, number>();
  let crossings = 0;
  for (const [level, own] of ranked) {
    const order = orders?.get(level);
    const ordered = [...own].map(([part, direct]): OrderedPart => {
      const ranks = new Map(order ? part.members.map((member) => [member, order.ranks.get(member) ?? 0]) : direct);
      if (part.members.length > 1) spreadLooseMembers(part, ranks);
      const rows = buildRows(part, ranks, slots, order);
      // Tails that are in an order which suits the level outside stay in it.
      const [keepsTop, keepsBottom] = [rows[0], rows.at(-1)].map(
        (row = []) => order !== undefined || grantWishes(row, wishes),
      );
      crossings += untangle(rows, rows.slice(keepsTop ? 1 : 0, keepsBottom ? -1 : undefined), SWEEPS);
      if (level.owner) noteSlots(level, rows, slots);
      return { members: part.members, links: part.links, rows };
    });
    parts.set(level, ordered);
  }
  return { parts, crossings };
}

/** Source order, and then rounds in which each group reorders its content to suit the lines outside it. */
function arrangeDirectly(ranked: RankedParts): Arrangement {
  let latest = arrangeAll(ranked, {});
  let best = latest;
  for (const side of ranked.size > 1 ? YIELDING_SIDES : []) {
    if (best.crossings === 0) break;
    latest = arrangeAll(ranked, {
      wishes: wishesOf(
        [...latest.parts.values()].flat().map(({ rows }) => rows),
        side,
      ),
    });
    if (latest.crossings < best.crossings) best = latest;
  }
  return best;
}

function cellCount({ members, links }: Part, ranks: ReadonlyMap<Member, number>): number {
  const last = members.reduce((most, member) => Math.max(most, ranks.get(member) ?? 0), 0);
  const span = ({ upper, lower }: Link): number =>
    (lower ? (ranks.get(lower) ?? 0) : last + 1) - (upper ? (ranks.get(upper) ?? 0) : -1);
  return members.length + total(links, (link) => (link.sideways ? 0 : span(link) - 1));
}

/**
 * Ranks and orders every level. Source order is tried first, and settles any tree, chain or other
 * graph that it leaves all but free of crossings. The rest go to ELK, and the better result is kept.
 */
export function arrange(hierarchy: Hierarchy): ReadonlyMap<Level, readonly OrderedPart[]> {
  const ranked: RankedParts = new Map(
    hierarchy.levels
      .toReversed()
      .map((level) => [level, new Map(partsOf(level).map((part) => [part, directRanks(part)]))]),
  );
  const cells = total(ranked.values(), (parts) => total(parts, ([part, ranks]) => cellCount(part, ranks)));
  if (cells > MAX_CELLS) throw new TooDense();

  const size = cells + total(hierarchy.levels, ({ links }) => links.length);
  const direct = arrangeDirectly(ranked);
  const needsElk = direct.crossings > TOLERATED_CROSSINGS && size <= MAX_SIZE_FOR_ELK;
  const orders = needsElk ? orderWithElk(hierarchy, size > MAX_SIZE_FOR_RESTARTS ? 1 : ELK_STARTS) : undefined;
  const general = orders && arrangeAll(ranked, { orders });
  const { parts } = general && general.crossings < direct.crossings ? general : direct;
  // Mirroring keeps every crossing as it is, unless a group lies across the flow and so cannot be mirrored along.
  const mayMirror = hierarchy.levels.every(({ links }) => links.every(({ sideways }) => !sideways));
  if (mayMirror) favourSourceOrder([...parts.values()].flat().flatMap(({ rows }) => rows));
  return parts;
}
