import type { BoxIndex } from '../box-index.js';
import { type Box, clamp, grow, largest, type Point, union } from '../geometry.js';
import { CLEARANCE } from './lattice.js';
import { CORNER_ROOM, type RouteEnd } from './ports.js';

/** The room between lines that run side by side. */
const SPACING = 12;
/** The furthest that a line is moved, and the most lines that are ordered against each other. */
const MAX_SHIFT = 48;
const MAX_BUNDLE = 48;

export interface Wire {
  readonly from: RouteEnd;
  readonly to: RouteEnd;
  readonly points: { x: number; y: number }[];
  readonly waypoints: readonly Point[];
  readonly spacing?: number;
}

type Axis = 'x' | 'y';

/** A straight stretch of a wire, which can move along the axis that it lies across. */
interface Run {
  readonly wire: Wire;
  readonly index: number;
  readonly at: number;
  /** Its two ends, the lower first, and the way that the wire turns off at each: -1, 1, or 0 where it stops. */
  readonly ends: readonly [End, End];
  /** Orders wires that go the same way, so that they keep their sides round every corner. */
  readonly rank: number;
}

interface End {
  readonly along: number;
  readonly turn: number;
}

function runsOf(wire: Wire, order: number, axis: Axis): Run[] {
  const { points } = wire;
  const other = axis === 'x' ? 'y' : 'x';
  const [first, last] = [points[0], points.at(-1)];
  const sense = first && last ? Math.sign(last.x - first.x || last.y - first.y) : 1;
  return points.flatMap((a, index) => {
    const b = points[index + 1];
    if (!b || Math.abs(a[axis] - b[axis]) > 0.01) return [];
    const endAt = (point: Point, next: Point = point): End => ({
      along: point[other],
      turn: Math.sign(next[axis] - point[axis]),
    });
    const [start, end] = [endAt(a, points[index - 1]), endAt(b, points[index + 2])];
    const forward = Math.sign(end.along - start.along);
    const rank = (order + 1) * sense * forward * (axis === 'x' ? -1 : 1);
    return [{ wire, index, at: a[axis], ends: forward > 0 ? [start, end] : [end, start], rank }];
  });
}

/** Negative when `a` crosses less by lying before `b`. */
function compare(a: Run, b: Run): number {
  const pull = (run: Run, { ends: [low, high] }: Run): number =>
    run.ends.reduce((sum, { along, turn }) => sum + (along >= low.along && along <= high.along ? turn : 0), 0);
  return pull(a, b) - pull(b, a) || a.rank - b.rank;
}

function meet(a: Run, b: Run): boolean {
  return a.ends[0].along <= b.ends[1].along + 1 && b.ends[0].along <= a.ends[1].along + 1;
}

function isInner({ wire, index }: Run): boolean {
  return index > 0 && index < wire.points.length - 2;
}

/** Numbers the lines that runs lie on, counting as one those that are nearer than their wires allow. */
function nearLines(runs: readonly Run[]): (run: Run) => number {
  const lines = new Map<Run, number>();
  let before: Run | undefined;
  let line = 0;
  for (const run of runs.toSorted((a, b) => a.at - b.at)) {
    if (before && run.at - before.at >= Math.max(SPACING, run.wire.spacing ?? 0, before.wire.spacing ?? 0) - 1) line++;
    lines.set(run, line);
    before = run;
  }
  return (run) => lines.get(run) ?? 0;
}

/** Runs on one line, in sets that overlap. */
function bundlesOf(runs: Run[], line = (run: Run): number => Math.round(run.at / 2)): Run[][] {
  runs.sort((a, b) => line(a) - line(b) || a.ends[0].along - b.ends[0].along);
  const bundles: Run[][] = [];
  let reach = -Infinity;
  for (const run of runs) {
    const open = bundles.at(-1);
    const joins =
      open?.[0] && line(open[0]) === line(run) && run.ends[0].along <= reach + 1 && open.length < MAX_BUNDLE;
    if (joins) open.push(run);
    else bundles.push([run]);
    reach = Math.max(joins ? reach : -Infinity, run.ends[1].along);
  }
  return bundles.filter((bundle) => bundle.length > 1);
}

