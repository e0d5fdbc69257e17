import { type Box, boxAround, centerOf, clamp, grow, squareAround } from '../../layout/geometry.js';
import type { Label } from '../../model/label.js';
import { groupHook, type Item, path, rect, textAt } from '../../scene/items.js';
import { roundedRectangle } from '../../scene/path.js';
import { layoutText, lineHeight, type TextStyle } from '../../text/block.js';
import type { Paint } from '../../theme/paint.js';
import { cross } from './glyphs.js';
import { drawAt, flexibleText, type Part, type Placed, type Setting, TEXT_ALIGN } from './part.js';

/** A frame around content, with a title at its top. */
export interface Framing {
  readonly id: string;
  readonly padding: { readonly x: number; readonly y: number };
  readonly title?: Label;
  /** By default the title is a small caption. */
  readonly titleStyle?: TextStyle & { readonly ink: Paint; readonly reserved: number };
  frame(box: Box): Item[];
}

/** The most of its column that a chat bubble takes. */
const BUBBLE_SHARE = 0.8;
const MIN_DIALOG_EMS = 22;

export function framedPart(
  content: Part,
  { id, padding, title = [], titleStyle, frame }: Framing,
  setting: Setting,
): Part {
  const { theme, inks, align } = setting;
  const { ink, reserved, ...style } = titleStyle ?? {
    size: theme.font.small,
    bold: true,
    ink: inks.muted,
    reserved: 0,
  };
  const heading = flexibleText(title, style, reserved);
  const place = (width: number): Placed => {
    const inner = width - 2 * padding.x;
    const { block } = heading.wrap(inner);
    const body = content.place(inner);
    const top = block.height + (block.height && body.height ? Math.round(style.size * 0.6) : 0);
    const draw = (box: Box): Item[] => {
      const { x, y } = grow(box, -padding.x, -padding.y);
      const anchor = { start: x, center: x + (inner - reserved) / 2, end: x + inner - reserved }[align];
      const caption = textAt(block, { x: anchor, y }, ink, TEXT_ALIGN[align], 'top');
      return [groupHook(id, [...frame(box), caption]), ...drawAt(body, { x, y: y + top })];
    };
    return { width, height: top + body.height + 2 * padding.y, draw };
  };
  const [min, ideal] = [Math.max(content.min, heading.min), Math.max(content.ideal, heading.ideal)];
  return { role: 'surface', grows: true, min: min + 2 * padding.x, ideal: ideal + 2 * padding.x, place };
}

/** A dialog in the middle of a dimmed band. It keeps its place in the flow, so that it hides nothing. */
export function modalPart(content: Part, framing: Omit<Framing, 'frame'>, setting: Setting): Part {
  const { theme, inks, size } = setting;
  const titleSize = Math.round(size * 1.14);
  const frame = (box: Box): Item[] => {
    const corner = {
      x: box.x + box.width - framing.padding.x - size / 2,
      y: box.y + framing.padding.y + lineHeight(titleSize) / 2,
    };
    const close = framing.title?.length ? cross(squareAround(corner, size), inks.muted) : [];
    return [rect(box, { fill: inks.ground, stroke: inks.outline }, theme.radius * 1.25), ...close];
  };
  const titleStyle = { size: titleSize, bold: true, ink: inks.text, reserved: 2 * size };
  const dialog = framedPart(content, { ...framing, titleStyle, frame }, setting);
  const margin = theme.space(6);
  const ideal = Math.max(dialog.ideal, size * MIN_DIALOG_EMS);
  const place = (width: number): Placed => {
    const placed = dialog.place(Math.min(ideal, width - 2 * margin));
    const draw = (box: Box): Item[] => [
      rect(box, { fill: inks.rule }, theme.radius),
      ...placed.draw(boxAround(centerOf(box), placed)),
    ];
    return { width, height: placed.height + 2 * margin, draw };
  };
  return { role: 'surface', grows: true, min: dialog.min + 2 * margin, ideal: ideal + 2 * margin, place };
}

/** A message, as wide as its content, with a sharp corner on its speaker's side. */
export function bubblePart(content: Part, isUser: boolean, framing: Omit<Framing, 'frame'>, setting: Setting): Part {
  const { theme, inks } = setting;
  const [round, sharp] = [Math.min(theme.radius * 1.75, theme.space(4)), theme.radius / 4];
  const corners = [round, round, isUser ? sharp : round, isUser ? round : sharp] as const;
  const frame = (box: Box): Item[] => [
    path(roundedRectangle(box, corners), { fill: isUser ? inks.accent.soft : inks.well }),
  ];
  const bubble = framedPart(content, { ...framing, frame }, setting);
  return {
    role: 'other',
    align: isUser ? 'end' : 'start',
    min: bubble.min,
    ideal: bubble.ideal / BUBBLE_SHARE,
    place: (width) => bubble.place(clamp(width * BUBBLE_SHARE, bubble.min, bubble.ideal)),
  };
}

/** Content that hangs beside a bullet or a number. */
export function listItemPart(content: Part, marker: Label, { inks, size }: Setting): Part {
  const block = layoutText(marker, { size });
  const indent = Math.max(block.width + size / 2, size * 1.5);
  const place = (width: number): Placed => {
    const body = content.place(width - indent);
    const draw = ({ x, y }: Box): Item[] => [
      textAt(block, { x: x + indent - size / 2, y }, inks.muted, 'right', 'top'),
      ...drawAt(body, { x: x + indent, y }),
    ];
    return { width, height: Math.max(body.height, block.height), draw };
  };
  return { role: 'text', min: content.min + indent, ideal: content.ideal + indent, place };
}
