import { type Box, boxAround, centerOf, union } from '../../layout/geometry.js';
import type { LayeredLayout, Route } from '../../layout/layered/types.js';
import { type Frame, type RouteEnd, routeOrthogonally, type Side } from '../../layout/routing/index.js';
import { isHorizontal } from '../../model/direction.js';
import type { GraphEdge } from '../../model/graph.js';
import type { Reporter } from '../../source/reporter.js';
import { warnOfBlindRoutes } from '../blind-routes.js';
import type { MeasuredGraph } from './measure.js';

/** How much a side along the flow is preferred to one across it. */
const FLOW_WEIGHT = 4;

/** The other edges of a node whose cells are met are late too, so that no two end on one spot. */
function lateTest(edges: readonly GraphEdge[]): (edge: GraphEdge) => boolean {
  const met = new Set<string>();
  for (const { from, to, fromCell, toCell } of edges) {
    if (fromCell !== undefined) met.add(from);
    if (toCell !== undefined) met.add(to);
  }
  return ({ from, to, unranked, line }) =>
    Boolean(unranked) || (line !== 'invisible' && (met.has(from) || met.has(to)));
}

/** Of the sides of `box` that the cell reaches, the one that best faces `other`. A row is met from beside it. */
function sideOf(cell: Box, box: Box, other: Box, horizontal: boolean, isRow: boolean): Side | undefined {
  const [from, to] = [centerOf(box), centerOf(other)];
  const dx = (to.x - from.x) * (horizontal ? FLOW_WEIGHT : 1);
  const dy = (to.y - from.y) * (horizontal ? 1 : FLOW_WEIGHT);
  const sides: { side: Side; gap: number; facing: number }[] = [
    { side: 'right', gap: box.x + box.width - cell.x - cell.width, facing: dx },
    { side: 'bottom', gap: box.y + box.height - cell.y - cell.height, facing: dy },
    { side: 'left', gap: cell.x - box.x, facing: -dx },
    { side: 'top', gap: cell.y - box.y, facing: -dy },
  ];
  const isOpen = (side: Side): boolean => !isRow || side === 'left' || side === 'right';
  return sides.filter(({ side, gap }) => gap < 1 && isOpen(side)).sort((a, b) => b.facing - a.facing)[0]?.side;
}

/**
 * Lays a graph out, and then routes the edges that ranks cannot serve: those that must not move their
 * nodes, and those that meet one cell of a record or one row of a table.
 */
export function placeWithLateEdges(
  measured: MeasuredGraph,
  report: Reporter,
  layOut: (part: MeasuredGraph) => LayeredLayout,
): LayeredLayout {
  const { diagram, nodes, groups, edges } = measured;
  const isLate = lateTest(diagram.edges);
  const late = edges.filter(({ edge }) => isLate(edge));
  if (!late.length) return layOut(measured);
  const ranked = edges.filter(({ edge }) => !edge.unranked);
  const layout = layOut({ ...measured, edges: ranked });
  const routes = new Map(ranked.map((figure, index) => [figure, layout.routes[index]]));

  const figures = new Map(nodes.map(({ node, figure }) => [node.id, figure]));
  const boxOf = (id: string): Box => layout.boxes.get(id) ?? union([]);
  const tables = new Set(nodes.flatMap(({ node }) => (node.compartments ? [node.id] : [])));
  const cells = new Map<string, readonly Box[] | undefined>();
  const cellAt = (id: string, index: number): Box | undefined => {
    if (!cells.has(id)) cells.set(id, figures.get(id)?.cells?.(boxOf(id)));
    return cells.get(id)?.[index];
  };
  const endAt = (id: string, index: number | undefined, other: string): RouteEnd => {
    const [box, figure] = [boxOf(id), figures.get(id)];
    const cell = index === undefined ? undefined : cellAt(id, index);
    if (!cell) return { box, pointed: figure?.pointed };
    return {
      box,
      near: centerOf(cell),
      side: sideOf(cell, box, boxOf(other), isHorizontal(diagram.direction), tables.has(id)),
    };
  };
  const kept = ranked.filter(({ edge, request }) => !isLate(edge) && !request.ghost);
  const labels = kept.flatMap((figure) => {
    const [at, size] = [routes.get(figure)?.label, figure.request.label];
    return at && size ? [boxAround(at, size)] : [];
  });
  const found = routeOrthogonally(
    late.map(({ edge: { from, to, fromCell, toCell }, request: { label } }) => ({
      from: endAt(from, fromCell, to),
      to: endAt(to, toCell, from),
      label,
    })),
    {
      boxes: [
        ...nodes.map(({ node }) => boxOf(node.id)),
        ...[...layout.titles.values()].filter(({ width }) => width),
        ...labels,
      ],
      frames: groups.map(({ group, title }): Frame => ({ ...boxOf(group.id), header: title.height })),
      lines: kept.map((figure) => routes.get(figure)?.points ?? []),
    },
  );
  if (found.some(({ isBlind }) => isBlind)) warnOfBlindRoutes(report);
  for (const [index, figure] of late.entries()) {
    routes.set(figure, { points: found[index]?.points ?? [], label: found[index]?.labelAt });
  }
  return { ...layout, routes: edges.map((figure): Route => routes.get(figure) ?? { points: [] }) };
}
