import { type Box, boxAround, centerOf, grow, type Size } from '../../layout/geometry.js';
import type { GraphNode, NodePicture } from '../../model/graph.js';
import { labelText } from '../../model/label.js';
import type { Shape } from '../../model/shape.js';
import { type Item, icon, rect, textAt, textIn } from '../../scene/items.js';
import { styledText, surfaceLook } from '../../scene/look.js';
import type { Path } from '../../scene/path.js';
import { drawShape, fitShape, labelArea, SHAPES, shapeOutlines, shapeSurface } from '../../scene/shapes/index.js';
import { layoutText } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';

/** A node that has been measured, and can be drawn once it has a place. */
export interface NodeFigure extends Size {
  /** Edges meet it at the middle of a side. */
  readonly pointed: boolean;
  /** It may be drawn larger, to line up with its neighbours. */
  readonly stretches?: boolean;
  /** What to show on hovering, for a label that the shape has no room for. */
  readonly tooltip?: string;
  /** The outlines on which edges end; none when that is the box itself. */
  outlines(box: Box): Path[];
  /** `theme` suits the ground that the node stands on. */
  draw(box: Box, theme: Theme): Item[];
}

export interface NodeSetting {
  readonly theme: Theme;
  readonly wrapWidth: number;
  /** Whether edges run left and right, so that a fork's bar stands upright. */
  readonly horizontal: boolean;
}

const PICTURE_PADDING = 8;
const CAPTION_GAP = 4;

function shapeFigure(node: GraphNode, { theme, wrapWidth, horizontal }: NodeSetting): NodeFigure {
  const { style = {}, label } = node;
  const shape: Shape = node.shape ?? (theme.nodeShape as Shape | undefined) ?? 'rectangle';
  const { symbol, pointed = false } = SHAPES[shape];
  const { block, size } = fitShape(
    shape,
    label,
    styledText({ size: theme.font.label, maxWidth: wrapWidth }, style),
    theme,
  );
  const upright = shape === 'bar' && horizontal;
  const radius = style.radius === undefined ? theme.radius : style.radius / 0.75;
  return {
    width: Math.max(upright ? size.height : size.width, style.width ?? 0),
    height: Math.max(upright ? size.width : size.height, style.height ?? 0),
    pointed,
    stretches: !pointed && !symbol,
    tooltip: symbol && labelText(label) !== node.id ? labelText(label) : undefined,
    outlines: (box) => shapeOutlines(shape, box, radius),
    draw(box, ground) {
      const look = surfaceLook(ground, style, shapeSurface(shape, ground));
      const area = labelArea(shape, box);
      const align = style.align ?? 'center';
      const textBox = SHAPES[shape].fit ? boxAround(centerOf(area), block) : grow(area, -theme.space(3.5), 0);
      return [...drawShape(shape, box, look, ground, radius), textIn(block, textBox, look.ink, align)];
    },
  };
}

function pictureFigure(
  { label, style }: GraphNode,
  picture: NodePicture,
  { theme, wrapWidth }: NodeSetting,
): NodeFigure {
  const caption = layoutText(label, styledText({ size: theme.font.label, maxWidth: wrapWidth }, style));
  const padding = picture.frame === 'circle' ? picture.width * 0.28 : picture.frame ? PICTURE_PADDING : 2;
  const tile = { width: picture.width + 2 * padding, height: picture.height + 2 * padding };
  const captionRoom = caption.height ? caption.height + 2 * CAPTION_GAP : 0;
  const isAbove = picture.caption === 'above';
  return {
    width: Math.max(tile.width, caption.width + 2 * CAPTION_GAP),
    height: tile.height + captionRoom,
    pointed: true,
    outlines: () => [],
    draw(box, ground) {
      const { x } = centerOf(box);
      const frame = boxAround({ x, y: box.y + (isAbove ? captionRoom : 0) + tile.height / 2 }, tile);
      const look = surfaceLook(ground, style);
      const corner = { square: 0, rounded: theme.radius, circle: tile.width / 2 };
      const inside = grow(frame, -padding);
      const ink = picture.frame ? look.ink : ground.colors.text;
      const captionY = isAbove ? box.y + CAPTION_GAP : frame.y + frame.height + CAPTION_GAP;
      return [
        // Unpainted: it gives the node one box that holds both the picture and its caption.
        rect(box, {}),
        ...(picture.frame ? [rect(frame, look, corner[picture.frame])] : []),
        ...(picture.image ? [{ kind: 'image', href: picture.image, box: inside } as const] : []),
        ...(picture.icon ? [icon(picture.icon, inside, ink)] : []),
        textAt(caption, { x, y: captionY }, ground.colors.text, 'center', 'top'),
      ];
    },
  };
}

export function measureNode(node: GraphNode, setting: NodeSetting): NodeFigure {
  return node.picture ? pictureFigure(node, node.picture, setting) : shapeFigure(node, setting);
}
