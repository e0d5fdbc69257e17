import { type Box, boxAround, centerOf, clamp, largest, type Point, type Size } from '../../layout/geometry.js';
import type { ConceptItem } from '../../model/concept.js';
import { type Label, plainLabel, stackLabels } from '../../model/label.js';
import { type Align, circle, type Item, icon, textAt } from '../../scene/items.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import type { Paint } from '../../theme/paint.js';
import type { Hue } from '../../theme/theme.js';
import type { Stage } from './stage.js';

/** Lengths at the default font size. */
const SIZE = {
  heading: 15,
  detail: 13,
  mark: 18,
  iconBeside: 22,
  iconAbove: 26,
  iconAlone: 40,
  iconGap: 8,
  lineGap: 3,
};

/** A column widens once its text is taller than this share of its width. */
const MAX_TALLNESS = 0.42;
const MAX_WIDENING = 1.6;

export interface CaptionStyle {
  /** Where the text wraps, at the default font size. */
  readonly wrap: number;
  /** Which of the item's words it shows. */
  readonly shows?: 'all' | 'heading' | 'detail';
  /** Where the item's icon goes; without this, it is left to the caller. */
  readonly icon?: 'above' | 'beside';
  /** For an entry of a list, whose label is body text unless a description follows it. */
  readonly minor?: boolean;
}

export interface Inks {
  readonly heading: Paint;
  readonly detail: Paint;
  readonly icon: Paint;
}

/** An item's icon, label and description, measured. */
export interface Caption extends Size {
  /** Draws it in the middle of `area`'s height. */
  draw(area: Box, inks: Inks, align?: Align): Item[];
}

export function solidInks({ onSolid }: Hue): Inks {
  return { heading: onSolid, detail: onSolid, icon: onSolid };
}

/** Inks for the ground, or for a hue's soft tint. */
export function softInks({ theme }: Stage, hue: Hue): Inks {
  return { heading: theme.colors.text, detail: theme.inkOn(hue.soft, theme.colors.muted), icon: hue.ink };
}

function valueText(value: number): string {
  return value >= 1e21
    ? String(value)
    : String(value).replace(/^\d{4,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));
}

function bulletOf({ icon: reference, label, description }: ConceptItem): Label {
  const mark: Label = reference ? [{ kind: 'icon', ...reference }, ...plainLabel(' ')] : plainLabel('• ');
  return [...mark, ...label, ...(description ? [...plainLabel(': '), ...description] : [])];
}

export function hasDetail({ description, points }: ConceptItem): boolean {
  return Boolean(description?.length || points?.length);
}

function blocksOf(
  stage: Stage,
  item: ConceptItem,
  { wrap, shows = 'all', minor }: CaptionStyle,
): [TextBlock, TextBlock] {
  const maxWidth = stage.scaled(wrap);
  const value = shows === 'detail' || item.value === undefined ? [] : plainLabel(valueText(item.value));
  const detail = shows === 'heading' ? [] : [item.description ?? [], ...(item.points ?? []).map(bulletOf)];
  const size = minor ? stage.theme.font.label : Math.round(stage.scaled(SIZE.heading));
  return [
    layoutText(shows === 'detail' ? [] : item.label, { size, bold: !minor || hasDetail(item), maxWidth }),
    layoutText(stackLabels([value, ...detail]), { size: Math.round(stage.scaled(SIZE.detail)), maxWidth }),
  ];
}

export function captionOf(stage: Stage, item: ConceptItem, style: CaptionStyle): Caption {
  const [heading, detail] = blocksOf(stage, item, style);
  const reference = style.icon && item.icon;
  const isAbove = style.icon === 'above';
  const lineGap = heading.height && detail.height ? stage.scaled(SIZE.lineGap) : 0;
  const text = { width: Math.max(heading.width, detail.width), height: heading.height + lineGap + detail.height };
  const iconSize = isAbove ? (text.height ? SIZE.iconAbove : SIZE.iconAlone) : SIZE.iconBeside;
  const side = reference ? stage.scaled(iconSize) : 0;
  const lead = side + (side && text.height ? stage.scaled(SIZE.iconGap) : 0);
  const width = isAbove ? Math.max(side, text.width) : lead + text.width;
  const height = isAbove ? lead + text.height : Math.max(side, text.height);

  const draw = (area: Box, inks: Inks, align: Align = 'center'): Item[] => {
    const share = { left: 0, center: 0.5, right: 1 }[align];
    const left = area.x + (area.width - width) * share;
    const middle = centerOf(area).y;
    const isBeside = side > 0 && !isAbove;
    const x = isBeside ? left + lead : left + width * share;
    const y = isAbove ? middle - height / 2 + lead : middle - text.height / 2;
    const textAlign = isBeside ? 'left' : align;
    const corner = isAbove ? { x: x - side * share, y: y - lead } : { x: left, y: middle - side / 2 };
    return [
      ...(reference ? [icon(reference, { ...corner, width: side, height: side }, inks.icon)] : []),
      textAt(heading, { x, y }, inks.heading, textAlign, 'top'),
      textAt(detail, { x, y: y + heading.height + lineGap }, inks.detail, textAlign, 'top'),
    ].filter((part) => part.kind !== 'text' || part.block.lines.length);
  };
  return { width, height, draw };
}

/** Icons go above the labels of a row only if every item has one, so that the labels stay on one line. */
export function iconPlace(items: readonly ConceptItem[]): 'above' | 'beside' {
  return items.every((item) => item.icon) ? 'above' : 'beside';
}

/** The width of a column: `room`, or more where the items' words would make it tall and thin. */
export function roomFor(stage: Stage, items: readonly ConceptItem[], room: number): number {
  const tallest = largest(items, (item) => captionOf(stage, { ...item, points: [] }, { wrap: room - 32 }).height);
  return room * clamp(Math.sqrt(tallest / stage.scaled(room * MAX_TALLNESS)), 1, MAX_WIDENING);
}

/** What stands for an item inside a shape too small for its label: its icon, or else its number. */
export function markOf(stage: Stage, item: ConceptItem, index: number, scale = 1): Caption {
  const number = layoutText(String(index + 1), { size: Math.round(stage.scaled(SIZE.mark * scale)), bold: true });
  const side = stage.scaled(SIZE.iconAbove * scale);
  const size = item.icon ? { width: side, height: side } : number;
  const draw = (area: Box, inks: Inks): Item[] => [
    item.icon
      ? icon(item.icon, boxAround(centerOf(area), size), inks.icon)
      : textAt(number, centerOf(area), inks.heading),
  ];
  return { width: size.width, height: size.height, draw };
}

/** A solid disc with a caption in its middle. */
export function drawDisc(caption: Caption, center: Point, radius: number, hue: Hue): Item[] {
  return [circle(center, radius, { fill: hue.solid }), ...caption.draw(boxAround(center, caption), solidInks(hue))];
}

/** The caption of a circle, wrapped to about a square, and the radius that holds it. */
export function roundCaption(stage: Stage, item: ConceptItem): { caption: Caption; radius: number } {
  const reach = ({ width, height }: Size): number => Math.hypot(width, height) / 2;
  const caption = [100, 140, 200, 320]
    .map((wrap) => captionOf(stage, item, { wrap, icon: 'above' }))
    .reduce((best, tried) => (reach(tried) < reach(best) ? tried : best));
  return { caption, radius: reach(caption) + stage.scaled(12) };
}
