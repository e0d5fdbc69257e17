import type { Time } from '../model/gantt.js';

/** Unlike `Date.UTC`, it takes the years 0 to 99 as they are. */
export function startOfDay(year: number, monthIndex: number, day: number): Time {
  return new Date(0).setUTCFullYear(year, monthIndex, day);
}

/** The same day and hour so many whole months later. A month after the 31st of January is the last day of February. */
export function addMonths(time: Time, months: number): Time {
  const date = new Date(time);
  const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()];
  const later = Math.min(startOfDay(year, month + months, day), startOfDay(year, month + months + 1, 0));
  return time + (later - startOfDay(year, month, day));
}
