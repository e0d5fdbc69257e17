import { type Box, centerOf, largest, type Size, total } from '../../layout/geometry.js';
import type { GraphNode } from '../../model/graph.js';
import { type Align, type Item, icon, textAt } from '../../scene/items.js';
import { styledText } from '../../scene/look.js';
import { layoutText, type TextBlock, type TextStyle } from '../../text/block.js';
import type { Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';

/** The texts that a node, a group or an edge may have. */
export type Worded = Pick<GraphNode, 'label' | 'stereotypes' | 'detail' | 'body' | 'icon' | 'style'>;

export interface Inks {
  readonly main: Paint;
  readonly quiet: Paint;
  readonly icon?: Paint;
}

/** Stereotypes, label, detail and body, measured as one stack with the icon beside it. */
export interface Wording extends Size {
  /** Draws it in the middle of the area's height. */
  draw(area: Box, inks: Inks, align?: Align): Item[];
}

interface Part {
  readonly block: TextBlock;
  readonly quiet: boolean;
  readonly gapAbove: number;
}

const ICON_EMS = 1.4;
const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 } as const;

export function hasMoreThanLabel({ stereotypes, detail, body, icon: symbol }: Worded): boolean {
  return Boolean(stereotypes?.length || detail?.length || body?.length || symbol);
}

/** `base` is how the label is set; the other texts are smaller. */
export function measureWording(worded: Worded, base: TextStyle, theme: Theme): Wording {
  const { label, stereotypes = [], detail = [], body = [], style } = worded;
  const main = styledText(base, style);
  const size = Math.max(theme.font.small - 1, Math.round((main.size * theme.font.small) / theme.font.label));
  const small = { size: Math.min(size, main.size), maxWidth: main.maxWidth, italic: style?.italic };
  const parts: Part[] = [
    { block: layoutText(stereotypes.map((name) => `«${name}»`).join(' '), small), quiet: true, gapAbove: 0 },
    { block: layoutText(label, main), quiet: false, gapAbove: 0 },
    { block: layoutText(detail, small), quiet: true, gapAbove: 1 },
    { block: layoutText(body, small), quiet: false, gapAbove: theme.space(1.5) },
  ]
    .filter(({ block }) => block.lines.length)
    .map((part, index) => (index ? part : { ...part, gapAbove: 0 }));
  const textWidth = largest(parts, ({ block }) => block.width);
  const textHeight = total(parts, ({ block, gapAbove }) => block.height + gapAbove);
  const iconSize = worded.icon ? Math.round(main.size * ICON_EMS) : 0;
  const indent = iconSize + (iconSize && textWidth ? theme.space(2) : 0);
  const width = indent + textWidth;
  return {
    width,
    height: Math.max(textHeight, iconSize),
    draw(area, inks, align = 'center') {
      const left = area.x + (area.width - width) * SHARE_BEFORE[align];
      const middle = centerOf(area).y;
      const textAlign = iconSize ? 'left' : align;
      const x = left + indent + textWidth * SHARE_BEFORE[textAlign];
      let bottom = middle - textHeight / 2;
      const texts = parts.map(({ block, quiet, gapAbove }) => {
        bottom += gapAbove + block.height;
        return textAt(block, { x, y: bottom }, quiet ? inks.quiet : inks.main, textAlign, 'bottom');
      });
      const iconBox = { x: left, y: middle - iconSize / 2, width: iconSize, height: iconSize };
      return worded.icon ? [icon(worded.icon, iconBox, inks.icon ?? inks.main), ...texts] : texts;
    },
  };
}
