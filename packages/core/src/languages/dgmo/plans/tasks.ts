import type { GanttTask } from '../../../model/gantt.js';
import type { NamedHue } from '../../../model/hue.js';
import type { Outline } from '../../../source/lines.js';
import { quoted } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { readChain, targetOf } from '../arrows.js';
import { type Metadata, takeMetadata } from '../metadata.js';
import type { DgmoReader } from '../reader.js';
import type { TagGroup, TagValue } from '../tags.js';
import { cut, type Ids, part } from '../text.js';
import { DATE, DURATION, type Duration, readDate, readDuration } from './calendar.js';
import { firstWord } from './landmarks.js';
import { type Activity, activity } from './schedule.js';

/** The groups around a task, and what it inherits from them. */
export interface Scope {
  readonly path: readonly string[];
  readonly hue?: NamedHue;
  readonly tag?: TagValue;
  readonly lane?: TagValue;
}

export interface WrittenTask {
  readonly name: string;
  readonly scope: Scope;
  readonly lane?: TagValue;
  readonly activity: Activity;
  readonly look: Omit<GanttTask, 'start' | 'end'>;
  /** The ids of the tasks whose arrows point at it. */
  readonly after: string[];
}

interface Dependency {
  readonly from: WrittenTask;
  readonly target: Slice;
  readonly lag?: Duration;
}

/** Reads tasks, groups and `parallel` blocks into activities that wait for one another. */
export class TaskList {
  readonly tasks: WrittenTask[] = [];
  readonly origin: Activity;
  readonly activities: Activity[];
  private readonly dependencies: Dependency[] = [];

  constructor(
    private readonly reader: DgmoReader,
    private readonly ids: Ids,
    private readonly lanes: TagGroup | undefined,
  ) {
    this.origin = activity({ span: reader.keyword, waits: [] });
    this.activities = [this.origin];
    this.inTurn(reader.body, this.origin, { path: [] });
    this.link();
  }

  /** Each of these starts when the one before it ends. Gives the last to end. */
  private inTurn(outlines: readonly Outline[], first: Activity, scope: Scope): Activity {
    let last = first;
    this.reader.each(outlines, (outline) => {
      last = this.entry(outline, last, scope);
    });
    return last;
  }

  private entry({ line, children }: Outline, before: Activity, scope: Scope): Activity {
    const { reader } = this;
    reader.report.limit('nodes', this.activities.length, line);
    if (line.text === 'parallel') {
      const join = activity({ span: line, waits: [{ on: before }] });
      reader.each(children, (child) => join.waits.push({ on: this.entry(child, before, scope) }));
      this.activities.push(join);
      return join;
    }
    const group = reader.group(line);
    if (!group) return this.task({ line, children }, before, scope);
    const { name, hue = scope.hue, metadata } = group;
    const lane = reader.tags.valueIn(this.lanes, metadata) ?? scope.lane;
    const tag = reader.tags.take(metadata) ?? scope.tag;
    metadata.take(...reader.tags.groups.flatMap(({ keys }) => keys));
    reader.ignoreRest(metadata);
    return this.inTurn(children, before, { path: [...scope.path, name.text], hue, tag, lane });
  }

