import { largest } from '@inkfence/core/extend';
import { groupBy, middle, reach } from '../marks/lists.js';
import { type Bond, type Chain, chainsAbove, type Seat } from './kin.js';

const GAP = { partners: 28, chains: 40 };
/** Between the middles of two partners: room for a tie between them, and for the marks on their line. */
const COUPLE_SPAN = 132;
const ORDER_ROUNDS = 3;
const CENTRING_ROUNDS = 40;

const xOf = (chain: Chain): number => chain.seats[0]?.x ?? 0;
const mean = (values: readonly number[]): number | undefined =>
  values.length ? values.reduce((sum, value) => sum + value, 0) / values.length : undefined;

/** Where a union's children hang: between the partners, or beside the far one if others sit between them. */
export function anchorOf({ partners: [first, second] }: Bond): number {
  if (!first || !second) return first?.x ?? 0;
  const [hub, far] = first.bonds.length >= second.bonds.length ? [first, second] : [second, first];
  return far.x + Math.sign(hub.x - far.x) * Math.min(Math.abs(hub.x - far.x) / 2, far.reach);
}

/** Spaces the people of a chain, keeping the first where it is. */
function space(chain: Chain, start: number): void {
  let x = start;
  chain.seats.forEach((seat, index) => {
    const before = chain.seats[index - 1];
    const shared = largest([...seat.bonds, ...(before?.bonds ?? [])], ({ label }) => label.width + 32);
    const span = before ? Math.max(COUPLE_SPAN, (before.width + seat.width) / 2 + GAP.partners, shared) : 0;
    x += span;
    seat.x = x;
    seat.reach = span / 2;
    if (before) before.reach = Math.max(before.reach, span / 2);
  });
}

/** Moves each chain of a row as near to where it is wanted as its neighbours allow, by pooling those that collide. */
function settle(row: readonly Chain[], wanted: (chain: Chain) => number): void {
  const pools: { sum: number; members: { chain: Chain; offset: number }[] }[] = [];
  let packed = 0;
  for (const chain of row) {
    const [first, last] = [chain.seats[0], chain.seats.at(-1)];
    if (!first || !last) continue;
    const offset = packed + first.width / 2;
    packed = offset + (last.x - first.x) + last.width / 2 + GAP.chains;
    let pool = { sum: wanted(chain) - offset, members: [{ chain, offset }] };
    for (let left = pools.at(-1); left; left = pools.at(-1)) {
      if (left.sum / left.members.length <= pool.sum / pool.members.length) break;
      left.sum += pool.sum;
      for (const member of pool.members) left.members.push(member);
      pool = left;
      pools.pop();
    }
    pools.push(pool);
  }
  for (const { sum, members } of pools) {
    for (const { chain, offset } of members) {
      const shift = sum / members.length + offset - xOf(chain);
      for (const seat of chain.seats) seat.x += shift;
    }
  }
}

/** How far each union of a row lies to the right of the middle of its children. */
function leansOf(bonds: readonly Bond[]): Map<Bond | undefined, number> {
  const parents = [...new Set(bonds)].filter(({ children }) => children.length);
  return new Map(parents.map((bond) => [bond, anchorOf(bond) - middle(bond.children.map(({ x }) => x))]));
}

function centreOverChildren(row: readonly Chain[]): void {
  const leans = leansOf(row.flatMap(({ bonds }) => bonds));
  settle(row, (chain) => xOf(chain) - (mean(chain.bonds.flatMap((bond) => leans.get(bond) ?? [])) ?? 0));
}

function centreUnderParents(row: readonly Chain[]): void {
  const leans = leansOf(row.flatMap(({ seats }) => seats.flatMap(({ parents }) => parents ?? [])));
  settle(row, (chain) => xOf(chain) + (mean(chain.seats.flatMap(({ parents }) => leans.get(parents) ?? [])) ?? 0));
}

/** Siblings follow their parents in order of birth. A couple that joins two families lands between them. */
function order(row: Chain[], birthOrder: ReadonlyMap<Seat, number>): void {
  const places = new Map<Chain, number>();
  const births = new Map<Chain, number>();
  for (const chain of row) {
    const origins = chain.seats.flatMap(({ parents }) => (parents ? [anchorOf(parents)] : []));
    if ((origins[0] ?? 0) > (origins.at(-1) ?? 0)) {
      const start = xOf(chain);
      chain.seats.reverse();
      space(chain, start);
    }
    places.set(chain, mean(origins) ?? middle(chain.seats.map(({ x }) => x)));
    births.set(chain, mean(chain.seats.flatMap((seat) => birthOrder.get(seat) ?? [])) ?? 0);
  }
  const by = (keys: Map<Chain, number>, a: Chain, b: Chain): number => (keys.get(a) ?? 0) - (keys.get(b) ?? 0);
  row.sort((a, b) => by(places, a, b) || by(births, a, b));
  settle(row, (chain) => (places.get(chain) ?? 0) - (middle(chain.seats.map(({ x }) => x)) - xOf(chain)));
}

/** Puts the chains in one row for each generation, and gives every seat its `x`. */
export function arrangeRows(chains: readonly Chain[]): Chain[][] {
  // The families of a couple start in the order of the partners, so that their lines do not cross.
  const seen = new Set<Chain>();
  const joining = chains.filter((chain) => chainsAbove(chain).length > 1).sort((a, b) => b.generation - a.generation);
  const first = joining.flatMap((chain) => chainsAbove(chain).flatMap((above) => reach(above, chainsAbove, seen)));
  const generations = groupBy(new Set([...first, ...chains]), ({ generation }) => generation);
  const rows = [...generations].sort(([a], [b]) => a - b).map(([, row]) => row);
  const births = chains.flatMap(({ bonds }) => bonds.flatMap(({ children }) => [...children.entries()]));
  const birthOrder = new Map(births.map(([index, seat]) => [seat, index]));

  for (const chain of chains) space(chain, 0);
  for (const row of rows) settle(row, () => 0);
  for (let round = 0; round < ORDER_ROUNDS; round++) {
    for (const row of rows) order(row, birthOrder);
    for (const row of rows.toReversed()) {
      if (round < ORDER_ROUNDS - 1) moveFoundersOverChildren(row);
      centreOverChildren(row);
    }
  }
  for (let round = 0; round < CENTRING_ROUNDS; round++) {
    for (const row of rows) centreUnderParents(row);
    for (const row of rows.toReversed()) centreOverChildren(row);
  }
  for (const seat of chains.flatMap(({ seats }) => seats)) seat.x = Math.round(seat.x);
  return rows;
}

/** People whose parents are not shown take their place in the row from their children. */
function moveFoundersOverChildren(row: Chain[]): void {
  const placeOf = (chain: Chain): number => {
    const children = chainsAbove(chain).length ? [] : chain.bonds.flatMap((bond) => bond.children);
    return middle((children.length ? children : chain.seats).map(({ x }) => x));
  };
  const places = new Map(row.map((chain) => [chain, placeOf(chain)]));
  row.sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
}
