import type { ThemeSeed } from './built-in.js';
import { composite, contrast, isDark, legible, mixColors } from './color.js';
import { deriveScheme, type Role, type Scheme, type SchemeSeed } from './scheme.js';
import { DEFAULT_METRICS, type Metrics, Theme } from './theme.js';

/** Changes to a theme from a diagram or a caller. */
export interface Customisation extends Partial<Metrics> {
  readonly colors?: Readonly<Partial<Record<Role, string>>>;
  readonly palette?: readonly (string | null)[];
}

/** Each ink, the role that it is drawn on, and the least contrast at which an author's choice is kept. */
const INKS: readonly (readonly [ink: Role, ground: Role, ratio: number])[] = [
  ['text', 'background', 4.5],
  ['line', 'background', 2],
  ['surfaceText', 'surface', 3],
  ['noteText', 'note', 3],
];

function customiseScheme(seed: SchemeSeed, { colors: asked = {}, palette }: Customisation): Scheme {
  const background = composite(asked.background ?? seed.colors.background, seed.colors.background);
  const flipped = isDark(background) !== isDark(seed.colors.background);
  const base = flipped ? { text: legible(seed.colors.background, background, 7) } : seed.colors;
  const text = asked.text && contrast(asked.text, background) >= 4.5 ? asked.text : legible(base.text, background, 7);
  const scheme = deriveScheme({ ...seed, colors: { ...base, ...asked, background, text } });

  // An author picks colours for one ground. On the other, an ink that would vanish is adjusted.
  const colors = { ...scheme.colors };
  for (const [ink, ground, ratio] of INKS) {
    const seen = composite(colors[ground], background);
    if (contrast(colors[ink], seen) < ratio) colors[ink] = legible(colors[ink], seen, ink === 'line' ? 4.5 : 7);
  }
  if (asked.surface && !asked.border) colors.border = mixColors(composite(asked.surface, background), text, 0.3);

  const length = palette?.every(Boolean) ? palette.length : Math.max(palette?.length ?? 0, scheme.palette.length);
  const merged = Array.from({ length }, (_, index) => palette?.[index] ?? scheme.palette[index] ?? colors.accent);
  return { colors, palette: merged.length ? merged : scheme.palette };
}

/** A theme ready to draw with. A background of the author's own fixes it to one mode. */
export function buildTheme(seed: ThemeSeed, custom: Customisation = {}): Theme {
  const metrics: Metrics = {
    fontFamily: custom.fontFamily,
    fontSize: custom.fontSize ?? DEFAULT_METRICS.fontSize,
    radius: custom.radius ?? DEFAULT_METRICS.radius,
    spacing: custom.spacing ?? DEFAULT_METRICS.spacing,
  };
  const background = custom.colors?.background;
  if (seed.dark && background?.length !== 7) {
    const schemes = { light: customiseScheme(seed.light, custom), dark: customiseScheme(seed.dark, custom) };
    return new Theme(schemes, metrics, true);
  }
  const scheme = customiseScheme(seed.dark && background && isDark(background) ? seed.dark : seed.light, custom);
  return new Theme({ light: scheme, dark: scheme }, metrics);
}
