import { isDark, legible } from '../theme/color.js';
import { type Paint, paintBy } from '../theme/paint.js';
import type { Theme } from '../theme/theme.js';

const TEXT_CONTRAST = 4.5;

/** An author's colour for text that has no surface of its own. On a dark ground, it is lightened until it reads. */
export function bareInk(color: string, theme: Theme, ground: Paint = theme.colors.background): Paint {
  const seen = theme.flatten(ground);
  return paintBy((mode) =>
    color.length === 7 && isDark(seen[mode]) ? legible(color, seen[mode], TEXT_CONTRAST) : color,
  );
}
