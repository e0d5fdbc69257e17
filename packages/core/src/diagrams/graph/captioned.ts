import { type Box, boxAround, centerOf, grow, type Size, shift } from '../../layout/geometry.js';
import type { GraphNode, NodePicture } from '../../model/graph.js';
import type { Shape } from '../../model/shape.js';
import { ellipse, type Item, icon, rect } from '../../scene/items.js';
import { bareInk, linePaint } from '../../scene/look.js';
import { type Path, roundedRectangle } from '../../scene/path.js';
import { drawShape, SHAPES, shapeOutlines, shapeSurface } from '../../scene/shapes/index.js';
import { actorHead } from '../../scene/shapes/symbols.js';
import type { Theme } from '../../theme/theme.js';
import type { NodeFigure, NodeSetting } from './figure.js';
import { lookOf } from './paints.js';
import { measureWording } from './wording.js';

/** What stands for a node whose label is a caption. */
interface Emblem extends Size {
  readonly caption: 'above' | 'below';
  /** Where edges end; on the node's whole box when absent. */
  readonly shape?: Shape;
  draw(box: Box, ground: Theme): Item[];
}

const PICTURE_PADDING = 8;
const CAPTION_GAP = 4;

/** A line from the left ends on a boundary's wall, not on the circle behind it. */
function signOutlines(shape: Shape, box: Box): Path[] {
  const wall = shape === 'boundary' ? [roundedRectangle({ ...box, width: 1 }, 0)] : [];
  return [...wall, ...shapeOutlines(shape, box, 0)];
}

function captionedFigure(node: GraphNode, emblem: Emblem, { theme, wrapWidth, horizontal }: NodeSetting): NodeFigure {
  const caption = measureWording(node, { size: theme.font.label, maxWidth: wrapWidth }, theme);
  const room = caption.height ? caption.height + 2 * CAPTION_GAP : 0;
  const isAbove = emblem.caption === 'above';
  // Lines that arrive from the side aim at the middle of the box, so that is where a sign must be.
  const balance = horizontal && emblem.shape ? room : 0;
  const height = emblem.height + room + balance;
  const emblemIn = (box: Box): Box => {
    const { x, y } = centerOf(box);
    return boxAround({ x, y: y + ((isAbove ? 1 : -1) * (room - balance)) / 2 }, emblem);
  };
  const captionIn = (box: Box): Box => {
    const { y } = emblemIn(box);
    return { ...box, y: isAbove ? y - room : y + emblem.height, height: room };
  };
  return {
    width: Math.max(emblem.width, caption.width + 2 * CAPTION_GAP),
    height,
    pointed: true,
    outlines: (box) =>
      emblem.shape ? [...signOutlines(emblem.shape, emblemIn(box)), roundedRectangle(captionIn(box), 0)] : [],
    draw: (box, ground) => [
      // Unpainted: it gives the node one box that holds both the picture and its caption.
      rect(box, {}),
      ...emblem.draw(emblemIn(box), ground),
      ...caption.draw(captionIn(box), {
        main: node.style?.color ? bareInk(node.style.color, ground) : ground.colors.text,
        quiet: ground.colors.muted,
      }),
    ],
  };
}

export function pictureFigure(node: GraphNode, picture: NodePicture, setting: NodeSetting): NodeFigure {
  const padding = picture.frame === 'circle' ? picture.width * 0.28 : picture.frame ? PICTURE_PADDING : 2;
  const emblem: Emblem = {
    width: picture.width + 2 * padding,
    height: picture.height + 2 * padding,
    caption: picture.caption,
    draw(frame, ground) {
      const look = lookOf(node, ground);
      const corner = { square: 0, rounded: ground.radius, circle: frame.width / 2 };
      const inside = grow(frame, -padding);
      return [
        ...(picture.frame ? [rect(frame, look, corner[picture.frame])] : []),
        ...(picture.image ? [{ kind: 'image', href: picture.image, box: inside } as const] : []),
        ...(picture.icon ? [icon(picture.icon, inside, picture.frame ? look.ink : ground.colors.text)] : []),
      ];
    },
  };
  return captionedFigure(node, emblem, setting);
}

/** A sign of a fixed size, such as an actor or a lollipop. */
export function signFigure(node: GraphNode, shape: Shape, setting: NodeSetting): NodeFigure {
  const { width = 0, height = 0 } = SHAPES[shape].symbol ?? {};
  const { stroke: asked, strokeWidth = setting.theme.stroke.line } = node.style ?? {};
  // The text colour is the caption's, so the sign's fill need not suit it.
  const sign = { ...node, style: { ...node.style, color: undefined } };
  const draw = (box: Box, ground: Theme): Item[] => {
    const look = lookOf(sign, ground, { ...shapeSurface(shape, ground), stroke: ground.colors.line });
    const stroke = asked ? linePaint(asked, ground) : node.hue === undefined ? ground.colors.line : look.stroke;
    const pen = { ...look, stroke, strokeWidth };
    if (shape !== 'actor') return drawShape(shape, box, pen, ground);
    const head = ellipse(shift(actorHead(box.width), box.x, box.y), { fill: lookOf(sign, ground).fill });
    return [head, ...drawShape(shape, box, { ...pen, fill: undefined }, ground)];
  };
  return captionedFigure(node, { width, height, shape, caption: 'below', draw }, setting);
}
