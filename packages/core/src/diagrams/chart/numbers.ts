import { clamp } from '../../layout/geometry.js';
import type { NumberFormat } from '../../model/chart.js';

const SI_PREFIXES = ['p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T', 'P', 'E'];
const SI_UNIT = SI_PREFIXES.indexOf('');
/** Enough digits for any figure that people write, and few enough to hide the error of a sum. */
const DIGITS = 14;

function significant(value: number, digits: number): string {
  const text = value.toPrecision(clamp(digits, 1, 21));
  return text.includes('e') ? String(Number(text)) : text;
}

function inFull(value: number): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(DIGITS)));
}

function withSiPrefix(value: number, digits: number): string {
  const rounded = Number(significant(value, digits));
  const power = rounded ? clamp(Math.floor(Math.log10(rounded) / 3), -SI_UNIT, SI_PREFIXES.length - 1 - SI_UNIT) : 0;
  return significant(rounded / 1000 ** power, digits) + SI_PREFIXES[power + SI_UNIT];
}

const NOTATIONS: Readonly<Record<NonNullable<NumberFormat['notation']>, (value: number, digits: number) => string>> = {
  fixed: (value, digits) => value.toFixed(digits),
  percent: (value, digits) => `${(value * 100).toFixed(digits)}%`,
  exponent: (value, digits) => value.toExponential(digits),
  significant,
  si: withSiPrefix,
};

/** A value as text, the same in every locale. */
export function formatValue(value: number, format: NumberFormat = { grouped: true }): string {
  const { prefix = '', suffix = '', notation, precision } = format;
  const size = Math.abs(value);
  let text = notation ? NOTATIONS[notation](size, clamp(precision ?? 6, 0, 20)) : inFull(size);
  if (format.trimmed || precision === undefined) text = text.replace(/(\.\d*[1-9])0+(?!\d)|\.0+(?!\d)/, '$1');
  if (format.grouped) text = text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ','));
  const sign = value < 0 && /[1-9]/.test(text) ? '−' : format.signed ? '+' : '';
  return sign + prefix + text + suffix;
}

/** A share of a whole as a percentage. It is never rounded to all or nothing. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.001) return '<0.1%';
  if (share < 1 && share > 0.999) return '>99.9%';
  const precision = share < 0.01 || share > 0.99 ? 1 : 0;
  return formatValue(share, { notation: 'percent', precision, trimmed: true });
}
