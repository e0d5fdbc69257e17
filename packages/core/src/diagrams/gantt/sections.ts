import { largest, total } from '../../layout/geometry.js';
import { DAY, type GanttDiagram, type GanttSection } from '../../model/gantt.js';
import { labelText } from '../../model/label.js';
import { groupHook, type Item, rect, textAt } from '../../scene/items.js';
import { styledText } from '../../scene/look.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import { fade, fixedPaint, mix } from '../../theme/paint.js';
import type { Hue, Theme } from '../../theme/theme.js';
import { type Bar, barBox, drawBar, labelBox, measureBar, packRows } from './bars.js';
import type { PlacedTask } from './dependencies.js';
import { type TimeScale, timeScale } from './ticks.js';

/** In ems. */
const WIDTH = { chart: 60, leastPlot: 20, section: 10 };
const BAR = { height: 22, gap: 6, gapWithArrows: 10 };
const PADDING = 12;
const BAND_GAP = 3;
/** How much of an author's colour a section's band takes, so that bars and text still read on it. */
const BAND_STRENGTH = 0.2;
/** Beside critical tasks, sections keep to the palette's hues that are far from red. */
const COOL_HUES = [0, 1, 3, 7, 5];

interface MeasuredSection {
  readonly section: GanttSection;
  readonly title: TextBlock;
  readonly rows: readonly (readonly Bar[])[];
  readonly hue: Hue;
}

/** What all sections share. The time scale starts at x = 0, and the titles stand to the left of it. */
interface Measures {
  readonly left: number;
  readonly right: number;
  readonly barHeight: number;
  readonly barGap: number;
}

interface DrawnSection {
  readonly band: Item[];
  readonly bars: Item[];
  readonly tasks: PlacedTask[];
  readonly height: number;
}

/** The sections, one under the other. Their bands go under the axis and the markers, and their bars over them. */
export interface DrawnSections {
  readonly scale: TimeScale;
  readonly bands: readonly Item[];
  readonly bars: readonly Item[];
  readonly tasks: readonly PlacedTask[];
  readonly height: number;
}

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

function drawSection(measured: MeasuredSection, top: number, measures: Measures, theme: Theme): DrawnSection {
  const { section, title, rows, hue } = measured;
  const { left, right, barHeight, barGap } = measures;
  const rowHeight = (row: readonly Bar[]): number =>
    largest(row, ({ label, side }) => label.height + (side === 'inside' ? 6 : 0), barHeight) + barGap;
  const content = total(rows, rowHeight);
  const box = { x: left, y: top, width: right - left, height: Math.max(content + BAR.gap, title.height + PADDING) };
  const color = section.style?.fill;
  const fill = color ? fade(fixedPaint(color), BAND_STRENGTH) : mix(theme.colors.background, hue.soft, 0.45);
  const name = textAt(title, { x: left + PADDING, y: box.y + box.height / 2 }, theme.inkOn(fill, hue.ink), 'left');
  const band: Item[] = [rect(box, { fill }, theme.radius * 0.75), name];

  const over = color ? theme.over(fill) : theme;
  const tasks: PlacedTask[] = [];
  let y = box.y + (box.height - content) / 2;
  const bars = rows.flatMap((row) => {
    const middle = y + rowHeight(row) / 2;
    const edges = [y, y + rowHeight(row)] as const;
    y += rowHeight(row);
    return row.map((bar) => {
      const own = barBox(bar, middle, barHeight);
      tasks.push({ task: bar.task, box: own, label: labelBox(bar, middle), row: edges });
      return drawBar(bar, own, hue, theme, over);
    });
  });
  return { band: section.label ? [groupHook(labelText(section.label), band)] : band, bars, tasks, height: box.height };
}

export function drawSections(diagram: GanttDiagram, theme: Theme): DrawnSections {
  const em = theme.font.label;
  const { compact = false, barHeight = Math.max(BAR.height, theme.font.small * 1.8) } = diagram;
  const barGap = diagram.barGap ?? (diagram.showDependencies ? BAR.gapWithArrows : BAR.gap);
  const titleStyle = { size: em - 1, bold: true, maxWidth: em * WIDTH.section };
  const titled = diagram.sections.map((section) => ({
    section,
    title: layoutText(section.label ?? [], styledText(titleStyle, section.style)),
  }));
  const titleWidth = largest(titled, ({ title }) => title.width);
  const left = -(titleWidth && titleWidth + 2 * PADDING) - PADDING;
  const scale = scaleOf(diagram, Math.max(em * WIDTH.leastPlot, (diagram.width ?? em * WIDTH.chart) + left));
  const hueOf = hueRule(diagram, theme);
  const sections = titled.map(({ section, title }, index) => {
    const bars = section.tasks.map((task) => measureBar(task, scale, diagram, theme));
    return { section, title, rows: packRows(bars, compact), hue: hueOf(index) };
  });
  const allBars = sections.flatMap(({ rows }) => rows.flat());
  const right = largest(allBars, ({ to }) => to, scale.width + PADDING);

  let top = 0;
  const drawn = sections.map((measured) => {
    const section = drawSection(measured, top, { left, right, barHeight, barGap }, theme);
    top += section.height + BAND_GAP;
    return section;
  });
  return {
    scale,
    bands: drawn.flatMap(({ band }) => band),
    bars: drawn.flatMap(({ bars }) => bars),
    tasks: drawn.flatMap(({ tasks }) => tasks),
    height: Math.max(top - BAND_GAP, barHeight),
  };
}
