import type { Color } from '../../model/style.js';
import { colorNameList, parseColor } from '../../source/color-syntax.js';
import type { Notices } from '../../source/notices.js';
import { quoted } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { x11Color } from './x11-colors.js';

/** An exact colour, or a place in the theme's palette. */
export interface DotColor {
  readonly exact?: Color;
  readonly hue?: number;
}

/** Graphviz's default for lines and text. It stands for the theme's, so that it reads in dark mode. */
export const BLACK = '#000000';

function fromHsv(text: string): Color | undefined {
  const numbers = text.split(/[\s,]+/, 5).map(Number);
  if (numbers.length < 3 || numbers.length > 4 || numbers.some(Number.isNaN)) return undefined;
  const [hue = 0, saturation = 0, value = 0, alpha = 1] = numbers.map((part) => Math.max(0, Math.min(1, part)));
  const channels = [5, 3, 1].map((shift) => {
    const phase = (shift + hue * 6) % 6;
    return 255 * value * (1 - saturation * Math.max(0, Math.min(phase, 4 - phase, 1)));
  });
  return parseColor(`rgba(${channels.join()},${alpha})`);
}

function exactColor(text: string, scheme: string): Color | undefined {
  if (/^[\d.]/.test(text)) return fromHsv(text) ?? parseColor(`#${text}`);
  const name = text.replaceAll(' ', '');
  return (scheme === 'svg' ? undefined : x11Color(name)) ?? parseColor(name);
}

/** A name, `#rrggbb`, `H S V`, `/scheme/name`, or the first of a list of these. */
export function readDotColor(value: Slice | undefined, notices: Notices, defaultScheme = ''): DotColor {
  if (!value) return {};
  const list = value.text.toLowerCase().split(':');
  const colors = list.map((entry) => entry.split(';', 1)[0]?.trim() ?? '').filter(Boolean);
  if (colors.length > 1) notices.noEffect('Only the first colour of a list is drawn.', value);
  const [, ownScheme, text = ''] = /^(?:\/([^/]*)\/)?\/?(.*)$/s.exec(colors[0] ?? '') ?? [];
  const scheme = ownScheme || defaultScheme.toLowerCase();
  if (scheme && /^[1-9]\d?$/.test(text)) {
    notices.noEffect(`The theme's palette stands in for the colour scheme ${quoted(scheme)}.`, value);
    return { hue: Number(text) - 1 };
  }
  const exact = exactColor(text, scheme);
  if (exact) return { exact };
  const hint = (): string => didYouMean(text, colorNameList()) ?? 'Use an X11 name, "#rrggbb" or "H S V".';
  notices.warn('bad-color', `${quoted(text)} is not a colour that can be drawn; it is ignored.`, value, hint);
  return {};
}
