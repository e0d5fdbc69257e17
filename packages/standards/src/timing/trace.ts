import {
  type Item,
  layoutText,
  type Paint,
  PathBuilder,
  type Point,
  path,
  polygon,
  polyline,
  type TextBlock,
  type Theme,
  textAt,
} from '@inkfence/core/extend';
import type { Segment, Signal } from './model.js';
import { isData } from './wave.js';

/** Where one signal is drawn. */
export interface Lane {
  readonly high: number;
  readonly low: number;
  x(time: number): number;
}

/** Half the width of a sloping edge. */
export const SLOPE = 3;
const HATCH_STEP = 7;
const SETTLING = 18;
const DATA_WIDTH = 160;
const TRACE_WIDTH = 1.5;
/** The hues of the data characters from 3 to 9, after WaveDrom's. */
const DATA_HUES = ['yellow', 'orange', 'blue', 'cyan', 'green', 'purple', 'pink'] as const;

const isClock = (state: string): boolean => /[pn]/i.test(state);
const isSharp = (state: string): boolean => /[pnhl]/i.test(state);
const isBand = (state: string): boolean => state === 'x' || isData(state);

/** The height of a state that is one line, as it begins or as it ends. */
function levelOf(state: string, side: 'start' | 'end', { high, low }: Lane): number {
  if (state === 'z') return (high + low) / 2;
  if (isClock(state)) return /p/i.test(state) === (side === 'start') ? high : low;
  return /[1hHu]/.test(state) ? high : low;
}

export function dataText({ data = '' }: Segment, theme: Theme): TextBlock {
  return layoutText(data, { size: theme.font.small, maxWidth: DATA_WIDTH });
}

/** The longest part of a segment that no gap breaks, where its value is written. */
export function dataRoom({ start, end }: Segment, gaps: readonly number[]): { start: number; end: number } {
  const stops = [start, ...gaps.filter((gap) => gap > start && gap < end), end];
  const parts = stops.slice(1).map((stop, index) => ({ start: stops[index] ?? start, end: stop }));
  return parts.reduce((best, part) => (part.end - part.start > best.end - best.start ? part : best));
}

/** One end of a band from top to bottom; `outward` is -1 at its start and 1 at its end. */
function bandEnd(x: number, outward: number, neighbour: Segment | undefined, lane: Lane): Point[] {
  const { high, low } = lane;
  if (!neighbour || (outward > 0 && isSharp(neighbour.state))) return [high, low].map((y) => ({ x, y }));
  const tip = isBand(neighbour.state)
    ? { x, y: (high + low) / 2 }
    : { x: x + outward * SLOPE, y: levelOf(neighbour.state, outward > 0 ? 'start' : 'end', lane) };
  return [{ x: x - outward * SLOPE, y: high }, tip, { x: x - outward * SLOPE, y: low }];
}

function hatching(left: number, right: number, { high, low }: Lane, stroke: Paint): Item {
  const lines = new PathBuilder();
  const rise = low - high;
  const step = Math.max(HATCH_STEP, (right - left) / 400);
  for (let foot = left - rise + step; foot < right; foot += step) {
    const [from, to] = [Math.max(left, foot), Math.min(right, foot + rise)];
    lines.move(from, low - (from - foot)).line(to, low - (to - foot));
  }
  return path(lines.steps, { stroke, strokeWidth: 0.75 });
}

function drawBand({ segments, gaps }: Signal, segment: Segment, index: number, lane: Lane, theme: Theme): Item[] {
  const { colors } = theme;
  const [left, right] = [lane.x(segment.start), lane.x(segment.end)];
  const outline = polygon([
    ...bandEnd(left, -1, segments[index - 1], lane),
    ...bandEnd(right, 1, segments[index + 1], lane).reverse(),
  ]);
  const pen = { stroke: colors.text, strokeWidth: theme.stroke.line, round: true };
  if (segment.state === 'x') {
    return [path(outline, { ...pen, fill: colors.group }), hatching(left + SLOPE, right - SLOPE, lane, colors.muted)];
  }
  const hue = DATA_HUES[Number(segment.state) - 3];
  const fill = hue ? theme.namedHue(hue).soft : colors.surface;
  const room = dataRoom(segment, gaps);
  const center = { x: lane.x((room.start + room.end) / 2), y: (lane.high + lane.low) / 2 };
  return [path(outline, { ...pen, fill }), textAt(dataText(segment, theme), center, theme.inkOn(fill))];
}

