import type { Color, Style } from '../../model/style.js';
import { groundFor, type Look, type Surface, surfaceLook } from '../../scene/look.js';
import { alphaOf, channelsOf, composite, contrast, fromChannels, isDark, mixColors } from '../../theme/color.js';
import { type Paint, paintBy } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';

/** How far a colour may stand out from the page, as a contrast ratio, before lines and text on it suffer. */
const MAX_CONTRAST = { onLight: 1.7, onDark: 1.4 };
/** How much of its hue is left of a colour that stands out further. */
const TINT = { onLight: 0.18, onDark: 0.17 };
/** The spread of channels that gives a colour its full hue. Less is a shade of grey. */
const FULL_HUE = 24;

/** The middle tone of a colour's hue. It tints any page, where a pastel would only grey a dark one. */
function midTone(color: Color): Color {
  const channels = channelsOf(color);
  const [low, high] = [Math.min(...channels), Math.max(...channels)];
  const reach = 170 * Math.min(1, (high - low) / FULL_HUE);
  return fromChannels(channels.map((value) => 140 + reach * ((value - low) / (high - low || 1) - 0.5)));
}

export function isClear(color: Color | undefined): boolean {
  return color !== undefined && alphaOf(color) === 0;
}

/** The look of a note or a bar. A translucent fill is made solid, so that no lifeline shows through it. */
export function coveringLook(theme: Theme, style: Style = {}, base?: Surface): Look {
  const look = surfaceLook(theme, style, base);
  if (!style.fill || alphaOf(style.fill) === 1) return look;
  const fill = theme.flatten(look.fill);
  return { ...look, fill: style.color ? groundFor(style.color, fill, theme) : fill };
}

/**
 * An author's colour as the ground of a region that lies on `under`. It is kept where the theme's lines and
 * text read on it, and otherwise becomes a tint of the same hue.
 */
export function wash(color: Color, under: Paint, theme: Theme): Paint {
  return paintBy((mode) => {
    const page = theme.colors.background[mode];
    const side = isDark(page) ? 'onDark' : 'onLight';
    const seen = composite(color, under[mode]);
    return contrast(seen, page) <= MAX_CONTRAST[side] ? seen : mixColors(page, midTone(color), TINT[side]);
  });
}
