import { DAY, type DaysOff, dayOffTest, type Time } from '../../../model/gantt.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import { type Slice, type Span, splitSlice, trimSlice, wordsOf } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { readDate } from './dates.js';

export const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'] as const;

/** Days are stepped through one at a time, so the tasks of one chart may last this many in all. */
const MAX_COUNTED_DAYS = 1_000_000;

/** Entries are parted by commas or spaces, but a date may hold spaces too. */
function entriesOf(list: Slice, format: string): Slice[] {
  return splitSlice(list, ',')
    .map(trimSlice)
    .flatMap((part) => (readDate(part.text, format) === undefined ? wordsOf(part) : [part]));
}

/** Reads the lists after `excludes` and `includes`. `weekend` is the first of the weekend's two days. */
export function readDaysOff(
  { excludes, includes, weekend }: { excludes: readonly Slice[]; includes: readonly Slice[]; weekend: number },
  format: string,
  report: Reporter,
): DaysOff | undefined {
  const read = (lists: readonly Slice[]): { weekdays: Set<number>; dates: number[] } => {
    const found = { weekdays: new Set<number>(), dates: [] as number[] };
    for (const entry of lists.flatMap((list) => entriesOf(list, format))) {
      const word = entry.text.toLowerCase();
      const weekday = (WEEKDAYS as readonly string[]).indexOf(word);
      const date = readDate(entry.text, format);
      if (word === 'weekends') found.weekdays.add(weekend).add((weekend + 1) % 7);
      else if (weekday >= 0) found.weekdays.add(weekday);
      else if (date !== undefined) found.dates.push(Math.floor(date / DAY));
      else {
        const message = `${quoted(entry.text)} is not a date, a day of the week or "weekends"; it is ignored.`;
        report.warn('bad-date', message, entry, didYouMean(word, ['weekends', ...WEEKDAYS]));
      }
    }
    return found;
  };
  const [off, on] = [read(excludes), read(includes)];
  const weekdays = [...off.weekdays].filter((weekday) => !on.weekdays.has(weekday));
  if (weekdays.length === WEEKDAYS.length)
    report.fail('bad-date', 'Every day of the week is excluded.', excludes.at(-1));
  return weekdays.length || off.dates.length ? { weekdays, dates: off.dates, exceptions: on.dates } : undefined;
}

/** Where a task's bar ends, and where the next task may start: later, if days off come between. */
export interface Finish {
  readonly end: Time;
  readonly next: Time;
}

/** Gives the rule that lengthens a task by a day for each day off in it. Its first day always counts as worked. */
export function finishRule(
  daysOff: DaysOff | undefined,
  report: Reporter,
): (start: Time, end: Time, span: Span) => Finish {
  if (!daysOff) return (_start, end) => ({ end, next: end });
  const isOff = dayOffTest(daysOff);
  let counted = 0;
  return (start, planned, span) => {
    let [end, next, wasOff] = [planned, planned, false];
    for (let time = start + DAY; time <= next; time += DAY) {
      if (++counted > MAX_COUNTED_DAYS) {
        report.fail('limit', `With "excludes", the tasks may last ${MAX_COUNTED_DAYS} days in all.`, span);
      }
      if (!wasOff) end = next;
      wasOff = isOff(Math.floor(time / DAY));
      if (wasOff) next += DAY;
    }
    return { end, next };
  };
}
