import type { GraphDiagram, GraphNode } from '../../../model/graph.js';

export type Parts = Pick<GraphDiagram, 'nodes' | 'edges' | 'groups'>;

/** Folds each of the `collapsed` subgraphs into one node, which takes over the edges that cross its border. */
export function collapse({ nodes, edges, groups }: Parts, collapsed: ReadonlySet<string>): Parts {
  const parents = new Map([...nodes, ...groups].map(({ id, parent }) => [id, parent]));
  const standIn = (id: string): string => {
    let outermost = id;
    for (let at = parents.get(id); at !== undefined; at = parents.get(at)) if (collapsed.has(at)) outermost = at;
    return outermost;
  };
  const shown = groups.filter(({ id }) => standIn(id) === id);
  const folded = new Map<string, GraphNode>();
  for (const { id, label, parent, style, classes, link, tooltip } of shown) {
    if (collapsed.has(id))
      folded.set(id, { id, label, parent, style, classes, link, tooltip, shape: 'stacked-rectangle' });
  }
  return {
    // A folded subgraph stands where its first node stood.
    nodes: [...new Set([...nodes.map((node) => folded.get(standIn(node.id)) ?? node), ...folded.values()])],
    groups: shown.filter(({ id }) => !collapsed.has(id)),
    edges: edges.flatMap((edge) => {
      const [from, to] = [standIn(edge.from), standIn(edge.to)];
      const isInside = from === to && (from !== edge.from || to !== edge.to);
      return isInside ? [] : [{ ...edge, from, to }];
    }),
  };
}
