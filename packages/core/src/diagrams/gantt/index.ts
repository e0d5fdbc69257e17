import { largest, total } from '../../layout/geometry.js';
import { DAY, type GanttDiagram, type GanttTask, type Time } from '../../model/gantt.js';
import { labelText } from '../../model/label.js';
import { groupHook, type Item, rect, textAt } from '../../scene/items.js';
import type { LegendEntry } from '../../scene/legend.js';
import { styledText } from '../../scene/look.js';
import { layoutText } from '../../text/block.js';
import { fade, fixedPaint, mix } from '../../theme/paint.js';
import type { Hue, Theme } from '../../theme/theme.js';
import { counted, readOut } from '../description.js';
import { withKey } from '../hues.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { drawAxis, drawDaysOff, drawMarkers, drawToday } from './backdrop.js';
import { type Bar, barBox, criticalPen, drawBar, labelBox, measureBar, packRows } from './bars.js';
import { drawDependencies, type PlacedTask } from './dependencies.js';
import { drawEras } from './eras.js';
import { chooseTicks, type TimeScale, timeScale } from './ticks.js';

/** In ems. */
const WIDTH = { chart: 60, leastPlot: 20, section: 10 };
const BAR = { height: 22, gap: 6, gapWithArrows: 10 };
const PADDING = 12;
const BAND_GAP = 3;
/** How much of an author's colour a section's band takes, so that bars and text still read on it. */
const BAND_STRENGTH = 0.2;
/** Beside critical tasks, sections keep to the palette's hues that are far from red. */
const COOL_HUES = [0, 1, 3, 7, 5];

function scaleOf({ sections, markers, eras = [] }: GanttDiagram, width: number): TimeScale {
  const tasks = sections.flatMap((section) => section.tasks);
  const times = [...[...tasks, ...eras].flatMap(({ start, end }) => [start, end]), ...markers.map(({ at }) => at)];
  const first = times.length ? -largest(times, (time) => -time, -Infinity) : 0;
  const last = largest(times, (time) => time, first);
  return last > first ? timeScale(first, last, width) : timeScale(first - DAY, last + DAY, width);
}

function hueRule({ sections }: GanttDiagram, theme: Theme): (index: number) => Hue {
  const hasCritical = sections.some(({ tasks }) => tasks.some(({ critical }) => critical));
  return (index) => {
    const name = sections[index]?.hue;
    if (name) return theme.namedHue(name);
    return theme.hue(hasCritical ? (COOL_HUES[index % COOL_HUES.length] ?? 0) : index);
  };
}

function draw(diagram: GanttDiagram, context: DrawContext): Item[] {
  const { theme } = context;
  const em = theme.font.label;
  const { compact = false, barHeight = Math.max(BAR.height, theme.font.small * 1.8) } = diagram;
  const barGap = diagram.barGap ?? (diagram.showDependencies ? BAR.gapWithArrows : BAR.gap);
  const titles = diagram.sections.map(({ label = [], style }) =>
    layoutText(label, styledText({ size: em - 1, bold: true, maxWidth: em * WIDTH.section }, style)),
  );
  const titleWidth = largest(titles, ({ width }) => width);
  const left = -(titleWidth && titleWidth + 2 * PADDING) - PADDING;
  const scale = scaleOf(diagram, Math.max(em * WIDTH.leastPlot, (diagram.width ?? em * WIDTH.chart) + left));
  const rowsBySection = diagram.sections.map(({ tasks }) =>
    packRows(
      tasks.map((task) => measureBar(task, scale, diagram, theme)),
      compact,
    ),
  );
  const right = largest(rowsBySection.flat(2), ({ to }) => to, scale.width + PADDING);
  const rowHeight = (row: readonly Bar[]): number =>
    largest(row, ({ label, side }) => label.height + (side === 'inside' ? 6 : 0), barHeight) + barGap;
  const hueOf = hueRule(diagram, theme);

  let top = 0;
  const placed: PlacedTask[] = [];
  const drawn = diagram.sections.map(({ label, style }, index) => {
    const [rows = [], title = layoutText([], { size: em }), hue] = [rowsBySection[index], titles[index], hueOf(index)];
    const content = total(rows, rowHeight);
    const box = { x: left, y: top, width: right - left, height: Math.max(content + BAR.gap, title.height + PADDING) };
    top += box.height + BAND_GAP;
    const fill = style?.fill
      ? fade(fixedPaint(style.fill), BAND_STRENGTH)
      : mix(theme.colors.background, hue.soft, 0.45);
    const name = textAt(title, { x: left + PADDING, y: box.y + box.height / 2 }, theme.inkOn(fill, hue.ink), 'left');
    const band: Item[] = [rect(box, { fill }, theme.radius * 0.75), name];
    const over = style?.fill ? theme.over(fill) : theme;
    let y = box.y + (box.height - content) / 2;
    const bars = rows.flatMap((row) => {
      const middle = y + rowHeight(row) / 2;
      const edges = [y, y + rowHeight(row)] as const;
      y += rowHeight(row);
      return row.map((bar) => {
        const own = barBox(bar, middle, barHeight);
        placed.push({ task: bar.task, box: own, label: labelBox(bar, middle), row: edges });
        return drawBar(bar, own, hue, theme, over);
      });
    });
    return { band: label ? [groupHook(labelText(label), band)] : band, bars };
  });

  const height = Math.max(top - BAND_GAP, barHeight);
  const isEmpty = !diagram.markers.length && !rowsBySection.some((rows) => rows.length);
  const axis = drawAxis(diagram, isEmpty ? [] : chooseTicks(diagram, scale, context), scale, height, theme);
  const eras = drawEras(diagram, scale, axis.top, height, theme);
  const rows = { height, labels: placed.flatMap(({ label }) => label ?? []) };
  const picture = [
    ...drawn.flatMap(({ band }) => band),
    ...eras.bands,
    ...(isEmpty ? [] : drawDaysOff(diagram, scale, height, theme)),
    ...axis.items,
    ...drawMarkers(diagram, scale, eras.top, rows, theme),
    ...eras.names,
    ...drawToday(diagram, context.today, scale, rows, theme),
    ...(diagram.showDependencies ? drawDependencies(placed, theme) : []),
    ...drawn.flatMap(({ bars }) => bars),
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
