import { contrast, isDark, legible } from '../theme/color.js';
import { paintBy } from '../theme/paint.js';
import type { Hue, Theme } from '../theme/theme.js';
import type { Surface } from './look.js';

/** A colour paler than this against the ground keeps its value and takes dark text. */
const PALE = 2.5;

/** A hue at full strength under text. On a light ground a middling colour is deepened, as dark text on it looks muddy. */
export function strongSurface({ solid }: Hue, theme: Theme): Surface {
  const { background } = theme.colors;
  const seen = theme.flatten(solid);
  const deepened = paintBy((mode) =>
    isDark(background[mode]) || contrast(seen[mode], background[mode]) < PALE
      ? solid[mode]
      : legible(seen[mode], background[mode]),
  );
  const fill = deepened.light === solid.light && deepened.dark === solid.dark ? solid : deepened;
  return { fill, stroke: fill, ink: theme.inkOn(fill, background) };
}
