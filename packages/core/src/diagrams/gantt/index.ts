import { total } from '../../layout/geometry.js';
import { DAY, type GanttDiagram, type GanttTask, type Time } from '../../model/gantt.js';
import { labelText } from '../../model/label.js';
import type { Item } from '../../scene/items.js';
import type { LegendEntry } from '../../scene/legend.js';
import type { Theme } from '../../theme/theme.js';
import { counted, readOut } from '../description.js';
import { withKey } from '../hues.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { drawAxis, drawDaysOff, drawMarkers, drawToday } from './backdrop.js';
import { criticalPen } from './bars.js';
import { drawDependencies } from './dependencies.js';
import { drawEras } from './eras.js';
import { drawSections } from './sections.js';
import { chooseTicks } from './ticks.js';

function draw(diagram: GanttDiagram, context: DrawContext): Item[] {
  const { theme } = context;
  const { scale, bands, bars, tasks, height } = drawSections(diagram, theme);
  const isEmpty = !diagram.markers.length && !tasks.length;
  const axis = drawAxis(diagram, isEmpty ? [] : chooseTicks(diagram, scale, context), scale, height, theme);
  const eras = drawEras(diagram, scale, axis.top, height, theme);
  const rows = { height, labels: tasks.flatMap(({ label }) => label ?? []) };
  const picture = [
    ...bands,
    ...eras.bands,
    ...(isEmpty ? [] : drawDaysOff(diagram, scale, height, theme)),
    ...axis.items,
    ...drawMarkers(diagram, scale, eras.top, rows, theme),
    ...eras.names,
    ...drawToday(diagram, context.today, scale, rows, theme),
    ...(diagram.showDependencies ? drawDependencies(tasks, theme) : []),
    ...bars,
  ];
  return withKey(picture, diagram, theme, criticalEntry(diagram, theme));
}

function criticalEntry({ criticalLabel: label }: GanttDiagram, theme: Theme): LegendEntry[] {
  return label ? [{ label, color: theme.colors.background, stroke: criticalPen(theme).stroke }] : [];
}

function describe({ sections, markers, eras = [], dated }: GanttDiagram): string {
  const when = (time: Time): string => {
    const [date = '', clock = ''] = new Date(time).toISOString().split('T');
    const day = dated ? date : time > 366 * DAY ? date.slice(5) : `day ${Math.floor(time / DAY) + 1}`;
    return time % DAY === 0 ? day : `${day} ${clock.replace(/(?::00)?\.000Z|Z/, '')}`;
  };
  const describeTask = ({ label, start, end, milestone, status, critical, progress }: GanttTask): string => {
    const times = milestone ? `milestone at ${when((start + end) / 2)}` : `${when(start)} to ${when(end)}`;
    const done = progress === undefined ? undefined : `${Math.round(progress * 100)}% done`;
    return [labelText(label), times, status, done, critical && 'critical'].filter(Boolean).join(', ');
  };
  const entries = [
    ...sections.flatMap(({ label, tasks }) => [labelText(label), ...tasks.map(describeTask)]),
    ...eras.map(({ label, start, end }) => `${labelText(label)} from ${when(start)} to ${when(end)}`),
    ...markers.map(({ label, at }) => `${labelText(label)} at ${when(at)}`),
  ];
  return readOut(
    `A schedule of ${counted(
      total(sections, ({ tasks }) => tasks.length),
      'task',
    )}`,
    entries,
  );
}

export const gantt: DiagramKind<GanttDiagram> = { kind: 'gantt', draw, describe };
