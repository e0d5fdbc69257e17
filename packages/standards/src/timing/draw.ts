import {
  counted,
  type DiagramKind,
  type DrawContext,
  edgeHook,
  groupHook,
  type Item,
  largest,
  layoutText,
  nodeHook,
  PathBuilder,
  path,
  polyline,
  readOut,
  type TextBlock,
  type Theme,
  textAt,
} from '@inkfence/core/extend';
import { extent, groupBy } from '../marks/lists.js';
import { drawArrow, planArrows } from './arrows.js';
import type { Segment, Signal, TimingDiagram } from './model.js';
import { dataRoom, dataText, drawWave, type Lane, SLOPE } from './trace.js';
import { isData } from './wave.js';

const CYCLE_WIDTH = 40;
const WAVE_HEIGHT = 24;
const NAME_WIDTH = 180;
const GROUP_NAME_WIDTH = 110;
const SPOKEN: readonly (readonly [RegExp, string])[] = [
  [/[pn]/i, 'clock'],
  [/[1hHu]/, 'high'],
  [/[0lLd]/, 'low'],
  [/z/, 'high impedance'],
  [/x/, 'unknown'],
];

interface Row extends Lane {
  readonly signal: Signal;
  readonly name: TextBlock;
}

/** A cycle grows until every value fits its segment. */
function cycleWidth({ signals, hscale, tick }: TimingDiagram, cycles: number, theme: Theme): number {
  const needed = (segment: Segment, { gaps }: Signal): number => {
    if (!segment.data) return 0;
    const { start, end } = dataRoom(segment, gaps);
    return (dataText(segment, theme).width + 2 * SLOPE + theme.space(2)) / (end - start);
  };
  const forData = largest(signals, (signal) => largest(signal.segments, (segment) => needed(segment, signal)));
  const numberWidth = (number: number): number => layoutText(String(number), { size: theme.font.small }).width + 6;
  const forTicks = tick === undefined ? 0 : largest([tick, tick + cycles], numberWidth);
  return Math.ceil(Math.max(CYCLE_WIDTH * hscale, forData, forTicks) / 2) * 2;
}

/** `roomAbove` is what arrows need over the signal at each place. */
function stackRows(
  signals: readonly Signal[],
  x: Lane['x'],
  roomAbove: (index: number) => number,
  theme: Theme,
): Row[] {
  let bottom = 0;
  return signals.map((signal, index) => {
    const name = layoutText(signal.name, { size: theme.font.label, maxWidth: NAME_WIDTH });
    const tallestValue = largest(signal.segments, (segment) => (segment.data ? dataText(segment, theme).height : 0));
    const height = Math.max(WAVE_HEIGHT, tallestValue + theme.space(2));
    const overhang = Math.max(0, (name.height - height) / 2);
    const gap = index ? theme.space(signal.spaced ? 7 : 4) : theme.space(2);
    const high = bottom + Math.max(gap, roomAbove(index)) + overhang;
    bottom = high + height + overhang;
    return { signal, name, high, low: high + height, x };
  });
}

/** Brackets to the left of `right`, inner groups nearest the names. */
function drawGroups({ groups }: TimingDiagram, rows: readonly Row[], right: number, theme: Theme): Item[] {
  const levels = [...groupBy(groups, ({ depth }) => depth)].sort(([a], [b]) => b - a);
  let x = right;
  return levels.flatMap(([, level]) => {
    let widest = 0;
    const items = level.map(({ name, first, last }) => {
      const [top, bottom] = [(rows[first]?.high ?? 0) - 2, (rows[last]?.low ?? 0) + 2];
      const style = { size: theme.font.small, bold: true };
      const wrapped = layoutText(name, { ...style, maxWidth: GROUP_NAME_WIDTH });
      const block = wrapped.height > bottom - top + theme.space(4) ? layoutText(name, style) : wrapped;
      widest = Math.max(widest, block.width);
      const corners = [top, bottom].flatMap((y, end) => (end ? [x - 6, x] : [x, x - 6]).map((at) => ({ x: at, y })));
      return groupHook(name, [
        path(polyline(corners, 4), { stroke: theme.colors.line, strokeWidth: theme.stroke.line }),
        textAt(block, { x: x - 6 - theme.space(2), y: (top + bottom) / 2 }, theme.colors.muted, 'right'),
      ]);
    });
    x -= widest + 6 + theme.space(4);
    return items;
  });
}

function draw(diagram: TimingDiagram, { theme }: DrawContext): Item[] {
  const { signals, arrows, tick } = diagram;
  const times = signals.flatMap(({ segments }) => [segments[0]?.start ?? 0, segments.at(-1)?.end ?? 0]);
  const { left: start, right: end } = extent(times);
  const width = cycleWidth(diagram, Math.ceil(end), theme);
  const x = (time: number): number => time * width;
  const plans = planArrows(arrows, x, theme);
  const strips = groupBy(plans, ({ signal }) => signal);
  const roomAbove = (index: number): number =>
    largest(strips.get(index) ?? [], ({ rise, block }) => rise + block.height / 2 + theme.space(3));
  const rows = stackRows(signals, x, roomAbove, theme);

  const grid = new PathBuilder();
  const numbers: Item[] = [];
  for (let cycle = Math.ceil(start); cycle <= end; cycle++) {
    grid.move(x(cycle), 0).line(x(cycle), (rows.at(-1)?.low ?? 0) + theme.space(2));
    if (tick === undefined) continue;
    const number = layoutText(String(tick + cycle), { size: theme.font.small });
    numbers.push(textAt(number, { x: x(cycle), y: -theme.space(1) }, theme.colors.muted, 'center', 'bottom'));
  }
  const namesEnd = x(start) - theme.space(3);
  const drawRow = (row: Row): Item =>
    nodeHook(row.signal.name, [
      textAt(row.name, { x: namesEnd, y: (row.high + row.low) / 2 }, theme.colors.text, 'right'),
      ...drawWave(row.signal, row, theme),
    ]);
  return [
    path(grid.steps, { stroke: theme.colors.grid }),
    ...numbers,
    ...drawGroups(diagram, rows, namesEnd - largest(rows, ({ name }) => name.width) - theme.space(1), theme),
    ...rows.map(drawRow),
    ...plans.flatMap((plan) => {
      const [from, to] = [rows[plan.arrow.from.signal], rows[plan.arrow.to.signal]];
      return from && to ? [edgeHook(from.signal.name, to.signal.name, drawArrow(plan, [from, to], theme))] : [];
    }),
  ];
}

function describe({ signals, arrows }: TimingDiagram): string {
  const spoken = ({ state, data }: Segment): string =>
    isData(state) ? data || 'data' : (SPOKEN.find(([pattern]) => pattern.test(state))?.[1] ?? state);
  return readOut(`A timing diagram of ${counted(signals.length, 'signal')}`, [
    ...signals.map(({ name, segments }) => `${name}: ${segments.map(spoken).join(', ')}`),
    ...arrows.map(
      ({ from, to, label }) =>
        `From ${signals[from.signal]?.name} to ${signals[to.signal]?.name}${label ? `: ${label}` : ''}`,
    ),
  ]);
}

export const timingKind: DiagramKind<TimingDiagram> = { kind: 'timing', draw, describe };
