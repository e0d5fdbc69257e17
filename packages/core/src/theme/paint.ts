import { alphaOf, mixColors, withAlpha } from './color.js';

/** A colour for each of the page's modes. In a fixed theme the two are equal. */
export interface Paint {
  readonly light: string;
  readonly dark: string;
  /** Set on a theme's own colours, which a page can override as `--inkfence-VARIABLE`. */
  readonly variable?: string;
}

export type Mode = 'light' | 'dark';

/** One colour in both modes, as an author's is. */
export function fixedPaint(color: string): Paint {
  return { light: color, dark: color };
}

/** A paint worked out once for each mode. */
export function paintBy(colorIn: (mode: Mode) => string): Paint {
  return { light: colorIn('light'), dark: colorIn('dark') };
}

/** The opaque paint that lies `share` of the way from `from` to `to`. */
export function mix(from: Paint, to: Paint, share: number): Paint {
  return paintBy((mode) => mixColors(from[mode], to[mode], share));
}

/** The paint made see-through: `alpha` 0 is clear, 1 leaves it as it is. */
export function fade(paint: Paint, alpha: number): Paint {
  return paintBy((mode) => withAlpha(paint[mode], alphaOf(paint[mode]) * alpha));
}
