import type { Style } from '../../model/style.js';
import type { Reporter } from '../../source/reporter.js';
import type { Settings } from '../../source/settings.js';
import { colorSetting } from '../styling/color.js';
import { parseLength } from '../styling/css.js';

type Property = 'fill' | 'stroke' | 'color' | 'fontSize' | 'strokeWidth';

const LENGTH_RANGES: Readonly<Partial<Record<Property, readonly [number, number]>>> = {
  fontSize: [8, 48],
  strokeWidth: [0, 12],
};

/** The style that some settings spell out, given the name of the setting for each property. Nothing if none is set. */
export function variableStyle(
  settings: Settings,
  names: Readonly<Partial<Record<Property, string>>>,
  report: Reporter,
): Style | undefined {
  const entries = Object.entries(names).flatMap(([property, name]) => {
    const range = LENGTH_RANGES[property as Property];
    const value = range ? lengthSetting(settings, name, range, report) : colorSetting(settings, name, report);
    return value === undefined ? [] : [[property, value] as const];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

function lengthSetting(
  settings: Settings,
  name: string,
  [min, max]: readonly [number, number],
  report: Reporter,
): number | undefined {
  const text = settings.string(name);
  if (text === undefined) return undefined;
  const length = parseLength(text, min, max);
  if (length === undefined) {
    report.warn('bad-setting', `The setting "${name}" must be a length; it is ignored.`, settings.spanOf(name));
  }
  return length;
}