  /** `10bd? Name | 80%`, perhaps after `2024-03-01 ->`. */
  private task({ line, children }: Outline, before: Activity, scope: Scope): Activity {
    const { reader } = this;
    const { report, tags } = reader;
    const [date, dated] = DATE.test(line.text) && !DURATION.test(line.text) ? cut(line, '->') : [];
    const [length, rest] = firstWord(dated ?? line);
    if (!/^\d/.test(length.text) || (date && !dated)) {
      report.fail('syntax', 'Expected a task, such as "10d Name" or "2024-03-01 -> 10d Name".', line);
    }
    const uncertain = length.text.endsWith('?');
    const duration = readDuration(uncertain ? part(length, 0, -1) : length, report);
    const { name, hue, metadata } = reader.element(rest);
    const lag = this.offsetOf(metadata);
    const written = date && readDate(date, report).start;
    const own = activity({ span: name, duration, pinned: written, waits: date ? [] : [{ on: before, lag }] });
    if (date && lag) report.warn('no-effect', 'An offset has no effect on a task with a date of its own.', lag.span);
    const lane = tags.valueIn(this.lanes, metadata) ?? scope.lane;
    const look = {
      id: this.ids.claim(name.text),
      label: reader.label(name),
      milestone: duration.amount === 0,
      uncertain,
      hue: hue ?? tags.hueOf(tags.take(metadata), scope.tag),
      progress: this.progressOf(metadata),
      tooltip: reader.tooltip(metadata),
    };
    const task = { name: name.text, scope, lane, activity: own, look, after: [] };
    this.tasks.push(task);
    this.activities.push(own);
    const isArrow = ({ line: { text } }: Outline): boolean => text.startsWith('-');
    reader.each(children.filter(isArrow), (child) => this.dependency(child.line, task));
    return this.inTurn(
      children.flatMap((child) => (isArrow(child) ? child.children : [child])),
      own,
      scope,
    );
  }

  private offsetOf(metadata: Metadata): Duration | undefined {
    const written = metadata.take('offset');
    return written && readDuration(written, this.reader.report);
  }

  private progressOf(metadata: Metadata): number | undefined {
    const written = metadata.take('', 'progress');
    if (!written) return undefined;
    const percent = Number(/^(\d+(?:\.\d+)?)%?$/.exec(written.text)?.[1]);
    if (percent <= 100) return percent / 100;
    return this.reader.report.fail('bad-value', `${quoted(written.text)} is not a progress from 0% to 100%.`, written);
  }

  private dependency(line: Slice, from: WrittenTask): void {
    const { report } = this.reader;
    const { head, metadata } = takeMetadata(line);
    const [arrow, second] = readChain(head, report).arrows;
    if (!arrow || second) {
      report.error('syntax', 'Expected "-> Task", with the name of the task that waits.', line);
      return;
    }
    if (arrow.label.text || arrow.hue) report.warn('no-effect', 'A dependency has no label or colour.', arrow.written);
    const count = this.dependencies.push({ from, target: targetOf(arrow, report), lag: this.offsetOf(metadata) });
    report.limit('edges', count, line);
    this.reader.ignoreRest(metadata);
  }

  /** A task is named alone, or after any of its groups: `Backend.API.Endpoints`. */
  private link(): void {
    const { reader } = this;
    const byName = new Map<string, WrittenTask[]>();
    for (const task of this.tasks) {
      const { path } = task.scope;
      const prefixes = [[], ...path.flatMap((group, index) => [[group], path.slice(index)])];
      for (const name of new Set(prefixes.map((prefix) => [...prefix, task.name].join('.')))) {
        byName
          .set(name, byName.get(name) ?? [])
          .get(name)
          ?.push(task);
      }
    }
    reader.each(this.dependencies, ({ from, target, lag }) => {
      const named = byName.get(target.text.replace(/^\[([^\]]*)\]/, '$1')) ?? [];
      const near = named.length > 1 ? named.filter(({ scope }) => scope === from.scope) : named;
      const to = near.length === 1 ? near[0] : undefined;
      if (!to) {
        const message = `There is ${named.length ? 'more than one' : 'no'} task ${quoted(target.text)}.`;
        const hint = named.length ? 'Write Group.Task.' : didYouMean(target.text, byName.keys());
        return reader.report.fail('unknown-task', message, target, hint);
      }
      // An arrow to the very next task takes the place of their order, so that its offset may be negative.
      if (lag) to.activity.waits = to.activity.waits.filter(({ on }) => on !== from.activity);
      to.activity.waits.push({ on: from.activity, lag });
      to.after.push(from.look.id);
    });
  }
}
