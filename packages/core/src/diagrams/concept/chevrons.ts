import { type Box, clamp, grow, largest, type Point } from '../../layout/geometry.js';
import { inRows } from '../../layout/rows.js';
import type { ConceptItem } from '../../model/concept.js';
import { type Item, nodeHook, path, rect } from '../../scene/items.js';
import { polygon } from '../../scene/path.js';
import { captionOf, iconPlace, roomFor, softInks, solidInks } from './caption.js';
import type { Stage } from './stage.js';

const MAX_IN_ROW = 6;
/** Lengths at the default font size. */
const SIZE = { row: 680, step: [128, 220], height: 72, tip: 22, gap: 6 } as const;

function chevron({ x, y, width, height }: Box, tip: number, isFirst: boolean): Point[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width + tip, y: y + height / 2 },
    { x: x + width, y: y + height },
    { x, y: y + height },
    ...(isFirst ? [] : [{ x: x + tip, y: y + height / 2 }]),
  ];
}

/** Arrows of one size that nest into each other, each with its description on a card below. */
export function drawChevrons(stage: Stage, items: readonly ConceptItem[]): Item[] {
  const { padding, gap, theme } = stage;
  const inRow = inRows(items, MAX_IN_ROW)[0]?.length ?? 1;
  const room = roomFor(stage, items, clamp(SIZE.row / inRow, ...SIZE.step));
  const icon = iconPlace(items);
  const steps = items.map((item, index) => ({
    item,
    hue: stage.hue(item, index),
    heading: captionOf(stage, item, {
      wrap: room - (item.icon && icon === 'beside' ? 60 : 30),
      shows: 'heading',
      icon,
    }),
    note: captionOf(stage, item, { wrap: room - 24, shows: 'detail' }),
  }));
  const tip = stage.scaled(SIZE.tip);
  const height = largest(steps, ({ heading }) => heading.height + 2 * padding, stage.scaled(SIZE.height));
  const needed = largest(steps, ({ heading, note }) =>
    Math.max(heading.width + tip + padding, note.width + 1.5 * padding),
  );
  const width = Math.max(needed, stage.scaled(room));

  let y = 0;
  return inRows(steps, MAX_IN_ROW).flatMap((row) => {
    const noteHeight = largest(row, ({ note }) => note.height && note.height + 2 * padding);
    const drawn = row.flatMap(({ item, hue, heading, note }, column) => {
      const box = { x: column * (width + stage.scaled(SIZE.gap)), y, width, height };
      const isFirst = item === items[0];
      const area = { ...box, x: box.x + (isFirst ? tip / 4 : tip * 0.65) };
      const shape = path(polygon(chevron(box, tip, isFirst), theme.radius / 2), { fill: hue.solid });
      const arrow = nodeHook(item.id, [shape, ...heading.draw(area, solidInks(hue))]);
      if (!note.height) return [arrow];
      const card = { ...box, y: y + height + gap, height: noteHeight };
      const inner = { ...grow(card, -padding * 0.75, -padding), height: note.height };
      const words = note.draw(inner, softInks(stage, hue), item.points ? 'left' : 'center');
      return [arrow, nodeHook(`${item.id}:note`, [rect(card, { fill: hue.soft }, theme.radius / 2), ...words])];
    });
    y += height + (noteHeight && noteHeight + gap) + padding * 1.25;
    return drawn;
  });
}
