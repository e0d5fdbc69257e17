import { group } from 'd3-array';
import { largest, type Point, type Size } from '../../layout/geometry.js';

/** The least distances along the lanes. */
const STEP = { anyLane: 28, sameLane: 44, turn: 21, text: 12, lines: 8 };
/** From the middle of a lane to its captions, and from those to the next lane's. */
export const CAPTION_OFFSET = 13;
const LANE_MARGIN = 6;

/** A commit, in a frame where time runs along x and the lanes are stacked along y. */
export interface Stop {
  readonly lane: number;
  /** Stops of one rank stand abreast. */
  readonly rank: number;
  /** The captions on the side of the earlier lanes and of the later ones. */
  readonly before: Size;
  readonly after: Size;
}

export interface Track {
  readonly from: Stop;
  readonly to: Stop;
  /** A fork changes lane as soon as it can, a join as late as it can. */
  readonly kind: 'fork' | 'join';
}

export interface LaneLayout {
  readonly laneY: readonly number[];
  readonly length: number;
  placeOf(stop: Stop): Point;
  routeOf(track: Track): Point[];
}

/**
 * How far each strip is taken up. Lane `n` has three: its earlier captions at `3n`, its line at `3n + 1`
 * and its later captions at `3n + 2`. A line that changes lane passes beyond all that its strips hold.
 */
class Skyline {
  private readonly reach: number[];

  constructor(lanes: number) {
    this.reach = new Array<number>(3 * lanes).fill(0);
  }

  /** The first x at which the stop has room. */
  roomFor({ lane, before, after }: Stop): number {
    const [earlier = 0, own = 0, later = 0] = this.reach.slice(3 * lane, 3 * lane + 3);
    return Math.max(own + STEP.turn, earlier + before.width / 2 + STEP.text, later + after.width / 2 + STEP.text);
  }

  add({ lane, before, after }: Stop, x: number): void {
    this.reach.splice(3 * lane, 3, x + before.width / 2, x + STEP.sameLane - STEP.turn, x + after.width / 2);
  }

  /** Takes room for a line across these strips, at `least` or beyond, and gives its x. */
  cross(strips: readonly number[], least: number): number {
    const [first, last] = [-largest(strips, (strip) => -strip, -Infinity), largest(strips, (strip) => strip)];
    let x = least;
    for (let strip = first; strip <= last; strip++) {
      x = Math.max(x, (this.reach[strip] ?? 0) + (strip % 3 === 1 ? 0 : STEP.lines));
    }
    this.reach.fill(x, first, last + 1);
    return x;
  }
}

/** The y of each lane's line, and of the borders between lanes. */
function stackLanes(byLane: Map<number, Stop[]>, headers: readonly number[]): { laneY: number[]; borders: number[] } {
  const borders = [0];
  const laneY = headers.map((header, lane) => {
    const depth = (side: 'before' | 'after'): number =>
      Math.max(header / 2, CAPTION_OFFSET + largest(byLane.get(lane) ?? [], (stop) => stop[side].height)) + LANE_MARGIN;
    const y = Math.round((borders.at(-1) ?? 0) + depth('before'));
    borders.push(y + depth('after'));
    return y;
  });
  return { laneY, borders };
}

/** Packs the stops so that no caption meets another or is crossed by a track. `headers` are the lanes' least depths. */
export function layOutLanes(stops: readonly Stop[], tracks: readonly Track[], headers: readonly number[]): LaneLayout {
  const byLane = group(stops, ({ lane }) => lane);
  const { laneY, borders } = stackLanes(byLane, headers);
  const nextRank = new Map([...byLane.values()].flatMap((lane) => lane.map((stop, at) => [stop, lane[at + 1]?.rank])));
  /** A join whose own lane has a stop in the way runs along the lane's border instead. */
  const isDetour = ({ from, to, kind }: Track): boolean =>
    kind === 'join' && (nextRank.get(from) ?? Infinity) < to.rank;
  const sideOf = ({ from, to }: Track): number => (to.lane > from.lane ? 1 : -1);
  const lineStrip = ({ lane }: Stop): number => 3 * lane + 1;

  const turning = tracks.filter((track) => track.from.lane !== track.to.lane || isDetour(track));
  const leaving = group(
    turning.filter((track) => track.kind === 'fork' || isDetour(track)),
    ({ from }) => from,
  );
  const arriving = group(
    turning.filter(({ kind }) => kind === 'join'),
    ({ to }) => to,
  );
  const skyline = new Skyline(headers.length);
  const xs = new Map<Stop, number>();
  const exits = new Map<Stop, number>();
  const entries = new Map<Track, number>();

  let x = -STEP.anyLane;
  for (const [, column] of [...group(stops, ({ rank }) => rank)].sort(([a], [b]) => a - b)) {
    for (const track of column.flatMap((stop) => arriving.get(stop) ?? [])) {
      const start = lineStrip(track.from) + (isDetour(track) ? sideOf(track) : 0);
      entries.set(track, skyline.cross([start, lineStrip(track.to)], x + STEP.turn));
    }
    x = Math.ceil(largest(column, (stop) => skyline.roomFor(stop), x + STEP.anyLane));
    for (const stop of column) {
      xs.set(stop, x);
      skyline.add(stop, x);
    }
    for (const stop of column) {
      const ends = (leaving.get(stop) ?? []).map((track) =>
        isDetour(track) ? lineStrip(stop) + sideOf(track) : lineStrip(track.to),
      );
      if (ends.length) exits.set(stop, skyline.cross([lineStrip(stop), ...ends], x + STEP.turn));
    }
  }

  const placeOf = (stop: Stop): Point => ({ x: xs.get(stop) ?? 0, y: laneY[stop.lane] ?? 0 });
  const routeOf = (track: Track): Point[] => {
    const [start, end] = [placeOf(track.from), placeOf(track.to)];
    const [exit = start.x, entry = end.x] = [exits.get(track.from), entries.get(track)];
    if (isDetour(track)) {
      const y = borders[track.from.lane + (sideOf(track) > 0 ? 1 : 0)] ?? 0;
      return [start, { ...start, x: exit }, { x: exit, y }, { x: entry, y }, { ...end, x: entry }, end];
    }
    const turn = track.kind === 'fork' ? exit : entry;
    return start.y === end.y ? [start, end] : [start, { ...start, x: turn }, { ...end, x: turn }, end];
  };
  return { laneY, length: Math.max(0, x) + STEP.sameLane - STEP.text, placeOf, routeOf };
}
