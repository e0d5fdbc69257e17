import type { Point } from '../../layout/geometry.js';
import type { KanbanCard, Priority } from '../../model/kanban.js';
import { withIcon } from '../../model/label.js';
import { chipSize, drawChip } from '../../scene/chip.js';
import { type GroupItem, type Item, nodeHook, rect, textAt } from '../../scene/items.js';
import { styledText, surfaceLook } from '../../scene/look.js';
import { layoutText } from '../../text/block.js';
import type { HueName } from '../../theme/scheme.js';
import type { Theme } from '../../theme/theme.js';
import { huedSurface } from '../hues.js';

const PRIORITY_HUES: Readonly<Record<Priority, HueName>> = {
  'very-high': 'red',
  high: 'orange',
  medium: 'yellow',
  low: 'blue',
  'very-low': 'cyan',
};

/** The priority and the tags, in as many rows as they need. */
function drawChips(
  { priority, tags = [], hue: tint }: KanbanCard,
  at: Point,
  room: number,
  theme: Theme,
): { items: Item[]; height: number } {
  const ranked = priority ? [{ label: priority.label, hue: priority.level && PRIORITY_HUES[priority.level] }] : [];
  const maxWidth = room - theme.space(6);
  let [x, y, height] = [0, 0, 0];
  const items = [...ranked, ...tags].flatMap(({ label, hue: name = 'gray' }) => {
    const hue = theme.namedHue(name);
    const block = layoutText(label, { size: theme.font.small - 1, bold: true, maxWidth, maxWordWidth: maxWidth });
    const size = chipSize(block);
    if (x && x + size.width > room) [x, y] = [0, height + theme.space(1)];
    const box = { x: at.x + x, y: at.y + y, ...size };
    x += size.width + theme.space(1);
    height = Math.max(height, y + size.height);
    return drawChip(block, box, { fill: hue.soft, ink: hue.ink, stroke: tint && hue.border });
  });
  return { items, height };
}

/** A card with its top left corner at the origin: its chips, its text, and then its ticket and assignee. */
export function drawCard(card: KanbanCard, width: number, theme: Theme): { item: GroupItem; height: number } {
  const { background, groupBorder, text, muted } = theme.colors;
  const look = surfaceLook(
    theme,
    card.style,
    huedSurface(card, theme) ?? { fill: background, stroke: groupBorder, ink: text },
  );
  const quiet = theme.inkOn(look.fill, muted);
  const padding = theme.space(3);
  const room = width - 2 * padding;
  const small = { size: theme.font.small, maxWidth: room, maxWordWidth: room };
  const items: Item[] = [];
  let y = padding - 2;

  const chips = drawChips(card, { x: padding, y }, room, theme);
  items.push(...chips.items);
  y += chips.height && chips.height + theme.space(1.5);
  const titleStyle = { ...styledText({ size: theme.font.label }, card.style), maxWidth: room, maxWordWidth: room };
  const title = layoutText(withIcon(card.label, card.icon), titleStyle);
  items.push(textAt(title, { x: padding, y }, look.ink, 'left', 'top'));
  y += title.height;

  const description = layoutText(card.description ?? [], small);
  items.push(textAt(description, { x: padding, y: y + theme.space(1) }, quiet, 'left', 'top'));
  if (description.height) y += description.height + theme.space(1);

  const ticket = layoutText(card.ticket ?? [], small);
  const assignee = layoutText(card.assignee ?? [], small);
  if (ticket.height || assignee.height) {
    y += theme.space(2);
    const drop = ticket.width + assignee.width + theme.space(2) > room ? ticket.height : 0;
    const sharesLine = ticket.height > 0 && drop === 0;
    const place = { x: sharesLine ? width - padding : padding, y: y + drop };
    items.push(
      textAt(ticket, { x: padding, y }, quiet, 'left', 'top'),
      textAt(assignee, place, quiet, sharesLine ? 'right' : 'left', 'top'),
    );
    y += Math.max(ticket.height, drop + assignee.height);
  }
  const height = y + padding - 2;
  const shape = rect({ x: 0, y: 0, width, height }, look, theme.radius * 0.75);
  return { item: nodeHook(card.id, [shape, ...items], card), height };
}
