import { type Box, grow, type Point } from '../../layout/geometry.js';
import { labelText } from '../../model/label.js';
import type { TimelineEvent, TimelinePeriod, TimelineSection } from '../../model/timeline.js';
import { type Align, circle, groupHook, type Item, nodeHook, rect, textAt, textIn } from '../../scene/items.js';
import { softSurface, strongSurface, surfaceLook } from '../../scene/look.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';
import { resolveHue } from '../hues.js';

export const PADDING = { x: 10, y: 8 };
export const AXIS_WIDTH = 2;
const DOT_RADIUS = 5.5;

export interface MeasuredEvent {
  readonly event: TimelineEvent;
  readonly title: TextBlock;
  readonly description: TextBlock;
  /** Of the whole card. */
  readonly width: number;
  readonly height: number;
}

export interface MeasuredPeriod {
  readonly period: TimelinePeriod;
  readonly title: TextBlock;
  readonly events: readonly MeasuredEvent[];
}

export function measurePeriod(
  period: TimelinePeriod,
  widths: { period: number; event: number },
  theme: Theme,
): MeasuredPeriod {
  const events = period.events.map((event) => {
    const title = layoutText(event.label, { size: theme.font.label - 1, maxWidth: widths.event });
    const description = layoutText(event.description ?? [], { size: theme.font.small, maxWidth: widths.event });
    const width = Math.max(title.width, description.width) + 2 * PADDING.x;
    return { event, title, description, width, height: title.height + description.height + 2 * PADDING.y };
  });
  const title = layoutText(period.label, { size: theme.font.label, bold: true, maxWidth: widths.period });
  return { period, title, events };
}

export function drawEvent(measured: MeasuredEvent, period: TimelinePeriod, box: Box, align: Align, theme: Theme): Item {
  const { event, title, description } = measured;
  const hue = resolveHue(event.hue ?? period.hue, theme);
  const base = softSurface(hue, theme, theme.colors.text);
  const look = surfaceLook(theme, { ...period.style, ...event.style }, base);
  const at = { x: box.x + (align === 'left' ? PADDING.x : box.width / 2), y: box.y + PADDING.y };
  const items = [
    rect(box, look, theme.radius),
    textAt(title, at, look.ink, align, 'top'),
    textAt(description, { ...at, y: at.y + title.height }, theme.inkOn(look.fill, theme.colors.muted), align, 'top'),
  ];
  return nodeHook(labelText(event.label), items, event);
}

export function drawDot(center: Point, period: TimelinePeriod, theme: Theme): Item {
  return circle(center, DOT_RADIUS, {
    fill: theme.colors.background,
    stroke: theme.hue(period.hue).solid,
    strokeWidth: 3,
  });
}

export function sectionTitle({ label = [] }: TimelineSection, width: number, theme: Theme): TextBlock {
  const maxWidth = width - 2 * PADDING.x;
  return layoutText(label, { size: theme.font.label, bold: true, maxWidth, maxWordWidth: maxWidth });
}

export function drawSection(section: TimelineSection, title: TextBlock, box: Box, theme: Theme): Item {
  const look = surfaceLook(theme, section.style, strongSurface(theme.hue(section.hue), theme));
  return groupHook(labelText(section.label), [
    rect(box, look, theme.radius),
    textIn(title, grow(box, -PADDING.x, 0), look.ink),
  ]);
}
