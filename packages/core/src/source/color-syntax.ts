import colorNames from 'color-name';

const NAMES: ReadonlyMap<string, readonly number[]> = new Map(Object.entries(colorNames));
const FUNCTION = /^(rgb|hsl)a?\(([^()]*)\)$/;

function toHex(channels: readonly number[]): string {
  const bytes = channels.map((value) => Math.round(Math.max(0, Math.min(255, value))));
  const shown = bytes[3] === 255 ? bytes.slice(0, 3) : bytes;
  return `#${shown.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** A number, where a percentage is a share of `full`. */
function amount(text: string, full: number): number {
  return text.endsWith('%') ? (Number.parseFloat(text) * full) / 100 : Number.parseFloat(text);
}

function fromHsl(hue: number, saturation: number, lightness: number): number[] {
  const reach = saturation * Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((shift) => {
    const phase = (((shift + hue / 30) % 12) + 12) % 12;
    return 255 * (lightness - reach * Math.max(-1, Math.min(phase - 3, 9 - phase, 1)));
  });
}

/** A CSS colour (a name, hex, `rgb()` or `hsl()`) as `#rrggbb` or `#rrggbbaa`; nothing if it is not one. */
export function parseColor(css: string): string | undefined {
  const text = css.trim().toLowerCase();
  if (text === 'transparent' || text === 'none') return '#00000000';
  if (/^#(?:[\da-f]{3,4})$/.test(text)) return parseColor(text.replace(/[\da-f]/g, '$&$&'));
  if (/^#[\da-f]{6}(?:[\da-f]{2})?$/.test(text)) return text.length === 9 ? text.replace(/ff$/, '') : text;
  const named = NAMES.get(text);
  if (named) return toHex(named);

  const [, space, list = ''] = FUNCTION.exec(text) ?? [];
  const [first, second, third, alpha = '1'] = list.trim().split(/[\s,/]+/);
  if (!first || !second || !third) return undefined;
  const channels =
    space === 'rgb'
      ? [first, second, third].map((part) => amount(part, 255))
      : fromHsl(Number.parseFloat(first), Number.parseFloat(second) / 100, Number.parseFloat(third) / 100);
  channels.push(amount(alpha, 1) * 255);
  return channels.every(Number.isFinite) ? toHex(channels) : undefined;
}

/** Every colour name, for suggestions. */
export function colorNameList(): Iterable<string> {
  return NAMES.keys();
}
