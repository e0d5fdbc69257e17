import { largest } from '../../layout/geometry.js';
import { DAY, dayOffTest, type GanttDiagram } from '../../model/gantt.js';
import { chipSize, drawChip } from '../../scene/chip.js';
import { type Item, line, nodeHook, rect, textAt } from '../../scene/items.js';
import { linePaint } from '../../scene/look.js';
import { layoutText } from '../../text/block.js';
import { fade, fixedPaint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { drawRule, type Rows } from './rules.js';
import type { Tick, TimeScale } from './ticks.js';

/** Days narrower than this are not shaded: they would only be noise. */
const LEAST_DAY_WIDTH = 1.5;
const MARKER_WIDTH = 160;
const GAP = 6;

export function drawDaysOff(
  { daysOff, daysOffColor }: GanttDiagram,
  scale: TimeScale,
  height: number,
  theme: Theme,
): Item[] {
  if (!daysOff || scale.x(scale.first + DAY) < LEAST_DAY_WIDTH) return [];
  const isOff = dayOffTest(daysOff);
  const fill = daysOffColor ? fade(fixedPaint(daysOffColor), 0.35) : fade(theme.colors.text, 0.04);
  const items: Item[] = [];
  for (let day = Math.floor(scale.first / DAY); day * DAY < scale.last; day++) {
    if (!isOff(day)) continue;
    const x = Math.max(0, scale.x(day * DAY));
    while (isOff(day + 1) && day * DAY < scale.last) day++;
    items.push(rect({ x, y: 0, width: Math.min(scale.width, scale.x((day + 1) * DAY)) - x, height }, { fill }));
  }
  return items;
}

/** Grid lines and tick labels, and the y above which the chart is clear. */
export function drawAxis(
  { axis, gridColor }: GanttDiagram,
  ticks: readonly Tick[],
  scale: TimeScale,
  height: number,
  theme: Theme,
): { items: Item[]; top: number } {
  const { grid, muted } = theme.colors;
  const stroke = gridColor ? fixedPaint(gridColor) : grid;
  const items = ticks.flatMap(({ time, label }) => {
    const x = scale.x(time);
    if (!label) return [line({ x, y: 0 }, { x, y: height }, { stroke })];
    const above = axis.onTop ? [textAt(label, { x, y: -GAP }, muted, 'center', 'bottom')] : [];
    const below = textAt(label, { x, y: height + GAP + 2 }, muted, 'center', 'top');
    return [line({ x, y: 0 }, { x, y: height + GAP - 2 }, { stroke }), ...above, below];
  });
  return { items, top: axis.onTop ? -GAP - largest(ticks, ({ label }) => label?.height ?? 0) : 0 };
}

/** Each marker's line, with its name over the chart. Names that would meet are stacked. */
export function drawMarkers(
  { markers, axis }: GanttDiagram,
  scale: TimeScale,
  top: number,
  rows: Rows,
  theme: Theme,
): Item[] {
  const measured = markers.map((marker) => {
    const block = layoutText(marker.label, { size: theme.font.small, bold: true, maxWidth: MARKER_WIDTH });
    return { marker, block, size: chipSize(block), x: scale.x(marker.at) };
  });
  const pitch = largest(measured, ({ size }) => size.height) + GAP / 2;
  const ends: number[] = [];
  const drawn = measured
    .sort((a, b) => a.x - b.x)
    .map(({ marker, block, size, x }) => {
      const free = ends.findIndex((end) => end + GAP <= x - size.width / 2);
      const level = free < 0 ? ends.length : free;
      ends[level] = x + size.width / 2;
      const plain = marker.hue ? theme.namedHue(marker.hue).solid : theme.colors.muted;
      const hue = theme.hueOf(marker.style?.stroke ? linePaint(marker.style.stroke, theme) : plain);
      const bottom = top - GAP - level * pitch;
      const chip = drawChip(
        block,
        { x: x - size.width / 2, y: bottom - size.height, ...size },
        { fill: hue.soft, stroke: hue.border, ink: hue.ink },
      );
      const rule = drawRule(x, axis.onTop ? 0 : bottom, rows, { stroke: hue.solid, strokeWidth: 1.25, dash: [4, 3] });
      return { rule, name: nodeHook(marker.id, block.height ? chip : [], marker) };
    });
  return [...drawn.map(({ rule }) => rule), ...drawn.map(({ name }) => name)];
}

/** A line through the middle of the caller's date, if that falls within the chart. */
export function drawToday(
  { todayStyle, dated, today: own }: GanttDiagram,
  today: string | undefined,
  scale: TimeScale,
  rows: Rows,
  theme: Theme,
): Item[] {
  const start = own ?? (today ? Date.parse(`${today}T00:00:00Z`) : undefined);
  if (!todayStyle || !dated || start === undefined) return [];
  const [from, to] = [Math.max(start, scale.first), Math.min(start + DAY, scale.last)];
  if (!(from < to)) return [];
  const x = scale.x((from + to) / 2);
  const color = todayStyle.stroke ? linePaint(todayStyle.stroke, theme) : theme.namedHue('red').solid;
  const stroke = todayStyle.opacity === undefined ? color : fade(color, todayStyle.opacity);
  return [
    drawRule(x, -GAP / 2, rows, {
      stroke,
      strokeWidth: todayStyle.strokeWidth ?? 2,
      dash: todayStyle.dash,
      round: true,
    }),
  ];
}
