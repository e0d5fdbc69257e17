import { DAY, type DaysOff, type Time } from '../../../model/gantt.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import { type Slice, subSlice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { addDuration, isInRange, readCount, readDate, readDuration, readOverrunDate } from './dates.js';
import { type Finish, finishRule } from './days-off.js';
import type { WrittenTask } from './task.js';

export interface Calendar {
  readonly format: string;
  readonly daysOff?: DaysOff;
  /** Whether a task that ends on a date works through that date. */
  readonly inclusiveEnds: boolean;
}

export interface ScheduledTask {
  readonly written: WrittenTask;
  readonly id?: string;
  readonly start: Time;
  readonly end: Time;
  /** The ids after `after` that name a task. */
  readonly after: readonly string[];
}

/** A task's start or its finish, which is known once all that it `needs` are. */
interface Moment {
  readonly span: Slice;
  needs: readonly Moment[];
  settle(): Finish;
  time?: Finish;
}

const UNKNOWN: Finish = { end: 0, next: 0 };

/** `Week 3` as the time that has passed when it begins, `2w`. Other text stays as it is. */
function elapsedBefore(text: string): string {
  const [, unit, number] = /^(day|week|month|year) ?(\d{1,4})$/i.exec(text) ?? [];
  if (!unit) return text;
  return `${Math.max(0, Number(number) - 1)}${unit.charAt(0).toLowerCase().replace('m', 'M')}`;
}

function at(time: Time): Finish {
  return { end: time, next: time };
}

function extreme(moments: readonly Moment[], pick: (a: number, b: number) => number): Time {
  return moments.map(({ time = UNKNOWN }) => time.next).reduce((a, b) => pick(a, b));
}

/** Settles each moment after those that it needs, without recursion, since a chain may be as long as the chart. */
function settleAll(moments: readonly Moment[], report: Reporter): void {
  const opened = new Set<Moment>();
  const stack = [...moments].reverse();
  for (let moment = stack.at(-1); moment; moment = stack.at(-1)) {
    const waiting = moment.time ? [] : moment.needs.filter(({ time }) => !time);
    if (waiting.some((need) => opened.has(need))) {
      report.fail('cycle', 'This task waits for itself, by way of "after" or "until".', moment.span);
    }
    opened.add(moment);
    for (const need of waiting) stack.push(need);
    if (waiting.length) continue;
    moment.time ??= moment.settle();
    stack.pop();
  }
}

class Scheduler {
  /** Whether any task has a date of its own. */
  hasDates = false;
  private readonly ids = new Map<string, number>();
  private readonly starts: Moment[];
  private readonly ends: Moment[];
  private readonly finish: ReturnType<typeof finishRule>;
  private earliest = Infinity;
  private references = 0;

  constructor(
    private readonly tasks: readonly WrittenTask[],
    private readonly calendar: Calendar,
    private readonly report: Reporter,
  ) {
    // A task with nothing to follow starts with the chart.
    const moment = (span: Slice): Moment => ({ span, needs: [], settle: () => at(this.hasDates ? this.earliest : 0) });
    this.starts = tasks.map(({ start, name }) => moment(start ?? name));
    this.ends = tasks.map(({ start, end }) => moment(/^until\s/i.test(end.text) ? end : (start ?? end)));
    this.finish = finishRule(calendar.daysOff, report);
    // Mermaid numbers the tasks that have no id, and charts refer to them by those numbers.
    let unnamed = 0;
    tasks.forEach((task, index) => {
      const id = this.idOf(task) ?? `task${++unnamed}`;
      if (!this.ids.has(id)) this.ids.set(id, index);
    });
  }

  run(): ScheduledTask[] {
    const followed = this.tasks.map((task, index) => {
      const [start, end] = [this.starts[index], this.ends[index]];
      if (!start || !end) return [];
      this.planEnd(task, start, end);
      const after = this.planStart(task, start, index);
      // Of several tasks with one id, the nearest one above is meant.
      const id = this.idOf(task);
      if (id) this.ids.set(id, index);
      return after;
    });
    settleAll([...this.starts, ...this.ends], this.report);
    return this.tasks.map((written, index) => ({
      written,
      id: this.idOf(written),
      start: this.starts[index]?.time?.next ?? 0,
      end: this.ends[index]?.time?.end ?? 0,
      after: followed[index] ?? [],
    }));
  }

  /** In "Name : id, 3d" the first item can only be meant as the id. */
  private idOf({ id, start }: WrittenTask): string | undefined {
    if (id || !start) return id?.text;
    const isName = /^[\p{L}_][\p{L}\p{N}_-]*$/u.test(start.text) && start.text !== 'after';
    return isName && readDate(start.text, this.calendar.format) === undefined ? start.text : undefined;
  }

