import { group } from 'd3-array';
import type { GraphDiagram, GraphGroup, GraphNode } from '../../model/graph.js';

/** A node, or a group with what it holds. */
export type Entry = { readonly node: GraphNode } | { readonly group: GraphGroup; readonly entries: readonly Entry[] };

export function nodesIn(entries: readonly Entry[]): GraphNode[] {
  return entries.flatMap((entry) => ('node' in entry ? [entry.node] : nodesIn(entry.entries)));
}

/**
 * A graph's members as nested lists. Groups keep their order, and stand among the nodes where their first node
 * would.
 */
export function outlineOf({ nodes, groups }: GraphDiagram): Entry[] {
  const [ownNodes, ownGroups] = [group(nodes, ({ parent }) => parent), group(groups, ({ parent }) => parent)];
  const indexes = new Map<GraphNode | undefined, number>(nodes.map((node, index) => [node, index]));

  function entriesOf(parent: string | undefined): Entry[] {
    let place = -1;
    const inner = (ownGroups.get(parent) ?? []).map((group) => {
      const entries = entriesOf(group.id);
      place = Math.max(place, indexes.get(nodesIn(entries)[0]) ?? -1);
      return { entry: { group, entries }, place };
    });
    const leaves = (ownNodes.get(parent) ?? []).map((node) => ({ entry: { node }, place: indexes.get(node) ?? 0 }));
    return [...inner, ...leaves].sort((a, b) => a.place - b.place).map(({ entry }) => entry);
  }

  return entriesOf(undefined);
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
