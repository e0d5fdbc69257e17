import { type Box, boxAround, centerOf, grow, shift, union } from '../layout/geometry.js';
import type { Item, TextItem } from './items.js';
import { flatten, mapPath } from './path.js';

function textBounds({ box, rotate }: TextItem): Box {
  if (!rotate) return box;
  const radians = (rotate * Math.PI) / 180;
  const [cos, sin] = [Math.abs(Math.cos(radians)), Math.abs(Math.sin(radians))];
  return boxAround(centerOf(box), {
    width: box.width * cos + box.height * sin,
    height: box.width * sin + box.height * cos,
  });
}

function collect(items: readonly Item[], boxes: Box[]): Box[] {
  for (const item of items) {
    if (item.kind === 'group') collect(item.items, boxes);
    else if (item.kind === 'icon' || item.kind === 'image') boxes.push(item.box);
    else if (item.kind === 'text') boxes.push(...(item.block.lines.length ? [textBounds(item)] : []));
    else if (item.kind !== 'path' || item.path.length) {
      const box = item.kind === 'path' ? union(flatten(item.path)) : item.box;
      // The picture's margin takes up an ordinary outline; only a heavy one needs room of its own.
      boxes.push(item.stroke && (item.strokeWidth ?? 1) > 4 ? grow(box, (item.strokeWidth ?? 0) / 2) : box);
    }
  }
  return boxes;
}

/** The smallest box that holds everything drawn. */
export function boundsOf(items: readonly Item[]): Box {
  return union(collect(items, []));
}

export function moveItems(items: readonly Item[], dx: number, dy: number): Item[] {
  return items.map((item) => {
    if (item.kind === 'group') return { ...item, items: moveItems(item.items, dx, dy) };
    if (item.kind === 'path') return { ...item, path: mapPath(item.path, (point) => shift(point, dx, dy)) };
    return { ...item, box: shift(item.box, dx, dy) };
  });
}
