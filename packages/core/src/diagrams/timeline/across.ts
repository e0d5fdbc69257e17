import { largest, total } from '../../layout/geometry.js';
import { inRows } from '../../layout/rows.js';
import type { TimelineDiagram, TimelineSection } from '../../model/timeline.js';
import { boundsOf } from '../../scene/bounds.js';
import { type Item, line, textAt } from '../../scene/items.js';
import type { Theme } from '../../theme/theme.js';
import {
  AXIS_WIDTH,
  drawDot,
  drawEvent,
  drawSection,
  type MeasuredPeriod,
  measurePeriod,
  PADDING,
  sectionTitle,
} from './parts.js';

/** In ems. Text wraps sooner in a timeline of many periods. */
const TEXT_WIDTH = { few: 12, many: 9, least: 5.5, section: 9 };
const FEW_PERIODS = 4;
/** A longer timeline goes on in another row, so that its text stays readable in a page. In ems. */
const MAX_ROW_WIDTH = 90;

/** A period, or the place of a section that has none. */
interface Column {
  readonly section: TimelineSection;
  readonly measured?: MeasuredPeriod;
}

/** The neighbouring columns of each section. */
function runsOf(columns: readonly Column[]): { section: TimelineSection; from: number; count: number }[] {
  const runs: { section: TimelineSection; from: number; count: number }[] = [];
  columns.forEach(({ section }, from) => {
    const last = runs.at(-1);
    if (last?.section === section) last.count++;
    else runs.push({ section, from, count: 1 });
  });
  return runs;
}

/** Rows of nearly equal length, which break between sections where that takes at most one more. */
function breakIntoRows(columns: readonly Column[], most: number): Column[][] {
  const rowCount = Math.ceil(columns.length / most);
  const runs = runsOf(columns);
  const even = Math.ceil(columns.length / rowCount);
  for (let length = largest(runs, ({ count }) => count, even); length <= most; length++) {
    const rows: Column[][] = [];
    for (const { from, count } of runs) {
      if ((rows.at(-1)?.length ?? length) + count > length) rows.push([]);
      rows.at(-1)?.push(...columns.slice(from, from + count));
    }
    if (rows.length === rowCount || (length === most && rows.length === rowCount + 1)) return rows;
  }
  return inRows(columns, most);
}

function drawRow(columns: readonly Column[], width: number, top: number, theme: Theme): Item[] {
  const gap = theme.space(3);
  const pitch = width + gap;
  const headings = runsOf(columns)
    .filter(({ section }) => section.label)
    .map((run) => ({ ...run, title: sectionTitle(run.section, run.count * pitch - gap, theme) }));
  const headingHeight = largest(headings, ({ title }) => title.height + 2 * PADDING.y - 2);
  const titleHeight = largest(columns, ({ measured }) => measured?.title.height ?? 0);
  const axisY = top + (headingHeight ? headingHeight + theme.space(4) : 0) + titleHeight + theme.space(3.5);

  const sections = headings.map(({ section, title, from, count }) =>
    drawSection(section, title, { x: from * pitch, y: top, width: count * pitch - gap, height: headingHeight }, theme),
  );
  const periods = columns.flatMap(({ section, measured }, index): Item[] => {
    const x = index * pitch;
    const hue = theme.hue(measured?.period.hue ?? section.hue);
    const [from, to] = [index ? x - gap / 2 : x, x + width + (index < columns.length - 1 ? gap / 2 : 0)];
    const axis = line({ x: from, y: axisY }, { x: to, y: axisY }, { stroke: hue.border, strokeWidth: AXIS_WIDTH });
    if (!measured) return [axis];
    const center = { x: x + width / 2, y: axisY };
    let bottom = axisY;
    const events = measured.events.flatMap((event, position) => {
      const y = bottom + theme.space(position ? 2 : 6);
      const stem = line({ ...center, y: bottom }, { ...center, y }, { stroke: hue.border });
      bottom = y + event.height;
      return [stem, drawEvent(event, measured.period, { x, y, width, height: event.height }, 'center', theme)];
    });
    const title = textAt(measured.title, { ...center, y: axisY - theme.space(3.5) }, hue.ink, 'center', 'bottom');
    return [axis, title, ...events, drawDot(center, measured.period, theme)];
  });
  return [...sections, ...periods];
}

/** Periods from left to right, each with its events hanging under it. */
export function drawAcross({ sections }: TimelineDiagram, theme: Theme): Item[] {
  const em = theme.font.label;
  const isFew = total(sections, ({ periods }) => periods.length) <= FEW_PERIODS;
  const textWidth = em * (isFew ? TEXT_WIDTH.few : TEXT_WIDTH.many);
  const widths = { period: textWidth + PADDING.x, event: textWidth };
  const columns = sections.flatMap((section): Column[] =>
    section.periods.length
      ? section.periods.map((period) => ({ section, measured: measurePeriod(period, widths, theme) }))
      : [{ section }],
  );
  const widthOf = ({ section, measured }: Column): number => {
    const heading = section.periods.length > 1 ? 0 : sectionTitle(section, 2 * em * TEXT_WIDTH.section, theme).width;
    const least = Math.max(measured?.title.width ?? 0, Math.min(heading, em * TEXT_WIDTH.section) + 2 * PADDING.x);
    return largest(measured?.events ?? [], (event) => event.width, least);
  };
  const width = largest(columns, widthOf, em * TEXT_WIDTH.least + 2 * PADDING.x);
  const most = Math.max(1, Math.floor((em * MAX_ROW_WIDTH) / (width + theme.space(3))));

  let top = 0;
  return breakIntoRows(columns, most).flatMap((row) => {
    const items = drawRow(row, width, top, theme);
    const bounds = boundsOf(items);
    top = bounds.y + bounds.height + theme.space(9);
    return items;
  });
}