/** The range within which a run may move without meeting a box, leaving its own, or folding its neighbours. */
function freedomOf({ wire, index, at }: Run, axis: Axis, solids: BoxIndex): [number, number] {
  const { points, from, to, waypoints } = wire;
  const extent = axis === 'x' ? 'width' : 'height';
  const span = union(points.slice(index, index + 2));
  if (waypoints.some((point) => point[axis] === at)) return [at, at];
  let [low, high] = [at - MAX_SHIFT, at + MAX_SHIFT];
  const keepOff = (start: number, end: number): void => {
    if ((start + end) / 2 < at) low = Math.max(low, end);
    else high = Math.min(high, start);
  };
  const swept: Box = axis === 'x' ? grow(span, MAX_SHIFT, -0.5) : grow(span, -0.5, MAX_SHIFT);
  for (const box of solids.within(swept)) keepOff(box[axis] - CLEARANCE, box[axis] + box[extent] + CLEARANCE);
  for (const corner of [points[index - 1], points[index + 2]]) {
    if (corner) keepOff(corner[axis] - SPACING, corner[axis] + SPACING);
  }
  for (const { box, pointed } of [...(index === 0 ? [from] : []), ...(index === points.length - 2 ? [to] : [])]) {
    if (pointed) return [at, at];
    low = Math.max(low, box[axis] + CORNER_ROOM);
    high = Math.min(high, box[axis] + box[extent] - CORNER_ROOM);
  }
  return [Math.min(low, at), Math.max(high, at)];
}

function fanOut(bundle: Run[], axis: Axis, solids: BoxIndex): void {
  const placed: { run: Run; lane: number; low: number; high: number }[] = [];
  for (const run of bundle.sort(compare)) {
    const lane = largest(placed, (earlier) => (meet(earlier.run, run) ? earlier.lane + 1 : 0));
    const [low, high] = freedomOf(run, axis, solids);
    placed.push({ run, lane, low, high });
  }
  const lanes = largest(placed, ({ lane }) => lane, 1);
  const movable = placed.filter(({ low, high }) => low < high);
  const low = largest(movable, (entry) => entry.low, -Infinity);
  const high = -largest(movable, (entry) => -entry.high, -Infinity);
  const wide = largest(bundle, (run) => (isInner(run) && run.wire.spacing) || 0, SPACING);
  const spacing = clamp((high - low) / lanes, 2, wide);
  // A line that cannot move stays where it is, and so does a lone straight one where there is room.
  const straight = placed.filter(({ run }) => run.wire.points.length === 2);
  const pinned = placed.find((entry) => entry.low === entry.high);
  const anchor = pinned ?? (straight.length === 1 ? straight[0] : undefined);
  const wanted = (bundle[0]?.at ?? 0) - spacing * (anchor?.lane ?? lanes / 2);
  const first = pinned ? wanted : clamp(wanted, low, high - spacing * lanes);
  for (const entry of movable) {
    const { wire, index } = entry.run;
    const at = clamp(first + entry.lane * spacing, entry.low, entry.high);
    for (const point of wire.points.slice(index, index + 2)) point[axis] = at;
  }
}

/** Moves apart the wires that lie on top of each other, in the order that makes them cross least. */
export function separate(wires: readonly Wire[], solids: BoxIndex): void {
  for (const axis of ['y', 'x'] as const) {
    const runs = wires.flatMap((wire, order) => runsOf(wire, order, axis));
    for (const bundle of bundlesOf(runs)) fanOut(bundle, axis, solids);
    const roomy = wires.flatMap((wire, order) => (wire.spacing ? runsOf(wire, order, axis).filter(isInner) : []));
    for (const bundle of bundlesOf(roomy, nearLines(roomy))) fanOut(bundle, axis, solids);
  }
}
