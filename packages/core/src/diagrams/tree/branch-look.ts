import type { Surface } from '../../scene/look.js';
import { legible } from '../../theme/color.js';
import { paintBy } from '../../theme/paint.js';
import type { Hue, Theme } from '../../theme/theme.js';

/** A hue at full strength. Unlike `strongSurface`, even a pale one is deepened, so that all heads have one ink. */
export function solidSurface({ solid }: Hue, theme: Theme): Surface {
  const { background } = theme.colors;
  const seen = theme.flatten(solid);
  const fill = paintBy((mode) => legible(seen[mode], background[mode]));
  return { fill, stroke: fill, ink: theme.inkOn(fill, background) };
}
