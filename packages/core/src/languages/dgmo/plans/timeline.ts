import type { GanttDiagram, GanttSection, GanttTask, Time } from '../../../model/gantt.js';
import type { NamedHue } from '../../../model/hue.js';
import type { Label } from '../../../model/label.js';
import type { Slice } from '../../../source/span.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import type { TagValue } from '../tags.js';
import { after, flatLines, Ids, part } from '../text.js';
import { Calendar, DATE, DURATION, readDate, readDuration } from './calendar.js';
import { firstWord, LANDMARK_OPTIONS, lanesOf, readEras, readMarkers, readSort } from './landmarks.js';

interface Track {
  readonly label?: Label;
  readonly hue?: NamedHue;
  readonly tag?: TagValue;
  readonly lane?: TagValue;
  readonly tasks: GanttTask[];
}

/** `DATE`, `DATE->DATE` or `DATE->3m`, with a `?` on either side of an uncertain end, and the rest of the line. */
function readTimes(line: Slice, { report }: DgmoReader): { start: Time; end: Time; uncertain: boolean; rest: Slice } {
  const date = DATE.exec(line.text)?.[0] ?? report.fail('syntax', 'Expected an event, such as "2024-03 Name".', line);
  const beyond = after(part(line, date.length), /^->/);
  const [word, rest] = firstWord(beyond ?? line);
  const from = readDate(beyond ? part(line, 0, date.length) : word, report);
  if (!beyond) return { start: from.start, end: from.start, uncertain: false, rest };
  const last = part(word, word.text.startsWith('?') ? 1 : 0, word.text.endsWith('?') ? -1 : undefined);
  const times = { start: from.start, uncertain: last.text !== word.text, rest };
  const period = DURATION.test(last.text) ? undefined : readDate(last, report);
  // `2020->2020` and `2020-06->2020` can only mean the end of that year.
  const dated = period && (period.start > from.start ? period.start : period.end);
  const end = dated ?? new Calendar(report).add(from.start, readDuration(last, report));
  return end > from.start ? { ...times, end } : report.fail('bad-date', 'This ends before it starts.', last);
}

/** Events on a true scale of time, which is what a schedule draws: spans as bars, and moments as diamonds. */
function parseTimeline(reader: DgmoReader): GanttDiagram {
  const { options, tags, report } = reader;
  const { order, lanes } = readSort(reader, ['time', 'group']);
  const ids = new Ids();
  const tracks: Track[] = [{ tasks: [] }];
  const events: { task: GanttTask; lane?: TagValue }[] = [];
  const lines = flatLines(reader.body);
  report.limit('nodes', lines.length);
  reader.each(lines, (line) => {
    const group = reader.group(line);
    if (group) {
      const lane = tags.valueIn(lanes, group.metadata);
      tracks.push({ label: reader.label(group.name), hue: group.hue, lane, tag: tags.take(group.metadata), tasks: [] });
      group.metadata.take(...(lanes?.keys ?? []));
      reader.ignoreRest(group.metadata);
      return;
    }
    const track = tracks.at(-1);
    const { rest, ...times } = readTimes(line, reader);
    const { name, hue, metadata } = reader.element(rest);
    const lane = tags.valueIn(lanes, metadata) ?? track?.lane;
    const task = {
      id: ids.claim(name.text),
      label: reader.label(name),
      ...times,
      milestone: times.start === times.end,
      hue: hue ?? tags.hueOf(tags.take(metadata), track?.tag) ?? track?.hue,
      tooltip: reader.tooltip(metadata),
    };
    track?.tasks.push(task);
    events.push({ task, lane });
  });
  reader.require(events.length, 'an event, such as "2024-03 Name"');

  const plain = tags.legend ? 'gray' : undefined;
  const grouped = tracks
    .filter(({ label, tasks }) => label || tasks.length)
    .map(({ label, hue, tag, tasks }): GanttSection => ({ label, hue: hue ?? tag?.hue ?? plain, tasks }));
  if (order === 'time' && grouped.length > 1) {
    report.warn('no-effect', 'Events are sorted by time within their groups, which stay apart.', options.value('sort'));
  }
  for (const name of ['scale', 'swimlanes']) {
    const option = options.last(name);
    if (option && !option.on) report.warn('no-effect', `A timeline is always drawn with its ${name}.`, option.line);
  }
  const sections = (lanes ? lanesOf(events, lanes) : grouped).map((section) => ({
    ...section,
    tasks: section.tasks.toSorted((a, b) => a.start - b.start),
  }));
  return {
    kind: 'gantt',
    type: 'timeline',
    sections,
    eras: readEras(reader),
    markers: readMarkers(reader, ids),
    axis: { weekStart: 1 },
    dated: true,
    legend: reader.legend,
  };
}

export const timelineType: DgmoType = {
  keywords: ['timeline'],
  options: { ...LANDMARK_OPTIONS, scale: 'toggle', swimlanes: 'toggle', 'direction-tb': 'toggle' },
  tagged: true,
  parse: parseTimeline,
};
