import { largest } from '../geometry.js';
import { append } from '../lists.js';
import { isTail, type Level, type Link, type Member } from './levels.js';

/** Members that are laid out together, with their links. */
export interface Part {
  readonly members: readonly Member[];
  readonly links: readonly Link[];
}

/** The connected parts of a level. One with tails stays whole, because they must all reach its frame. */
export function partsOf({ members, links }: Level): Part[] {
  if (links.some(isTail)) return [{ members, links }];
  const touching = new Map<Member | undefined, Link[]>();
  for (const link of links) for (const member of [link.upper, link.lower]) append(touching, member, link);
  const partOf = new Map<Member | undefined, { members: Member[]; links: Link[] }>();
  for (const start of members) {
    const part = partOf.get(start) ?? { members: [], links: [] };
    part.members.push(start);
    const queue: (Member | undefined)[] = [start];
    for (const member of queue) {
      if (partOf.has(member)) continue;
      partOf.set(member, part);
      for (const link of touching.get(member) ?? []) queue.push(link.upper, link.lower);
    }
  }
  for (const link of links) partOf.get(link.upper)?.links.push(link);
  return [...new Set(partOf.values())];
}

/** Ranks each member below all that point to it, then lowers those that have more links below than above. */
export function directRanks({ members, links }: Part): Map<Member, number> {
  const below = new Map<Member | undefined, Link[]>();
  const above = new Map<Member | undefined, Link[]>();
  const waiting = new Map<Member, number>();
  for (const link of links.filter(({ sideways }) => !sideways)) {
    append(below, link.upper, link);
    append(above, link.lower, link);
    if (link.upper && link.lower) waiting.set(link.lower, (waiting.get(link.lower) ?? 0) + 1);
  }

  const ranks = new Map(members.map((member) => [member, 0]));
  const sorted = members.filter((member) => !waiting.has(member));
  for (const member of sorted) {
    for (const { lower, length } of below.get(member) ?? []) {
      if (!lower) continue;
      ranks.set(lower, Math.max(ranks.get(lower) ?? 0, (ranks.get(member) ?? 0) + length));
      waiting.set(lower, (waiting.get(lower) ?? 0) - 1);
      if (waiting.get(lower) === 0) sorted.push(lower);
    }
  }

  const last = largest(ranks.values(), (rank) => rank);
  for (const member of sorted.reverse()) {
    const leaving = below.get(member) ?? [];
    if (leaving.length <= (above.get(member)?.length ?? 0)) continue;
    const room = ({ lower, length }: Link): number => (lower ? (ranks.get(lower) ?? 0) - length : last);
    ranks.set(
      member,
      leaving.reduce((least, link) => Math.min(least, room(link)), last),
    );
  }
  return ranks;
}

const LOOSE_PER_ROW = 4;

/** Deals members that no link touches over the ranks, so that they do not make one long row. */
export function spreadLooseMembers({ members, links }: Part, ranks: Map<Member, number>): void {
  const linked = new Set(links.flatMap(({ upper, lower }) => [upper, lower]));
  const loose = members.filter((member) => !linked.has(member));
  if (!loose.length) return;
  const counts: number[] = [];
  for (const member of members.filter((candidate) => linked.has(candidate))) {
    const rank = ranks.get(member) ?? 0;
    counts[rank] = (counts[rank] ?? 0) + 1;
  }
  const wanted = largest(counts, (count) => count ?? 0, Math.max(LOOSE_PER_ROW, Math.ceil(Math.sqrt(members.length))));
  const perRow = Math.ceil(members.length / Math.ceil(members.length / wanted));
  let rank = 0;
  for (const member of loose) {
    while ((counts[rank] ?? 0) >= perRow) rank++;
    counts[rank] = (counts[rank] ?? 0) + 1;
    ranks.set(member, rank);
  }
}
