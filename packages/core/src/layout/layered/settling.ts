import { clamp } from '../geometry.js';
import type { Separation } from './alignment.js';
import { type Cell, type Port, type Rows, type Segment, segmentsBelow, xOf } from './cells.js';
import { flankDistance } from './flanks.js';
import { CORNER, type End, type Net, netsOf, OTHER_END, pitchOf, portsOf, SIDE_OF } from './ports.js';

/** Finishes the placement across the flow: moves straight runs of cells, then ports, to where lines look best. */

/** A sideways step shorter than this reads as a mistake. */
const JOG = 18;
export const STRAIGHT = 0.05;
const PASSES = 4;
/** Costs, in pixels of horizontal line. */
const COST = { bend: 24, bendInFan: 4, jog: 40, noFlank: 70, offCentre: 1 };
/** A fan wider than this is left as it was aligned, because weighing it for every spoke would be quadratic. */
const MAX_SPOKES = 200;

function step({ upper, lower }: Segment): number {
  return xOf(lower) - xOf(upper);
}

/** How far the middle of a fan's main spokes lies to the right of its hub. */
function imbalance({ segments, hub }: Net): number {
  let [least, most] = [Infinity, -Infinity];
  for (const segment of segments) {
    if (!segment.primary) continue;
    const reach = hub === 'upper' ? step(segment) : -step(segment);
    [least, most] = [Math.min(least, reach), Math.max(most, reach)];
  }
  return least > most ? 0 : (least + most) / 2;
}

/** How far a line that runs back falls short of clearing the side of the node that it meets. */
function flankShortfall(segment: Segment): number {
  const end = segment.upper.cell.member ? 'upper' : 'lower';
  const [near, far] = [segment[end].cell, segment[OTHER_END[end]].cell];
  if (segment.primary || !segment.link.reversed || !near.member?.node || far.member) return 0;
  return Math.max(0, flankDistance(segment, end) - Math.abs(far.x - near.x));
}

/** Balance counts in full when the hub is what moves; a spoke should not bend its own line to even out a fan. */
function costOf(net: Net, hubMoves: boolean): number {
  const { isFan } = net;
  // Lines with ports of their own can slide a small step away later.
  const jog = isFan && !net.segments[0]?.[net.hub].port?.fans ? 0 : COST.jog;
  let [least, most, cost] = [0, 0, 0];
  for (const segment of net.segments) {
    const dx = step(segment);
    [least, most] = [Math.min(least, dx), Math.max(most, dx)];
    if (Math.abs(dx) > STRAIGHT)
      cost += (isFan || !segment.primary ? COST.bendInFan : COST.bend) + (Math.abs(dx) < JOG ? jog : 0);
    if (flankShortfall(segment) > STRAIGHT) cost += COST.noFlank;
  }
  const weight = isFan || net.segments[0]?.primary ? 1 : 0.5;
  return (
    cost +
    weight * (most - least) +
    (isFan ? (hubMoves ? COST.offCentre : COST.offCentre / 4) * Math.abs(imbalance(net)) : 0)
  );
}

/** The cells that straight segments join to `start`. */
function runThrough(start: Cell): Set<Cell> {
  const holds = (segment: Segment): boolean => Math.abs(step(segment)) <= STRAIGHT && !flankShortfall(segment);
  const run = new Set([start]);
  for (const cell of run) {
    for (const segment of cell.below) if (holds(segment)) run.add(segment.lower.cell);
    for (const segment of cell.above) if (holds(segment)) run.add(segment.upper.cell);
  }
  return run;
}

/** Moves a run to the cheapest of the places where a line would be straight, or a fan balanced. */
function settleRun(
  run: ReadonlySet<Cell>,
  rows: Rows,
  separation: Separation,
  netOf: ReadonlyMap<Segment, Net>,
): boolean {
  let [low, high] = [-Infinity, Infinity];
  for (const cell of run) {
    const [left, right] = [rows[cell.row]?.[cell.index - 1], rows[cell.row]?.[cell.index + 1]];
    if (left && !run.has(left)) low = Math.max(low, left.x + separation(left, cell) - cell.x);
    if (right && !run.has(right)) high = Math.min(high, right.x - separation(cell, right) - cell.x);
  }
  if (high - low < STRAIGHT) return false;

  const nets = new Set<Net>();
  const hubs = new Set<Net>();
  const moves = new Set<number>();
  for (const cell of run) {
    for (const segment of [...cell.above, ...cell.below]) {
      const net = netOf.get(segment);
      const holdsUpper = run.has(segment.upper.cell);
      if (!net || net.segments.length > MAX_SPOKES || holdsUpper === run.has(segment.lower.cell)) continue;
      const straighten = holdsUpper ? step(segment) : -step(segment);
      for (const miss of [0, -JOG, JOG]) moves.add(clamp(straighten + miss, low, high));
      const shortfall = flankShortfall(segment);
      if (shortfall) for (const sign of [-1, 1]) moves.add(clamp(sign * shortfall, low, high));
      if (!nets.has(net) && run.has(segment[net.hub].cell)) {
        moves.add(clamp(imbalance(net), low, high));
        hubs.add(net);
      }
      nets.add(net);
    }
  }

  const shift = (by: number): void => {
    for (const cell of run) cell.x += by;
  };
  const costAfter = (move: number): number => {
    shift(move);
    let cost = 0;
    for (const net of nets) cost += costOf(net, hubs.has(net));
    shift(-move);
    return cost;
  };
  let best = { move: 0, cost: costAfter(0) };
  for (const move of [...moves].slice(0, MAX_SPOKES)) {
    const cost = costAfter(move);
    if (cost < best.cost - 0.01) best = { move, cost };
  }
  shift(best.move);
  return best.move !== 0;
}

