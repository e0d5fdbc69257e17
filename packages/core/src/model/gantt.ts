import type { DiagramBase } from './base.js';
import type { Hued, NamedHue } from './hue.js';
import type { Label } from './label.js';
import type { Keyed } from './legend.js';
import type { Color, Decoration, Style } from './style.js';

/** Milliseconds since 1970, read in UTC whatever the machine's time zone. */
export type Time = number;

export const DAY = 86_400_000;

export type TimeUnit = 'millisecond' | 'second' | 'minute' | 'hour' | 'day' | 'week' | 'month' | 'year';

export interface GanttTask extends Decoration {
  readonly id: string;
  readonly label: Label;
  readonly start: Time;
  /** Never before `start`. */
  readonly end: Time;
  /** A milestone is a point in the middle of its time. */
  readonly milestone?: boolean;
  readonly status?: 'done' | 'active';
  /** Drawn in red; with a `hue` of its own, outlined in red. */
  readonly critical?: boolean;
  /** Whether its end is an estimate, which is drawn fading out. */
  readonly uncertain?: boolean;
  /** In place of its section's hue. */
  readonly hue?: NamedHue;
  /** The share that is finished, from 0 to 1. */
  readonly progress?: number;
  /** The ids of the tasks that it waits for. */
  readonly after?: readonly string[];
}

export interface GanttSection {
  readonly label?: Label;
  readonly tasks: readonly GanttTask[];
  readonly hue?: NamedHue;
  readonly style?: Style;
}

/** A line across the whole chart. */
export interface GanttMarker extends Decoration, Hued {
  readonly id: string;
  readonly label: Label;
  readonly at: Time;
}

/** A named stretch of time, shaded across the whole chart. */
export interface GanttEra extends Hued {
  readonly label: Label;
  readonly start: Time;
  readonly end: Time;
}

/** The days on which no work is done. Dates are counted in days since 1970, weekdays from Sunday as 0. */
export interface DaysOff {
  readonly weekdays: readonly number[];
  readonly dates: readonly number[];
  /** Working days all the same. */
  readonly exceptions: readonly number[];
}

export interface GanttAxis {
  /** In the notation of `strftime`. Without it, the format suits the ticks. */
  readonly format?: string;
  readonly every?: { readonly count: number; readonly unit: TimeUnit };
  /** The weekday on which weekly ticks fall. */
  readonly weekStart: number;
  /** Whether it is drawn over the chart as well as under it. */
  readonly onTop?: boolean;
}

/** Tasks as bars along an axis of time. */
export interface GanttDiagram extends DiagramBase, Keyed {
  readonly kind: 'gantt';
  readonly sections: readonly GanttSection[];
  readonly markers: readonly GanttMarker[];
  readonly eras?: readonly GanttEra[];
  /** Whether an arrow leads to each task from those that it waits for. */
  readonly showDependencies?: boolean;
  /** What the key calls the critical tasks. Absent, it leaves them out. */
  readonly criticalLabel?: Label;
  readonly axis: GanttAxis;
  /** False when the times are only hours or lengths, counted from the start of 1970. */
  readonly dated: boolean;
  readonly daysOff?: DaysOff;
  /** Whether the tasks of a section share rows where they fit. */
  readonly compact?: boolean;
  /** The line at the caller's date; absent when there is to be none. */
  readonly todayStyle?: Style;
  /** The start of the day that the author calls today, in place of the caller's. */
  readonly today?: Time;
  readonly gridColor?: Color;
  readonly daysOffColor?: Color;
  /** In pixels. */
  readonly width?: number;
  readonly barHeight?: number;
  readonly barGap?: number;
}

/** A test of whether a day, counted from 1970, is one of the days off. */
export function dayOffTest({ weekdays, dates, exceptions }: DaysOff): (day: number) => boolean {
  const [off, on] = [new Set(dates), new Set(exceptions)];
  // The first day of 1970 was a Thursday.
  return (day) => !on.has(day) && (off.has(day) || weekdays.includes((((day + 4) % 7) + 7) % 7));
}
