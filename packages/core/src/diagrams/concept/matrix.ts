import { type Box, clamp, grow, largest } from '../../layout/geometry.js';
import type { ConceptItem } from '../../model/concept.js';
import { type Item, nodeHook, rect } from '../../scene/items.js';
import { mix } from '../../theme/paint.js';
import { type Caption, captionOf, hasDetail, roomFor, softInks, solidInks } from './caption.js';
import { MAX_QUADRANTS, type Stage } from './stage.js';

/** Lengths at the default font size. */
const SIZE = {
  width: 580,
  height: 290,
  cellWidth: [104, 290],
  cellHeight: [44, 140],
  header: 42,
  rowWrap: 130,
} as const;

/** Where no cell has words, each quadrant is named for its row and column. */
function named(
  cells: readonly ConceptItem[],
  rows: readonly ConceptItem[],
  columns: readonly ConceptItem[],
): readonly ConceptItem[] {
  if (cells.length > MAX_QUADRANTS || cells.some((cell) => cell.label.length || hasDetail(cell))) return cells;
  return cells.map((cell, index) => ({
    ...cell,
    label: rows[Math.floor(index / columns.length)]?.label ?? [],
    description: columns[index % columns.length]?.label,
  }));
}

/** Tinted cells of one size, with headers along the top and down the left. */
export function drawMatrix(
  stage: Stage,
  items: readonly ConceptItem[],
  rows: readonly ConceptItem[],
  columns: readonly ConceptItem[],
): Item[] {
  const { theme, padding } = stage;
  const areQuadrants = items.length <= MAX_QUADRANTS;
  const gap = areQuadrants ? stage.gap : stage.gap * 0.75;
  const room = roomFor(stage, [...items, ...columns], clamp(SIZE.width / columns.length, ...SIZE.cellWidth));
  const wrap = Math.max(room - 36, 120);
  const cells = named(items, rows, columns).map((item) => ({
    item,
    caption: captionOf(stage, item, { wrap, icon: areQuadrants ? 'above' : 'beside', minor: !areQuadrants }),
  }));
  const tops = columns.map((item) => ({ item, caption: captionOf(stage, item, { wrap, icon: 'beside' }) }));
  const sides = rows.map((item) => ({ item, caption: captionOf(stage, item, { wrap: SIZE.rowWrap, icon: 'beside' }) }));
  const width = largest([...cells, ...tops], ({ caption }) => caption.width + 1.5 * padding, stage.scaled(room));
  const least = stage.scaled(clamp(SIZE.height / rows.length, ...SIZE.cellHeight));
  const height = largest([...cells, ...sides], ({ caption }) => caption.height + 1.25 * padding, least);
  const topHeight = largest(tops, ({ caption }) => caption.height + padding, stage.scaled(SIZE.header));
  const sideWidth = largest(sides, ({ caption }) => caption.width + 2 * padding);
  const cellAt = (row: number, column: number): Box => ({
    x: column * (width + gap),
    y: row * (height + gap),
    width,
    height,
  });

  const neutral = mix(theme.colors.background, theme.colors.text, 0.07);
  const header = ({ item, caption }: { item: ConceptItem; caption: Caption }, box: Box): Item => {
    const own = stage.ownHue(item);
    const inks = own ? solidInks(own) : softInks(stage, { ...theme.hueOf(theme.colors.muted), soft: neutral });
    return nodeHook(item.id, [rect(box, { fill: own?.solid ?? neutral }, theme.radius), ...caption.draw(box, inks)]);
  };
  return [
    ...tops.map((top, column) => header(top, { ...cellAt(0, column), y: -topHeight - gap, height: topHeight })),
    ...sides.map((side, row) => header(side, { ...cellAt(row, 0), x: -sideWidth - gap, width: sideWidth })),
    ...cells.map(({ item, caption }, index) => {
      const row = Math.floor(index / columns.length);
      const box = cellAt(row, index % columns.length);
      const hue = areQuadrants ? stage.hue(item, index) : stage.hue(item, row, rows.length);
      const inks = { ...softInks(stage, hue), ...(areQuadrants && { heading: hue.ink }) };
      const shape = rect(box, { fill: hue.soft, stroke: areQuadrants ? hue.border : undefined }, theme.radius);
      return nodeHook(item.id, [shape, ...caption.draw(grow(box, -padding * 0.75), inks)]);
    }),
  ];
}
