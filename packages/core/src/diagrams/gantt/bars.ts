import { type Box, centerOf, grow } from '../../layout/geometry.js';
import type { GanttTask } from '../../model/gantt.js';
import { type Item, nodeHook, path, rect, textAt } from '../../scene/items.js';
import { type Surface, styledText, surfaceLook } from '../../scene/look.js';
import { polygon } from '../../scene/path.js';
import { strongSurface } from '../../scene/strong-surface.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import { mix } from '../../theme/paint.js';
import type { Hue, Theme } from '../../theme/theme.js';
import type { TimeScale } from './ticks.js';

const PADDING = 6;
const LEAST_WIDTH = 3;
const DIAMOND_RADIUS = 9;
/** In ems. */
const OUTSIDE_WIDTH = 26;

/** A task along the axis, before it has a row. */
export interface Bar {
  readonly task: GanttTask;
  readonly left: number;
  readonly right: number;
  readonly label: TextBlock;
  readonly side: 'inside' | 'left' | 'right';
  /** What the bar and its label take up together. */
  readonly from: number;
  readonly to: number;
}

/** The label goes in the bar where it fits, else after it, else before it. `mayWrap` lets it take two lines inside. */
export function measureBar(task: GanttTask, scale: TimeScale, mayWrap: boolean, theme: Theme): Bar {
  const middle = scale.x((task.start + task.end) / 2);
  const left = task.milestone ? middle - DIAMOND_RADIUS : scale.x(task.start);
  const right = task.milestone ? middle + DIAMOND_RADIUS : Math.max(scale.x(task.end), left + LEAST_WIDTH);
  const style = styledText({ size: theme.font.small, bold: task.milestone, underline: Boolean(task.link) }, task.style);
  const wrapped = (maxWidth: number): TextBlock =>
    layoutText(task.label, { ...style, maxWidth, maxWordWidth: Math.max(maxWidth, OUTSIDE_WIDTH * style.size) });
  const placed = { task, left, right, from: left, to: right };

  const inner = right - left - 2 * PADDING;
  const outside = wrapped(OUTSIDE_WIDTH * style.size);
  const roomAfter = scale.width - right - PADDING;
  const hasNoRoom = outside.width > Math.max(roomAfter, left - PADDING);
  const inside = inner > 0 && !task.milestone ? wrapped(inner) : undefined;
  const allowed = Math.max(outside.lines.length, mayWrap || hasNoRoom ? 2 : 1);
  if (inside && inside.width <= inner && inside.lines.length <= allowed)
    return { ...placed, label: inside, side: 'inside' };
  if (outside.width <= roomAfter || hasNoRoom) {
    return { ...placed, label: outside, side: 'right', to: right + 2 * PADDING + outside.width };
  }
  return { ...placed, label: outside, side: 'left', from: left - 2 * PADDING - outside.width };
}

/** Work to come is tinted, work in hand is at full strength, and finished work is grey. Critical work is red. */
function surfaceOf({ status, critical, milestone, hue: own }: GanttTask, sectionHue: Hue, theme: Theme): Surface {
  const name = critical ? 'red' : own;
  const hue = name ? theme.namedHue(name) : sectionHue;
  if (status === 'done') {
    const gray = theme.namedHue('gray');
    const fill = milestone ? gray.border : mix(gray.soft, gray.solid, 0.1);
    return { fill, stroke: critical ? hue.solid : gray.border, ink: theme.inkOn(fill) };
  }
  if (status === 'active' && !milestone) return strongSurface(hue, theme);
  const fill = milestone ? hue.solid : mix(hue.soft, hue.solid, 0.2);
  return { fill, stroke: hue.solid, ink: theme.inkOn(fill) };
}

function drawShape(task: GanttTask, box: Box, look: Surface, theme: Theme): Item[] {
  if (task.milestone) {
    const { x, y } = centerOf(box);
    const r = DIAMOND_RADIUS;
    return [
      path(
        polygon(
          [
            { x, y: y - r },
            { x: x + r, y },
            { x, y: y + r },
            { x: x - r, y },
          ],
          2,
        ),
        look,
      ),
    ];
  }
  const bar = rect(box, look, Math.min(theme.radius / 2, box.width / 2));
  if (!task.progress || box.width < 4 * LEAST_WIDTH) return [bar];
  const track = grow(box, -LEAST_WIDTH);
  return [
    bar,
    rect(
      { ...track, y: track.y + track.height - 1, width: track.width * task.progress, height: 2 },
      { fill: look.ink },
      1,
    ),
  ];
}

/** `band` is the theme over the section's band, for a label that stands outside its bar. */
export function drawBar(bar: Bar, middle: number, barHeight: number, hue: Hue, theme: Theme, band: Theme): Item {
  const { task, left, right, label, side } = bar;
  const height = side === 'inside' ? Math.max(barHeight, label.height + PADDING) : barHeight;
  const box = { x: left, y: middle - height / 2, width: right - left, height };
  const look = surfaceLook(theme, task.style, surfaceOf(task, hue, theme));
  const outsideInk = task.status === 'done' ? band.colors.muted : band.colors.text;
  const text = {
    inside: textAt(label, centerOf(box), look.ink),
    left: textAt(label, { x: left - PADDING, y: middle }, outsideInk, 'right'),
    right: textAt(label, { x: right + PADDING, y: middle }, outsideInk, 'left'),
  }[side];
  return nodeHook(task.id, [...drawShape(task, box, look, theme), text], task);
}

/** A row for each bar; or, when `compact`, each bar in the first row that has room for it and its label. */
export function packRows(bars: readonly Bar[], compact: boolean): Bar[][] {
  if (!compact) return bars.map((bar) => [bar]);
  const rows: { end: number; bars: Bar[] }[] = [];
  for (const bar of [...bars].sort((a, b) => a.from - b.from)) {
    const row = rows.find(({ end }) => end <= bar.from + 0.01) ?? { end: 0, bars: [] };
    if (!row.bars.length) rows.push(row);
    row.bars.push(bar);
    row.end = bar.to;
  }
  return rows.map((row) => row.bars);
}
