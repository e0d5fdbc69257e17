import type { Size } from '../layout/geometry.js';
import type { DiagramBase } from '../model/base.js';
import { type Label, labelText } from '../model/label.js';
import { layoutText } from '../text/block.js';
import { composite, legible } from '../theme/color.js';
import { type Paint, paintBy } from '../theme/paint.js';
import type { Theme } from '../theme/theme.js';
import { boundsOf, moveItems } from './bounds.js';
import { type Item, textAt } from './items.js';

/** A finished picture, with its top left corner at the origin. */
export interface Scene extends Size {
  readonly items: readonly Item[];
  readonly theme: Theme;
  /** Whether the theme's background is painted behind the items. */
  readonly grounded: boolean;
  readonly title: string;
  readonly description: string;
}

/** A title wraps to the picture's width, but never narrower than this. */
const MIN_TITLE_WIDTH = 360;
const TITLE_CONTRAST = 3.1;
const MARGIN = { transparent: 8, grounded: 20 };

/** A title that its author coloured as a whole keeps that colour, adjusted in a mode whose ground would hide it. */
function titleInk(title: Label, { colors }: Theme): { words: Label; ink: Paint } {
  const [color, ...others] = new Set(title.flatMap((inline) => (inline.kind === 'text' ? [inline.color] : [])));
  if (!color || others.length) return { words: title, ink: colors.text };
  const { background } = colors;
  return {
    words: title.map((inline) => ({ ...inline, color: undefined })),
    ink: paintBy((mode) => legible(composite(color, background[mode]), background[mode], TITLE_CONTRAST)),
  };
}

function headings({ title = [], subtitle = [] }: DiagramBase, drawing: readonly Item[], theme: Theme): Item[] {
  if (!title.length && !subtitle.length) return [];
  const bounds = boundsOf(drawing);
  const maxWidth = Math.max(bounds.width, MIN_TITLE_WIDTH);
  const x = bounds.x + bounds.width / 2;
  const bottom = bounds.y - theme.space(5);
  const lower = layoutText(subtitle, { size: theme.font.label, maxWidth });
  const { words, ink } = titleInk(title, theme);
  const upper = layoutText(words, { size: theme.font.title, bold: true, maxWidth });
  const titleBottom = lower.height ? bottom - lower.height - theme.space(1) : bottom;
  return [
    textAt(upper, { x, y: titleBottom }, ink, 'center', 'bottom'),
    textAt(lower, { x, y: bottom }, theme.colors.muted, 'center', 'bottom'),
  ];
}

/** Sets the title over a drawing, which may lie anywhere, and frames the two with a margin. */
export function composeScene(
  diagram: DiagramBase,
  drawing: readonly Item[],
  { theme, grounded, description }: Pick<Scene, 'theme' | 'grounded' | 'description'>,
): Scene {
  const items = [...headings(diagram, drawing, theme), ...drawing];
  const bounds = boundsOf(items);
  const margin = grounded ? MARGIN.grounded : MARGIN.transparent;
  const [dx, dy] = [margin - Math.floor(bounds.x), margin - Math.floor(bounds.y)];
  return {
    items: moveItems(items, dx, dy),
    width: Math.ceil(bounds.x + bounds.width + dx + margin),
    height: Math.ceil(bounds.y + bounds.height + dy + margin),
    theme,
    grounded,
    title: diagram.accessibleTitle || labelText(diagram.title) || `${diagram.type} diagram`,
    description: diagram.accessibleDescription || description,
  };
}
