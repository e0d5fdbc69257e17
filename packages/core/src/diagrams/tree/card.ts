import { type Box, centerOf, type Size } from '../../layout/geometry.js';
import type { Shape } from '../../model/shape.js';
import type { TreeNode } from '../../model/tree.js';
import { type Item, icon, textAt } from '../../scene/items.js';
import { type Look, styledText } from '../../scene/look.js';
import { drawShape, fitShape, labelArea, SHAPES, sizeAround } from '../../scene/shapes/index.js';
import { layoutText, type TextBlock, type TextStyle } from '../../text/block.js';
import type { Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';

/** What a node shows, measured: an icon beside or above its label, and its description below that. */
export interface Card extends Size {
  readonly node: TreeNode;
  readonly shape: Shape;
  readonly label: TextBlock;
  readonly description: TextBlock;
  readonly iconSize: number;
  readonly iconAbove: boolean;
  readonly content: Size;
}

export interface CardStyle {
  readonly shape: Shape;
  readonly text: TextStyle;
  /** Less padding, for the many small nodes of a plain shape. */
  readonly slim?: boolean;
}

const ICON_GAP = 8;
const DESCRIPTION_GAP = 2;

function textHeight(label: TextBlock, description: TextBlock): number {
  return label.height + (description.height && description.height + DESCRIPTION_GAP);
}

export function measureCard(node: TreeNode, { shape, text, slim }: CardStyle, theme: Theme): Card {
  const label = fitShape(shape, node.label, styledText(text, node.style), theme).block;
  const description = layoutText(node.description ?? [], { size: theme.font.small, maxWidth: text.maxWidth });
  const iconAbove = SHAPES[shape].fit !== undefined;
  const iconSize = node.icon ? Math.round(text.size * (description.height || iconAbove ? 1.7 : 1.3)) : 0;
  const iconRoom = iconSize && iconSize + ICON_GAP;
  const words = { width: Math.max(label.width, description.width), height: textHeight(label, description) };
  const content = iconAbove
    ? { width: Math.max(words.width, iconSize), height: words.height + iconRoom }
    : { width: words.width + iconRoom, height: Math.max(words.height, iconSize) };
  const size = sizeAround(shape, content, theme);
  const trim = slim ? theme.space(2) : 0;
  const width = Math.max(size.width - trim, node.style?.width ?? 0);
  const height = Math.max(size.height - trim, node.style?.height ?? 0);
  return { node, shape, label, description, iconSize, iconAbove, content, width, height };
}

/** The card's shape in `box`, with its content in the middle. `accent` colours the icon. */
export function drawCard(card: Card, box: Box, look: Look, accent: Paint, theme: Theme): Item[] {
  const { node, shape, label, description, iconSize, iconAbove, content } = card;
  const middle = centerOf(labelArea(shape, box));
  const [left, top] = [middle.x - content.width / 2, middle.y - content.height / 2];
  const iconAt = iconAbove ? { x: middle.x - iconSize / 2, y: top } : { x: left, y: middle.y - iconSize / 2 };
  const beside = iconSize > 0 && !iconAbove;
  const align = beside ? 'left' : 'center';
  const x = beside ? left + iconSize + ICON_GAP : middle.x;
  const y = iconSize && iconAbove ? top + iconSize + ICON_GAP : middle.y - textHeight(label, description) / 2;
  const quiet = node.style?.color ? look.ink : theme.inkOn(look.fill, theme.colors.muted);
  const iconBox = { ...iconAt, width: iconSize, height: iconSize };
  return [
    ...drawShape(shape, box, look, theme, node.style?.radius),
    ...(node.icon ? [icon(node.icon, iconBox, theme.inkOn(look.fill, accent))] : []),
    textAt(label, { x, y }, look.ink, align, 'top'),
    textAt(description, { x, y: y + label.height + DESCRIPTION_GAP }, quiet, align, 'top'),
  ];
}
