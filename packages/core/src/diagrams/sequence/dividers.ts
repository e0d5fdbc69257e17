import { boxAround } from '../../layout/geometry.js';
import type { SequenceDivider } from '../../model/sequence.js';
import { line, rect, textIn } from '../../scene/items.js';
import { styledText, surfaceLook } from '../../scene/look.js';
import { layoutText } from '../../text/block.js';
import { mix } from '../../theme/paint.js';
import { huedSurface } from '../hues.js';
import { decorated } from './decorated.js';
import type { Extent, Row, Sheet, Stage } from './row.js';

const PADDING = { x: 12, y: 4 };
const WRAP_EMS = 32;
/** The least that the rule shows on each side of its title. */
const STUB = 16;

/** A rule across all the lifelines, with its title on a plate in the middle. */
export function dividerRow(divider: SequenceDivider, { columns, theme }: Stage): Row | undefined {
  const [first, last] = [columns.lifelines[0], columns.lifelines.at(-1)];
  if (!first || !last) return undefined;
  const size = theme.font.small;
  const block = layoutText(divider.label, styledText({ size, bold: true, maxWidth: size * WRAP_EMS }, divider.style));
  const plate = { width: block.width + 2 * PADDING.x, height: block.height + 2 * PADDING.y };

  const extent = (): Extent => {
    const [left, right] = [first.x - first.plate.width / 2, last.x + last.plate.width / 2];
    const lack = Math.max(0, plate.width + 2 * STUB - (right - left)) / 2;
    return { left: left - lack, right: right + lack };
  };
  const place = (sheet: Sheet): void => {
    const { left, right } = extent();
    const { background, text } = theme.colors;
    const plain = { fill: mix(background, text, 0.07), stroke: mix(background, text, 0.3), ink: text };
    const { ink, ...pen } = surfaceLook(theme, divider.style, huedSurface(divider, theme) ?? plain);
    const y = sheet.y + sheet.spacing + 4 + plate.height / 2;
    const box = boxAround({ x: (left + right) / 2, y }, plate);
    const title = block.height ? [rect(box, pen, Math.min(plate.height / 2, 12)), textIn(block, box, ink)] : [];
    const rule = line({ x: left, y }, { x: right, y }, { stroke: pen.stroke });
    sheet.front.push(decorated([rule, ...title], divider));
    sheet.advanceTo(box.y + box.height);
  };
  return { span: [first, last], extent, place };
}
