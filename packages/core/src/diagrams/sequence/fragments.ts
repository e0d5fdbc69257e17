import { type Box, largest } from '../../layout/geometry.js';
import type { FragmentSection, SequenceFragment } from '../../model/sequence.js';
import type { Color } from '../../model/style.js';
import { type Item, line, path, rect, textAt, textIn } from '../../scene/items.js';
import { backed } from '../../scene/label-backing.js';
import { bareInk, linePaint, styledText } from '../../scene/look.js';
import { roundedRectangle } from '../../scene/path.js';
import { layoutText, lineHeight, type TextBlock } from '../../text/block.js';
import { mix, type Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { decorated } from './decorated.js';
import { extentAround, FRAME_PADDING, once, reserveSides, spanOf, tinted } from './frames.js';
import { barReach, type Lifeline } from './lifeline.js';
import type { Extent, Row, Sheet, Stage } from './row.js';
import { wash } from './wash.js';

const TAB_PADDING = { x: 8, y: 3 };
/** A condition wraps rather than widen its frame past this, in ems. */
const CONDITION_EMS = 20;
const DIVIDER_DASH = [4, 4];

/** A section of a fragment with its steps measured. */
export interface SectionRows {
  readonly section: FragmentSection;
  readonly rows: readonly Row[];
}

interface Part extends SectionRows {
  readonly operator: TextBlock;
  readonly tabWidth: number;
  /** Of the tab and the condition together. */
  readonly width: number;
}

/** A fragment once it is measured. */
interface Frame {
  readonly fragment: SequenceFragment;
  readonly parts: readonly Part[];
  /** The leftmost lifeline inside it. */
  readonly first: Lifeline;
  readonly radius: number;
  readonly theme: Theme;
  extent(): Extent;
}

export function paddingOf({ padding = FRAME_PADDING }: SequenceFragment): number {
  return padding;
}

function conditionOf(
  { label }: FragmentSection,
  { style }: SequenceFragment,
  maxWidth: number,
  theme: Theme,
): TextBlock {
  const size = theme.font.small;
  return layoutText(label, { ...styledText({ size }, style), maxWidth, maxWordWidth: 2 * size * CONDITION_EMS });
}

function measurePart({ section, rows }: SectionRows, fragment: SequenceFragment, theme: Theme): Part {
  const size = theme.font.small;
  const operator = layoutText(section.operator, styledText({ size, bold: true }, fragment.operatorLook?.style));
  const tabWidth = operator.width ? operator.width + 2 * TAB_PADDING.x : 0;
  const width = tabWidth + conditionOf(section, fragment, size * CONDITION_EMS, theme).width + 2 * TAB_PADDING.x;
  return { section, rows, operator, tabWidth, width };
}

function drawTab({ fragment, parts, radius, theme }: Frame, part: Part, tab: Box, ground: Paint): Item[] {
  const { operatorLook = {} } = fragment;
  const color = operatorLook.style?.color;
  const fill = mix(ground, theme.colors.text, 0.08);
  const ink = color ? bareInk(color, theme, fill) : theme.inkOn(fill);
  const outline = roundedRectangle(tab, [part === parts[0] ? radius : 0, 0, radius, 0]);
  return [path(outline, { fill }), ...backed([textIn(part.operator, tab, ink)], operatorLook, theme)];
}

/** Places what `place` places, on the author's colour if they gave one. */
function onColor(
  sheet: Sheet,
  color: Color | undefined,
  theme: Theme,
  place: () => Box,
  draw: (box: Box, fill: Paint) => Item,
): void {
  const fill = color && wash(color, sheet.tint ?? theme.colors.background, theme);
  if (fill) tinted(sheet, fill, place, (box) => draw(box, fill));
  else place();
}

/** Places one section from the foot of the sheet, and adds its heading to `items`. */
function placePart(frame: Frame, part: Part, sheet: Sheet, items: Item[]): Box {
  const { fragment, first, theme } = frame;
  const { left, right } = frame.extent();
  const { y } = sheet;
  const height = Math.max(lineHeight(theme.font.small), part.operator.height) + 2 * TAB_PADDING.y;
  const tab = { x: left, y, width: part.tabWidth, height };
  if (tab.width) items.push(...drawTab(frame, part, tab, sheet.groundAt(first)));

  const start = left + tab.width + TAB_PADDING.x;
  const block = conditionOf(part.section, fragment, right - TAB_PADDING.x - start, theme);
  // Where it fits, a condition stands past the first lifeline rather than cut through it.
  const pastLifeline = first.x + barReach(first.level, 1) + TAB_PADDING.x;
  const x = pastLifeline + block.width <= right - TAB_PADDING.x ? Math.max(start, pastLifeline) : start;
  const ink = sheet.inkAt(first, theme.colors.muted, fragment.style);
  const top = y + Math.max(TAB_PADDING.y, (height - block.height) / 2) + 0.5;
  items.push(...backed(sheet.clearFor(textAt(block, { x, y: top }, ink, 'left', 'top')), fragment, theme));

  const padding = paddingOf(fragment);
  const headBottom = y + Math.max(height, block.height + 2 * TAB_PADDING.y);
  sheet.advanceTo(headBottom - sheet.spacing / 2 + Math.max(0, padding - FRAME_PADDING));
  for (const row of part.rows) row.place(sheet);
  sheet.advanceTo(Math.max(sheet.y, headBottom) + padding + 2);
  return { x: left, y, width: right - left, height: sheet.y - y };
}

function placeFrame(frame: Frame, sheet: Sheet): Box {
  const { fragment, parts, first, radius, theme } = frame;
  const { style, separatorStyle: separator = {} } = fragment;
  const { left, right } = frame.extent();
  const stroke = style?.stroke ? linePaint(style.stroke, theme) : mix(sheet.groundAt(first), theme.colors.text, 0.32);
  const rule = {
    stroke: separator.stroke ? linePaint(separator.stroke, theme) : stroke,
    strokeWidth: separator.strokeWidth,
    dash: separator.dash ?? DIVIDER_DASH,
  };
  const top = sheet.y + sheet.spacing + 2;
  sheet.advanceTo(top);
  const items: Item[] = [];
  for (const [index, part] of parts.entries()) {
    const { y } = sheet;
    const [upper, lower] = [index ? 0 : radius, index === parts.length - 1 ? radius : 0];
    const drawTint = (box: Box, fill: Paint): Item =>
      path(roundedRectangle(box, [upper, upper, lower, lower]), { fill });
    onColor(sheet, part.section.fill, theme, () => placePart(frame, part, sheet, items), drawTint);
    if (index) items.push(line({ x: left, y }, { x: right, y }, rule));
  }
  const box = { x: left, y: top, width: right - left, height: sheet.y - top };
  items.push(rect(box, { stroke, strokeWidth: style?.strokeWidth, dash: style?.dash }, radius));
  sheet.frames.push(decorated(items, fragment));
  return box;
}

export function fragmentRow(
  fragment: SequenceFragment,
  sections: readonly SectionRows[],
  stage: Stage,
): Row | undefined {
  const { theme, columns } = stage;
  const allRows = sections.flatMap(({ rows }) => rows);
  const span = spanOf(allRows, stage);
  if (!span) return undefined;
  const [first, last] = span;
  const padding = paddingOf(fragment);
  const parts = sections.map((section) => measurePart(section, fragment, theme));
  const headWidth = largest(parts, ({ width }) => width);
  reserveSides(span, stage, padding);
  if (first === last) columns.reserve(last, 'right', headWidth - padding + stage.inset);
  else columns.separate(first, last, headWidth - 2 * padding);
  const extent = once((): Extent => {
    const { left, right } = extentAround(allRows, span, padding);
    return { left, right: Math.max(right, left + headWidth) };
  });

  const radius = fragment.style?.radius ?? theme.radius * 0.75;
  const frame = { fragment, parts, first, radius, theme, extent };
  const drawTint = (box: Box, fill: Paint): Item => rect(box, { fill }, radius);
  const place = (sheet: Sheet): void =>
    onColor(sheet, fragment.style?.fill, theme, () => placeFrame(frame, sheet), drawTint);
  return { span, extent, place };
}
