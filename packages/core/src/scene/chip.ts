import type { Box, Size } from '../layout/geometry.js';
import type { TextBlock } from '../text/block.js';
import type { Paint } from '../theme/paint.js';
import { type Item, type Pen, rect, textIn } from './items.js';

const PADDING = { x: 7, y: 2 };
const RADIUS = 5;

/** The room that a chip takes around its text. */
export function chipSize({ width, height }: TextBlock): Size {
  return { width: width + 2 * PADDING.x, height: height + 2 * PADDING.y };
}

/** A short text on a small rounded patch: a tag, a status, the name of a branch. */
export function drawChip(block: TextBlock, box: Box, look: Pen & { readonly ink: Paint }): Item[] {
  return [rect(box, look, RADIUS), textIn(block, box, look.ink)];
}
