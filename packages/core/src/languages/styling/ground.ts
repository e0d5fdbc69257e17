import type { Appearance } from '../../model/base.js';
import type { Color } from '../../model/style.js';

/** The appearance that a background colour asks for. A wholly clear one asks for no ground. */
export function groundAppearance(background: Color | undefined): Appearance | undefined {
  if (!background) return undefined;
  return /^#.{6}00$/.test(background) ? { transparent: true } : { colors: { background } };
}
