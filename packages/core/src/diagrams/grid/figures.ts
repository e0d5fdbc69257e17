import { type Box, boxAround, centerOf, grow, type Size } from '../../layout/geometry.js';
import type { GridFigure, GridNode } from '../../model/grid.js';
import { circle, type Item, icon, path, rect, textAt, textIn } from '../../scene/items.js';
import { styledText, surfaceLook } from '../../scene/look.js';
import { ellipsePath, type Path } from '../../scene/path.js';
import { drawShape, fitShape, labelArea, SHAPES, shapeOutlines, shapeSurface } from '../../scene/shapes/index.js';
import { layoutText } from '../../text/block.js';
import { mix } from '../../theme/paint.js';
import type { Hue, Theme } from '../../theme/theme.js';
import { arrowBody, arrowOutline, arrowSize } from './block-arrow.js';

/** A node, measured. */
export interface Figure extends Size {
  /** Which ways it grows to fill its cell. */
  readonly fills: 'both' | 'width' | 'neither';
  /** Whether edges meet only the middles of its sides. */
  readonly pointed: boolean;
  /** What edges end on, where that is not its box. */
  outline?(box: Box): Path | undefined;
  draw(box: Box, hue: Hue, theme: Theme): Item[];
}

type FigureOf<Kind extends GridFigure['kind']> = Extract<GridFigure, { kind: Kind }>;

const WRAP_WIDTH = { shape: 200, widest: 600, arrow: 140, caption: 120 };
const SMALLEST_BLOCK = { width: 64, height: 44 };
const PICTURE = { tile: 44, minWidth: 104, padding: 12, gap: 8 };
const JUNCTION_RADIUS = 4;

function shapeFigure({ label, style, place }: GridNode, { shape }: FigureOf<'shape'>, measuring: Theme): Figure {
  const { fit, insets, pointed = false } = SHAPES[shape];
  const maxWidth = Math.min(WRAP_WIDTH.shape * (fit ? 1 : (place?.span ?? 1)), WRAP_WIDTH.widest);
  const { block, size } = fitShape(
    shape,
    label,
    styledText({ size: measuring.font.label, maxWidth }, style),
    measuring,
  );
  const least = fit ? size : { width: SMALLEST_BLOCK.width, height: insets ? 0 : SMALLEST_BLOCK.height };
  return {
    width: Math.max(size.width, least.width, style?.width ?? 0),
    height: Math.max(size.height, least.height, style?.height ?? 0),
    // A slanted or rounded end grows with the height, and would take the label's room.
    fills: fit ? 'neither' : insets ? 'width' : 'both',
    pointed,
    outline: (box) => shapeOutlines(shape, box, measuring.radius).at(-1),
    draw(box: Box, _hue: Hue, theme: Theme): Item[] {
      const look = surfaceLook(theme, style, shapeSurface(shape, theme));
      const area = labelArea(shape, box);
      const text = textIn(block, grow(area, -theme.space(3), 0), look.ink, fit ? 'center' : style?.align);
      return [...drawShape(shape, box, look, theme, style?.radius), text];
    },
  };
}

function arrowFigure({ label, style }: GridNode, { sides }: FigureOf<'arrow'>, measuring: Theme): Figure {
  const isBlank = label.every((inline) => inline.kind === 'text' && !inline.text.trim());
  const text = styledText({ size: measuring.font.label - 1, maxWidth: WRAP_WIDTH.arrow }, style);
  const block = layoutText(isBlank ? [] : label, text);
  return {
    ...arrowSize(sides, block),
    fills: 'neither',
    pointed: true,
    outline: (box) => arrowOutline(sides, box),
    draw(box: Box, _hue: Hue, theme: Theme): Item[] {
      const { background, line } = theme.colors;
      const fill = mix(background, line, 0.16);
      const look = surfaceLook(theme, style, { fill, stroke: mix(background, line, 0.7), ink: theme.inkOn(fill) });
      return [path(arrowOutline(sides, box), look), textIn(block, arrowBody(sides, box), look.ink)];
    },
  };
}

function pictureFigure(
  { label, style }: GridNode,
  picture: FigureOf<'picture' | 'disc'>,
  measuring: Theme,
  side: number,
): Figure {
  const caption = layoutText(
    label,
    styledText({ size: measuring.font.label - 1, maxWidth: WRAP_WIDTH.caption }, style),
  );
  const badge = layoutText(picture.text ?? [], {
    size: measuring.font.small,
    bold: true,
    maxWidth: WRAP_WIDTH.caption,
  });
  const hasTile = picture.icon !== undefined || badge.height > 0;
  const tile = {
    width: Math.max(side, badge.width + PICTURE.padding),
    height: Math.max(side, badge.height + PICTURE.gap),
  };
  const tileRoom = hasTile ? tile.height + (caption.height && PICTURE.gap) : 0;
  return {
    width: Math.max(PICTURE.minWidth, Math.ceil(Math.max(caption.width * 1.04, tile.width)) + 2 * PICTURE.padding),
    height: Math.max(SMALLEST_BLOCK.height, tileRoom + caption.height + 2 * PICTURE.padding),
    fills: 'both',
    pointed: false,
    draw(box: Box, hue: Hue, theme: Theme): Item[] {
      const { background, text } = theme.colors;
      const look = surfaceLook(theme, style, { fill: background, stroke: hue.border, ink: text });
      const card = rect(box, look, theme.radius * 1.25);
      if (!hasTile) return [card, textIn(caption, box, look.ink)];
      // Tiles keep to the top, so that those of one row line up whatever their captions.
      const top = box.y + PICTURE.padding;
      const middle = { x: centerOf(box).x, y: caption.height ? top + tile.height / 2 : centerOf(box).y };
      const iconBox = boxAround(middle, { width: side * 0.64, height: side * 0.64 });

      return [
        card,
        rect(boxAround(middle, tile), { fill: hue.soft }, theme.radius),
        picture.icon ? icon(picture.icon, iconBox, hue.ink) : textAt(badge, middle, hue.ink),
        textAt(caption, { x: middle.x, y: top + tileRoom }, look.ink, 'center', 'top'),
      ];
    },
  };
}

const JUNCTION: Figure = {
  width: 2 * JUNCTION_RADIUS,
  height: 2 * JUNCTION_RADIUS,
  fills: 'neither',
  pointed: true,
  outline: ellipsePath,
  draw: (box, _hue, theme) => [circle(centerOf(box), JUNCTION_RADIUS, { fill: theme.colors.line })],
};

export function measureFigure(node: GridNode, theme: Theme, iconSize: number = PICTURE.tile): Figure {
  const { figure } = node;
  if (figure.kind === 'shape') return shapeFigure(node, figure, theme);
  if (figure.kind === 'arrow') return arrowFigure(node, figure, theme);
  return figure.kind === 'junction' ? JUNCTION : pictureFigure(node, figure, theme, iconSize);
}

/** The box of a figure in its cell. */
export function boxInCell({ width, height, fills }: Figure, cell: Box): Box {
  const size = { width: fills === 'neither' ? width : cell.width, height: fills === 'both' ? cell.height : height };
  return boxAround(centerOf(cell), size);
}
