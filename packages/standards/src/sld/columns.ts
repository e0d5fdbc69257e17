import { largest } from '@inkfence/core/extend';
import { extent, middle } from '../marks/lists.js';
import type { Stretch } from '../marks/tracks.js';
import type { Run, Stop } from './network.js';

/** Devices in a straight line, from a bar or a source down to a bar or a load. */
interface Column {
  readonly top?: Stop;
  readonly bottom?: Stop;
  readonly devices: readonly Stop[];
  readonly runs: readonly Run[];
  /** The rows that it takes up, without those of its bars. */
  readonly first: number;
  readonly last: number;
  /** From its line to the line of the next column. */
  readonly pitch: number;
  x?: number;
}

/** From a column's line to the end of its widest label, or to the end of a bus's label. */
export type RoomFor = (part: Stop | Run) => number;

/** Between the end of a label and the next line: half a symbol and a gap. */
const GAP = 40;
const MIN_PITCH = 64;
/** A supply this near to a feeder lines up with it. */
const SNAP = 32;
/** How far a bus runs past its outermost conductors. */
const OVERHANG = 24;

/** The ends of a bar. */
export function stretchOf(bar: Stop): Stretch {
  const runs = [...bar.ins, ...bar.outs];
  const { left, right } = extent(runs.length ? runs.map(({ x }) => x) : [bar.x]);
  const overhang = bar.device ? OVERHANG : 0;
  return { left: left - overhang, right: right + overhang };
}

function columnFrom(start: Stop, firstRun: Run | undefined, roomFor: RoomFor): Column {
  const devices = start.isBar ? [] : [start];
  const runs: Run[] = [];
  for (let run = firstRun; run; run = run.lower.isBar ? undefined : run.lower.outs[0]) {
    runs.push(run);
    if (!run.lower.isBar) devices.push(run.lower);
  }
  const end = runs.at(-1)?.lower ?? start;
  const [top, bottom] = [start, end].map((stop) => (stop.isBar ? stop : undefined));
  const pitch = Math.max(MIN_PITCH, largest([...devices, ...runs], roomFor) + GAP);
  return { top, bottom, devices, runs, first: start.rank + (top ? 1 : 0), last: end.rank - (bottom ? 1 : 0), pitch };
}

/** From the first line to the last, of columns set side by side. */
function spanOf(columns: readonly Column[]): number {
  return columns.slice(0, -1).reduce((sum, { pitch }) => sum + pitch, 0);
}

const isBend = (bar: Stop | undefined): boolean => bar !== undefined && !bar.device && !bar.outs.length;

/** Work that yields the work to be done before it goes on. A network can be deeper than the call stack. */
interface Step extends Generator<Step, void> {}

function finish(first: Step): void {
  const open = [first];
  for (let step = open.at(-1); step; step = open.at(-1)) {
    const next = step.next();
    if (next.done) open.pop();
    else open.push(next.value);
  }
}

/** Places columns from left to right: first what hangs from a bar, then its supplies, centred over that. */
class Placer {
  /** For each row, the least `x` that is still free. */
  private readonly skyline: number[] = [];
  private readonly columnOf = new Map<Run, Column>();
  private readonly opened = new Set<Stop>();

  constructor(
    columns: readonly Column[],
    private readonly roomFor: RoomFor,
  ) {
    for (const column of columns) for (const run of column.runs) this.columnOf.set(run, column);
  }

  *place(column: Column, floor: number): Step {
    if (column.x !== undefined) return;
    const { bottom } = column;
    const least = this.leastFor(column, floor);
    if (!bottom || this.opened.has(bottom) || isBend(bottom)) {
      this.put(column, least);
      if (bottom && !isBend(bottom)) this.close(bottom);
      return;
    }

    const others = this.columnsOf(bottom.ins).filter((other) => other !== column && other.x === undefined);
    const supplies = [column, ...others.filter(({ top }) => !top || top === column.top)];
    const span = spanOf(supplies);
    const center = yield* this.placeUnder(bottom, least + (span - spanOf(this.feedersOf(bottom))) / 2);

    let x = center - span / 2;
    for (const supply of supplies) {
      const free = this.leastFor(supply, floor);
      const wanted = Math.max(x, free);
      x = bottom.outs.find((run) => run.x >= free && Math.abs(run.x - wanted) <= SNAP)?.x ?? wanted;
      this.put(supply, x);
      x += supply.pitch;
    }
    this.close(bottom);
  }

  /** A bus that nothing supplies. */
  *placeRoot(bar: Stop): Step {
    bar.x = this.skyline[bar.rank] ?? 0;
    yield* this.placeUnder(bar, bar.x);
    this.close(bar);
  }

  /** What hangs from a bar, from left to right. A coupler goes on the side that faces its other bus. */
  private feedersOf(bar: Stop): Column[] {
    const side = ({ bottom }: Column): number => {
      if (!bottom || !isBend(bottom)) return 0;
      return this.columnsOf(bottom.ins).some(({ x }) => x !== undefined) ? -1 : 1;
    };
    return this.columnsOf(bar.outs).sort((a, b) => side(a) - side(b));
  }

  /** Places what hangs from a bar, and gives its middle. */
  private *placeUnder(bar: Stop, floor: number): Generator<Step, number> {
    this.opened.add(bar);
    const columns = this.feedersOf(bar);
    let least = floor;
    for (const column of columns) {
      yield this.place(column, least);
      least = Math.max(least, column.x ?? least);
    }
    return columns.length ? middle(columns.map(({ x }) => x ?? floor)) : floor;
  }

  private columnsOf(runs: readonly Run[]): Column[] {
    return runs.flatMap((run) => this.columnOf.get(run) ?? []);
  }

  private leastFor({ top, bottom, first, last }: Column, floor: number): number {
    let least = floor;
    for (let rank = top?.rank ?? first; rank <= (bottom?.rank ?? last); rank++) {
      least = Math.max(least, this.skyline[rank] ?? least);
    }
    return least;
  }

  private put(column: Column, wanted: number): void {
    const x = Math.round(wanted);
    column.x = x;
    for (const part of [...column.devices, ...column.runs]) part.x = x;
    for (let rank = column.first; rank <= column.last; rank++) this.skyline[rank] = x + column.pitch;
  }

  /** Claims a bar's row as far as the end of its label. */
  private close(bar: Stop): void {
    const end = stretchOf(bar).right + this.roomFor(bar) + GAP + (bar.device ? OVERHANG : 0);
    this.skyline[bar.rank] = Math.max(this.skyline[bar.rank] ?? end, end);
  }
}

/** Gives every device and run its `x`. */
export function placeColumns(stops: readonly Stop[], roomFor: RoomFor): void {
  const roots = stops.filter(({ ins }) => !ins.length).sort((a, b) => a.rank - b.rank);
  const sources = new Map(
    roots.filter(({ isBar }) => !isBar).map((stop) => [stop, columnFrom(stop, stop.outs[0], roomFor)]),
  );
  const hanging = stops.flatMap((stop) => (stop.isBar ? stop.outs.map((run) => columnFrom(stop, run, roomFor)) : []));
  const placer = new Placer([...sources.values(), ...hanging], roomFor);
  for (const root of roots) {
    const column = sources.get(root);
    finish(column ? placer.place(column, 0) : placer.placeRoot(root));
  }
}
