import { DAY, type Time } from '../../../model/gantt.js';
import { addMonths, startOfDay } from '../../calendar.js';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const TOKEN = /\[[^[\]]*\]|YYYY|YY|Q|M{1,4}|Do|D{1,4}|d{2,4}|HH?|hh?|mm?|ss?|S{1,3}|ZZ?|[AaXx]|\s+|./gs;
/** A leap year, for dates that name none. */
const DEFAULT_YEAR = 2000;
const LONGEST_DATE = 80;
/** From the start of the year 0 to the end of 9999. */
const RANGE = { first: -62_167_219_200_000, last: 253_402_300_800_000 };

type Field =
  'year' | 'month' | 'day' | 'dayOfYear' | 'hour' | 'minute' | 'second' | 'fraction' | 'half' | 'offset' | 'stamp';
type Fields = Partial<Record<Field, number>>;
type Rule = readonly [field: Field | undefined, pattern: RegExp, value?: (text: string) => number];

function monthNumber(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

function offsetMinutes(text: string): number {
  const digits = text.replace(/\D/g, '');
  return (text.startsWith('-') ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)));
}

/** By token; a token that is not listed shares the rule of its first letter. */
const RULES: Readonly<Record<string, Rule>> = {
  YYYY: ['year', /^\d{1,4}/],
  YY: ['year', /^\d\d/, (text) => Number(text) + (Number(text) > 68 ? 1900 : 2000)],
  Q: ['month', /^[1-4]/, (text) => Number(text) * 3 - 2],
  M: ['month', /^\d\d?/],
  MMM: ['month', /^[a-z]{3,9}/i, monthNumber],
  MMMM: ['month', /^[a-z]{3,9}/i, monthNumber],
  D: ['day', /^\d\d?/],
  Do: ['day', /^\d\d?(?:st|nd|rd|th)?/i, (text) => Number.parseInt(text, 10)],
  DDD: ['dayOfYear', /^\d{1,3}/],
  DDDD: ['dayOfYear', /^\d{1,3}/],
  dd: [undefined, /^[a-z]+/i],
  ddd: [undefined, /^[a-z]+/i],
  dddd: [undefined, /^[a-z]+/i],
  H: ['hour', /^\d\d?/],
  h: ['hour', /^\d\d?/],
  m: ['minute', /^\d\d?/],
  s: ['second', /^\d\d?/],
  S: ['fraction', /^\d{1,3}/, (text) => Number(text.padEnd(3, '0'))],
  A: ['half', /^[ap]m/i, (text) => (/^p/i.test(text) ? 12 : 0)],
  a: ['half', /^[ap]m/i, (text) => (/^p/i.test(text) ? 12 : 0)],
  Z: ['offset', /^(?:Z|[+-]\d\d(?::?\d\d)?)/, offsetMinutes],
  X: ['stamp', /^-?\d+(?:\.\d+)?/, (text) => Math.round(Number(text) * 1000)],
  x: ['stamp', /^-?\d+/],
};

/** What a date may look like when it does not follow `dateFormat`, as it may in Mermaid. */
const USUAL_FORMATS = [
  ...['YYYY-MM-DD', 'YYYY/MM/DD'].flatMap((date) =>
    [
      '',
      ' HH:mm',
      ' HH:mm:ss',
      '[T]HH:mm',
      '[T]HH:mmZ',
      '[T]HH:mm:ss',
      '[T]HH:mm:ssZ',
      '[T]HH:mm:ss.SSS',
      '[T]HH:mm:ss.SSSZ',
    ].map((time) => date + time),
  ),
  ...['YYYY-MM', 'YYYY/MM', 'YYYY.MM.DD', 'YYYY'],
];
const WORDY_FORMATS = ['MM/DD/YYYY', 'MM-DD-YYYY', 'MMM D YYYY', 'D MMM YYYY', 'MMM YYYY'];
const TIME_FORMATS = ['HH:mm', 'HH:mm:ss'];

export function isInRange(time: Time): boolean {
  return time >= RANGE.first && time <= RANGE.last;
}

