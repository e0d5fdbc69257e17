import { grow } from '../../layout/geometry.js';
import type { SequenceNote } from '../../model/sequence.js';
import { rect, textIn } from '../../scene/items.js';
import { backed } from '../../scene/label-backing.js';
import { noteSurface } from '../../scene/look.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import { decorated } from './decorated.js';
import { barReach, type Lifeline } from './lifeline.js';
import { type Extent, type Row, type Sheet, type Stage, stepText, widened } from './row.js';
import { coveringLook } from './wash.js';

const PADDING = { x: 12, y: 7 };
/** Between a note and the lifeline that it stands beside. */
const GAP = 10;
/** How far a note over several lifelines reaches past the outer ones. */
const OVERHANG = 24;
const MIN_WIDTH = 48;
/** A note over one lifeline has the gaps on both sides to spread into. */
const SHARES_OVER_ONE = 1.3;
const SLACK = 1.02;

function widthAround(block: TextBlock): number {
  return Math.max(MIN_WIDTH, Math.ceil(block.width * SLACK) + 2 * PADDING.x);
}

/** A note beside or across the lifelines of `span`, the last of which has `level` open activations. */
export function noteRow(note: SequenceNote, span: readonly [Lifeline, Lifeline], level: number, stage: Stage): Row {
  const { columns, theme, inset } = stage;
  const [first, last] = span;
  const { placement } = note;
  const isAcross = placement === 'over' && first !== last;
  const text = stepText(note, placement === 'over' ? Math.max(SHARES_OVER_ONE, last.index - first.index) : 1, stage);
  const narrow = layoutText(note.label, text);
  const offset = GAP + barReach(Math.max(1, level), placement === 'left' ? -1 : 1);

  const reachOf = (width: number): Extent => {
    if (placement === 'left') return { left: offset + width, right: -offset };
    if (placement === 'right') return { left: -offset, right: offset + width };
    return isAcross ? { left: OVERHANG, right: OVERHANG } : { left: width / 2, right: width / 2 };
  };
  const asked = reachOf(widthAround(narrow));
  if (isAcross) columns.separate(first, last, widthAround(narrow) - 2 * OVERHANG);
  if (asked.left > 0) columns.reserve(first, 'left', asked.left + inset);
  if (asked.right > 0) columns.reserve(last, 'right', asked.right + inset);

  const room = (): number => {
    if (isAcross) return last.x - first.x + 2 * OVERHANG;
    const [left, right] = [columns.roomBeside(first, 'left') - inset, columns.roomBeside(last, 'right') - inset];
    return { left: left - offset, right: right - offset, over: 2 * Math.min(left, right) }[placement];
  };
  let settled: (Extent & { block: TextBlock }) | undefined;
  const settle = (): Extent & { block: TextBlock } => {
    if (settled) return settled;
    const textRoom = (room() - 2 * PADDING.x) / SLACK - 1;
    const block =
      narrow.lines.length > 1 && textRoom > narrow.width ? layoutText(note.label, widened(text, textRoom)) : narrow;
    const { left, right } = reachOf(widthAround(block));
    settled = {
      block,
      left: (placement === 'right' ? last : first).x - left,
      right: (placement === 'left' ? first : last).x + right,
    };
    return settled;
  };

  const place = (sheet: Sheet): void => {
    const { block, left, right } = settle();
    const height = Math.max(block.height, text.size) + 2 * PADDING.y;
    const box = { x: left, y: sheet.y + sheet.spacing + 2, width: right - left, height };
    const { ink, ...pen } = coveringLook(theme, note.style, noteSurface(theme));
    const label = textIn(block, grow(box, -PADDING.x, 0), ink, note.style?.align);
    sheet.front.push(
      decorated([rect(box, pen, note.style?.radius ?? theme.radius / 2), ...backed([label], note, theme)], note),
    );
    sheet.advanceTo(box.y + height);
    first.lastUse = Math.max(first.lastUse, first.isGone ? 0 : sheet.y);
    last.lastUse = Math.max(last.lastUse, last.isGone ? 0 : sheet.y);
  };
  const extent = (): Extent => ({ left: Math.min(settle().left, first.x), right: Math.max(settle().right, last.x) });
  return { span, extent, place };
}
