import type { GraphDiagram, GraphNode } from './graph.js';
import type { Decoration } from './style.js';
import type { TreeDiagram, TreeNode } from './tree.js';
import { graphOfTree } from './tree-graph.js';

const FOCUS_STYLE = { bold: true, strokeWidth: 2 };

function marked<Node extends Decoration & { readonly id: string }>(node: Node, focus: string): Node {
  return node.id === focus ? { ...node, style: { ...FOCUS_STYLE, ...node.style } } : node;
}

/** The ids within `hops` visible edges of the focus, in either direction. A group in focus brings all that it holds. */
function reach({ nodes, groups, edges }: GraphDiagram, focus: string, hops: number): Set<string> {
  const reached = new Set([focus]);
  for (let size = 0; size < reached.size; ) {
    size = reached.size;
    for (const { id, parent } of [...groups, ...nodes])
      if (parent !== undefined && reached.has(parent)) reached.add(id);
  }
  const neighbours = new Map([...nodes, ...groups].map(({ id }) => [id, [] as string[]]));
  for (const { from, to } of edges.filter(({ line }) => line !== 'invisible')) {
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }
  for (let hop = 0, front = [...reached]; hop < hops && front.length; hop++) {
    front = [...new Set(front.flatMap((id) => neighbours.get(id) ?? []))].filter((id) => !reached.has(id));
    for (const id of front) reached.add(id);
  }
  return reached;
}

/** The part of a graph round one node or group, with the edges inside that part and the groups that hold it. */
export function graphAround(graph: GraphDiagram, focus: string, hops: number): GraphDiagram {
  const reached = reach(graph, focus, hops);
  const parents = new Map([...graph.nodes, ...graph.groups].map(({ id, parent }) => [id, parent]));
  const shown = new Set(reached);
  // A set's iterator also visits what is added on the way.
  for (const id of shown) shown.add(parents.get(id) ?? id);
  const freed = (node: GraphNode): GraphNode =>
    node.beside && !reached.has(node.beside.id) ? { ...node, beside: undefined } : node;
  return {
    ...graph,
    nodes: graph.nodes.filter(({ id }) => shown.has(id)).map((node) => marked(freed(node), focus)),
    groups: graph.groups.filter(({ id }) => shown.has(id)),
    edges: graph.edges.filter(({ from, to }) => reached.has(from) && reached.has(to)),
  };
}

/** The part of a tree round one node. Its highest ancestor within reach becomes the root. */
export function treeAround(tree: TreeDiagram, focus: string, hops: number): TreeDiagram {
  const reached = reach(graphOfTree(tree), focus, hops);
  const prune = (node: TreeNode): TreeNode[] => {
    const children = node.children.flatMap(prune);
    return reached.has(node.id) ? [marked({ ...node, children }, focus)] : children;
  };
  return { ...tree, roots: tree.roots.flatMap(prune) };
}