function timeOf(fields: Fields): Time | undefined {
  if (fields.stamp !== undefined) return fields.stamp;
  const {
    month = 1,
    day = 1,
    hour = 0,
    minute = 0,
    second = 0,
    fraction = 0,
    offset = 0,
    half,
    dayOfYear = 1,
  } = fields;
  const year = fields.year ?? (fields.month === undefined ? 1970 : DEFAULT_YEAR);
  const date = startOfDay(year, month - 1, day);
  const isReal = month >= 1 && month <= 12 && new Date(date).getUTCDate() === day && dayOfYear >= 1 && dayOfYear <= 366;
  // The largest unit that is written may run over, as in 90:00 for mm:ss.
  const overruns =
    (hour > 24 && fields.day !== undefined) ||
    (minute > 59 && fields.hour !== undefined) ||
    (second > 59 && fields.minute !== undefined);
  if (!isReal || overruns) return undefined;
  const hours = half === undefined ? hour : (hour % 12) + half;
  return date + (dayOfYear - 1) * DAY + ((hours * 60 + minute - offset) * 60 + second) * 1000 + fraction;
}

function ruleOf(token: string): Rule | undefined {
  return RULES[token] ?? RULES[token.charAt(0)];
}

function readInFormat(text: string, format: string): Time | undefined {
  const tokens = format.match(TOKEN) ?? [];
  const fields: Fields = {};
  let rest = text;
  for (const token of tokens) {
    const rule = ruleOf(token);
    const isCount = tokens.length === 1 && /^[Hms]|^SSS/.test(token);
    const literal = token.length > 1 && token.startsWith('[') ? token.slice(1, -1) : token;
    const pattern = isCount ? /^\d+/ : (rule?.[1] ?? (token.trim() ? undefined : /^\s+/));
    const found = pattern ? pattern.exec(rest)?.[0] : rest.startsWith(literal) ? literal : undefined;
    if (found === undefined) return undefined;
    if (rule?.[0]) fields[rule[0]] = (isCount ? Number : (rule[2] ?? Number))(found);
    rest = rest.slice(found.length);
  }
  return rest ? undefined : timeOf(fields);
}

/** Whether dates in this format lie on the calendar, instead of being times of day or counts. */
export function namesYear(format: string): boolean {
  return (format.match(TOKEN) ?? []).some((token) => /^(?:YY|[Xx])/.test(token));
}

/** Reads a date in a format of Day.js tokens or, failing that, in a usual one. It never asks the clock or the time zone. */
export function readDate(text: string, format: string): Time | undefined {
  if (text.length > LONGEST_DATE || (!/\d/.test(text) && !format.includes('MMM'))) return undefined;
  const others = /^\d{4}/.test(text) ? USUAL_FORMATS : /\d{4}$/.test(text) ? WORDY_FORMATS : TIME_FORMATS;
  for (const candidate of [format, ...others]) {
    const time = readInFormat(text, candidate);
    if (time !== undefined) return time;
  }
  return undefined;
}

/** The 30th of February and its like, which Mermaid carries into the next month. */
export function readOverrunDate(text: string): Time | undefined {
  const [, year, month, day] = /^(\d{4})-(0?[1-9]|1[0-2])-(29|30|31)$/.exec(text) ?? [];
  return year ? startOfDay(Number(year), Number(month) - 1, Number(day)) : undefined;
}

/** A bare number, as so many of the smallest unit of the format. */
export function readCount(text: string, format: string): Time | undefined {
  const unit = format.includes('SSS') ? 'ms' : (/[smHh](?!.*[smHh])/.exec(format)?.[0] ?? 'd');
  return /^[\d.]+$/.test(text) ? readDuration(text + unit)?.milliseconds : undefined;
}

export interface Duration {
  readonly months: number;
  readonly milliseconds: number;
}

const UNIT_LENGTHS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: DAY, w: 7 * DAY };
const UNIT_MONTHS: Readonly<Record<string, number>> = { M: 1, y: 12 };
const DAYS_PER_MONTH = 30;

/** `3d`, `1.5h`, `2M`. */
export function readDuration(text: string): Duration | undefined {
  const [, digits, unit = ''] = /^(\d+(?:\.\d+)?|\.\d+) ?(ms|[smhdwMyHDWY])$/.exec(text) ?? [];
  if (!digits) return undefined;
  const known = unit === 'M' ? unit : unit.toLowerCase();
  const months = Number(digits) * (UNIT_MONTHS[known] ?? 0);
  const milliseconds = Number(digits) * (UNIT_LENGTHS[known] ?? 0) + (months % 1) * DAYS_PER_MONTH * DAY;
  return { months: Math.floor(months), milliseconds: Math.round(milliseconds) };
}

export function addDuration(time: Time, { months, milliseconds }: Duration): Time {
  return addMonths(time, months) + milliseconds;
}
