import {
  DAY,
  type DaysOff,
  type GanttDiagram,
  type GanttEra,
  type GanttSection,
  type GanttTask,
} from '../../../model/gantt.js';
import { plainLabel } from '../../../model/label.js';
import { quoted } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import { cut, Ids, listOf } from '../text.js';
import { Calendar, readDate } from './calendar.js';
import { entriesOf, LANDMARK_OPTIONS, lanesOf, readDated, readEras, readMarkers, readSort } from './landmarks.js';
import { criticalPath, schedule } from './schedule.js';
import { type Scope, TaskList } from './tasks.js';

const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday'];
/** In a longer plan, shaded weekends are only stripes. */
const MAX_SHADED_DAYS = 63;
const WEEKEND = [6, 0];
/** A plan without dates starts on a Monday, but is counted from the first day of 1970, three weekdays later. */
const UNDATED_SHIFT = 3;

/** The weekdays that `workweek sun-thu` or `workweek mon, wed, fri` leaves out. */
function readWeekend({ options, report }: DgmoReader): number[] {
  const written = options.value('workweek');
  if (!written) return WEEKEND;
  const weekdayOf = (name: Slice): number => {
    const weekday = WEEKDAYS.findIndex((day) => name.text.length > 2 && day.startsWith(name.text.toLowerCase()));
    return weekday < 0 ? report.fail('bad-date', `${quoted(name.text)} is not a day of the week.`, name) : weekday;
  };
  const off = new Set(WEEKDAYS.keys());
  for (const entry of listOf(written)) {
    const [from, to = from] = cut(entry, '-');
    const [first, last] = [weekdayOf(from), weekdayOf(to)];
    for (let step = 0; step <= (last - first + 7) % 7; step++) off.delete((first + step) % 7);
  }
  return off.size < 7 ? [...off] : report.fail('bad-date', 'Expected days of the week, such as "sun-thu".', written);
}

/** Holidays are days off, and are named over the chart as eras are. */
function readHolidays(reader: DgmoReader): { dates: number[]; holidays: GanttEra[] } {
  const dates: number[] = [];
  const holidays: GanttEra[] = [];
  reader.each(entriesOf(reader.options.all('holiday', 'holidays')), (entry) => {
    const { from, to, rest } = readDated(entry, reader);
    reader.report.limit('edges', dates.length + (to.end - from.start) / DAY, entry);
    for (let time = from.start; time < to.end; time += DAY) dates.push(time / DAY);
    if (rest.text) holidays.push({ label: reader.label(rest), start: from.start, end: to.end, hue: 'gray' });
  });
  return { dates, holidays };
}

/** A section for each run of tasks in one group. */
function sectionsOf(entries: readonly { task: GanttTask; scope: Scope }[], reader: DgmoReader): GanttSection[] {
  const runs: { scope: Scope; tasks: GanttTask[] }[] = [];
  for (const { task, scope } of entries) {
    if (runs.at(-1)?.scope !== scope) runs.push({ scope, tasks: [] });
    runs.at(-1)?.tasks.push(task);
  }
  const plain = reader.tags.legend ? 'gray' : undefined;
  return runs.map(({ scope: { path, hue, tag }, tasks }) => ({
    label: path.length ? plainLabel(path.join(' › ')) : undefined,
    hue: hue ?? tag?.hue ?? plain,
    tasks,
  }));
}

function parseGantt(reader: DgmoReader): GanttDiagram {
  const { options, report } = reader;
  const ids = new Ids();
  const { lanes } = readSort(reader, ['default']);
  const { tasks, activities } = new TaskList(reader, ids, lanes);
  reader.require(tasks.length, 'a task, such as "10d Name"');
  const [eras, markers] = [readEras(reader), readMarkers(reader, ids)];
  const { dates, holidays } = readHolidays(reader);
  const todayMarker = options.last('today-marker');
  const today = todayMarker?.value.text ? readDate(todayMarker.value, report).start : undefined;

  const start = options.value('start');
  const known = [
    ...activities.map(({ pinned }) => pinned),
    ...eras.map((era) => era.start),
    ...markers.map(({ at }) => at),
    today,
  ];
  const earliest = known.reduce<number>((first, time) => Math.min(first, time ?? first), Number.POSITIVE_INFINITY);
  const dated = start !== undefined || Number.isFinite(earliest);
  const origin = start ? readDate(start, report).start : dated ? earliest : 0;
  if (!dated && (dates.length || todayMarker?.on)) {
    report.warn('no-effect', 'Holidays and the today marker need a "start" date.', todayMarker?.line ?? reader.keyword);
  }
  const weekdays = readWeekend(reader).map((weekday) => (dated ? weekday : (weekday + UNDATED_SHIFT) % 7));
  const daysOff: DaysOff = { weekdays, dates, exceptions: [] };
  schedule(activities, origin, new Calendar(report, daysOff), report);

  const showsCritical = options.flag('critical-path');
  const critical = showsCritical ? criticalPath(activities) : undefined;
  const entries = tasks.map(({ look, activity, after, scope, lane }) => {
    const task: GanttTask = {
      ...look,
      start: activity.start,
      end: activity.end,
      after,
      critical: critical?.has(activity),
    };
    return { task, scope, lane };
  });
  const isInPlan = (holiday: GanttEra): boolean =>
    holiday.end > origin && activities.some(({ end }) => end > holiday.start);
  const countsWorkdays = activities.some(({ duration }) => duration?.unit === 'bd');
  return {
    kind: 'gantt',
    type: 'gantt',
    sections: lanes ? lanesOf(entries, lanes) : sectionsOf(entries, reader),
    markers,
    eras: [...eras, ...holidays.filter(isInPlan)],
    axis: { weekStart: dated ? 1 : 1 + UNDATED_SHIFT },
    dated,
    daysOff:
      countsWorkdays && activities.every(({ end }) => end - origin <= MAX_SHADED_DAYS * DAY) ? daysOff : undefined,
    todayStyle: todayMarker?.on ? {} : undefined,
    today,
    showDependencies: options.flag('dependencies'),
    legend: reader.legend,
    criticalLabel: showsCritical && options.flag('legend') !== false ? plainLabel('Critical path') : undefined,
  };
}

export const ganttType: DgmoType = {
  keywords: ['gantt'],
  options: {
    ...LANDMARK_OPTIONS,
    start: 'value',
    workweek: 'value',
    holiday: 'block',
    holidays: 'block',
    'today-marker': 'either',
    'critical-path': 'toggle',
    dependencies: 'toggle',
  },
  tagged: true,
  parse: parseGantt,
};
