import { isHorizontal } from '../../model/direction.js';
import type { GraphDiagram, GraphGroup, GraphNode } from '../../model/graph.js';
import type { Theme } from '../../theme/theme.js';
import { type EdgeFigure, measureEdge } from './edges.js';
import type { NodeFigure, NodeSetting } from './figure.js';
import { type GroupFigure, measureGroup } from './groups.js';
import { measureNode } from './nodes.js';

/** Every part of a graph with its size, ready to be placed. */
export interface MeasuredGraph {
  readonly diagram: GraphDiagram;
  readonly nodes: readonly { readonly node: GraphNode; readonly figure: NodeFigure }[];
  /** Each after the one that holds it. */
  readonly groups: readonly GroupFigure[];
  readonly edges: readonly EdgeFigure[];
}

const WRAP_EMS = 190 / 14;

function outermostFirst(groups: readonly GraphGroup[]): GraphGroup[] {
  const parents = new Map(groups.map(({ id, parent }) => [id, parent]));
  const depthOf = (id: string | undefined): number => (id === undefined ? 0 : 1 + depthOf(parents.get(id)));
  return groups.toSorted((a, b) => depthOf(a.id) - depthOf(b.id));
}

export function measureGraph(
  diagram: GraphDiagram,
  theme: Theme,
  drawEmbedded: NodeSetting['drawEmbedded'],
): MeasuredGraph {
  const { wrapWidth = WRAP_EMS * theme.font.label } = diagram;
  const page: NodeSetting = { theme, wrapWidth, drawEmbedded, horizontal: isHorizontal(diagram.direction) };
  const groups = outermostFirst(diagram.groups);
  const settings = new Map<string | undefined, NodeSetting>();
  const settingIn = (parent: string | undefined): NodeSetting => settings.get(parent) ?? page;
  for (const { id, parent, direction } of groups) {
    settings.set(id, direction ? { ...page, horizontal: isHorizontal(direction) } : settingIn(parent));
  }
  const parents = new Map(diagram.nodes.map(({ id, parent }) => [id, parent]));
  return {
    diagram,
    nodes: diagram.nodes.map((node) => ({ node, figure: measureNode(node, settingIn(node.parent)) })),
    groups: groups.map((group) => measureGroup(group, theme)),
    edges: diagram.edges.map((edge) => {
      const parent = parents.get(edge.from);
      return measureEdge(edge, parent === parents.get(edge.to) ? settingIn(parent) : page);
    }),
  };
}