/** The net of each segment. The main lines on one side of a node are weighed as one fan, even with a port each. */
function weighedNets(rows: Rows): Map<Segment, Net> {
  const netOf = new Map<Segment, Net>();
  for (const row of rows)
    for (const net of netsOf(segmentsBelow(row))) for (const segment of net.segments) netOf.set(segment, net);
  for (const cell of rows.flat()) {
    for (const hub of ['upper', 'lower'] as const) {
      const segments = cell[SIDE_OF[hub]].filter((segment) => segment.primary && !segment[hub].port?.fixed);
      if (new Set(segments.map((segment) => segment[hub].port)).size < 2) continue;
      const net = { segments, hub, isFan: true };
      for (const segment of segments) if (!segment[OTHER_END[hub]].port?.fans) netOf.set(segment, net);
    }
  }
  return netOf;
}

export function settleCells(rows: Rows, separation: Separation): void {
  const netOf = weighedNets(rows);
  const cells = rows.flat();
  for (let pass = 0, moved = true; moved && pass < PASSES; pass++) {
    moved = false;
    const seen = new Set<Cell>();
    for (const cell of cells.reverse()) {
      if (seen.has(cell)) continue;
      const run = runThrough(cell);
      for (const member of run) seen.add(member);
      moved = settleRun(run, rows, separation, netOf) || moved;
    }
  }
}

/** The stretch of its side along which a port may slide without passing or crowding another. */
function rangeOf(port: Port | undefined, end: End): readonly [number, number] {
  if (!port) return [0, 0];
  const { cell, offset } = port;
  const at = cell.x + offset;
  const isAnchored = port.fans && port.segments.some((segment) => Math.abs(step(segment)) <= STRAIGHT);
  if (port.fixed || isAnchored) return [at, at];
  const ports = portsOf(cell, end);
  const reach = cell.member?.node?.pointed ? (ports.length > 1 ? cell.breadth * 0.3 : 0) : cell.breadth / 2 - CORNER;
  const limit = port.fans ? JOG : Infinity;
  let [low, high] = [Math.max(-reach, offset - limit), Math.min(reach, offset + limit)];
  const pitch = pitchOf(cell, end);
  for (const other of ports) {
    if (other !== port && other.offset < offset) low = Math.max(low, other.offset + pitch);
    else if (other !== port) high = Math.min(high, other.offset - pitch);
  }
  return [cell.x + Math.min(low, offset), cell.x + Math.max(high, offset)];
}

/** Slides ports along their nodes wherever that makes a line straight. */
export function slidePorts(rows: Rows): void {
  for (const row of rows) {
    // The longest steps belong to the outermost ports, which make room for the others.
    const bent = segmentsBelow(row)
      .filter(({ link }) => !link.ghost)
      .sort((a, b) => Math.abs(step(b)) - Math.abs(step(a)));
    for (const segment of bent) {
      const { upper, lower } = segment;
      const gap = Math.abs(step(segment));
      const inFan = [upper, lower].some(({ port }) => port?.fans);
      if (gap <= STRAIGHT || gap > (inFan ? JOG : (upper.cell.breadth + lower.cell.breadth) / 2)) continue;
      const [[upperLow, upperHigh], [lowerLow, lowerHigh]] = [
        rangeOf(upper.port, 'upper'),
        rangeOf(lower.port, 'lower'),
      ];
      const [low, high] = [Math.max(upperLow, lowerLow), Math.min(upperHigh, lowerHigh)];
      if (low > high + STRAIGHT) continue;
      const keeper: End = upper.cell.breadth < lower.cell.breadth ? 'upper' : 'lower';
      const x = clamp(xOf(segment[keeper]), low, high);
      for (const { port, cell } of [segment[keeper], segment[OTHER_END[keeper]]]) if (port) port.offset = x - cell.x;
    }
  }
}
