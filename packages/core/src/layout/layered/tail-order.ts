import { total } from '../geometry.js';
import { append } from '../lists.js';
import { type Cell, orderOf, type Rows, type Segment } from './cells.js';
import { isBackward, type Level, type Link, type Member } from './levels.js';

/** For each tail, a number that sorts it among those that cross the same side of a frame. */
export type TailOrder = ReadonlyMap<Link, number>;

/** Notes the order in which a level's tails cross each side of its frame, as numbers between -0.5 and 0.5. */
export function noteSlots(level: Level, rows: Rows, slots: Map<Link, number>): void {
  const framed = [rows[0], rows.at(-1)].map((row = []) => row.flatMap((cell) => cell.link ?? []));
  if (framed.every((tails) => !tails.length) && !level.links.some(({ sideways }) => sideways)) return;
  const cells = new Map<Member | undefined, Cell>(rows.flat().map((cell) => [cell.member, cell]));
  const along = (link: Link): number => {
    const place = (cells.get(link.upper)?.row ?? 0) * (isBackward(level.flow) ? -1 : 1);
    return place + ((link.upperTail && slots.get(link.upperTail)) ?? 0) / 2;
  };
  const flanking = [-1, 1].map((side) =>
    level.links.filter((link) => link.sideways === side).sort((a, b) => along(a) - along(b)),
  );
  for (const tails of [...framed, ...flanking]) {
    for (const [index, tail] of tails.entries()) slots.set(tail, (index + 1) / (tails.length + 1) - 0.5);
  }
}

/** The order in which the tails on one side of each group would meet the lines outside without crossing. */
export function wishesOf(parts: readonly Rows[], side: 'above' | 'below'): TailOrder {
  const [near, far] = side === 'above' ? (['lowerTail', 'upper'] as const) : (['upperTail', 'lower'] as const);
  const outside = new Map<Link, Segment[]>();
  for (const cell of parts.flat(2)) {
    for (const segment of cell.member?.level ? cell[side] : []) {
      const tail = segment.link[near];
      if (tail) append(outside, tail, segment);
    }
  }
  return new Map(
    [...outside].map(([tail, own]) => [tail, total(own, (segment) => orderOf(segment[far])) / own.length]),
  );
}
