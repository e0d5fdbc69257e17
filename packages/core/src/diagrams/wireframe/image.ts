import { type Box, centerOf, squareAround } from '../../layout/geometry.js';
import type { WireImage } from '../../model/wireframe.js';
import { ellipse, type Item, nodeHook, rect, textAt, textIn } from '../../scene/items.js';
import { bust, landscape } from './glyphs.js';
import { controlHeight, flexibleText, type Part, type Placed, type Setting } from './part.js';

/** In ems. */
const PICTURE = { width: 13, height: 8, large: 15, glyph: 2 };
const AVATAR = { side: 4, large: 5.5 };

function square(box: Box, side: number): Box {
  return squareAround(centerOf(box), side);
}

/** A small picture with its description outside it. */
function tile({ round }: WireImage, box: Box, { theme, inks }: Setting): Item[] {
  const pen = { fill: inks.well, stroke: inks.rule };
  const glyph = square(box, box.width / 2);
  return round
    ? [ellipse(box, pen), ...bust(glyph, inks.outline)]
    : [rect(box, pen, theme.radius * 0.75), ...landscape(glyph, inks.muted)];
}

function thumbnailPart(image: WireImage, id: string, setting: Setting): Part {
  const side = controlHeight(setting) - setting.theme.space(1);
  const indent = side + (image.label.length ? setting.theme.space(2) : 0);
  const text = flexibleText(image.label, { size: setting.theme.font.small }, indent);
  const place = (available: number): Placed => {
    const { block, width } = text.wrap(available);
    const draw = (box: Box): Item[] => [
      nodeHook(id, [
        ...tile(image, square({ ...box, width: side }, side), setting),
        textIn(block, { ...box, x: box.x + indent }, setting.inks.muted, 'left'),
      ]),
    ];
    return { width, height: Math.max(side, block.height), draw };
  };
  return { role: 'other', min: text.min, ideal: text.ideal, place };
}

function avatarPart(image: WireImage, id: string, setting: Setting): Part {
  const { theme, inks, size } = setting;
  const side = Math.round(size * (image.size === 'large' ? AVATAR.large : AVATAR.side));
  const text = flexibleText(image.label, { size: theme.font.small });
  const widest = Math.max(side, text.min, Math.min(text.ideal, 2 * side));
  const place = (available: number): Placed => {
    const { block, width } = text.wrap(Math.min(available, widest));
    const top = side + (block.height ? theme.space(1.5) : 0);
    const draw = (box: Box): Item[] => [
      nodeHook(id, [
        ...tile(image, square({ ...box, height: side }, side), setting),
        textAt(block, { x: centerOf(box).x, y: box.y + top }, inks.muted, 'center', 'top'),
      ]),
    ];
    return { width: Math.max(side, width), height: top + block.height, draw };
  };
  return { role: 'other', min: Math.max(side, text.min), ideal: widest, place };
}

function picturePart(image: WireImage, id: string, { theme, inks, size }: Setting): Part {
  const padding = theme.space(4);
  const text = flexibleText(image.label, { size: theme.font.small }, 2 * padding);
  const side = size * PICTURE.glyph;
  const place = (width: number): Placed => {
    const { block } = text.wrap(width);
    const content = side + (block.height ? theme.space(1.5) + block.height : 0);
    const draw = (box: Box): Item[] => {
      const { x, y } = centerOf(box);
      return [
        nodeHook(id, [
          rect(box, { fill: inks.well }, theme.radius * 0.75),
          ...landscape({ x: x - side / 2, y: y - content / 2, width: side, height: side }, inks.muted),
          textAt(block, { x, y: y + content / 2 }, inks.muted, 'center', 'bottom'),
        ]),
      ];
    };
    return {
      width,
      height: Math.max(content + 2 * padding, size * (image.size ? PICTURE.large : PICTURE.height)),
      draw,
    };
  };
  const min = Math.max(text.min, side + 2 * padding);
  return { role: 'surface', grows: true, min, ideal: Math.max(min, size * PICTURE.width), place };
}

export function imagePart(image: WireImage, setting: Setting): Part {
  const id = setting.nextId('image');
  if (image.size === 'small' || (setting.within && !image.size)) return thumbnailPart(image, id, setting);
  return image.round ? avatarPart(image, id, setting) : picturePart(image, id, setting);
}
