import type { Style } from '../../model/style.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { type Slice, subSlice, trimSlice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { readColor } from './color.js';

/** Turns a value into part of a style; nothing when the value is not valid. */
type Property = (value: string) => Style | undefined;

const PIXELS_PER_UNIT = new Map([
  ['', 1],
  ['px', 1],
  ['pt', 4 / 3],
  ['em', 14],
  ['rem', 14],
  ['%', 0.14],
]);

/** A CSS length in pixels, kept between `min` and `max`. Relative units count from the label size. */
export function parseLength(text: string, min: number, max: number): number | undefined {
  const [, digits, unit = ''] = /^(\d+(?:\.\d*)?|\.\d+)([a-z%]*)$/.exec(text.trim()) ?? [];
  const scale = PIXELS_PER_UNIT.get(unit);
  return digits && scale ? Math.max(min, Math.min(max, Number(digits) * scale)) : undefined;
}

function length(key: 'strokeWidth' | 'fontSize' | 'radius' | 'width' | 'height', min: number, max: number): Property {
  return (value) => {
    const pixels = parseLength(value, min, max);
    return pixels === undefined ? undefined : { [key]: pixels };
  };
}

function share(key: 'opacity' | 'fillOpacity'): Property {
  return (value) => {
    const number = Number.parseFloat(value) / (value.endsWith('%') ? 100 : 1);
    return number >= 0 ? { [key]: Math.min(1, number) } : undefined;
  };
}

function dashes(value: string): Style | undefined {
  if (value === 'none') return { dash: [] };
  const dash = value.split(/[\s,\\]+/, 16).map((part) => parseLength(part, 0, 1000));
  return dash.every((part) => part !== undefined) ? { dash: dash.some(Boolean) ? dash : [] } : undefined;
}

const COLOR_PROPERTIES = new Map<string, 'fill' | 'stroke' | 'color'>([
  ['fill', 'fill'],
  ['background', 'fill'],
  ['background-color', 'fill'],
  ['stroke', 'stroke'],
  ['border-color', 'stroke'],
  ['color', 'color'],
]);

const PROPERTIES = new Map<string, Property>([
  ['stroke-width', length('strokeWidth', 0, 24)],
  ['stroke-dasharray', dashes],
  ['font-size', length('fontSize', 6, 96)],
  ['font-weight', (value) => ({ bold: value.startsWith('bold') || Number(value) >= 600 })],
  ['font-style', (value) => ({ italic: value !== 'normal' })],
  ['font-family', (value) => (/mono|courier|consol|code/.test(value) ? { monospace: true } : undefined)],
  ['text-decoration', (value) => ({ underline: value.includes('underline') })],
  [
    'text-align',
    (value) => (value === 'left' || value === 'center' || value === 'right' ? { align: value } : undefined),
  ],
  ['opacity', share('opacity')],
  ['fill-opacity', share('fillOpacity')],
  ['rx', length('radius', 0, 200)],
  ['ry', length('radius', 0, 200)],
  ['border-radius', length('radius', 0, 200)],
  ['width', length('width', 0, 2000)],
  ['min-width', length('width', 0, 2000)],
  ['height', length('height', 0, 2000)],
  ['min-height', length('height', 0, 2000)],
]);

/**
 * A comma, or a space after a value, ends a declaration only before another `name:`, so `rgb(1,2,3)` and `5,5`
 * stay whole.
 */
const SEPARATOR = /,(?=\s{0,80}[a-zA-Z-]{1,40}\s{0,8}:)|;|(?<=:\s?#?\w{1,20}) (?=[a-z-]{1,40}:)/g;

function declarationsOf(list: Slice): Slice[] {
  const ends = [...Array.from(list.text.matchAll(SEPARATOR), (match) => match.index), list.text.length];
  return ends
    .map((end, index) => trimSlice(subSlice(list, (ends[index - 1] ?? -1) + 1, end)))
    .filter(({ text }) => text);
}

function readDeclaration(declaration: Slice, report: Reporter): Style {
  const colon = declaration.text.indexOf(':');
  const name = declaration.text
    .slice(0, colon < 0 ? undefined : colon)
    .trim()
    .toLowerCase();
  const written = trimSlice(subSlice(declaration, colon + 1));
  const value = written.text
    .toLowerCase()
    .replace(/(?:!important)?,?$/, '')
    .trim();
  const colorKey = COLOR_PROPERTIES.get(name);
  if (colorKey && colon >= 0) {
    const color = readColor(value, written, report);
    return color ? { [colorKey]: color } : {};
  }
  const style = colon < 0 ? undefined : PROPERTIES.get(name)?.(value);
  if (style) return style;
  const hint = PROPERTIES.has(name) ? undefined : didYouMean(name, [...COLOR_PROPERTIES.keys(), ...PROPERTIES.keys()]);
  report.warn('no-effect', `The style ${quoted(declaration.text)} has no effect on this picture.`, declaration, hint);
  return {};
}

/** Reads CSS declarations such as `fill:#f9f,stroke-width:2px`. Whatever cannot be drawn gets a warning. */
export function readStyle(list: Slice, report: Reporter): Style {
  const style: Style = {};
  for (const declaration of declarationsOf(list)) Object.assign(style, readDeclaration(declaration, report));
  return style;
}
