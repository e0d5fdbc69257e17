import { layoutText, quoted, type Reporter, type TextBlock, type Theme } from '@inkfence/core/extend';
import { reach } from '../marks/lists.js';
import type { Family, Person, Union } from './model.js';
import { radiusOf } from './symbols.js';

/** A person, measured and linked. */
export interface Seat {
  readonly person: Person;
  readonly name: TextBlock;
  /** The years and the note. */
  readonly details: TextBlock;
  readonly radius: number;
  readonly width: number;
  readonly bonds: Bond[];
  parents?: Bond;
  chain?: Chain;
  x: number;
  /** Half the way to the next seat of its chain. */
  reach: number;
}

/** A union, linked. Its children are in order of birth. */
export interface Bond {
  readonly union: Union;
  readonly label: TextBlock;
  readonly partners: readonly Seat[];
  readonly children: readonly Seat[];
}

/** People joined by partnerships, who sit side by side in one row and move as one. */
export interface Chain {
  seats: Seat[];
  readonly bonds: readonly Bond[];
  generation: number;
}

const NAME_WIDTH = 104;
const TIE_ROOM = 20;

export function yearsOf({ born, died }: Person): string {
  if (born !== undefined && died !== undefined) return `${born}–${died}`;
  return born !== undefined ? `b. ${born}` : died !== undefined ? `d. ${died}` : '';
}

/** Someone with an emotional tie is given room for it on both sides. */
function seatOf(person: Person, isTied: boolean, theme: Theme): Seat {
  const name = layoutText(person.label, { size: theme.font.label, maxWidth: NAME_WIDTH, bold: person.index });
  const lines = [yearsOf(person), person.note].filter(Boolean).join('\n');
  const details = layoutText(lines, { size: theme.font.small, maxWidth: NAME_WIDTH });
  const radius = radiusOf(person, theme);
  return {
    person,
    name,
    details,
    radius,
    width: Math.max(2 * radius, name.width, details.width) + (isTied ? TIE_ROOM : 0),
    bonds: [],
    x: 0,
    reach: 0,
  };
}

/** Oldest first when every year is known, and otherwise as written. */
function inBirthOrder(children: readonly Seat[]): readonly Seat[] {
  const isDated = children.every(({ person }) => person.born !== undefined);
  return isDated ? children.toSorted((a, b) => (a.person.born ?? 0) - (b.person.born ?? 0)) : children;
}

function partnersOf(seat: Seat): Seat[] {
  return seat.bonds.flatMap(({ partners }) => partners.filter((partner) => partner !== seat));
}

/** A man sits left of his one partner. Someone with several sits between the first and the rest. */
function lineUp(members: readonly Seat[]): Seat[] {
  const start = members.find((seat) => partnersOf(seat).length === 1) ?? members[0];
  const seats = start ? reach(start, partnersOf, new Set()) : [];
  const [left, right] = seats.map(({ person }) => person.sex);
  return seats.length === 2 && left !== right && (left === 'female' || right === 'male') ? seats.reverse() : seats;
}

export function chainsAbove({ seats }: Chain): Chain[] {
  return seats.flatMap(({ parents }) => parents?.partners[0]?.chain ?? []);
}

function chainsBelow({ bonds }: Chain): Chain[] {
  return bonds.flatMap(({ children }) => children.flatMap(({ chain }) => chain ?? []));
}

/** Counts generations outwards from one chain, so that in-laws line up, whatever the depth of their ancestry. */
function countGenerations(start: Chain, seen: Set<Chain>): Chain[] {
  const number = (chains: Chain[], generation: number): Chain[] => {
    for (const chain of chains) if (!seen.has(chain)) chain.generation = generation;
    return chains;
  };
  const relatives = (chain: Chain): Chain[] => [
    ...number(chainsBelow(chain), chain.generation + 1),
    ...number(chainsAbove(chain), chain.generation - 1),
  ];
  return reach(start, relatives, seen);
}

/** Where partners come from different generations, moves children down until each is below its parents. */
function keepChildrenBelow(chains: readonly Chain[], report: Reporter): void {
  const waiting = new Map(chains.map((chain) => [chain, chainsAbove(chain).length]));
  const ready = chains.filter((chain) => !waiting.get(chain));
  for (const chain of ready) {
    for (const child of chainsBelow(chain)) {
      child.generation = Math.max(child.generation, chain.generation + 1);
      waiting.set(child, (waiting.get(child) ?? 0) - 1);
      if (!waiting.get(child)) ready.push(child);
    }
  }
  const stuck = chains.flatMap((chain) => (waiting.get(chain) ? chain.seats : [])).find(({ parents }) => parents);
  if (!stuck) return;
  const message = `${quoted(stuck.person.id)} has no generation: somebody is their own ancestor, or the partner of one.`;
  report.fail('cycle', message, stuck.parents?.union.span);
}

/** The people of a family as chains of partners, each with its generation from 0. */
export function linkFamily({ people, unions, ties }: Family, theme: Theme, report: Reporter): Chain[] {
  const tied = new Set(ties.flatMap(({ from, to }) => [from, to]));
  const seats = new Map(people.map((person) => [person.id, seatOf(person, tied.has(person.id), theme)]));
  const find = (ids: readonly string[]): Seat[] => ids.flatMap((id) => seats.get(id) ?? []);
  for (const union of unions) {
    const label = layoutText(union.label ?? '', { size: theme.font.small, maxWidth: 1.5 * NAME_WIDTH });
    const bond = { union, label, partners: find(union.partners), children: inBirthOrder(find(union.children)) };
    for (const partner of bond.partners) partner.bonds.push(bond);
    for (const child of bond.children) child.parents = bond;
  }

  const seated = new Set<Seat>();
  const chains = [...seats.values()].flatMap((seat) => {
    const members = lineUp(reach(seat, partnersOf, seated));
    const chain: Chain = { seats: members, bonds: [...new Set(members.flatMap(({ bonds }) => bonds))], generation: 0 };
    for (const member of members) member.chain = chain;
    return members.length ? [chain] : [];
  });
  const counted = new Set<Chain>();
  for (const start of chains) {
    const kin = countGenerations(start, counted);
    keepChildrenBelow(kin, report);
    const oldest = kin.reduce((least, { generation }) => Math.min(least, generation), Number.POSITIVE_INFINITY);
    for (const chain of kin) chain.generation -= oldest;
  }
  return chains;
}
