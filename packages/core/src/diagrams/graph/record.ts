import { type Box, largest, type Size, total } from '../../layout/geometry.js';
import type { GraphNode, NodeRecord, RecordField } from '../../model/graph.js';
import { type Item, line, rect, textIn } from '../../scene/items.js';
import { type Look, styledText } from '../../scene/look.js';
import { roundedRectangle } from '../../scene/path.js';
import { layoutText, lineHeight, type TextStyle } from '../../text/block.js';
import type { NodeFigure, NodeSetting } from './figure.js';
import { lookOf } from './paints.js';

interface Cell extends Size {
  /** The boxes of the cells in it that hold text. */
  leaves(box: Box): Box[];
  draw(box: Box, look: Look): Item[];
}

const PADDING = { x: 10, y: 6 };

function measureField(field: RecordField, isRow: boolean, style: TextStyle): Cell {
  if ('label' in field) {
    const block = layoutText(field.label, style);
    return {
      width: block.width + 2 * PADDING.x,
      height: Math.max(block.height, lineHeight(style.size)) + 2 * PADDING.y,
      leaves: (box) => [box],
      draw: (box, look) => [textIn(block, box, look.ink)],
    };
  }
  const cells = field.fields.map((inner) => measureField(inner, !isRow, style));
  const [axis, along] = isRow ? (['x', 'width'] as const) : (['y', 'height'] as const);
  const length = total(cells, (cell) => cell[along]);
  const share = (box: Box): { cell: Cell; own: Box }[] => {
    const spare = (box[along] - length) / cells.length;
    let at = box[axis];
    return cells.map((cell) => {
      const own = { ...box, [axis]: at, [along]: cell[along] + spare };
      at += own[along];
      return { cell, own };
    });
  };
  return {
    width: isRow ? length : largest(cells, ({ width }) => width),
    height: isRow ? largest(cells, ({ height }) => height) : length,
    leaves: (box) => share(box).flatMap(({ cell, own }) => cell.leaves(own)),
    draw(box, look) {
      return share(box).flatMap(({ cell, own }, index) => {
        const { x, y, width, height } = own;
        const end = isRow ? { x, y: y + height } : { x: x + width, y };
        return [...(index ? [line({ x, y }, end, { stroke: look.stroke })] : []), ...cell.draw(own, look)];
      });
    },
  };
}

/** A box divided into rows and columns, each of which may be divided again. */
export function recordFigure(node: GraphNode, { flow, fields }: NodeRecord, setting: NodeSetting): NodeFigure {
  const { theme, wrapWidth } = setting;
  const { style = {} } = node;
  const text = styledText({ size: theme.font.label, maxWidth: wrapWidth * 1.5 }, style);
  const whole = measureField(fields.length ? { fields } : { label: [] }, flow === 'row', text);
  const radius = style.radius ?? theme.radius * (node.shape === 'rounded' ? 1.25 : 0.5);
  return {
    width: Math.max(whole.width, style.width ?? 0),
    height: Math.max(whole.height, style.height ?? 0),
    pointed: false,
    outlines: (box) => [roundedRectangle(box, radius)],
    cells: whole.leaves,
    draw(box, ground) {
      const look = lookOf(node, ground);
      return [rect(box, look, radius), ...whole.draw(box, look)];
    },
  };
}
