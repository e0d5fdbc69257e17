import type { GanttAxis, TimeUnit } from '../../../model/gantt.js';
import type { Style } from '../../../model/style.js';
import { quoted, type Reporter, WHOLE_DIAGRAM } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { readStyle } from '../../styling/css.js';
import type { MermaidReader } from '../reader.js';
import { variableStyle } from '../variable-style.js';
import { WEEKDAYS } from './days-off.js';
import type { Statements } from './statements.js';
import type { Tag } from './task.js';

const INTERVAL = /^([1-9]\d{0,8}) ?(millisecond|second|minute|hour|day|week|month|year)s?$/;
const BAND_VARIABLES = ['sectionBkgColor', 'altSectionBkgColor', 'sectionBkgColor2', 'altSectionBkgColor'];

export function readWeekday(name: Slice | undefined, report: Reporter): number | undefined {
  if (!name) return undefined;
  const weekday = (WEEKDAYS as readonly string[]).indexOf(name.text.toLowerCase());
  if (weekday >= 0) return weekday;
  report.error('syntax', `${quoted(name.text)} is not a day of the week.`, name, didYouMean(name.text, WEEKDAYS));
  return undefined;
}

function readInterval(written: Slice | undefined, report: Reporter): GanttAxis['every'] {
  if (!written) return undefined;
  const [, count, unit] = INTERVAL.exec(written.text) ?? [];
  if (unit) return { count: Number(count), unit: unit as TimeUnit };
  const hint = 'Write a number and a unit, such as 1day, 2week or 3month.';
  report.warn('bad-setting', `${quoted(written.text)} is not a tick interval; it is ignored.`, written, hint);
  return undefined;
}

/** A statement in the chart wins over the setting of the same name in its config. */
export function readAxis({ settings }: Statements, reader: MermaidReader): GanttAxis {
  const config = reader.config.under('gantt');
  const written = (name: 'axisFormat' | 'tickInterval' | 'weekday'): Slice | undefined => {
    const text = config.string(name);
    return (
      settings[name] ?? (text ? { ...(config.spanOf(name) ?? WHOLE_DIAGRAM), text: text.slice(0, 200) } : undefined)
    );
  };
  return {
    format: written('axisFormat')?.text || undefined,
    every: readInterval(written('tickInterval'), reader.report),
    weekStart: readWeekday(written('weekday'), reader.report) ?? 0,
    onTop: config.boolean('topAxis') || settings.topAxis !== undefined,
  };
}

export function readTodayStyle({ settings }: Statements, { config, report }: MermaidReader): Style | undefined {
  const { todayMarker } = settings;
  const base = variableStyle(config, { stroke: 'themeVariables.todayLineColor' }, report);
  if (todayMarker?.text === 'off') return undefined;
  return { ...base, ...(todayMarker && todayMarker.text !== 'on' ? readStyle(todayMarker, report) : {}) };
}

/** The styles that the theme variables give to tasks, by their tags, and to sections, by their place. */
export function readStyles({ config, report }: MermaidReader): {
  task(tags: ReadonlySet<Tag>): Style | undefined;
  section(index: number): Style | undefined;
} {
  const variables = config.under('themeVariables');
  const bar = (prefix: string, color: string): Style | undefined =>
    variableStyle(variables, { fill: `${prefix}BkgColor`, stroke: `${prefix}BorderColor`, color }, report);
  const merged = (...styles: (Style | undefined)[]): Style | undefined =>
    styles.some(Boolean) ? Object.assign({}, ...styles) : undefined;
  const primary = variableStyle(variables, { fill: 'primaryColor', stroke: 'primaryBorderColor' }, report);
  const [plain, critical] = [merged(primary, bar('task', 'taskTextColor')), bar('crit', 'taskTextColor')];
  const statuses = [
    { tag: 'active', style: bar('activeTask', 'taskTextDarkColor') },
    { tag: 'done', style: bar('doneTask', 'taskTextDarkColor') },
    { tag: 'crit', style: critical },
  ] as const;
  const marker = variableStyle(variables, { stroke: 'vertLineColor' }, report);
  const font = variableStyle(config, { fontSize: 'gantt.fontSize' }, report);
  const sectionFont = variableStyle(config, { fontSize: 'gantt.sectionFontSize' }, report);
  const bands = BAND_VARIABLES.map((fill) => variableStyle(variables, { fill }, report));
  const period = Math.round(config.number('gantt.numberSectionStyles', 1, 100) ?? bands.length);
  return {
    task: (tags) => {
      if (tags.has('vert')) return marker;
      const status = statuses.find(({ tag }) => tags.has(tag)) ?? { style: plain };
      return merged(font, status.style, tags.has('crit') && critical?.stroke ? { stroke: critical.stroke } : undefined);
    },
    section: (index) => merged(sectionFont, bands[(index % period) % bands.length]),
  };
}
