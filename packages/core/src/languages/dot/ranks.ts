import type { Direction } from '../../model/base.js';
import { isHorizontal } from '../../model/direction.js';
import type { Notices } from '../../source/notices.js';
import type { Span } from '../../source/span.js';
import { choiceIn } from './attributes.js';
import type { Clusters } from './clusters.js';
import type { DotGraph, DotNode } from './statements.js';

interface Rank {
  readonly nodes: DotNode[];
  readonly span: Span;
}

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
    for (const node of run) {
      for (const next of neighbours.get(node) ?? []) {
        if (left.delete(next)) run.push(next);
      }
    }
    return [run];
  });
}

/** The sets of nodes that must be level. Sets that share a node are one. */
function ranksOf({ subgraphs }: DotGraph, notices: Notices): Set<Rank> {
  const rankOf = new Map<DotNode, Rank>();
  for (const { nodes, attributes, span } of subgraphs) {
    const isOutermost = choiceIn(attributes.graph, 'rank', RANKS, notices);
    if (isOutermost === undefined) continue;
    const value = attributes.graph.get('rank') ?? span;
    if (isOutermost)
      notices.noEffect('This rank keeps its nodes level, but their edges decide where it stands.', value);
    const joined = new Set([...nodes].map((node) => rankOf.get(node) ?? { nodes: [node], span: value }));
    const [rank, ...others] = joined;
    if (!rank) continue;
    const added = others.flatMap((other) => other.nodes);
    rank.nodes.push(...added);
    for (const node of [...nodes, ...added]) rankOf.set(node, rank);
  }
  return new Set(rankOf.values());
}

/** Holds each `rank=same` set level in a group that is not drawn. Edges inside a set run across the flow. */
export function groupRanks(graph: DotGraph, clusters: Clusters, flow: Direction, notices: Notices): void {
  const direction = isHorizontal(flow) ? 'TB' : 'LR';
  const neighbours = neighboursOf(graph);
  const unseen = { label: [], variant: 'invisible' } as const;
  for (const { nodes, span } of ranksOf(graph, notices)) {
    const [parent, ...others] = new Set(nodes.map((node) => clusters.parentOf(node)));
    if (others.length) {
      notices.noEffect('A rank has no effect across clusters.', span);
      continue;
    }
    const runs = runsOf(nodes, neighbours);
    const holder = runs.length > 1 ? clusters.add('rank', { ...unseen, parent }, nodes) : parent;
    for (const run of runs) if (run.length > 1) clusters.add('rank', { ...unseen, parent: holder, direction }, run);
  }
}
