import { type Box, largest } from '../../layout/geometry.js';
import type { FragmentSection, SequenceFragment, SequenceHighlight } from '../../model/sequence.js';
import { type Item, line, path, rect, textAt } from '../../scene/items.js';
import { linePaint, styledText } from '../../scene/look.js';
import { roundedRectangle } from '../../scene/path.js';
import { layoutText, lineHeight, type TextBlock } from '../../text/block.js';
import { mix, type Paint } from '../../theme/paint.js';
import { decorated } from './decorated.js';
import type { Lifeline } from './lifeline.js';
import type { Extent, Row, Sheet, Stage } from './row.js';
import { isClear, wash } from './wash.js';

/** Between a frame and what it holds. */
export const FRAME_PADDING = 12;
const TAB_PADDING = { x: 8, y: 3 };
/** A condition wraps rather than widen its frame past this, in ems. */
const CONDITION_EMS = 20;
const DIVIDER_DASH = [4, 4];

type Span = readonly [Lifeline, Lifeline];

/** A section of a fragment with its steps measured. */
export interface SectionRows {
  readonly section: FragmentSection;
  readonly rows: readonly Row[];
}

/** The outermost lifelines of some rows. A frame with nothing in it goes across the whole diagram. */
function spanOf(rows: readonly Row[], { columns }: Stage): Span | undefined {
  const involved = rows.flatMap((row) => row.span ?? []).sort((a, b) => a.index - b.index);
  const candidates = involved.length ? involved : columns.lifelines;
  const [first, last] = [candidates[0], candidates.at(-1)];
  return first && last && [first, last];
}

function extentAround(rows: readonly Row[], [first, last]: Span): Extent {
  let [left, right] = [first.x, last.x];
  for (const row of rows) {
    const extent = row.extent?.();
    if (extent) [left, right] = [Math.min(left, extent.left), Math.max(right, extent.right)];
  }
  return { left: left - FRAME_PADDING, right: right + FRAME_PADDING };
}

function reserveSides([first, last]: Span, { columns, inset }: Stage): void {
  columns.reserve(first, 'left', inset + 2 * FRAME_PADDING);
  columns.reserve(last, 'right', inset + 2 * FRAME_PADDING);
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return (): Value => {
    value ??= compute();
    return value;
  };
}

/** Places what `fill` places on a tint, which is painted before any tint inside it. */
function tinted(sheet: Sheet, tint: Paint, fill: () => Box, wrap: (box: Box) => Item): void {
  const [outer, slot] = [sheet.tint, sheet.tints.length];
  sheet.tint = tint;
  const box = fill();
  sheet.tints.splice(slot, 0, wrap(box));
  sheet.tint = outer;
}

export function highlightRow(highlight: SequenceHighlight, rows: readonly Row[], stage: Stage): Row | undefined {
  const { theme } = stage;
  const span = spanOf(rows, stage);
  if (!span) return undefined;
  reserveSides(span, stage);
  const extent = once(() => extentAround(rows, span));

  const place = (sheet: Sheet): void => {
    const color = highlight.style?.fill;
    const under = sheet.tint ?? theme.colors.background;
    const fill = color ? wash(color, under, theme) : mix(under, theme.colors.text, 0.05);
    const placeRows = (): Box => {
      const { left, right } = extent();
      const top = sheet.y + sheet.spacing;
      sheet.advanceTo(top - Math.min(4, sheet.spacing / 3));
      for (const row of rows) row.place(sheet);
      sheet.advanceTo(Math.max(top, sheet.y) + FRAME_PADDING);
      return { x: left, y: top, width: right - left, height: sheet.y - top };
    };
    if (isClear(color)) placeRows();
    else tinted(sheet, fill, placeRows, (box) => decorated([rect(box, { fill }, theme.radius)], highlight));
  };
  return { span, extent, place };
}

