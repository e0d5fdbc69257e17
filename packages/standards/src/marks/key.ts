import { type Box, boundsOf, type Item, layoutText, moveItems, type Theme, textAt } from '@inkfence/core/extend';

/** A sample, drawn rightwards from the origin, and what it means. */
export interface KeyEntry {
  readonly sample: readonly Item[];
  readonly meaning: string;
}

const MIN_WIDTH = 360;
const MEANING_WIDTH = 240;

/** The picture with a key under it, in centred rows. */
export function withKey(picture: readonly Item[], entries: readonly KeyEntry[], theme: Theme): Item[] {
  const area: Box = boundsOf(picture);
  const rows: Item[][] = [];
  let x = Number.POSITIVE_INFINITY;
  for (const { sample, meaning } of entries) {
    const block = layoutText(meaning, { size: theme.font.small, maxWidth: MEANING_WIDTH });
    const indent = boundsOf(sample).width + theme.space(2);
    if (x + indent + block.width > Math.max(area.width, MIN_WIDTH)) {
      rows.push([]);
      x = 0;
    }
    rows.at(-1)?.push(...moveItems(sample, x, 0), textAt(block, { x: x + indent, y: 0 }, theme.colors.muted, 'left'));
    x += indent + block.width + theme.space(5);
  }
  let top = area.y + area.height + theme.space(7);
  const key = rows.flatMap((row) => {
    const own = boundsOf(row);
    const placed = moveItems(row, area.x + (area.width - own.width) / 2 - own.x, top - own.y);
    top += own.height + theme.space(2);
    return placed;
  });
  return [...picture, ...key];
}
