import type { GanttDiagram, GanttMarker, GanttSection, GanttTask } from '../../../model/gantt.js';
import { labelText } from '../../../model/label.js';
import { colorSetting } from '../../styling/color.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { namesYear } from './dates.js';
import { readDaysOff, WEEKDAYS } from './days-off.js';
import { type Calendar, type ScheduledTask, schedule } from './schedule.js';
import { readAxis, readStyles, readTodayStyle, readWeekday } from './settings.js';
import { readStatements, type Statements } from './statements.js';

const DEFAULT_FORMAT = 'YYYY-MM-DD';

function readCalendar({ settings, excludes, includes }: Statements, { report }: MermaidReader): Calendar {
  const format = settings.dateFormat?.text || DEFAULT_FORMAT;
  const weekend = readWeekday(settings.weekend, report) ?? WEEKDAYS.indexOf('saturday');
  const daysOff = readDaysOff({ excludes, includes, weekend }, format, report);
  return { format, daysOff, inclusiveEnds: settings.inclusiveEndDates !== undefined };
}

function arrange(
  scheduled: readonly ScheduledTask[],
  statements: Statements,
  reader: MermaidReader,
): Pick<GanttDiagram, 'sections' | 'markers'> {
  const styles = readStyles(reader);
  const times = new Map(scheduled.map((task) => [task.written, task]));
  const markers: GanttMarker[] = [];
  const taskOf = ({ written, id: name, start, end, after }: ScheduledTask): GanttTask[] => {
    const { tags } = written;
    const label = reader.label(written.name);
    const id = name ?? labelText(label);
    const { link, tooltip } = statements.clicks.decorationOf(id);
    const style = styles.task(tags);
    if (tags.has('vert')) {
      markers.push({ id, label, link, tooltip, style, at: start });
      return [];
    }
    const status = (['active', 'done'] as const).find((tag) => tags.has(tag));
    const [milestone, critical] = [tags.has('milestone'), tags.has('crit')];
    return [{ id, label, link, tooltip, style, start, end, after, status, milestone, critical }];
  };
  const sections = statements.sections.flatMap(({ name, tasks: written }, index): GanttSection[] => {
    const tasks = written.flatMap((task) => times.get(task) ?? []).flatMap(taskOf);
    return name || tasks.length ? [{ label: name && reader.label(name), tasks, style: styles.section(index) }] : [];
  });
  return { sections, markers };
}

function parse(reader: MermaidReader): GanttDiagram {
  const { report } = reader;
  const config = reader.config.under('gantt');
  const statements = readStatements(reader);
  const calendar = readCalendar(statements, reader);
  const { tasks, hasDates } = schedule(
    statements.sections.flatMap((section) => section.tasks),
    calendar,
    report,
  );
  const { sections, markers } = arrange(tasks, statements, reader);
  statements.clicks.warnUnknown(
    new Set([...sections.flatMap((section) => section.tasks), ...markers].map(({ id }) => id)),
  );
  if (!tasks.length && !report.hasErrors) report.warn('empty', 'The chart has no tasks.', reader.keyword);
  const displayMode = config.string('displayMode');
  return {
    kind: 'gantt',
    type: 'gantt',
    sections,
    markers,
    axis: readAxis(statements, reader),
    dated:
      hasDates &&
      (namesYear(calendar.format) || tasks.some(({ written }) => /\d{4}\D/.test(written.start?.text ?? ''))),
    daysOff: calendar.daysOff,
    compact: (statements.settings.displayMode?.text ?? displayMode) === 'compact',
    todayStyle: readTodayStyle(statements, reader),
    gridColor: colorSetting(reader.config, 'themeVariables.gridColor', report),
    daysOffColor: colorSetting(reader.config, 'themeVariables.excludeBkgColor', report),
    width: config.number('useWidth', 100),
    barHeight: config.number('barHeight', 1, 400),
    barGap: config.number('barGap', 0, 200),
  };
}

export const gantt: MermaidFamily = { keywords: ['gantt'], parse };
