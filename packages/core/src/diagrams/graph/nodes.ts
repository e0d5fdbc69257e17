import { type Box, boxAround, centerOf, grow, type Size } from '../../layout/geometry.js';
import type { GraphNode } from '../../model/graph.js';
import { labelText } from '../../model/label.js';
import type { Shape } from '../../model/shape.js';
import { type Item, textIn } from '../../scene/items.js';
import { type Look, styledText } from '../../scene/look.js';
import {
  drawShape,
  fitShape,
  labelArea,
  SHAPES,
  shapeOutlines,
  shapeSurface,
  sizeAround,
} from '../../scene/shapes/index.js';
import type { Theme } from '../../theme/theme.js';
import { resolveHue } from '../hues.js';
import { pictureFigure, signFigure } from './captioned.js';
import type { NodeFigure, NodeSetting } from './figure.js';
import { hostFigure } from './host.js';
import { lookOf, quietInk } from './paints.js';
import { recordFigure } from './record.js';
import { tableFigure } from './table.js';
import { hasMoreThanLabel, measureWording } from './wording.js';

/** A shape's size, and how to fill the part of it that holds text. */
interface Filling {
  readonly size: Size;
  readonly text: Size;
  draw(area: Box, look: Look, ground: Theme): Item[];
}

function labelFilling({ label, style }: GraphNode, shape: Shape, { theme, wrapWidth }: NodeSetting): Filling {
  const base =
    shape === 'note'
      ? { size: theme.font.small, maxWidth: wrapWidth * 1.2 }
      : { size: theme.font.label, maxWidth: wrapWidth };
  const { block, size } = fitShape(shape, label, styledText(base, style), theme);
  return { size, text: block, draw: (area, look) => [textIn(block, area, look.ink, style?.align)] };
}

function wordingFilling(node: GraphNode, shape: Shape, { theme, wrapWidth }: NodeSetting): Filling {
  const { style = {}, hue } = node;
  const bold = Boolean(node.detail?.length || node.body?.length);
  const wording = measureWording(node, { size: theme.font.label, maxWidth: wrapWidth, bold }, theme);
  return {
    size: sizeAround(shape, wording, theme),
    text: wording,
    draw(area, look, ground) {
      const icon = hue === undefined || style.fill || style.color ? look.ink : resolveHue(hue, ground).ink;
      return wording.draw(area, { main: look.ink, quiet: quietInk(look, ground, style), icon }, style.align);
    },
  };
}

function shapeFigure(node: GraphNode, shape: Shape, setting: NodeSetting): NodeFigure {
  const { theme, horizontal } = setting;
  const { style = {}, label } = node;
  const { symbol, fit, pointed = false } = SHAPES[shape];
  const { size, text, draw } = (hasMoreThanLabel(node) && !symbol ? wordingFilling : labelFilling)(
    node,
    shape,
    setting,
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
      const look = lookOf(node, ground, shapeSurface(shape, ground));
      const area = labelArea(shape, box);
      const textBox = fit ? boxAround(centerOf(area), text) : grow(area, -theme.space(3.5), 0);
      return [...drawShape(shape, box, look, ground, radius), ...draw(textBox, look, ground)];
    },
  };
}

export function measureNode(node: GraphNode, setting: NodeSetting): NodeFigure {
  if (node.picture) return pictureFigure(node, node.picture, setting);
  if (node.record) return recordFigure(node, node.record, setting);
  if (node.compartments) return tableFigure(node, node.compartments, setting);
  if (node.embedded) return hostFigure(node, node.embedded, setting);
  const shape = node.shape ?? (setting.theme.nodeShape as Shape | undefined) ?? 'rectangle';
  return (SHAPES[shape].captioned ? signFigure : shapeFigure)(node, shape, setting);
}
