import type { ThemeSeed } from './built-in.js';
import { composite, contrast, isDark, legible, mixColors } from './color.js';
import { defaultPalette, deriveScheme, type Role, type Scheme, type SchemeSeed } from './scheme.js';
import { DEFAULT_METRICS, type Metrics, Theme } from './theme.js';

/** Changes to a theme from a diagram or a caller. Colours are `#rrggbb` or `#rrggbbaa`. */
export interface Customisation extends Partial<Metrics> {
  readonly colors?: Readonly<Partial<Record<Role, string>>>;
  /** A `null` keeps the theme's hue. */
  readonly palette?: readonly (string | null)[];
}

/** Each ink, the role that it is drawn on, and the least contrast at which an author's choice is kept. */
const INKS: readonly (readonly [ink: Role, ground: Role, ratio: number])[] = [
  ['text', 'background', 4.5],
  ['line', 'background', 2],
  ['surfaceText', 'surface', 3],
  ['noteText', 'note', 3],
];
const MAX_CACHED = 64;
/** A ground with more contrast than this to both black and white is too near the hues for their tints to show. */
const MID_TONE = 2;

/** Themes by everything that they are made from, so that the cache cannot change a picture. */
const built = new Map<string, Theme>();

/** A scheme for a mid-tone ground: surfaces move away from the ink, and hues towards it. */
function midToneScheme(seed: SchemeSeed, background: string): SchemeSeed | undefined {
  const paper = isDark(background) ? '#000000' : '#ffffff';
  if (contrast(background, paper) <= MID_TONE) return undefined;
  const text = legible(background, background, 7);
  const palette = (seed.palette ?? defaultPalette(background)).map((hue) => legible(hue, background, 3));
  const surface = mixColors(background, paper, 0.7);
  const [border, groupBorder] = [legible(background, background, 3), legible(background, background, 1.8)];
  return { colors: { background, text, surface, border, groupBorder }, palette };
}

function extendScheme(seed: SchemeSeed, { colors: asked = {}, palette = [] }: Customisation): SchemeSeed {
  const background = composite(asked.background ?? seed.colors.background, seed.colors.background);
  const flipped = isDark(background) !== isDark(seed.colors.background);
  const turned: SchemeSeed = flipped
    ? { colors: { background, text: legible(seed.colors.background, background, 7) } }
    : seed;
  const base = (asked.background && midToneScheme(turned, background)) || turned;
  const inherited = asked.background ? legible(base.colors.text, background, 7) : base.colors.text;
  const text = asked.text && contrast(asked.text, background) >= 4.5 ? asked.text : inherited;
  const colors: Partial<Record<Role, string>> = { ...base.colors, ...asked };
  if (asked.surface && !asked.border) colors.border = mixColors(composite(asked.surface, background), text, 0.3);

  // A whole palette brings its own accent; one with gaps only recolours some series.
  const hues = base.palette ?? defaultPalette(background);
  const isWhole = palette.length > 0 && palette.every(Boolean);
  const lead = isWhole ? palette[0] : undefined;
  const accent =
    asked.accent ?? (lead ? legible(composite(lead, background), background, 3) : (colors.accent ?? hues[0]));
  const length = isWhole ? palette.length : Math.max(palette.length, hues.length);
  const merged = Array.from({ length }, (_, index) => palette[index] ?? hues[index % hues.length] ?? text);
  if (asked.accent && !palette.length) merged[0] = asked.accent;
  return { colors: { ...colors, accent, background, text }, palette: merged };
}

/** A theme with changes on top. An opaque background fixes it to one mode. */
export function extendTheme(seed: ThemeSeed, { colors, palette, ...measures }: Customisation): ThemeSeed {
  const given = Object.entries(measures).filter(([, value]) => value !== undefined);
  const metrics = { ...seed.metrics, ...Object.fromEntries(given) };
  if (!colors && !palette) return { ...seed, metrics };
  const extend = (scheme: SchemeSeed): SchemeSeed => extendScheme(scheme, { colors, palette });
  const background = colors?.background;
  if (seed.dark && background?.length !== 7) return { light: extend(seed.light), dark: extend(seed.dark), metrics };
  return { light: extend(seed.dark && background && isDark(background) ? seed.dark : seed.light), metrics };
}

/** An author picks colours for one ground. On the other, an ink that would vanish is adjusted. */
function readableScheme(seed: SchemeSeed): Scheme {
  const scheme = deriveScheme(seed);
  const colors = { ...scheme.colors };
  for (const [ink, ground, ratio] of INKS) {
    const seen = composite(colors[ground], colors.background);
    if (contrast(colors[ink], seen) < ratio) colors[ink] = legible(colors[ink], seen, ink === 'line' ? 4.5 : 7);
  }
  return { ...scheme, colors };
}

/** A theme ready to draw with. */
export function buildTheme(base: ThemeSeed, custom: Customisation = {}): Theme {
  const seed = extendTheme(base, custom);
  const key = JSON.stringify(seed);
  const cached = built.get(key);
  if (cached) return cached;

  const light = readableScheme(seed.light);
  const schemes = { light, dark: seed.dark ? readableScheme(seed.dark) : light };
  const theme = new Theme(schemes, { ...DEFAULT_METRICS, ...seed.metrics }, seed.dark !== undefined);
  if (built.size >= MAX_CACHED) built.clear();
  built.set(key, theme);
  return theme;
}
