import { type Box, centerOf } from '../../layout/geometry.js';
import type { GanttDiagram, GanttTask } from '../../model/gantt.js';
import { type Item, nodeHook, path, rect, textAt } from '../../scene/items.js';
import { type Look, type Surface, strongSurface, styledText, surfaceLook } from '../../scene/look.js';
import { polygon, roundedRectangle } from '../../scene/path.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import { fade, mix, type Paint } from '../../theme/paint.js';
import type { Hue, Theme } from '../../theme/theme.js';
import type { TimeScale } from './ticks.js';

const PADDING = 6;
const LEAST_WIDTH = 3;
const DIAMOND_RADIUS = 9;
/** An uncertain task fades out over this share of its length. */
const FADING_SHARE = 0.2;
const FADING_STEPS = 4;
const FINISHED_STRENGTH = 0.34;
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

/**
 * The label goes in the bar where it fits, else after it, else before it, unless an arrow comes in there.
 * In a compact chart it may take two lines inside.
 */
export function measureBar(
  task: GanttTask,
  scale: TimeScale,
  { compact, showDependencies }: GanttDiagram,
  theme: Theme,
): Bar {
  const middle = scale.x((task.start + task.end) / 2);
  const left = task.milestone ? middle - DIAMOND_RADIUS : scale.x(task.start);
  const right = task.milestone ? middle + DIAMOND_RADIUS : Math.max(scale.x(task.end), left + LEAST_WIDTH);
  const style = styledText({ size: theme.font.small, bold: task.milestone, underline: Boolean(task.link) }, task.style);
  const { size, bold, italic, code, underline } = style;
  const wrapped = (maxWidth: number): TextBlock =>
    layoutText(task.label, {
      size,
      bold,
      italic,
      code,
      underline,
      maxWidth,
      maxWordWidth: Math.max(maxWidth, OUTSIDE_WIDTH * size),
    });
  const placed = (label: TextBlock, side: Bar['side'], from = left, to = right): Bar => ({
    task,
    left,
    right,
    from,
    to,
    label,
    side,
  });

  const inner = right - left - 2 * PADDING;
  const outside = wrapped(OUTSIDE_WIDTH * style.size);
  const roomAfter = scale.width - right - PADDING;
  const hasNoRoom = outside.width > Math.max(roomAfter, left - PADDING);
  const inside = inner > 0 && !task.milestone ? wrapped(inner) : undefined;
  const allowed = Math.max(outside.lines.length, compact || hasNoRoom ? 2 : 1);
  if (inside && inside.width <= inner && inside.lines.length <= allowed) return placed(inside, 'inside');
  if (outside.width <= roomAfter || hasNoRoom || (showDependencies && task.after?.length)) {
    return placed(outside, 'right', left, right + 2 * PADDING + outside.width);
  }
  return placed(outside, 'left', left - 2 * PADDING - outside.width);
}

/** Work to come is tinted, work in hand is at full strength, and finished work is grey. Critical work is red. */
function surfaceOf({ status, critical, milestone }: GanttTask, hue: Hue, theme: Theme): Surface {
  if (status === 'done') {
    const gray = theme.namedHue('gray');
    const fill = milestone ? gray.border : mix(gray.soft, gray.solid, 0.1);
    return { fill, stroke: critical ? hue.solid : gray.border, ink: theme.inkOn(fill) };
  }
  if (status === 'active' && !milestone) return strongSurface(hue, theme);
  const fill = milestone ? hue.solid : mix(hue.soft, hue.solid, 0.2);
  return { fill, stroke: hue.solid, ink: theme.inkOn(fill) };
}

/** The outline of a critical task that has a hue of its own. */
export function criticalPen(theme: Theme): { stroke: Paint; strokeWidth: number } {
  return { stroke: theme.namedHue('red').solid, strokeWidth: 2 };
}

/** `finished` fills the share of the bar that is done. */
function drawShape(task: GanttTask, box: Box, look: Look, finished: Paint, theme: Theme): Item[] {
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
  const radius = Math.min(theme.radius / 2, box.width / 2);
  const solid = task.uncertain ? box.width * (1 - FADING_SHARE) : box.width;
  const part = (width: number, fill: Paint): Item => {
    const end = width > box.width - radius ? radius : 0;
    return path(roundedRectangle({ ...box, width }, [radius, end, end, radius]), { fill });
  };
  if (!task.uncertain && !task.progress) return [rect(box, look, radius)];
  const step = (box.width - solid) / FADING_STEPS;
  const fading = Array.from({ length: task.uncertain ? FADING_STEPS - 1 : 0 }, (_, index) =>
    part(solid + (index + 1) * step, fade(look.fill, 0.35)),
  );
  const outline = { stroke: look.stroke, strokeWidth: look.strokeWidth, dash: task.uncertain ? [4, 3] : look.dash };
  return [
    ...fading,
    part(solid, look.fill),
    ...(task.progress ? [part(box.width * task.progress, finished)] : []),
    rect(box, outline, radius),
  ];
}

/** The bar's own box, in a row whose middle is at `middle`. */
export function barBox({ task, left, right, label, side }: Bar, middle: number, barHeight: number): Box {
  const tall = side === 'inside' ? Math.max(barHeight, label.height + PADDING) : barHeight;
  const height = task.milestone ? 2 * DIAMOND_RADIUS : tall;
  return { x: left, y: middle - height / 2, width: right - left, height };
}

/** The box of a label that stands outside its bar. */
export function labelBox({ left, right, label, side }: Bar, middle: number): Box | undefined {
  const x = side === 'left' ? left - PADDING - label.width : right + PADDING;
  return side === 'inside' ? undefined : { x, y: middle - label.height / 2, width: label.width, height: label.height };
}

/** `band` is the theme over the section's band, for a label that stands outside its bar. */
export function drawBar(bar: Bar, box: Box, sectionHue: Hue, theme: Theme, band: Theme): Item {
  const { task, left, right, label, side } = bar;
  const middle = centerOf(box).y;
  const name = task.hue ?? (task.critical ? 'red' : undefined);
  const hue = name ? theme.namedHue(name) : sectionHue;
  const own = surfaceLook(theme, task.style, surfaceOf(task, hue, theme));
  const look = task.critical && task.hue ? { ...own, ...criticalPen(theme) } : own;
  const finished = mix(look.fill, hue.solid, FINISHED_STRENGTH);
  const ink = task.progress && !task.style?.color ? theme.inkOn(finished, look.ink) : look.ink;
  const outsideInk = task.status === 'done' ? band.colors.muted : band.colors.text;
  const text = {
    inside: textAt(label, centerOf(box), ink),
    left: textAt(label, { x: left - PADDING, y: middle }, outsideInk, 'right'),
    right: textAt(label, { x: right + PADDING, y: middle }, outsideInk, 'left'),
  }[side];
  return nodeHook(task.id, [...drawShape(task, box, look, finished, theme), text], task);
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
