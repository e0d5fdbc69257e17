import { type Box, centerOf, clamp, type Point, shift, squareAround, toward } from '../../../layout/geometry.js';
import type { CustomIcon } from '../../../model/custom-icon.js';
import type { GridBadge } from '../../../model/grid.js';
import type { Label } from '../../../model/label.js';
import { circle, type Item, icon, line, textAt, textIn } from '../../../scene/items.js';
import { layoutText, type TextBlock } from '../../../text/block.js';
import { legible } from '../../../theme/color.js';
import { mix, paintBy } from '../../../theme/paint.js';
import type { Theme } from '../../../theme/theme.js';
import type { Caption } from './captions.js';
import type { Disc } from './pieces.js';
import { solidOf, strokeOf } from './tones.js';

/** Sides and sizes, as shares of a disc's diameter. */
const SHARE = { icon: 0.52, portrait: 0.88, text: 0.42, textBox: 0.88, badge: 1.1 };
const BADGE_GLYPH = { round: 1.2, plate: 0.62, bare: 0.76 };
const GLYPH_CONTRAST = 3.6;
const RING_WIDTH = 1.5;
const SMALLEST_TEXT = 7;

/** The text at the largest size whose box fits in the circle. */
function inscribed(text: Label, diameter: number): TextBlock {
  const size = diameter * SHARE.text;
  const { width, height } = layoutText(text, { size, bold: true });
  const fit = Math.min(1, (diameter * SHARE.textBox) / (Math.hypot(width, height) || 1));
  return layoutText(text, { size: Math.max(SMALLEST_TEXT, Math.floor(size * fit)), bold: true });
}

function drawBadge({ icon: glyph, corner, size, tone, hue, form }: GridBadge, box: Box, theme: Theme): Item[] {
  const { background, groupBorder, text } = theme.colors;
  const away = (box.width / 2) * Math.SQRT1_2;
  const center = shift(centerOf(box), corner.endsWith('left') ? -away : away, corner.startsWith('top') ? -away : away);
  const diameter = box.width * size * SHARE.badge;
  const color = tone ? solidOf(tone, theme) : hue ? theme.namedHue(hue).solid : text;
  return [
    circle(center, diameter / 2 + 1.5, { fill: background, stroke: form === 'bare' ? groupBorder : undefined }),
    ...(form === 'plate' ? [circle(center, diameter / 2, { fill: color })] : []),
    icon(glyph, squareAround(center, diameter * BADGE_GLYPH[form]), form === 'plate' ? background : color),
  ];
}

/** A ring round an icon or some text. One whose icon cannot be found is red and empty. */
export function drawDisc(
  { node, figure, radius }: Disc,
  box: Box,
  theme: Theme,
  isOnTint: boolean,
  hasIcon: (icon: CustomIcon) => boolean,
): Item[] {
  const center = centerOf(box);
  const isMissing = figure.icon !== undefined && !hasIcon(figure.icon);
  const hue = isMissing ? theme.namedHue('red') : theme.hueOf(strokeOf(node.tone ?? {}, theme));
  const fill = mix(theme.colors.background, hue.soft, isOnTint ? 0.15 : 0.8);
  const pen = { fill, stroke: isMissing ? hue.solid : hue.border, strokeWidth: RING_WIDTH };
  const solid = solidOf(node.tone ?? {}, theme);
  const glyphInk = paintBy((mode) => legible(solid[mode], fill[mode], GLYPH_CONTRAST));
  const items: Item[] = [circle(center, radius, isMissing ? { ...pen, dash: [4, 3] } : pen)];
  if (figure.text) {
    items.push(textAt(inscribed(figure.text, box.width), center, hue.ink));
  } else if (figure.icon && !isMissing) {
    items.push(
      icon(figure.icon, squareAround(center, box.width * (figure.icon.round ? SHARE.portrait : SHARE.icon)), glyphInk),
    );
  }
  return [...items, ...(figure.badges ?? []).flatMap((badge) => drawBadge(badge, box, theme))];
}

/** A disc's label, with a thread to the ring when it stands off. */
export function drawCaption(
  { caption, radius }: Disc,
  center: Point,
  { box, step, extra }: Caption,
  theme: Theme,
): Item[] {
  const text = textIn(caption, box, theme.colors.text, step.x ? (step.x > 0 ? 'left' : 'right') : 'center');
  if (!extra) return [text];
  const near = { x: clamp(center.x, box.x, box.x + box.width), y: clamp(center.y, box.y, box.y + box.height) };
  return [line(toward(center, near, radius + 2), toward(near, center, 2), { stroke: theme.colors.groupBorder }), text];
}