  /** The known ids after `keyword`, or nothing if the text does not start with it. */
  private referencesIn(text: Slice, keyword: string): string[] | undefined {
    const [first, ...words] = text.text.matchAll(/\S+/g);
    if (first?.[0].toLowerCase() !== keyword) return undefined;
    this.references += words.length;
    this.report.limit('edges', this.references, text);
    if (!words.length) this.report.error('syntax', `Expected the id of a task after "${keyword}".`, text);
    return words.flatMap(({ 0: id, index }) => {
      if (this.ids.has(id)) return [id];
      const span = subSlice(text, index, index + id.length);
      this.report.warn('unknown-id', `No task has the id ${quoted(id)}.`, span, didYouMean(id, this.ids.keys()));
      return [];
    });
  }

  private momentsOf(ids: readonly string[], moments: readonly Moment[]): Moment[] {
    return ids.flatMap((id) => moments[this.ids.get(id) ?? -1] ?? []);
  }

  private dateIn(text: Slice): Time | undefined {
    const exact = readDate(text.text, this.calendar.format);
    const time = exact ?? readOverrunDate(text.text);
    if (time === undefined) return undefined;
    if (exact === undefined)
      this.report.warn('bad-date', 'This month has no such day; the date runs on into the next.', text);
    this.hasDates = true;
    this.earliest = Math.min(this.earliest, this.checked(time, text));
    return time;
  }

  /** A start that is a bare number, a length or `Week 3` counts from the start of the axis. */
  private offsetIn(start: Slice): Time | undefined {
    const length = readDuration(elapsedBefore(start.text));
    const offset = length ? addDuration(0, length) : readCount(start.text, this.calendar.format);
    if (offset === undefined) return undefined;
    this.report.warn(
      'bad-date',
      `${quoted(start.text)} is not a date; it is counted from zero.`,
      start,
      this.formatHint,
    );
    return this.checked(offset, start);
  }

  private checked(time: Time, span: Slice): Time {
    return isInRange(time) ? time : this.report.fail('limit', 'This time lies outside the years 0 to 9999.', span);
  }

  private planStart(task: WrittenTask, moment: Moment, index: number): string[] {
    const start = task.id || !this.idOf(task) ? task.start : undefined;
    const named = start && this.referencesIn(start, 'after');
    const after = named?.filter((id) => this.ids.get(id) !== index);
    if (after?.length !== named?.length) this.report.warn('cycle', 'A task cannot come after itself.', start);
    const date = start && !after ? (this.dateIn(start) ?? this.offsetIn(start)) : undefined;
    if (date !== undefined) {
      moment.time = at(date);
      return [];
    }
    if (start && !after) this.report.error('bad-date', `${quoted(start.text)} is not a date.`, start, this.formatHint);
    const previous = this.ends[index - 1];
    moment.needs = after?.length ? this.momentsOf(after, this.ends) : previous ? [previous] : [];
    if (moment.needs.length) moment.settle = (): Finish => at(extreme(moment.needs, Math.max));
    return after ?? [];
  }

  private planEnd({ start: written, end: text }: WrittenTask, start: Moment, moment: Moment): void {
    const { report } = this;
    const until = this.referencesIn(text, 'until');
    const count = /^\d{1,3}$/.test(written?.text ?? '') ? readCount(text.text, this.calendar.format) : undefined;
    const date = until ? undefined : (this.dateIn(text) ?? (count && this.checked(count, text)));
    const duration = readDuration(text.text);
    if (!until && date === undefined && !duration) {
      const hint = `A length looks like 3d or 12h. ${this.formatHint}`;
      report.warn('bad-date', `${quoted(text.text)} is not a date or a length, so the task takes no time.`, text, hint);
    }
    const limits = this.momentsOf(until ?? [], this.starts);
    moment.needs = [start, ...limits];
    moment.settle = (): Finish => {
      const from = start.time?.next ?? 0;
      if (duration && date === undefined)
        return this.finish(from, this.checked(addDuration(from, duration), text), text);
      const stated = date === undefined ? from : date + (this.calendar.inclusiveEnds ? DAY : 0);
      const end = limits.length ? extreme(limits, Math.min) : stated;
      if (end < from) report.warn('bad-range', 'This task ends before it starts, so it takes no time.', text);
      return { end: Math.max(from, end), next: end };
    };
  }

  private get formatHint(): string {
    return `The dateFormat is ${quoted(this.calendar.format)}.`;
  }
}

/** Works out when each task starts and ends. A task may refer to one that is written after it. */
export function schedule(
  tasks: readonly WrittenTask[],
  calendar: Calendar,
  report: Reporter,
): { tasks: ScheduledTask[]; hasDates: boolean } {
  const scheduler = new Scheduler(tasks, calendar, report);
  return { tasks: scheduler.run(), hasDates: scheduler.hasDates };
}
