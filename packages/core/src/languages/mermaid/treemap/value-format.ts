import type { NumberFormat } from '../../../model/chart.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import type { Settings } from '../../../source/settings.js';

/** D3's format specifiers without padding, and Mermaid's `$0,0`. */
const SPECIFIER = /^([+-]?)([$€£¥]?)(0,0|,?)(?:\.(\d{1,2}))?(~?)([defgrs%]?)$/;

const NOTATIONS = new Map<string, NumberFormat['notation']>([
  ['d', 'fixed'],
  ['f', 'fixed'],
  ['e', 'exponent'],
  ['g', 'significant'],
  ['r', 'significant'],
  ['s', 'si'],
  ['%', 'percent'],
]);

/** Reads a setting such as `$,.2f`. */
export function readValueFormat(settings: Settings, path: string, report: Reporter): NumberFormat | undefined {
  const text = settings.string(path);
  if (text === undefined) return undefined;
  const match = SPECIFIER.exec(text);
  if (!match) {
    const hint = 'Use one such as ",", ".1f", ".1%", "$,.2f" or ".2s".';
    report.warn('bad-setting', `${quoted(text)} is not a known format; it is ignored.`, settings.spanOf(path), hint);
    return undefined;
  }
  const [, sign, prefix, comma, digits, tilde, type = ''] = match;
  return {
    prefix,
    signed: sign === '+',
    grouped: comma !== '',
    trimmed: tilde !== '' || type === '',
    notation: NOTATIONS.get(type) ?? (digits ? 'significant' : undefined),
    precision: type === 'd' ? 0 : digits ? Number(digits) : undefined,
  };
}
