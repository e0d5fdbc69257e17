import type { Box } from '../../layout/geometry.js';
import type { TreemapDiagram, TreemapNode } from '../../model/treemap.js';
import { type Item, textAt } from '../../scene/items.js';
import { styledText } from '../../scene/look.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import type { Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { formatValue } from '../chart/numbers.js';

const SMALLEST_TEXT = 10;
const VALUE_GAP = 8;
/** The share of a section's height that its heading may take. */
const HEADING_SHARE = 0.5;

/** A name and a value, set to fit a box. */
export interface Caption {
  readonly name: TextBlock;
  readonly value: TextBlock;
  /** Whether the value stands after the name rather than under it. */
  readonly inline: boolean;
  readonly inset: { readonly x: number; readonly y: number };
  /** With the insets. */
  readonly height: number;
}

/** The largest setting of a node's words that fits `box`; nothing if none does. */
export function fitCaption(
  node: TreemapNode,
  amount: number,
  box: Box,
  diagram: TreemapDiagram,
  theme: Theme,
): Caption | undefined {
  const isSection = node.children.length > 0;
  const usual = diagram.labelText?.fontSize ?? (isSection ? theme.font.small + 1 : theme.font.label);
  const style = styledText({ size: usual, bold: true }, node.style);
  const words = diagram.valueText?.hidden ? '' : formatValue(amount, diagram.valueFormat);
  const room = box.height * (isSection ? HEADING_SHARE : 1);
  for (let size = style.size; size >= Math.min(style.size, SMALLEST_TEXT); size -= Math.ceil(size / 14)) {
    const inset = size < style.size ? { x: 4, y: 3 } : { x: 8, y: isSection ? 5 : 7 };
    const maxWidth = box.width - 2 * inset.x;
    if (maxWidth < size) continue;
    const name = layoutText(node.label, { ...style, size, maxWidth, maxWordWidth: Number.POSITIVE_INFINITY });
    const valueSize = (diagram.valueText?.fontSize ?? theme.font.small) - (style.size - size) / 2;
    const value = layoutText(words, { size: Math.max(valueSize, Math.min(size, SMALLEST_TEXT)) });
    const caption = (isSection ? [true, false] : [false, true])
      .filter(
        (inline) => (inline ? name.width + VALUE_GAP + value.width : Math.max(name.width, value.width)) <= maxWidth,
      )
      .map((inline) => {
        const height = 2 * inset.y + (inline ? Math.max(name.height, value.height) : name.height + value.height);
        return { name, value, inline, inset, height };
      })
      .find(({ height }) => height <= room);
    if (caption) return caption;
  }
  return undefined;
}

export function drawCaption({ name, value, inline, inset }: Caption, box: Box, ink: Paint): Item[] {
  const [x, y] = [box.x + inset.x, box.y + inset.y];
  const drop = (name.lines[0]?.baseline ?? 0) - (value.lines[0]?.baseline ?? 0);
  const valueAt = inline ? { x: x + name.width + VALUE_GAP, y: y + Math.max(0, drop) } : { x, y: y + name.height };
  return [textAt(name, { x, y }, ink, 'left', 'top'), textAt(value, valueAt, ink, 'left', 'top')];
}
