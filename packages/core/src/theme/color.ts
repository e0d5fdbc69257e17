/** Arithmetic on colours written as `#rrggbb` or `#rrggbbaa`. */

const BLACK = '#000000';
const WHITE = '#ffffff';
const ADJUSTING_STEPS = 20;
const BRIGHTENING_STEPS = 16;
const BRIGHTEST_CHANNEL = 230;

/** The value of a hexadecimal digit in either case, from its character code. */
function digit(code: number): number {
  return (code & 15) + (code > 57 ? 9 : 0);
}

function channel(color: string, index: number): number {
  return digit(color.charCodeAt(1 + index * 2)) * 16 + digit(color.charCodeAt(2 + index * 2));
}

function byte(value: number): string {
  return Math.round(value).toString(16).padStart(2, '0');
}

/** Red, green and blue, each from 0 to 255. */
export function channelsOf(color: string): number[] {
  return [0, 1, 2].map((index) => channel(color, index));
}

export function fromChannels(channels: readonly number[]): string {
  return `#${channels.map(byte).join('')}`;
}

/** Where a colour lies on the colour wheel, in radians from red towards green. */
export function wheelAngle(color: string): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(color);
  return Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue);
}

/** From 0 (clear) to 1 (opaque). */
export function alphaOf(color: string): number {
  return color.length > 7 ? channel(color, 3) / 255 : 1;
}

export function withAlpha(color: string, alpha: number): string {
  return color.slice(0, 7) + (alpha < 1 ? byte(alpha * 255) : '');
}

/** The opaque colour that lies `share` of the way from `from` to `to`. */
export function mixColors(from: string, to: string, share: number): string {
  const bytes = [0, 1, 2].map((index) => byte(channel(from, index) * (1 - share) + channel(to, index) * share));
  return `#${bytes.join('')}`;
}

/** What the eye sees when `top` is painted over the opaque `ground`. */
export function composite(top: string, ground: string): string {
  return top.length > 7 ? mixColors(ground, top, alphaOf(top)) : top;
}

const LINEAR = Array.from({ length: 256 }, (_, value) => {
  const share = value / 255;
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
});

function linear(value: number): number {
  return LINEAR[value] ?? 0;
}

/** Relative luminance as WCAG defines it. */
function luminance(color: string): number {
  return 0.2126 * linear(channel(color, 0)) + 0.7152 * linear(channel(color, 1)) + 0.0722 * linear(channel(color, 2));
}

/** The WCAG contrast ratio, from 1 to 21. */
export function contrast(first: string, second: string): number {
  const [a, b] = [luminance(first), luminance(second)];
  return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
}

/** Whether white reads better on it than black. */
export function isDark(color: string): boolean {
  return contrast(color, WHITE) > contrast(color, BLACK);
}

/** `ink`, darkened or lightened only as far as it must be to reach `ratio` on `ground`. */
export function legible(ink: string, ground: string, ratio = 4.5): string {
  const extreme = isDark(ground) ? WHITE : BLACK;
  for (let step = 0; step < ADJUSTING_STEPS; step++) {
    const candidate = mixColors(ink, extreme, step / ADJUSTING_STEPS);
    if (contrast(candidate, ground) >= ratio) return candidate;
  }
  return extreme;
}

/** An opaque colour lightened until it reaches `ratio` on a dark ground. Any other stays as it is. */
export function lightened(color: string, ground: string, ratio: number): string {
  return color.length === 7 && isDark(ground) ? legible(color, ground, ratio) : color;
}

/** An opaque colour made to reach `ratio` on a dark ground. It is brightened before it is paled, to keep its hue. */
export function brightened(color: string, ground: string, ratio: number): string {
  if (!isDark(ground)) return color;
  const channels = channelsOf(color);
  const headroom = BRIGHTEST_CHANNEL / Math.max(1, ...channels);
  let lit = color;
  for (let step = 1; step <= BRIGHTENING_STEPS && headroom > 1 && contrast(lit, ground) < ratio; step++) {
    const gain = 1 + ((headroom - 1) * step) / BRIGHTENING_STEPS;
    lit = fromChannels(channels.map((value) => value * gain));
  }
  return legible(lit, ground, ratio);
}
