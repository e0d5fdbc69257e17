import type { Box } from '../../layout/geometry.js';
import type { SequenceHighlight } from '../../model/sequence.js';
import { type Item, rect } from '../../scene/items.js';
import { mix, type Paint } from '../../theme/paint.js';
import { decorated } from './decorated.js';
import type { Lifeline } from './lifeline.js';
import type { Extent, Row, Sheet, Stage } from './row.js';
import { isClear, wash } from './wash.js';

/** Between a frame and what it holds. */
export const FRAME_PADDING = 12;

type Span = readonly [Lifeline, Lifeline];

/** The outermost lifelines of some rows. A frame with nothing in it goes across the whole diagram. */
export function spanOf(rows: readonly Row[], { columns }: Stage): Span | undefined {
  const involved = rows.flatMap((row) => row.span ?? []).sort((a, b) => a.index - b.index);
  const candidates = involved.length ? involved : columns.lifelines;
  const [first, last] = [candidates[0], candidates.at(-1)];
  return first && last && [first, last];
}

export function extentAround(rows: readonly Row[], [first, last]: Span, padding = FRAME_PADDING): Extent {
  let [left, right] = [first.x, last.x];
  for (const row of rows) {
    const extent = row.extent?.();
    if (extent) [left, right] = [Math.min(left, extent.left), Math.max(right, extent.right)];
  }
  return { left: left - padding, right: right + padding };
}

export function reserveSides([first, last]: Span, { columns, inset }: Stage, padding = FRAME_PADDING): void {
  columns.reserve(first, 'left', inset + padding + FRAME_PADDING);
  columns.reserve(last, 'right', inset + padding + FRAME_PADDING);
}

export function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return (): Value => {
    value ??= compute();
    return value;
  };
}

/** Places what `fill` places on a tint, which is painted before any tint inside it. */
export function tinted(sheet: Sheet, tint: Paint, fill: () => Box, wrap: (box: Box) => Item): void {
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
