import { type Box, largest, total } from '../../layout/geometry.js';
import type { WireTable } from '../../model/wireframe.js';
import { groupHook, type Item, line, path, rect } from '../../scene/items.js';
import { roundedRectangle } from '../../scene/path.js';
import { lineHeight } from '../../text/block.js';
import { drawAt, type Part, type Placed, type Setting, SHARE_BEFORE } from './part.js';
import { shareWidth } from './row.js';

/** A table around its cells, which are already measured. */
export function tablePart({ headed, aligns }: WireTable, cells: readonly (readonly Part[])[], setting: Setting): Part {
  const { theme, inks, size } = setting;
  const id = setting.nextId('table');
  const [across, down] = [theme.space(3), theme.space(2)];
  const radius = Math.min(theme.radius * 0.75, down);
  const columns = aligns.map((_, column) => ({
    min: largest(cells, (row) => row[column]?.min ?? 0) + 2 * across,
    ideal: largest(cells, (row) => row[column]?.ideal ?? 0) + 2 * across,
  }));

  const place = (width: number): Placed => {
    const shared = shareWidth(columns, width);
    const stretch = width / total(shared, (part) => part);
    const widths = shared.map((part) => part * stretch);
    const rows = cells.map((row) => {
      const placed = row.map((cell, column) => cell.place((widths[column] ?? 0) - 2 * across));
      return { placed, height: largest(placed, ({ height }) => height, lineHeight(size) + down / 2) + 2 * down };
    });
    const height = total(rows, (row) => row.height);

    const draw = (box: Box): Item[] => {
      const frame = { ...box, height };
      const head = roundedRectangle({ ...box, height: rows[0]?.height ?? 0 }, [radius, radius, 0, 0]);
      const grid: Item[] = [
        rect(frame, { fill: inks.ground }, radius),
        ...(headed ? [path(head, { fill: inks.panel })] : []),
      ];
      let y = box.y;
      const content = rows.flatMap((row, index) => {
        if (index) grid.push(line({ x: box.x, y }, { x: box.x + width, y }, { stroke: inks.rule }));
        const middle = y + row.height / 2;
        let x = box.x;
        y += row.height;
        return row.placed.flatMap((cell, column) => {
          const room = widths[column] ?? 0;
          const left = x + across + (room - 2 * across - cell.width) * SHARE_BEFORE[aligns[column] ?? 'start'];
          x += room;
          return drawAt(cell, { x: left, y: middle - cell.height / 2 });
        });
      });
      return [groupHook(id, [...grid, rect(frame, { stroke: inks.rule }, radius)]), ...content];
    };
    return { width, height, draw };
  };
  return {
    role: 'stack',
    grows: true,
    min: total(columns, ({ min }) => min),
    ideal: total(columns, ({ ideal }) => ideal),
    place,
  };
}
