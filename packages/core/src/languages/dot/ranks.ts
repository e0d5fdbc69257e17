import type { Direction } from '../../model/base.js';
import type { Notices } from '../../source/notices.js';
import { choiceIn } from './attributes.js';
import type { Clusters } from './clusters.js';
import type { DotGraph, DotNode } from './statements.js';

/** Whether each kind of rank also asks to be the first or the last. */
const RANKS = { same: false, min: true, source: true, max: true, sink: true };

function neighboursOf({ nodes, edges }: DotGraph): Map<DotNode, DotNode[]> {
  const neighbours = new Map(nodes.map((node): [DotNode, DotNode[]] => [node, []]));
  for (const { from, to } of edges) {
    neighbours.get(from)?.push(to);
    neighbours.get(to)?.push(from);
  }
  return neighbours;
}

/** The parts of a rank that edges inside it hold together. */
function runsOf(rank: readonly DotNode[], neighbours: ReadonlyMap<DotNode, readonly DotNode[]>): DotNode[][] {
  const left = new Set(rank);
  return rank.flatMap((start) => {
    if (!left.delete(start)) return [];
    const run = [start];
    for (const node of run) for (const next of neighbours.get(node) ?? []) if (left.delete(next)) run.push(next);
    return [run];
  });
}

/** Holds each `rank=same` set level in a group that is not drawn. Edges inside a set run across the flow. */
export function groupRanks(graph: DotGraph, clusters: Clusters, flow: Direction, notices: Notices): void {
  const across = flow === 'TB' || flow === 'BT' ? 'LR' : 'TB';
  const neighbours = neighboursOf(graph);
  const placed = new Set<DotNode>();
  const unseen = { label: [], variant: 'invisible' } as const;
  for (const { nodes, attributes, parent: outer } of graph.subgraphs) {
    const value = attributes.graph.get('rank');
    const isOutermost = choiceIn(attributes.graph, 'rank', RANKS, notices);
    if (isOutermost === undefined || (outer?.parent && outer.attributes.graph.get('rank') === value)) continue;
    if (isOutermost)
      notices.noEffect('This rank keeps its nodes level, but their edges decide where it stands.', value);
    const rank = [...nodes];
    const [parent, ...others] = new Set(rank.map((node) => clusters.parentOf(node)));
    if (rank.length < 2) continue;
    if (others.length || rank.some((node) => placed.has(node))) {
      notices.noEffect('A rank has no effect across clusters, or on a node that is already in one.', value);
      continue;
    }
    for (const node of rank) placed.add(node);
    const runs = runsOf(rank, neighbours);
    const holder = runs.length > 1 ? clusters.add('rank', { ...unseen, parent }, rank) : parent;
    for (const run of runs)
      if (run.length > 1) clusters.add('rank', { ...unseen, parent: holder, direction: across }, run);
  }
}
