import { type Box, boxAround, centerOf, type Point, type Size, total, union } from '../../layout/geometry.js';
import type { LayeredLayout } from '../../layout/layered/types.js';
import type { GraphSide } from '../../model/graph.js';
import type { MeasuredGraph } from './measure.js';

const MARGIN = 28;
const GAP = 12;
/** The sides come first, so that the notes above and below clear them. */
const SIDES: readonly GraphSide[] = ['left', 'right', 'top', 'bottom'];

function extentOf({ edges }: MeasuredGraph, { boxes, routes }: LayeredLayout): Box {
  const lines = routes.flatMap(({ points, label }, index): readonly Point[] => {
    const size = edges[index]?.request.label;
    return label && size ? [...points, boxAround(label, size)] : points;
  });
  return union([...boxes.values(), ...lines]);
}

/** A column of boxes at one side of `extent`, in line with `center`. */
function stackAt(side: GraphSide, sizes: readonly Size[], extent: Box, center: Point): Box[] {
  const height = total(sizes, (size) => size.height + GAP) - GAP;
  const level = center.y - height / 2;
  let y = { top: extent.y - MARGIN - height, bottom: extent.y + extent.height + MARGIN, left: level, right: level }[
    side
  ];
  return sizes.map(({ width, height: own }) => {
    const middle = center.x - width / 2;
    const x = { left: extent.x - MARGIN - width, right: extent.x + extent.width + MARGIN, top: middle, bottom: middle }[
      side
    ];
    const box = { x, y, width, height: own };
    y += own + GAP;
    return box;
  });
}

/** Lays a graph out without the nodes of its margins, and then sets them around it. */
export function placeWithMargins(
  measured: MeasuredGraph,
  layOut: (part: MeasuredGraph) => LayeredLayout,
): LayeredLayout {
  if (!measured.nodes.some(({ node }) => node.margin)) return layOut(measured);
  const joined = new Set(measured.edges.flatMap(({ edge }) => [edge.from, edge.to]));
  const sideOf = ({ node }: MeasuredGraph['nodes'][number]): GraphSide | undefined =>
    joined.has(node.id) || node.parent !== undefined ? undefined : node.margin;
  const rest = { ...measured, nodes: measured.nodes.filter((part) => !sideOf(part)) };
  if (!rest.nodes.length) return layOut(measured);

  const layout = layOut(rest);
  const boxes = new Map(layout.boxes);
  let extent = extentOf(rest, layout);
  const center = centerOf(extent);
  for (const side of SIDES) {
    const parts = measured.nodes.filter((part) => sideOf(part) === side);
    const sizes = parts.map(({ figure }) => figure);
    const stack = stackAt(side, sizes, extent, center);
    for (const [index, { node }] of parts.entries()) boxes.set(node.id, stack[index] ?? extent);
    extent = union([extent, ...stack]);
  }
  return { ...layout, boxes };
}
