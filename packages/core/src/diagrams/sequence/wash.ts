import type { Color } from '../../model/style.js';
import { composite, contrast, isDark, mixColors } from '../../theme/color.js';
import { type Paint, paintBy } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';

/** How far a wash may stand out from the page, as a contrast ratio, before lines and text on it suffer. */
const MAX_CONTRAST = { onLight: 1.6, onDark: 1.45 };
const FADE_STEP = 0.88;
const FADE_STEPS = 30;
/** How much of a colour shows when it was chosen for the other kind of page. */
const REVERSED_SHARE = 0.2;
/** The spread of channels that gives a colour its full hue. Less is a shade of grey. */
const FULL_HUE = 24;

/** The middle tone of a pastel's hue, which can tint a dark page where the pastel itself would only grey it. */
function midTone(color: Color): Color {
  const channels = [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
  const [low, high] = [Math.min(...channels), Math.max(...channels)];
  const reach = 170 * Math.min(1, (high - low) / FULL_HUE);
  const toned = channels.map((value) => Math.round(140 + reach * ((value - low) / (high - low || 1) - 0.5)));
  return `#${toned.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/**
 * An author's colour as the ground of a region that lies on `under`. It is kept where the theme's lines and
 * text read on it, and otherwise becomes a tint of the same hue.
 */
export function wash(color: Color, under: Paint, theme: Theme): Paint {
  return paintBy((mode) => {
    const page = theme.colors.background[mode];
    const limit = isDark(page) ? MAX_CONTRAST.onDark : MAX_CONTRAST.onLight;
    let seen = composite(color, under[mode]);
    if (isDark(page) && !isDark(seen)) seen = mixColors(under[mode], midTone(color.slice(0, 7)), REVERSED_SHARE);
    for (let step = 0; step < FADE_STEPS && contrast(seen, page) > limit; step++) {
      seen = mixColors(page, seen, FADE_STEP);
    }
    return seen;
  });
}
