import type { Time } from '../../../model/gantt.js';
import type { Reporter } from '../../../source/reporter.js';
import type { Span } from '../../../source/span.js';
import { inDependencyOrder } from '../ordering.js';
import type { Calendar, Duration } from './calendar.js';

/** One activity must end before another starts. */
export interface Wait {
  readonly on: Activity;
  /** The time between the two, which may be negative. */
  readonly lag?: Duration;
}

/** A task; or, without a duration, the moment at which parallel work has all ended. */
export interface Activity {
  readonly span: Span;
  readonly duration?: Duration;
  /** The date before which it cannot start. */
  readonly pinned?: Time;
  waits: Wait[];
  start: Time;
  end: Time;
  /** The activities whose ends decided its start. */
  drivers: Activity[];
}

export function activity(fields: Pick<Activity, 'span' | 'duration' | 'pinned' | 'waits'>): Activity {
  return { ...fields, start: 0, end: 0, drivers: [] };
}

/** The activities with each after all that it waits for. */
function inOrder(activities: readonly Activity[], report: Reporter): Activity[] {
  const { ordered, circular } = inDependencyOrder(activities, ({ waits }) => waits.map(({ on }) => on));
  if (!circular) return ordered;
  const hint = 'Tasks follow one another unless they are under "parallel", so none can lead to an earlier one.';
  return report.fail('cycle', 'This waits for itself, through its dependencies.', circular.span, hint);
}

/** Gives every activity the earliest start that it can have. */
export function schedule(activities: readonly Activity[], origin: Time, calendar: Calendar, report: Reporter): void {
  for (const one of inOrder(activities, report)) {
    const { duration, pinned, waits, span } = one;
    const opening = (time: Time): Time => (duration?.unit === 'bd' ? calendar.workingFrom(time, span) : time);
    const ready = waits.map(({ on, lag }) => opening(lag ? calendar.add(on.end, lag) : on.end));
    const earliest = pinned ?? (waits.length ? Number.NEGATIVE_INFINITY : origin);
    one.start = opening(ready.reduce((latest, time) => Math.max(latest, time), earliest));
    one.end = duration ? calendar.add(one.start, duration) : one.start;
    one.drivers = waits.filter((_, index) => ready[index] === one.start).map(({ on }) => on);
  }
}

/** The activities that cannot slip without delaying the end of the whole. */
export function criticalPath(activities: readonly Activity[]): Set<Activity> {
  const finish = activities.reduce((latest, { end }) => Math.max(latest, end), Number.NEGATIVE_INFINITY);
  const critical = new Set(activities.filter(({ end }) => end === finish));
  for (const { drivers } of critical) for (const driver of drivers) critical.add(driver);
  return critical;
}
