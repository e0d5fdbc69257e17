import { DAY, type DaysOff, dayOffTest, type Time } from '../../../model/gantt.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import type { Slice, Span } from '../../../source/span.js';
import { addMonths, startOfDay } from '../../calendar.js';

/** The start of a line that is a date. */
export const DATE = /^\d{4}(?:-\d{1,2}){0,2}(?![\d])/;
export const DURATION = /^([-+]?\d{1,9}(?:\.\d{1,9})?)(bd|d|w|m|q|y)/;

const MONTHS_IN = new Map([
  ['m', 1],
  ['q', 3],
  ['y', 12],
]);
/** A part of a month is counted in days, of which a month has this many. */
const MONTH_DAYS = 30;
/** Business days are stepped through one at a time, so one chart may count this many in all. */
const MAX_COUNTED_DAYS = 1_000_000;
/** The first moments of the years 0 and 10000. */
const [EARLIEST, LATEST] = [-62_167_219_200_000, 253_402_300_800_000];

export interface Duration {
  readonly amount: number;
  readonly unit: string;
  readonly span: Span;
}

/** The year, month or day that a date names: its first moment, and the one just after it. */
export interface Period {
  readonly start: Time;
  readonly end: Time;
}

/** `2024`, `2024-03` or `2024-03-15`. */
export function readDate(written: Slice, report: Reporter): Period {
  const [year = 0, month, day] = written.text.split('-').map(Number);
  const start = startOfDay(year, (month ?? 1) - 1, day ?? 1);
  const date = new Date(start);
  const exists = date.getUTCMonth() + 1 === (month ?? 1) && date.getUTCDate() === (day ?? 1);
  if (DATE.exec(written.text)?.[0] !== written.text || !exists) {
    report.fail('bad-date', `${quoted(written.text)} is not a date.`, written, 'Write YYYY, YYYY-MM or YYYY-MM-DD.');
  }
  return { start, end: day ? start + DAY : startOfDay(year, month ?? 12, 1) };
}

export function readDuration(written: Slice, report: Reporter): Duration {
  const [whole, amount, unit = ''] = DURATION.exec(written.text) ?? [];
  if (whole === written.text) return { amount: Number(amount), unit, span: written };
  const hint = 'Write a number and one of the units d, bd, w, m, q and y, such as 10d.';
  return report.fail('bad-duration', `${quoted(written.text)} is not a duration.`, written, hint);
}

/** Whole months follow the calendar, and a part of one counts in days. */
function monthsLater(time: Time, months: number): Time {
  const whole = Math.trunc(months);
  return addMonths(time, whole) + Math.round((months - whole) * MONTH_DAYS) * DAY;
}

/** Arithmetic on times that knows which days are worked. */
export class Calendar {
  private readonly isOff: (day: number) => boolean;
  private counted = 0;

  constructor(
    private readonly report: Reporter,
    daysOff: DaysOff = { weekdays: [], dates: [], exceptions: [] },
  ) {
    this.isOff = dayOffTest(daysOff);
  }

  /** `time`, or the start of the next working day if it falls on a day off. */
  workingFrom(time: Time, span: Span): Time {
    let day = Math.floor(time / DAY);
    for (; this.isOff(day); day++) this.count(span);
    return Math.max(time, day * DAY);
  }

  add(time: Time, { amount, unit, span }: Duration): Time {
    const months = MONTHS_IN.get(unit);
    const days = Math.round(amount * (unit === 'w' ? 7 : 1) * DAY);
    const sum = months ? monthsLater(time, amount * months) : unit === 'bd' ? this.work(time, days, span) : time + days;
    if (sum >= EARLIEST && sum <= LATEST) return sum;
    return this.report.fail('bad-date', 'This leads to a date outside the years 0 to 9999.', span);
  }

  /** The moment at which so much working time has passed; before `from`, if it is negative. */
  private work(from: Time, length: number, span: Span): Time {
    const way = Math.sign(length);
    let [time, left] = [from, Math.abs(length)];
    while (left > 0) {
      this.count(span);
      const day = way > 0 ? Math.floor(time / DAY) : Math.ceil(time / DAY) - 1;
      const rest = way > 0 ? (day + 1) * DAY - time : time - day * DAY;
      const worked = this.isOff(day) ? 0 : Math.min(rest, left);
      time += way * (worked || rest);
      left -= worked;
    }
    return time;
  }

  private count(span: Span): void {
    if (++this.counted <= MAX_COUNTED_DAYS) return;
    this.report.fail('limit', `With business days, the tasks may last ${MAX_COUNTED_DAYS} days in all.`, span);
  }
}
