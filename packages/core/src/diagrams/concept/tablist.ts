import { type Box, clamp, grow, largest } from '../../layout/geometry.js';
import { inRows } from '../../layout/rows.js';
import type { ConceptItem, TabLayout } from '../../model/concept.js';
import { type Item, line, nodeHook, path, rect } from '../../scene/items.js';
import { roundedRectangle } from '../../scene/path.js';
import type { Hue } from '../../theme/theme.js';
import { type BulletGrid, type Bullets, bulletGrid, bulletsOf } from './bullets.js';
import { type Caption, captionOf, markOf, softInks, solidInks } from './caption.js';
import type { Stage } from './stage.js';

/** Lengths at the default font size. */
const SIZE = { room: 560, halfRoom: 300, body: 380, tab: 150, tabWrap: 140, tile: 68, height: 60, rule: 4 } as const;
/** More categories than this stand in two columns. */
const MAX_IN_COLUMN = 6;
const MAX_BULLET_COLUMNS = 3;

/** A category, measured: its tab on the left, and on the right a lead over its bullets. */
interface Row {
  readonly item: ConceptItem;
  readonly hue: Hue;
  readonly tab: Caption;
  readonly lead: Caption;
  readonly bullets: Bullets;
  readonly bodyHeight: number;
}

function rowOf(stage: Stage, item: ConceptItem, index: number, layout: TabLayout, room: number, grid: BulletGrid): Row {
  const isStacked = layout === 'stacked';
  const tab = isStacked
    ? markOf(stage, item, index, 1.2)
    : captionOf(stage, item, { wrap: SIZE.tabWrap, shows: 'heading', icon: layout === 'flat' ? 'beside' : 'above' });
  const lead = captionOf(stage, { ...item, points: [] }, { wrap: room, shows: isStacked ? 'all' : 'detail' });
  const bullets = bulletsOf(stage, item.points ?? [], grid);
  const bodyHeight = lead.height + bullets.height + (lead.height && bullets.height ? stage.gap * 0.75 : 0);
  return { item, hue: stage.hue(item, index), tab, lead, bullets, bodyHeight };
}

function drawBody(stage: Stage, { hue, lead, bullets, bodyHeight }: Row, body: Box): Item[] {
  const [x, y] = [body.x + stage.padding * 1.25, body.y + (body.height - bodyHeight) / 2];
  return [
    ...lead.draw({ x, y, width: lead.width, height: lead.height }, softInks(stage, hue), 'left'),
    ...bullets.draw({ x, y: y + bodyHeight - bullets.height }, hue),
  ];
}

function drawFilled(stage: Stage, row: Row, tab: Box, body: Box): Item[] {
  const { item, hue } = row;
  const { radius } = stage.theme;
  return [
    nodeHook(item.id, [
      path(roundedRectangle(tab, [radius, 0, 0, radius]), { fill: hue.solid }),
      ...row.tab.draw(tab, solidInks(hue)),
    ]),
    nodeHook(`${item.id}:note`, [
      path(roundedRectangle(body, [0, radius, radius, 0]), { fill: hue.soft }),
      ...drawBody(stage, row, body),
    ]),
  ];
}

function drawFlat(stage: Stage, row: Row, tab: Box, body: Box): Item[] {
  const { item, hue } = row;
  const rule = stage.scaled(SIZE.rule);
  const bar = rect(grow({ ...tab, width: rule }, 0, -stage.gap), { fill: hue.solid }, rule / 2);
  const title = row.tab.draw(grow(tab, -stage.padding, 0), { ...softInks(stage, hue), heading: hue.ink }, 'left');
  const y = tab.y - stage.gap / 2;
  const divider = line({ x: tab.x, y }, { x: body.x + body.width, y }, { stroke: stage.theme.colors.grid });
  return [...(tab.y > 0 ? [divider] : []), nodeHook(item.id, [bar, ...title, ...drawBody(stage, row, body)])];
}

/** A row for each category: a coloured tab, a numbered tile or a plain rule, then its entries. */
export function drawTablist(stage: Stage, items: readonly ConceptItem[], layout: TabLayout): Item[] {
  const { padding, gap } = stage;
  const isSplit = items.length > MAX_IN_COLUMN;
  const most = largest(items, ({ points }) => points?.length ?? 0);
  const sideBySide = layout === 'stacked' ? (most === 4 ? 2 : clamp(most, 1, MAX_BULLET_COLUMNS)) : most > 3 ? 2 : 1;
  const room = isSplit ? SIZE.halfRoom : SIZE.room;
  const points = items.flatMap((item) => item.points ?? []);
  const grid = bulletGrid(stage, points, room, isSplit ? 1 : sideBySide);
  const rows = items.map((item, index) => rowOf(stage, item, index, layout, room, grid));
  const tabWidth = largest(
    rows,
    ({ tab }) => tab.width + 2 * padding,
    stage.scaled(layout === 'stacked' ? SIZE.tile : SIZE.tab),
  );
  const least = stage.scaled(isSplit ? SIZE.body / 2 : SIZE.body);
  const bodyWidth = largest(rows, ({ lead, bullets }) => Math.max(lead.width, bullets.width), least) + 2.5 * padding;

  const columns = inRows(rows, isSplit ? Math.ceil(rows.length / 2) : rows.length);
  const heightOf = (row?: Row): number => (row ? Math.max(row.tab.height, row.bodyHeight) + 1.5 * padding : 0);
  return columns.flatMap((column, place) => {
    let y = 0;
    return column.flatMap((row, level) => {
      const height = largest(columns, (each) => heightOf(each[level]), stage.scaled(SIZE.height));
      const tab = { x: place * (tabWidth + bodyWidth + 1.5 * padding), y, width: tabWidth, height };
      y += height + gap;
      return (layout === 'flat' ? drawFlat : drawFilled)(stage, row, tab, {
        ...tab,
        x: tab.x + tabWidth,
        width: bodyWidth,
      });
    });
  });
}