export function fragmentRow(
  fragment: SequenceFragment,
  sections: readonly SectionRows[],
  stage: Stage,
): Row | undefined {
  const { theme, columns } = stage;
  const { style } = fragment;
  const allRows = sections.flatMap(({ rows }) => rows);
  const span = spanOf(allRows, stage);
  if (!span) return undefined;
  const [first, last] = span;

  const size = theme.font.small;
  const condition = ({ label }: FragmentSection, maxWidth: number): TextBlock =>
    layoutText(label, { ...styledText({ size }, style), maxWidth, maxWordWidth: 2 * size * CONDITION_EMS });
  const parts = sections.map(({ section, rows }) => {
    const operator = layoutText(section.operator, { size, bold: true });
    const tabWidth = operator.width ? operator.width + 2 * TAB_PADDING.x : 0;
    const width = tabWidth + condition(section, size * CONDITION_EMS).width + 2 * TAB_PADDING.x;
    return { section, rows, operator, tabWidth, width };
  });
  const headWidth = largest(parts, ({ width }) => width);
  reserveSides(span, stage);
  if (first === last) columns.reserve(last, 'right', headWidth - FRAME_PADDING + stage.inset);
  else columns.separate(first, last, headWidth - 2 * FRAME_PADDING);
  const extent = once((): Extent => {
    const { left, right } = extentAround(allRows, span);
    return { left, right: Math.max(right, left + headWidth) };
  });

  const placeSections = (sheet: Sheet): Box => {
    const { left, right } = extent();
    const ground = sheet.groundAt(first);
    const stroke = style?.stroke ? linePaint(style.stroke, theme) : mix(ground, theme.colors.text, 0.32);
    const tabFill = mix(ground, theme.colors.text, 0.08);
    const radius = style?.radius ?? theme.radius * 0.75;
    const top = sheet.y + sheet.spacing + 2;
    const tabHeight = lineHeight(size) + 2 * TAB_PADDING.y;
    const items: Item[] = [];
    parts.forEach(({ section, rows, operator, tabWidth }, index) => {
      const y = index ? sheet.y + FRAME_PADDING + 2 : top;
      if (tabWidth) {
        const tab = { x: left, y, width: tabWidth, height: tabHeight };
        items.push(path(roundedRectangle(tab, [index ? 0 : radius, 0, radius, 0]), { fill: tabFill }));
        items.push(textAt(operator, { x: left + tabWidth / 2, y: y + tabHeight / 2 }, theme.inkOn(tabFill)));
      }
      if (index) items.push(line({ x: left, y }, { x: right, y }, { stroke, dash: DIVIDER_DASH }));
      const x = left + tabWidth + TAB_PADDING.x;
      const block = condition(section, right - TAB_PADDING.x - x);
      const ink = sheet.inkAt(first, theme.colors.muted, style);
      items.push(...sheet.clearFor(textAt(block, { x, y: y + TAB_PADDING.y + 0.5 }, ink, 'left', 'top')));
      const headBottom = y + Math.max(tabHeight, block.height + 2 * TAB_PADDING.y);
      sheet.advanceTo(headBottom - sheet.spacing / 2);
      for (const row of rows) row.place(sheet);
      sheet.advanceTo(Math.max(sheet.y, headBottom));
    });
    sheet.advanceTo(sheet.y + FRAME_PADDING + 2);
    const box = { x: left, y: top, width: right - left, height: sheet.y - top };
    items.push(rect(box, { stroke, strokeWidth: style?.strokeWidth, dash: style?.dash }, radius));
    sheet.frames.push(decorated(items, fragment));
    return box;
  };
  const place = (sheet: Sheet): void => {
    const fill = style?.fill && wash(style.fill, sheet.tint ?? theme.colors.background, theme);
    if (fill)
      tinted(
        sheet,
        fill,
        () => placeSections(sheet),
        (box) => rect(box, { fill }, theme.radius * 0.75),
      );
    else placeSections(sheet);
  };
  return { span, extent, place };
}
