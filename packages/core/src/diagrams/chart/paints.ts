import type { Ruling, Tint } from '../../model/chart.js';
import type { Color } from '../../model/style.js';
import type { Pen } from '../../scene/items.js';
import { linePaint } from '../../scene/look.js';
import { composite, contrast, isDark, legible, lightened } from '../../theme/color.js';
import { mix, type Paint, paintBy } from '../../theme/paint.js';
import type { Hue, Theme } from '../../theme/theme.js';

/** After so many series the palette comes round again, paler and deeper by turns. */
const PALETTE_ROUND = 12;
/** The least contrast at which a mark still shows on a dark ground. */
const MARK_CONTRAST = 2;

/** The hue of the series at `index`: its author's, or the palette's. One that a dark ground would hide is lightened. */
export function seriesHue(theme: Theme, index: number, { color, hue }: Tint = {}): Hue {
  if (hue && !color) return theme.namedHue(hue);
  const { background, text } = theme.colors;
  const own = theme.hue(index);
  const round = Math.floor(index / PALETTE_ROUND) % 3;
  const shaded = round ? mix(own.solid, round === 1 ? background : text, 0.4) : own.solid;
  const solid = paintBy((mode) => lightened(color ?? shaded[mode], background[mode], MARK_CONTRAST));
  return solid.light === own.solid.light && solid.dark === own.solid.dark ? own : theme.hueOf(solid);
}

/** An author's text colour, adjusted only in a mode where it would not read on `ground`; without one, `usual`. */
export function chartInk(theme: Theme, color: Color | undefined, usual: Paint, ground?: Paint): Paint {
  if (!color) return ground ? theme.inkOn(ground, usual) : usual;
  const seen = theme.flatten(ground ?? theme.colors.background);
  return paintBy((mode) => {
    const ink = composite(color, seen[mode]);
    return contrast(ink, seen[mode]) >= 3 ? color : legible(ink, seen[mode]);
  });
}

/** Bold text on a solid mark: the ground's colour wherever that reads, so that neighbouring marks share one ink. */
export function inkOnMark(theme: Theme, color: Color | undefined, fill: Paint): Paint {
  const { background } = theme.colors;
  const [seen, safe] = [theme.flatten(fill), chartInk(theme, color, theme.colors.text, fill)];
  return paintBy((mode) => {
    const isDarkOnDark = isDark(background[mode]) && isDark(seen[mode]);
    return !color && !isDarkOnDark && contrast(background[mode], seen[mode]) >= 3.05 ? background[mode] : safe[mode];
  });
}

/** The pen of an axis, tick or outline. */
export function rulingPen(theme: Theme, ruling: Ruling | undefined, usual: Paint, usualWidth = 1): Pen {
  if (ruling?.hidden || ruling?.width === 0) return {};
  return { stroke: ruling?.color ? linePaint(ruling.color, theme) : usual, strokeWidth: ruling?.width ?? usualWidth };
}
