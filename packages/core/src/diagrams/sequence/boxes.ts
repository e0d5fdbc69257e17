import type { ParticipantGroup } from '../../model/sequence.js';
import { groupHook, type Item, rect, textAt } from '../../scene/items.js';
import { backed } from '../../scene/label-backing.js';
import { linePaint, styledText } from '../../scene/look.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import { mix, type Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { huedSurface } from '../hues.js';
import type { Lifeline } from './lifeline.js';
import type { Stage } from './row.js';
import { isClear, wash } from './wash.js';

export const BOX_PADDING = 12;
const TITLE_EMS = 13;
const TITLE_PADDING = 8;

/** A group of participants, measured. `left` and `right` are how far it reaches past its outer lifelines. */
export interface ParticipantBox {
  readonly group: ParticipantGroup;
  readonly first: Lifeline;
  readonly last: Lifeline;
  readonly left: number;
  readonly right: number;
  readonly title: TextBlock;
  readonly fill: Paint;
}

/** Call this after the steps have reserved their room, so that a box holds its members' loops and notes. */
export function measureBoxes({ diagram, columns, theme }: Stage): Map<string | undefined, ParticipantBox> {
  const firsts = new Map(columns.lifelines.toReversed().map((line) => [line.plate.participant.parent, line]));
  const lasts = new Map(columns.lifelines.map((line) => [line.plate.participant.parent, line]));
  const boxes = new Map<string | undefined, ParticipantBox>();
  for (const group of diagram.groups) {
    const [first, last] = [firsts.get(group.id), lasts.get(group.id)];
    if (!first || !last) continue;
    const size = theme.font.small;
    const maxWidth = size * TITLE_EMS * (last.index - first.index + 1);
    const title = layoutText(group.label, styledText({ size, bold: true, maxWidth }, group.style));
    const least = first === last ? title.width / 2 : 0;
    const left = Math.max(least, first.plate.width / 2, columns.reachOf(first).left) + BOX_PADDING;
    const right = Math.max(least, last.plate.width / 2, columns.reachOf(last).right) + BOX_PADDING;
    columns.separate(first, last, title.width + 2 * BOX_PADDING - left - right);
    const { background } = theme.colors;
    const tint = huedSurface(group, theme)?.fill;
    const plain = tint ? mix(background, tint, 0.55) : theme.colors.group;
    const fill = group.style?.fill ? wash(group.style.fill, background, theme) : plain;
    boxes.set(group.id, { group, first, last, left, right, title, fill });
  }
  return boxes;
}

/** The room that a box needs above the nameplates. */
export function headroom({ title }: ParticipantBox): number {
  return title.height ? title.height + 2 * TITLE_PADDING : BOX_PADDING;
}

export function drawBox(box: ParticipantBox, top: number, bottom: number, theme: Theme): Item {
  const { group, first, last, title, fill } = box;
  const { style = {} } = group;
  const x = first.x - box.left;
  const width = last.x + box.right - x;
  const ownStroke = style.fill || group.hue ? mix(fill, theme.colors.text, 0.14) : theme.colors.groupBorder;
  const stroke = style.stroke ? linePaint(style.stroke, theme) : ownStroke;
  const pen = {
    fill: isClear(style.fill) ? undefined : fill,
    stroke,
    strokeWidth: style.strokeWidth,
    dash: style.dash,
  };
  const ink = style.color ? linePaint(style.color, theme) : theme.inkOn(fill);
  const items = [
    rect({ x, y: top, width, height: bottom - top }, pen, style.radius ?? theme.radius),
    textAt(title, { x: x + width / 2, y: top + TITLE_PADDING }, ink, 'center', 'top'),
  ];
  return groupHook(group.id, backed(items, group, theme), group);
}
