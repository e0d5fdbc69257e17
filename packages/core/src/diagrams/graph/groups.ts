import type { Box } from '../../layout/geometry.js';
import type { GraphGroup } from '../../model/graph.js';
import { groupHook, type Item, rect, textIn } from '../../scene/items.js';
import { groupSurface, styledText, surfaceLook } from '../../scene/look.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import type { Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';

/** What lies under things: the theme that suits it, and its own colour. */
export interface Ground {
  readonly theme: Theme;
  readonly fill: Paint;
  /** Whether it is a group in the theme's own tint, on which the next group takes the page's colour. */
  readonly tinted?: boolean;
}

const TITLE_WRAP = 280;

export function measureTitle({ label, style }: GraphGroup, theme: Theme): TextBlock {
  return layoutText(label, styledText({ size: theme.font.small + 1, bold: true, maxWidth: TITLE_WRAP }, style));
}

/** A group's frame and title, and the ground that it makes for what it holds. */
export function drawGroup(
  group: GraphGroup,
  title: TextBlock,
  box: Box,
  titleBox: Box,
  outer: Ground,
): { item: Item; ground: Ground } {
  const { style = {} } = group;
  const base = groupSurface(outer.theme);
  const look = surfaceLook(outer.theme, style, outer.tinted ? { ...base, fill: outer.theme.colors.background } : base);
  const isClear = look.fill.light.length === 9 && look.fill.light.endsWith('00');
  const isThemed = look.fill === base.fill || look.fill === outer.theme.colors.background;
  const fill = isThemed ? look.fill : outer.theme.flatten(look.fill);
  const followsTheme = isThemed && outer.theme.inkOn(fill) === outer.theme.colors.text;
  const ground = isClear
    ? outer
    : { theme: followsTheme ? outer.theme : outer.theme.over(fill), fill, tinted: isThemed && !outer.tinted };
  const frame = rect(box, look, style.radius ?? outer.theme.radius * 1.25);
  return { item: groupHook(group.id, [frame, textIn(title, titleBox, look.ink, 'left')], group), ground };
}
