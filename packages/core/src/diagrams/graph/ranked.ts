import { largest, total } from '../../layout/geometry.js';
import { layOutLayered, TooDense } from '../../layout/layered/index.js';
import type { LayeredEdge, LayeredGraph, LayeredGroup, LayeredLayout, Spacing } from '../../layout/layered/types.js';
import { append } from '../../layout/lists.js';
import type { Direction } from '../../model/base.js';
import { isHorizontal } from '../../model/direction.js';
import type { GraphDiagram, GraphEdge } from '../../model/graph.js';
import { headReach } from '../../scene/heads.js';
import type { Reporter } from '../../source/reporter.js';
import type { Theme } from '../../theme/theme.js';
import type { MeasuredGraph } from './measure.js';

/** Mermaid's spacing is 50 by default; ours is tighter, so what an author asks for is scaled to match. */
const ASKED_SPACING_SCALE = 0.7;

/** An edge with large heads, such as UML's, needs this much line besides them, up to a limit. */
const LARGE_HEADS = { from: 12, line: 40, most: 64 };

function roomForHeads({ fromHead, toHead }: GraphEdge): number {
  const lengths = [fromHead, toHead].map((head) => headReach(head).length);
  if (lengths.every((length) => length < LARGE_HEADS.from)) return 0;
  return Math.min(LARGE_HEADS.most, total(lengths, (length) => length) + LARGE_HEADS.line);
}

export function spacingOf({ direction, edges, nodeSpacing, rankSpacing }: GraphDiagram, theme: Theme): Spacing {
  const spaced = (asked: number | undefined, steps: number): number =>
    asked === undefined ? theme.space(steps) : Math.max(12, asked * ASKED_SPACING_SCALE);
  return {
    node: spaced(nodeSpacing, 6),
    rank: largest(edges, roomForHeads, spaced(rankSpacing, isHorizontal(direction) ? 11 : 9)),
    padding: theme.space(4),
  };
}

/** The ids of the concurrent regions in each group that has any. */
export function regionsOf({ groups }: GraphDiagram): Map<string | undefined, string[]> {
  const regions = new Map<string | undefined, string[]>();
  for (const { id, parent, variant } of groups) {
    if (variant === 'region' && parent !== undefined) append(regions, parent, id);
  }
  return regions;
}

/** Regions stand in one line across the flow, held by unseen edges; each keeps the flow inside itself. */
function groupRequests({ diagram, groups }: MeasuredGraph): { groups: LayeredGroup[]; ties: LayeredEdge[] } {
  const regions = regionsOf(diagram);
  const flows = new Map<string | undefined, Direction>([[undefined, diagram.direction]]);
  const requests = groups.map(({ group: { id, parent, direction }, title, narrow }): LayeredGroup => {
    const flow = direction ?? flows.get(parent) ?? diagram.direction;
    flows.set(id, flow);
    if (regions.has(id)) return { id, parent, title, direction: isHorizontal(flow) ? 'TB' : 'LR' };
    return { id, parent, title, narrowTitle: narrow?.title, direction: regions.has(parent) ? flow : direction };
  });
  const end = { reach: 0 };
  const ties = [...regions.values()].flatMap((ids) =>
    ids.slice(1).map((to, index) => ({ from: ids[index] ?? to, to, fromEnd: end, toEnd: end, ghost: true })),
  );
  return { groups: requests, ties };
}

function turnedRound(edge: LayeredEdge): LayeredEdge {
  return { ...edge, from: edge.to, to: edge.from, fromEnd: edge.toEnd, toEnd: edge.fromEnd };
}

function layOut(graph: LayeredGraph, report: Reporter): LayeredLayout {
  try {
    return layOutLayered(graph);
  } catch (thrown) {
    if (!(thrown instanceof TooDense)) throw thrown;
    return report.fail(
      'limit',
      'The graph is too dense to lay out: its edges pass through too many ranks.',
      undefined,
      'Split it into smaller diagrams.',
    );
  }
}

/** Places a graph in ranks along its direction. */
export function placeInRanks(measured: MeasuredGraph, theme: Theme, report: Reporter): LayeredLayout {
  const { diagram, edges } = measured;
  const { groups, ties } = groupRequests(measured);
  const nodes = measured.nodes.map(({ node: { id, parent }, figure: { width, height, pointed, stretches } }) => ({
    id,
    parent,
    width,
    height,
    pointed,
    stretches,
  }));
  const requests = edges.map(({ edge, request }) => (edge.backward ? turnedRound(request) : request));
  const layout = layOut(
    { direction: diagram.direction, nodes, groups, edges: [...requests, ...ties], spacing: spacingOf(diagram, theme) },
    report,
  );
  const routes = layout.routes
    .slice(0, edges.length)
    .map((route, index) => (edges[index]?.edge.backward ? { ...route, points: route.points.toReversed() } : route));
  return { ...layout, routes };
}
