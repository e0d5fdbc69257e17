import type { QuadrantPoint } from '../../../model/quadrant.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import { type Slice, subSlice, trimSlice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { readColor } from '../../styling/color.js';
import { parseLength } from '../../styling/css.js';

export type PointStyle = Pick<QuadrantPoint, 'color' | 'radius' | 'stroke' | 'strokeWidth'>;

const PROPERTIES = new Map<string, keyof PointStyle>([
  ['color', 'color'],
  ['fill', 'color'],
  ['radius', 'radius'],
  ['stroke-color', 'stroke'],
  ['stroke', 'stroke'],
  ['stroke-width', 'strokeWidth'],
]);
const DECLARATION = /(?:\([^()]{0,80}\)|[^,;])+/g;

function readValue(key: keyof PointStyle, value: Slice, report: Reporter): string | number | undefined {
  if (key === 'color' || key === 'stroke') {
    return readColor(value.text.replace(/^(?:[\da-f]{3}){1,2}$/i, '#$&'), value, report);
  }
  const length = parseLength(value.text, 0, 100);
  if (length === undefined) report.warn('bad-setting', `${quoted(value.text)} is not a length; it is ignored.`, value);
  return length;
}

/** Reads `radius: 10, color: #f30`. */
export function readPointStyle(list: Slice, report: Reporter): PointStyle {
  const style: PointStyle = {};
  for (const { 0: text, index } of list.text.matchAll(DECLARATION)) {
    const declaration = trimSlice(subSlice(list, index, index + text.length));
    const colon = declaration.text.indexOf(':');
    const name = declaration.text.slice(0, Math.max(0, colon)).trim().toLowerCase();
    const key = PROPERTIES.get(name);
    const value = key && readValue(key, trimSlice(subSlice(declaration, colon + 1)), report);
    if (key && value !== undefined) Object.assign(style, { [key]: value });
    if (key || !declaration.text) continue;
    const message = `The style ${quoted(declaration.text)} has no effect on a point.`;
    report.warn('no-effect', message, declaration, didYouMean(name, PROPERTIES.keys()));
  }
  return style;
}
