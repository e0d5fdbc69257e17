import type { GraphElement } from '../../model/graph.js';
import type { NamedHue } from '../../model/hue.js';
import type { Marks } from '../../model/label.js';
import type { Color } from '../../model/style.js';
import { channelsOf, wheelAngle } from '../../theme/color.js';

/**
 * The parameters of an ANSI style, such as `1;34`. Only the basic colours are used, which follow the terminal's
 * theme.
 */
export type Ink = string;

export const INKS = {
  plain: '',
  bold: '1',
  quiet: '2',
  red: '31',
  green: '32',
  yellow: '33',
  blue: '34',
  magenta: '35',
  cyan: '36',
} as const;

/** From red, a sixth of the way round each. */
const WHEEL = [INKS.red, INKS.yellow, INKS.green, INKS.cyan, INKS.blue, INKS.magenta];
const PALETTE = [INKS.blue, INKS.cyan, INKS.yellow, INKS.magenta, INKS.red, INKS.green];
const HUES: Readonly<Record<NamedHue, Ink>> = {
  blue: INKS.blue,
  teal: INKS.cyan,
  orange: INKS.yellow,
  purple: INKS.magenta,
  pink: INKS.magenta,
  green: INKS.green,
  yellow: INKS.yellow,
  cyan: INKS.cyan,
  red: INKS.red,
  lime: INKS.green,
  brown: INKS.yellow,
  gray: INKS.quiet,
  black: INKS.quiet,
  white: INKS.quiet,
};
/** Channels nearer to each other than this make a grey. */
const LEAST_CHROMA = 16;

/** The nearest basic colour; nothing for a grey. */
function inkOfColor(color: Color | undefined): Ink | undefined {
  if (!color) return undefined;
  const channels = channelsOf(color);
  if (Math.max(...channels) - Math.min(...channels) < LEAST_CHROMA) return undefined;
  return WHEEL.at(Math.round((wheelAngle(color) * 3) / Math.PI));
}

/** For the outline of something that an author may have coloured. */
export function inkOf({ style, hue }: GraphElement, fallback: Ink): Ink {
  const themed = typeof hue === 'number' ? PALETTE[hue % PALETTE.length] : hue && HUES[hue];
  return inkOfColor(style?.stroke) ?? inkOfColor(style?.fill) ?? themed ?? fallback;
}

export function inkOfMarks({ bold, italic, underline, href, strike, color }: Marks, base: Ink): Ink {
  const parts = [base, bold && '1', italic && '3', (underline || href) && '4', strike && '9', inkOfColor(color)];
  return parts.filter(Boolean).join(';');
}
