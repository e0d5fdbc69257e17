import { append, groupBy } from '../marks/lists.js';
import type { Conductor, Device, SldDiagram } from './model.js';
import { converts } from './voltage.js';

/** A device, or a level bar: a bus, or a plain wire where conductors fork or meet. */
export interface Stop {
  readonly device?: Device;
  readonly isBar: boolean;
  readonly volts?: number;
  readonly ins: Run[];
  readonly outs: Run[];
  /** Its row. Devices have even rows and bars odd ones, so a bar never runs into a device. */
  rank: number;
  /** Of a device; a bar reaches as far as its runs. */
  x: number;
  y: number;
}

/** An upright stretch of conductor. */
export interface Run {
  readonly upper: Stop;
  readonly lower: Stop;
  readonly label?: string;
  x: number;
}

/** A conductor as the runs that it is drawn along: down the first list, then up the second. */
export interface Wire {
  readonly conductor: Conductor;
  readonly down: readonly Run[];
  readonly up: readonly Run[];
}

export interface Network {
  readonly stops: readonly Stop[];
  readonly wires: readonly Wire[];
}

interface Leg {
  readonly conductor: Conductor;
  readonly from: Stop;
  readonly to: Stop;
}

const SWITCHING = /^(?:breaker|switch|fused-switch|contactor|fuse)$/;

/**
 * The legs that couple two buses, each turned to run from the bus that holds its device. A coupler is a plain `--`, or
 * a switching device between two buses that is joined by `--` or leads to a bus with another supply.
 */
function findCouplers(legs: Leg[]): Set<Leg> {
  const touching = new Map<Stop, Leg[]>();
  for (const leg of legs) for (const stop of [leg.from, leg.to]) append(touching, stop, leg);
  const feeds = groupBy(legs, ({ to }) => to);
  const couplers = new Set(legs.filter(({ from, to, conductor }) => from.isBar && to.isBar && !conductor.directed));
  for (const [stop, [first, second, third]] of touching) {
    if (!first || !second || third || !SWITCHING.test(stop.device?.type ?? '')) continue;
    const [inward, outward] = first.to === stop ? [first, second] : [second, first];
    if (inward.to !== stop || outward.from !== stop || !inward.from.isBar || !outward.to.isBar) continue;
    const isSupplied = feeds.get(outward.to)?.some((leg) => leg !== outward && !couplers.has(leg));
    const isTie = !inward.conductor.directed || !outward.conductor.directed || isSupplied;
    if (isTie && inward.from !== outward.to) couplers.add(outward);
  }
  return couplers;
}

/** The legs that close a ring, found by walking down from each source in turn. */
function findRingClosers(stops: readonly Stop[], legs: readonly Leg[]): Leg[] {
  const outs = groupBy(legs, ({ from }) => from);
  const fed = new Set(legs.map(({ to }) => to));
  const states = new Map<Stop, 'open' | 'done'>();
  const closers: Leg[] = [];
  for (const root of [...stops.filter((stop) => !fed.has(stop)), ...stops]) {
    const trail = states.has(root) ? [] : [{ stop: root, next: 0 }];
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
      const leg = outs.get(step.stop)?.[step.next++];
      states.set(step.stop, leg ? 'open' : 'done');
      if (!leg) trail.pop();
      else if (states.get(leg.to) === 'open') closers.push(leg);
      else if (!states.has(leg.to)) trail.push({ stop: leg.to, next: 0 });
    }
  }
  return closers;
}

/** Turns devices and conductors into stops and runs that all lead downwards. */
export function buildNetwork({ devices, conductors }: SldDiagram, levels: ReadonlyMap<string, number>): Network {
  const stops: Stop[] = [];
  const addStop = (volts: number | undefined, device?: Device): Stop => {
    const stop = { device, volts, isBar: !device || device.type === 'bus', ins: [], outs: [], rank: 0, x: 0, y: 0 };
    stops.push(stop);
    return stop;
  };
  const addRun = (upper: Stop, lower: Stop, label?: string): Run => {
    const run = { upper, lower, label, x: 0 };
    upper.outs.push(run);
    lower.ins.push(run);
    return run;
  };
  const byId = new Map(devices.map((device) => [device.id, addStop(levels.get(device.id), device)]));
  const legs = conductors.flatMap((conductor) => {
    const [from, to] = [byId.get(conductor.from), byId.get(conductor.to)];
    return from && to ? [{ conductor, from, to }] : [];
  });
  // A coupler or the last leg of a ring is a U: both of its ends lead down to one wire.
  const bends = findCouplers(legs);
  const plain = legs.filter((leg) => !bends.has(leg));
  for (const leg of findRingClosers(stops, plain)) bends.add(leg);

  const leaving = groupBy(
    legs.flatMap((leg) => (bends.has(leg) ? [leg.from, leg.to] : [leg.from])),
    (stop) => stop,
  );
  const arriving = groupBy(
    legs.filter((leg) => !bends.has(leg)),
    ({ to }) => to,
  );
  const forks = new Map<Stop, Run>();
  const merges = new Map<Stop, Run>();
  for (const stop of [...byId.values()].filter(({ isBar }) => !isBar)) {
    const supply = stop.device && converts(stop.device) ? arriving.get(stop)?.[0]?.from : stop;
    if ((leaving.get(stop)?.length ?? 0) > 1) forks.set(stop, addRun(stop, addStop(stop.volts)));
    if ((arriving.get(stop)?.length ?? 0) > 1) merges.set(stop, addRun(addStop(supply?.volts), stop));
  }
  const leave = (from: Stop, lower: Stop, label?: string): Run[] => {
    const fork = forks.get(from);
    return fork ? [fork, addRun(fork.lower, lower, label)] : [addRun(from, lower, label)];
  };
  const wires = legs.map((leg): Wire => {
    const { conductor, from, to } = leg;
    if (bends.has(leg)) {
      const bottom = addStop(from.volts);
      return { conductor, down: leave(from, bottom, conductor.label), up: leave(to, bottom) };
    }
    const merge = merges.get(to);
    return {
      conductor,
      down: [...leave(from, merge?.upper ?? to, conductor.label), ...(merge ? [merge] : [])],
      up: [],
    };
  });
  return { stops, wires };
}
