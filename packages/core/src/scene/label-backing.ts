import { grow } from '../layout/geometry.js';
import type { Backed } from '../model/label-backing.js';
import { fixedPaint } from '../theme/paint.js';
import type { Theme } from '../theme/theme.js';
import { type Item, rect } from './items.js';

const PADDING = 4;
const RADIUS = 3;

/** An element's items, with its backing, if it has one, behind each text. */
export function backed(items: Item[], { backing }: Backed, theme: Theme): Item[] {
  if (!backing) return items;
  const fill = fixedPaint(backing.fill);
  const ink = backing.color ? fixedPaint(backing.color) : theme.inkOn(fill);
  const { padding = PADDING } = backing;
  return items.flatMap((item): Item[] => {
    if (item.kind !== 'text' || !item.block.lines.length) return [item];
    // A line of text has some room above and below it already.
    return [rect(grow(item.box, padding, padding / 2), { fill }, RADIUS), { ...item, fill: ink }];
  });
}
