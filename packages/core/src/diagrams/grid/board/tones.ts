import type { GridTone } from '../../../model/grid.js';
import { brightened } from '../../../theme/color.js';
import { fade, fixedPaint, mix, type Paint, paintBy } from '../../../theme/paint.js';
import type { Theme } from '../../../theme/theme.js';

const DARK_CONTRAST = 5.5;
const ROLES: Readonly<Record<NonNullable<GridTone['role']>, (theme: Theme) => Paint>> = {
  primary: (theme) => theme.hue(0).solid,
  secondary: (theme) => theme.hue(1).solid,
  accent: (theme) => theme.hue(2).solid,
  text: ({ colors }) => colors.text,
  muted: ({ colors }) => colors.muted,
  background: ({ colors }) => colors.background,
};

/** A tone at full strength. An author's colour is lightened where it would vanish on a dark ground. */
export function solidOf({ color, role = 'primary' }: GridTone, theme: Theme): Paint {
  if (!color) return ROLES[role](theme);
  return paintBy((mode) => brightened(color, theme.colors.background[mode], DARK_CONTRAST));
}

/** A tone as a line or a ring shows it, weakened by its alpha. */
export function strokeOf(tone: GridTone, theme: Theme): Paint {
  const solid = solidOf(tone, theme);
  return tone.alpha === undefined ? solid : mix(theme.colors.background, solid, tone.alpha);
}

/** A tone as a ground. An opaque colour of the author's stays as it is in both modes. */
export function fillOf(tone: GridTone, usualAlpha: number, theme: Theme): Paint {
  const { color, alpha = usualAlpha } = tone;
  return color && alpha === 1 ? fixedPaint(color) : fade(solidOf(tone, theme), alpha);
}
