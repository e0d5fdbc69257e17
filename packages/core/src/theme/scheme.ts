import { composite, isDark, legible, mixColors } from './color.js';

/** What each colour of a theme is for. */
export const ROLES = [
  'background',
  'text',
  'muted',
  'accent',
  'line',
  'grid',
  'surface',
  'surfaceText',
  'border',
  'group',
  'groupBorder',
  'note',
  'noteText',
  'noteBorder',
] as const;

export type Role = (typeof ROLES)[number];

/** The colours of one mode, every one of them known. */
export interface Scheme {
  readonly colors: Readonly<Record<Role, string>>;
  readonly palette: readonly string[];
}

/** A background and a text colour at the least; the rest is derived from them. */
export interface SchemeSeed {
  readonly colors: Readonly<Partial<Record<Role, string>> & { background: string; text: string }>;
  readonly palette?: readonly string[];
}

/** Hues that carry a meaning of their own, in the order of the default palette: [light, dark]. */
const PALETTE_HUES = {
  blue: ['#3b6fe0', '#6c9bff'],
  teal: ['#0f9488', '#35c6b4'],
  orange: ['#e2761b', '#f7a04e'],
  purple: ['#8758dc', '#b08cf7'],
  pink: ['#d6458a', '#f27db5'],
  green: ['#3d9a47', '#69c772'],
  yellow: ['#c99700', '#e6c146'],
  cyan: ['#1597c4', '#4fc1ea'],
  red: ['#dc4a45', '#f7817a'],
  lime: ['#7f9c1c', '#afcc4f'],
  brown: ['#a26a45', '#d09e7b'],
  gray: ['#6b778c', '#98a4b8'],
} as const;

/**
 * Colours that an author can name, though no series gets them: as near black and white as still shows on each
 * ground.
 */
const EXTREMES = { black: ['#1f2530', '#5d6675'], white: ['#b9c0cb', '#f1f3f6'] } as const;

export const NAMED_HUES = { ...PALETTE_HUES, ...EXTREMES };

export type HueName = keyof typeof NAMED_HUES;

export function defaultPalette(background: string): string[] {
  return Object.values(PALETTE_HUES).map((pair) => pair[isDark(background) ? 1 : 0]);
}

/** A surface tinted with a hue. */
export function softOf(hue: string, background: string): string {
  return mixColors(background, hue, isDark(background) ? 0.18 : 0.12);
}

export function deriveScheme({ colors: given, palette }: SchemeSeed): Scheme {
  const { background, text } = given;
  const dark = isDark(background);
  const side = dark ? 1 : 0;
  const accent = given.accent ?? palette?.[0] ?? NAMED_HUES.blue[side];
  const surface = given.surface ?? mixColors(background, accent, dark ? 0.16 : 0.08);
  const group = given.group ?? mixColors(background, text, dark ? 0.045 : 0.028);
  const note = given.note ?? mixColors(background, NAMED_HUES.yellow[side], 0.14);
  const hues = palette?.length ? palette : defaultPalette(background);
  const tints = [accent, ...hues, ...defaultPalette(background)].map((hue) =>
    softOf(composite(hue, background), background),
  );
  const muted = [mixColors(background, text, 0.12), ...tints, background]
    .filter((ground) => isDark(ground) === dark)
    .reduce((ink, ground) => legible(ink, ground), given.muted ?? mixColors(text, background, 0.32));
  return {
    palette: hues,
    colors: {
      background,
      text,
      accent,
      surface,
      group,
      note,
      muted,
      line: given.line ?? legible(mixColors(text, background, 0.42), background, 3),
      grid: given.grid ?? mixColors(background, text, dark ? 0.16 : 0.12),
      surfaceText: given.surfaceText ?? legible(text, surface),
      border: given.border ?? mixColors(background, accent, dark ? 0.62 : 0.58),
      groupBorder: given.groupBorder ?? mixColors(background, text, dark ? 0.22 : 0.17),
      noteText: given.noteText ?? legible(text, note),
      noteBorder: given.noteBorder ?? mixColors(background, NAMED_HUES.yellow[side], 0.55),
    },
  };
}