/** The arrow on an active edge, which the capital letters ask for. */
function edgeMark(x: number, state: string, { high, low }: Lane, fill: Paint): Item {
  const [y, up] = [(high + low) / 2, /[PH]/.test(state) ? -1 : 1];
  const corners = [-4, 4].map((dx) => ({ x: x + dx, y: y - up * 4 }));
  return path(polygon([{ x, y: y + up * 4 }, ...corners]), { fill });
}

/** Draws the states that are one line. Each segment draws the edge that leads into it. */
class Trace {
  readonly solid = new PathBuilder();
  /** Weakly pulled levels. */
  readonly dotted = new PathBuilder();
  readonly activeEdges: { x: number; state: string }[] = [];

  constructor(
    private readonly lane: Lane,
    private readonly period: number,
  ) {}

  add(segment: Segment, before: Segment | undefined, after: Segment | undefined): void {
    const { lane, solid } = this;
    const { state } = segment;
    const left = lane.x(segment.start);
    const right = lane.x(segment.end) - (after && !isSharp(after.state) ? SLOPE : 0);
    const y = levelOf(state, 'start', lane);
    const from = before && !isBand(before.state) ? levelOf(before.state, 'end', lane) : undefined;
    const start = isSharp(state) || !before ? left : left + (from === undefined ? SLOPE : -SLOPE);
    if (from === undefined || /[ud]/.test(before?.state ?? '')) {
      solid.move(start, from ?? (!before && isClock(state) ? levelOf(state, 'end', lane) : y));
    }

    let settled = isSharp(state) || !before ? left : left + SLOPE;
    if (/[zud]/.test(state) && from !== undefined && from !== y) {
      settled = Math.min(left + SETTLING, right);
      solid.curve(left, y, left + SLOPE, y, settled, y);
    } else {
      solid.line(settled, y);
    }
    if (/[HL]/.test(state) && before && from !== y) this.activeEdges.push({ x: left, state });
    if (isClock(state)) this.addPulses(segment, right);
    else if (/[ud]/.test(state)) this.dotted.move(settled, y).line(right, y);
    else solid.line(right, y);
  }

  private addPulses({ state, start, end }: Segment, right: number): void {
    const { lane, period, solid } = this;
    const [first, second] = [levelOf(state, 'start', lane), levelOf(state, 'end', lane)];
    const count = Math.round((end - start) / period);
    for (let pulse = 0; pulse < count; pulse++) {
      const at = (share: number): number => lane.x(start + (pulse + share) * period);
      if (pulse) solid.line(at(0), first);
      solid.line(at(0.5), first).line(at(0.5), second);
      solid.line(Math.min(at(1), right), second);
      if (/[PN]/.test(state)) this.activeEdges.push({ x: at(0), state });
    }
  }
}

function drawGap(x: number, { high, low }: Lane, { colors }: Theme): Item[] {
  const slash = (dx: number): Point[] => [
    { x: x + dx + 4, y: high - 4 },
    { x: x + dx - 4, y: low + 4 },
  ];
  return [
    path(polygon([...slash(-2.5), ...slash(2.5).reverse()]), { fill: colors.background }),
    path([...polyline(slash(-2.5)), ...polyline(slash(2.5))], { stroke: colors.text }),
  ];
}

/** The wave of one signal. */
export function drawWave(signal: Signal, lane: Lane, theme: Theme): Item[] {
  const trace = new Trace(lane, signal.period);
  const bands = signal.segments.flatMap((segment, index, all) => {
    if (isBand(segment.state)) return drawBand(signal, segment, index, lane, theme);
    trace.add(segment, all[index - 1], all[index + 1]);
    return [];
  });
  const pen = { stroke: theme.colors.text, strokeWidth: TRACE_WIDTH };
  const lines = [path(trace.solid.steps, { ...pen, round: true }), path(trace.dotted.steps, { ...pen, dash: [2, 3] })];
  return [
    ...bands,
    ...lines.filter((item) => item.path.length),
    ...trace.activeEdges.map(({ x, state }) => edgeMark(x, state, lane, pen.stroke)),
    ...signal.gaps.flatMap((gap) => drawGap(lane.x(gap), lane, theme)),
  ];
}
