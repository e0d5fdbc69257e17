import type { GanttEra, GanttMarker, GanttSection, GanttTask } from '../../../model/gantt.js';
import { plainLabel } from '../../../model/label.js';
import { quoted } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import { takeColor } from '../colors.js';
import type { Option } from '../options.js';
import type { DgmoReader } from '../reader.js';
import type { TagGroup, TagValue } from '../tags.js';
import { after, cut, type Ids, part } from '../text.js';
import { type Period, readDate } from './calendar.js';

export const LANDMARK_OPTIONS = { era: 'block', marker: 'block', sort: 'value' } as const;

/** What follows an option's name, and each line that is indented under it. */
export function entriesOf(options: readonly Option[]): Slice[] {
  return options.flatMap(({ value, block }) => (value.text ? [value, ...block] : block));
}

/** A first word, without a colon at its end, and the rest. */
export function firstWord(written: Slice): [Slice, Slice] {
  const [word, rest = part(written, written.text.length)] = cut(written, /:?(?:\s|$)/);
  return [word, rest];
}

/** `DATE Name` or `DATE -> DATE Name`. */
export function readDated(written: Slice, { report }: DgmoReader): { from: Period; to: Period; rest: Slice } {
  const [before, beyond] = cut(written, '->');
  const isRange = beyond !== undefined && !/\s/.test(before.text);
  const [last, rest] = firstWord(isRange ? beyond : written);
  const [from, to] = [readDate(isRange ? before : last, report), readDate(last, report)];
  if (to.end <= from.start) report.fail('bad-date', 'This ends before it starts.', last);
  return { from, to, rest };
}

/** An era lasts to the end of its last date, unless another era starts on that date. */
export function readEras(reader: DgmoReader): GanttEra[] {
  const written = entriesOf(reader.options.all('era'));
  reader.report.limit('nodes', written.length);
  const eras: (GanttEra & { to: Period })[] = [];
  reader.each(written, (entry) => {
    const { from, to, rest } = readDated(entry, reader);
    const { name, hue } = takeColor(rest, reader.report);
    eras.push({ label: reader.label(name), hue, start: from.start, end: to.end, to });
  });
  const starts = new Set(eras.map(({ start }) => start));
  return eras.map(({ to, ...era }) => (to.start > era.start && starts.has(to.start) ? { ...era, end: to.start } : era));
}

export function readMarkers(reader: DgmoReader, ids: Ids): GanttMarker[] {
  const written = entriesOf(reader.options.all('marker'));
  reader.report.limit('nodes', written.length);
  const markers: GanttMarker[] = [];
  reader.each(written, (entry) => {
    const [date, rest] = firstWord(entry);
    const { name, hue } = takeColor(rest, reader.report);
    const at = readDate(date, reader.report).start;
    markers.push({ id: ids.claim(name.text || date.text), label: reader.label(name), hue, at });
  });
  return markers;
}

/** What `sort` asks for: one of `orders`, or lanes by the values of a tag. */
export function readSort(reader: DgmoReader, orders: readonly string[]): { order?: string; lanes?: TagGroup } {
  const { options, tags, report } = reader;
  const written = options.value('sort');
  if (!written || orders.includes(written.text)) return { order: written?.text };
  const name = after(written, /^tag(?::|$)/);
  if (name?.text) return { lanes: tags.named(name) };
  if (name && tags.groups[0]) return { lanes: tags.groups[0] };
  const hint = `Write ${orders.join(', ')}, or tag:NAME for a tag that is declared.`;
  report.warn('bad-option', `There is no way to sort by ${quoted(written.text)}.`, written, hint);
  return {};
}

/** A section for each value of a tag, in the order of their declaration, and a last one for the rest. */
export function lanesOf(entries: readonly { task: GanttTask; lane?: TagValue }[], group: TagGroup): GanttSection[] {
  const lanes = new Map<TagValue | undefined, GanttTask[]>(
    [...group.values.values(), undefined].map((lane) => [lane, []]),
  );
  for (const { task, lane = group.fallback } of entries) lanes.get(lane)?.push(task);
  return [...lanes]
    .filter(([, tasks]) => tasks.length)
    .map(([lane, tasks]) => ({ label: plainLabel(lane?.name ?? 'Other'), hue: lane?.hue ?? 'gray', tasks }));
}
