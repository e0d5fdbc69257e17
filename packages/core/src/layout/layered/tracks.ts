import { largest } from '../geometry.js';
import { type Segment, xOf } from './cells.js';
import { netsOf } from './ports.js';
import { STRAIGHT } from './settling.js';

/** One horizontal line in a channel, with the xs at which lines join it from above and leave it below. */
interface Run {
  readonly segments: readonly Segment[];
  readonly ups: readonly number[];
  readonly downs: readonly number[];
  readonly left: number;
  readonly right: number;
  /** The runs that should lie below it, each with what it would cost if they did not. */
  readonly over: Map<Run, number>;
  /** What its neighbours would lose if it were placed now. */
  owed: number;
  readonly neighbours: Run[];
  track: number;
}

/** Vertical lines nearer than this read as one. */
const TOUCHING = 5;
const RUN_GAP = 10;
const OVERLAP_COST = 1000;
/** Past this many runs in a channel, they are stacked in order instead of being weighed in pairs. */
const MAX_WEIGHED = 400;

function newRun(segments: readonly Segment[], ups: readonly number[], downs: readonly number[]): Run {
  const xs = [...ups, ...downs];
  const [left, right] = [-largest(xs, (x) => -x, -Infinity), largest(xs, (x) => x, -Infinity)];
  return { segments, ups, downs, left, right, over: new Map(), owed: 0, neighbours: [], track: -1 };
}

/** Whether a line that comes down from `high` would run into one that comes down to `low`. */
function collides(high: Run, low: Run): boolean {
  const joins = high.segments.some(({ lower }) => low.segments.some((other) => other.lower.port === lower.port));
  return !joins && high.downs.some((down) => low.ups.some((up) => Math.abs(up - down) < TOUCHING));
}

/** The crossings that come of putting `high` above `low`. */
function costAbove(high: Run, low: Run): number {
  const within = (run: Run, xs: readonly number[]): number =>
    xs.filter((x) => x > run.left + STRAIGHT && x < run.right - STRAIGHT).length;
  return within(low, high.downs) + within(high, low.ups) + (collides(high, low) ? OVERLAP_COST : 0);
}

function meet(a: Run, b: Run): boolean {
  return a.left < b.right + RUN_GAP && b.left < a.right + RUN_GAP;
}

/** Two lines that swap places exactly collide in either order, so one of them steps across in two goes. */
function splitSwaps(runs: readonly Run[]): Run[] {
  const split = new Set<Run>();
  return runs.flatMap((run) => {
    const [up = 0, down = 0] = [run.ups[0], run.downs[0]];
    const swaps = (other: Run): boolean =>
      other !== run && !split.has(other) && meet(run, other) && collides(run, other) && collides(other, run);
    if (run.ups.length + run.downs.length > 2 || !runs.some(swaps)) return [run];
    split.add(run);
    let middle = (up + down) / 2;
    const isTaken = ({ ups, downs }: Run): boolean => [...ups, ...downs].some((x) => Math.abs(x - middle) < TOUCHING);
    while (runs.some(isTaken)) middle += TOUCHING;
    return [newRun(run.segments, [up], [middle]), newRun(run.segments, [middle], [down])];
  });
}

function weigh(runs: readonly Run[]): void {
  runs.forEach((a, index) => {
    for (const b of runs.slice(index + 1)) {
      if (!meet(a, b)) continue;
      a.neighbours.push(b);
      b.neighbours.push(a);
      const gain = a.segments === b.segments ? 10 * OVERLAP_COST : costAbove(b, a) - costAbove(a, b);
      const [high, low] = gain > 0 ? [a, b] : [b, a];
      high.over.set(low, Math.abs(gain));
      low.owed += Math.abs(gain);
    }
  });
}

function stackWeighed(runs: readonly Run[]): void {
  weigh(runs);
  for (const waiting = new Set(runs); waiting.size; ) {
    const run = [...waiting].reduce((best, next) => (next.owed < best.owed ? next : best));
    waiting.delete(run);
    run.track = largest(run.neighbours, ({ track }) => track + 1);
    for (const [low, cost] of run.over) low.owed -= cost;
  }
}

function stackInOrder(runs: readonly Run[]): void {
  const ends: number[] = [];
  for (const run of runs.toSorted((a, b) => a.left - b.left)) {
    const free = ends.findIndex((end) => end + RUN_GAP < run.left);
    run.track = free < 0 ? ends.length : free;
    ends[run.track] = run.right;
  }
}

/** Gives each sideways step in a channel a track, with as few crossings as it can. Returns how many tracks there are. */
export function assignTracks(segments: readonly Segment[]): number {
  const isBent = ({ upper, lower }: Segment): boolean => Math.abs(xOf(upper) - xOf(lower)) > STRAIGHT;
  const drawn = segments.filter(({ link }) => !link.ghost);
  if (!drawn.some(isBent)) return 0;
  const xsOf = (own: readonly Segment[], end: 'upper' | 'lower'): number[] => [
    ...new Set(own.map((segment) => xOf(segment[end]))),
  ];
  const whole = netsOf(drawn)
    .filter((net) => net.segments.some(isBent))
    .map((net) => newRun(net.segments, xsOf(net.segments, 'upper'), xsOf(net.segments, 'lower')));
  const runs = whole.length > MAX_WEIGHED ? whole : splitSwaps(whole);
  if (whole.length > MAX_WEIGHED) stackInOrder(runs);
  else stackWeighed(runs);

  for (const run of runs) {
    for (const segment of run.segments.filter(isBent)) {
      const to = run.downs.length === 1 ? (run.downs[0] ?? 0) : xOf(segment.lower);
      segment.turns = [...segment.turns, [to, run.track]];
    }
  }
  return largest(runs, ({ track }) => track + 1);
}
