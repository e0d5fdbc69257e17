import { centerOf } from '../../layout/geometry.js';
import type { DiagramBase } from '../../model/base.js';
import type { GraphNode } from '../../model/graph.js';
import { boundsOf, moveItems } from '../../scene/bounds.js';
import { path, rect } from '../../scene/items.js';
import { COMPONENT_SIGN, componentSign } from '../../scene/shapes/boxes.js';
import { fixedPaint } from '../../theme/paint.js';
import type { NodeFigure, NodeSetting } from './figure.js';
import { drawLowerPanel, lookOf, quietInk } from './paints.js';
import { measureWording } from './wording.js';

/** A box with a heading, and a whole diagram under it. */
export function hostFigure(
  node: GraphNode,
  embedded: DiagramBase,
  setting: Omit<NodeSetting, 'horizontal'>,
): NodeFigure {
  const { theme, wrapWidth } = setting;
  const { style = {} } = node;
  const asked = embedded.appearance?.colors?.background;
  const inner = asked ? theme.over(theme.flatten(fixedPaint(asked))) : theme;
  const items = setting.drawEmbedded(embedded, inner);
  const bounds = boundsOf(items);
  const maxWidth = Math.max(wrapWidth, bounds.width);
  const heading = measureWording(node, { size: theme.font.label, maxWidth, bold: true }, theme);
  const header = heading.height + theme.space(4);
  const padding = theme.space(4);
  const radius = style.radius ?? theme.radius;
  const signRoom = node.shape === 'component' ? COMPONENT_SIGN + theme.space(2) : 0;
  return {
    width: Math.max(Math.max(bounds.width, heading.width + 2 * signRoom) + 2 * padding, style.width ?? 0),
    height: Math.max(header + bounds.height + 2 * padding, style.height ?? 0),
    pointed: false,
    outlines: () => [],
    draw(box, ground) {
      const look = lookOf(node, ground);
      const sign = signRoom
        ? componentSign(box.x + box.width - signRoom - 4, box.y + (header - COMPONENT_SIGN) / 2)
        : [];
      return [
        rect(box, look, radius),
        ...drawLowerPanel(box, box.y + header, radius, look, inner.colors.background),
        ...sign.map((part) => path(part, { stroke: look.ink })),
        ...heading.draw({ ...box, height: header }, { main: look.ink, quiet: quietInk(look, ground, style) }),
      ];
    },
    contents(box) {
      const [from, to] = [centerOf(bounds), centerOf(box)];
      return moveItems(items, to.x - from.x, to.y + header / 2 - from.y);
    },
  };
}
