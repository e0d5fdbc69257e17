import { largest, total } from '../../layout/geometry.js';
import type { KanbanDiagram } from '../../model/kanban.js';
import { labelText, withIcon } from '../../model/label.js';
import { moveItems } from '../../scene/bounds.js';
import { groupHook, type Item, rect, textIn } from '../../scene/items.js';
import { surfaceLook } from '../../scene/look.js';
import { layoutText } from '../../text/block.js';
import { mix } from '../../theme/paint.js';
import { counted, readOut } from '../description.js';
import { resolveHue } from '../hues.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { drawCard } from './card.js';

/** In ems. */
const COLUMN_WIDTH = 14.5;
const COUNT_WIDTH = { alone: 2, withLimit: 4 };

function draw({ columns, columnWidth }: KanbanDiagram, { theme }: DrawContext): Item[] {
  const width = Math.max(columnWidth ?? Math.round(COLUMN_WIDTH * theme.font.label), 7 * theme.font.label);
  const [padding, inset] = [theme.space(2), theme.space(3)];
  const countWidth = COUNT_WIDTH[columns.some(({ limit }) => limit !== undefined) ? 'withLimit' : 'alone'];
  const maxWidth = width - 2 * inset - countWidth * theme.font.small;
  const titleStyle = { size: theme.font.label, bold: true, maxWidth, maxWordWidth: maxWidth };
  const measured = columns.map((column) => ({
    column,
    title: layoutText(withIcon(column.label, column.icon), titleStyle),
    cards: column.cards.map((card) => drawCard(card, width - 2 * padding, theme)),
  }));
  const headHeight = largest(measured, ({ title }) => title.height, theme.font.label) + 2 * inset - 2;
  const height = headHeight + largest(measured, ({ cards }) => total(cards, (card) => card.height + padding));

  return measured.flatMap(({ column, title, cards }, index) => {
    const x = index * (width + theme.space(3));
    const hue = resolveHue(column.hue ?? index, theme);
    const base = { fill: mix(theme.colors.background, hue.soft, 0.75), stroke: hue.soft, ink: hue.ink };
    const look = surfaceLook(theme, column.style, base);
    const head = { x: x + inset, y: 0, width: width - 2 * inset, height: headHeight };
    const { limit } = column;
    const isOver = limit !== undefined && cards.length > limit;
    const tally = limit === undefined ? String(cards.length) : `${cards.length} / ${limit}`;
    const count = layoutText(tally, { size: theme.font.small, bold: isOver });
    const frame = [
      rect({ x, y: 0, width, height }, look, theme.radius * 1.25),
      textIn(title, head, look.ink, 'left'),
      textIn(count, head, theme.inkOn(look.fill, isOver ? theme.namedHue('red').ink : theme.colors.muted), 'right'),
    ];
    let y = headHeight;
    const placed = cards.flatMap((card) => {
      const top = y;
      y += card.height + padding;
      return moveItems([card.item], x + padding, top);
    });
    return [groupHook(column.id, frame, column), ...placed];
  });
}

function describe({ columns }: KanbanDiagram): string {
  const entries = columns.map(
    ({ label, cards }) => `${labelText(label)}: ${cards.map((card) => labelText(card.label)).join('; ') || 'no cards'}`,
  );
  return readOut(`A board with ${counted(columns.length, 'column')}`, entries);
}

export const kanban: DiagramKind<KanbanDiagram> = { kind: 'kanban', draw, describe };
