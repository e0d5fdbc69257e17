import { largest } from '@inkfence/core/extend';
import { append } from '../marks/lists.js';
import type { Stop } from './network.js';
import { converts } from './voltage.js';

/** The rows, first to last, of one voltage. */
export interface Band {
  readonly volts: number;
  readonly first: number;
  readonly last: number;
}

const isConverter = ({ device }: Stop): boolean => device !== undefined && converts(device);

/** The first row from `rank` on that suits the stop. */
function rowFrom(rank: number, { isBar }: Stop): number {
  return rank % 2 === Number(isBar) ? rank : rank + 1;
}

/** Moves a supply that nothing feeds, such as a standby generator, down to just above what it feeds. */
function lowerSupplies(members: readonly Stop[]): void {
  const inBand = new Set(members);
  const loose = new Set<Stop>();
  for (const stop of members) if (!stop.isBar && stop.ins.every(({ upper }) => loose.has(upper))) loose.add(stop);
  for (const stop of [...loose].reverse()) {
    const next = stop.outs[0]?.lower;
    if (next && inBand.has(next)) stop.rank = next.rank - (next.isBar ? 1 : 2);
  }
}

/**
 * Gives every stop its row, so that power flows down and each voltage has rows of its own, the highest first where
 * the flow allows. Transformers sit in a row between two bands.
 */
export function assignRanks(stops: readonly Stop[]): Band[] {
  const waiting = new Map(stops.map((stop) => [stop, stop.ins.length]));
  const ready = new Map<number, Stop[]>();
  const UNKNOWN = Number.POSITIVE_INFINITY;
  for (const stop of stops) if (!stop.ins.length) append(ready, stop.volts ?? UNKNOWN, stop);
  const bands: Band[] = [];
  let top = 0;
  while (ready.size) {
    const volts = largest(ready.keys(), (key) => key);
    const members = ready.get(volts) ?? [];
    const first = volts !== UNKNOWN && members.some(isConverter) ? top + (top % 2) + 1 : top;
    // The list grows as it is walked: whatever becomes ready at this voltage joins the band.
    for (const stop of members) {
      const earliest = largest(stop.ins, ({ upper }) => upper.rank + 1, isConverter(stop) ? top : first);
      stop.rank = rowFrom(earliest, stop);
      for (const { lower } of stop.outs) {
        waiting.set(lower, (waiting.get(lower) ?? 0) - 1);
        if (!waiting.get(lower)) append(ready, lower.volts ?? UNKNOWN, lower);
      }
    }
    ready.delete(volts);
    lowerSupplies(members);
    const last = largest(members, ({ rank }) => rank);
    if (volts !== UNKNOWN && last >= first) bands.push({ volts, first, last });
    top = last + 1;
  }
  return bands;
}
