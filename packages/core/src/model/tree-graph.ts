import { CONCEPT_HUES } from './concept.js';
import type { GraphDiagram, GraphEdge, GraphNode } from './graph.js';
import type { TreeDiagram, TreeNode } from './tree.js';

/** A tree as a graph, with a plain line from each parent to each of its children. */
export function graphOfTree(tree: TreeDiagram): GraphDiagram {
  const nodes: GraphNode[] = [];
  const edges: GraphEdge[] = [];
  function visit({ children, description, color, hue, highlighted, style, ...node }: TreeNode): void {
    const own = { ...(color ? { stroke: color } : {}), ...(highlighted ? { bold: true } : {}), ...style };
    nodes.push({
      ...node,
      detail: description,
      hue: typeof hue === 'number' ? hue : CONCEPT_HUES.find((name) => name === hue),
      style: Object.keys(own).length ? own : undefined,
    });
    for (const child of children) {
      edges.push({ from: node.id, to: child.id, line: 'solid', fromHead: 'none', toHead: 'none' });
      visit(child);
    }
  }
  tree.roots.forEach(visit);
  const { type, title, subtitle, accessibleTitle, accessibleDescription, appearance, wrapWidth, style } = tree;
  const direction = style === 'tree' || style === 'orgchart' ? (tree.direction ?? 'TB') : 'LR';
  const headings = { title, subtitle, accessibleTitle, accessibleDescription };
  return { kind: 'graph', type, ...headings, appearance, wrapWidth, direction, nodes, edges, groups: [] };
}
