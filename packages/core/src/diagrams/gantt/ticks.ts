import {
  type TimeInterval,
  utcDay,
  utcFriday,
  utcHour,
  utcMillisecond,
  utcMinute,
  utcMonday,
  utcMonth,
  utcSaturday,
  utcSecond,
  utcSunday,
  utcThursday,
  utcTuesday,
  utcWednesday,
  utcYear,
} from 'd3-time';
import { utcFormat } from 'd3-time-format';
import { largest } from '../../layout/geometry.js';
import { DAY, type GanttAxis, type GanttDiagram, type Time, type TimeUnit } from '../../model/gantt.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import type { DrawContext } from '../kind.js';

type Every = NonNullable<GanttAxis['every']>;

const WEEKS = [utcSunday, utcMonday, utcTuesday, utcWednesday, utcThursday, utcFriday, utcSaturday];
/** Each unit's interval, its usual length, and the multiples of it that make good ticks. */
const UNITS: Readonly<Record<TimeUnit, readonly [TimeInterval, number, readonly number[]]>> = {
  millisecond: [utcMillisecond, 1, [1, 2, 5, 10, 20, 50, 100, 200, 500]],
  second: [utcSecond, 1000, [1, 2, 5, 10, 15, 30]],
  minute: [utcMinute, 60_000, [1, 2, 5, 10, 15, 30]],
  hour: [utcHour, 3_600_000, [1, 2, 3, 6, 12]],
  day: [utcDay, DAY, [1, 2, 3]],
  week: [utcSunday, 7 * DAY, [1, 2]],
  month: [utcMonth, 30.4 * DAY, [1, 2, 3, 6]],
  year: [utcYear, 365.25 * DAY, [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000]],
};
/** In pixels. */
const SPACING = { leastAsked: 4, leastChosen: 44, betweenLabels: 14 };

export interface TimeScale {
  readonly first: Time;
  readonly last: Time;
  readonly width: number;
  x(time: Time): number;
}

export interface Tick {
  readonly time: Time;
  /** Absent where a label would meet its neighbour. */
  readonly label?: TextBlock;
}

export function timeScale(first: Time, last: Time, width: number): TimeScale {
  return { first, last, width, x: (time) => ((time - first) / (last - first)) * width };
}

function spacingOf({ count, unit }: Every, scale: TimeScale): number {
  return scale.x(scale.first + count * UNITS[unit][1]);
}

/** Evenly spaced, and on round values of the unit: 15 minutes past, the first of a quarter. */
function timesOf({ count, unit }: Every, { first, last }: TimeScale, weekStart: number): Time[] {
  const interval = unit === 'week' ? (WEEKS[weekStart] ?? utcSunday) : UNITS[unit][0];
  const start = interval.ceil(new Date(first));
  const ordinals: Partial<Record<TimeUnit, number>> = {
    day: 0,
    week: 0,
    month: start.getUTCFullYear() * 12 + start.getUTCMonth(),
    year: start.getUTCFullYear(),
  };
  const ordinal = ordinals[unit] ?? start.getTime() / UNITS[unit][1];
  const aligned = interval.offset(start, ((-ordinal % count) + count) % count);
  const times: Time[] = [];
  for (let date = aligned; date.getTime() <= last; date = interval.offset(date, count)) times.push(date.getTime());
  return times;
}

/** The ISO date or time, down to the unit of the ticks. */
function formatFor(unit: TimeUnit, scale: TimeScale, dated: boolean): string {
  const lengthy = scale.last - scale.first > DAY;
  const day = dated ? '%Y-%m-%d' : scale.first > 366 * DAY ? '%m-%d' : 'Day %-j';
  const formats: Record<TimeUnit, string> = {
    millisecond: '%-S.%L',
    second: '%H:%M:%S',
    minute: '%H:%M',
    hour: lengthy ? `${day}\n%H:%M` : '%H:%M',
    day,
    week: day,
    month: dated ? '%Y-%m' : day,
    year: '%Y',
  };
  return formats[unit];
}

/** From fine to coarse. An axis that shows a plain count of seconds or milliseconds takes round numbers. */
function candidatesFor(format = ''): Every[] {
  const counted = /%[sQ]/.exec(format)?.[0];
  if (counted) {
    const unit = counted === '%s' ? 'second' : 'millisecond';
    return Array.from({ length: 15 }, (_, power) =>
      [1, 2, 5].map((digit): Every => ({ count: digit * 10 ** power, unit })),
    ).flat();
  }
  return Object.entries(UNITS).flatMap(([unit, [, , counts]]) =>
    counts.map((count): Every => ({ count, unit: unit as TimeUnit })),
  );
}

/** The author's ticks, with as many labels as fit; or else the finest ticks whose labels all fit and differ. */
export function chooseTicks({ axis, dated }: GanttDiagram, scale: TimeScale, { theme, report }: DrawContext): Tick[] {
  const labelled = (every: Every): { ticks: Required<Tick>[]; stride: number; repeats: boolean } => {
    const format = utcFormat(axis.format ?? formatFor(every.unit, scale, dated));
    const times = timesOf(every, scale, axis.weekStart);
    const words = times.map((time) => format(new Date(time)));
    const ticks = times.map((time, index) => ({
      time,
      label: layoutText(words[index] ?? '', { size: theme.font.small }),
    }));
    const room = largest(ticks, ({ label }) => label.width) + SPACING.betweenLabels;
    const repeats = words.some((word, index) => word === words[index - 1]);
    return { ticks, stride: Math.ceil(room / spacingOf(every, scale)), repeats };
  };

  if (axis.every && spacingOf(axis.every, scale) >= SPACING.leastAsked) {
    const { ticks, stride } = labelled(axis.every);
    if (ticks.length) return ticks.map((tick, index) => (index % stride ? { time: tick.time } : tick));
  }
  if (axis.every) report.warn('no-effect', 'The tick interval does not suit the length of the chart; another is used.');

  // A plan in whole days gets no ticks for hours, unless its format asks for them.
  const isInDays = !axis.format && scale.first % DAY === 0 && scale.last % DAY === 0;
  let fallback: Tick[] | undefined;
  for (const every of candidatesFor(axis.format)) {
    if (spacingOf(every, scale) < SPACING.leastChosen || (isInDays && UNITS[every.unit][1] < DAY)) continue;
    const { ticks, stride, repeats } = labelled(every);
    if (!ticks.length) break;
    if (stride > 1) continue;
    if (!repeats) return ticks;
    fallback ??= ticks;
  }
  return fallback ?? [];
}
