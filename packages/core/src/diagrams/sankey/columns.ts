import { group } from 'd3-array';
import { type SankeyNode, sankey, sankeyCenter, sankeyJustify, sankeyLeft, sankeyRight } from 'd3-sankey';
import { largest, total } from '../../layout/geometry.js';
import { spreadLabels } from '../../layout/label-placement.js';
import type { SankeyDiagram, SankeyFlow } from '../../model/sankey.js';

const ALIGNMENTS = { justify: sankeyJustify, left: sankeyLeft, right: sankeyRight, center: sankeyCenter };
/** The least share of the largest flow that the layout works with, since it divides by values. */
const LEAST_SHARE = 1e-6;
/** The height that the nodes of the fullest column share, at the least. */
const LEAST_FLOW_HEIGHT = 160;

/** A node's place, before the columns have their x. */
export interface Station {
  readonly column: number;
  readonly top: number;
  readonly height: number;
}

export interface Arrangement {
  readonly stations: ReadonlyMap<string, Station>;
  readonly columns: number;
  /** The flows that close a cycle, and so run backward. */
  readonly returns: ReadonlySet<SankeyFlow>;
  /** Pixels for one unit of value. */
  readonly scale: number;
}

type Alignment = keyof typeof ALIGNMENTS;

interface LaidNode {
  readonly id: string;
  readonly layer?: number;
}

interface Room {
  readonly height: number;
  readonly gap: number;
  labelHeight(id: string, columns: number): number;
}

/** Walks depth first, from the true sources and then in the order written; a flow to a node on the path closes a cycle. */
function walk({ nodes, flows }: SankeyDiagram): { order: string[]; returns: Set<SankeyFlow> } {
  const leaving = group(flows.toReversed(), ({ from }) => from);
  const entered = new Set(flows.map(({ to }) => to));
  const onPath = new Map<string, boolean>();
  const returns = new Set<SankeyFlow>();
  for (const { id } of [...nodes.filter((node) => !entered.has(node.id)), ...nodes]) {
    const trail = onPath.has(id) ? [] : [id];
    for (let at = trail.at(-1); at !== undefined; at = trail.at(-1)) {
      const flow = leaving.get(at)?.pop();
      onPath.set(at, flow !== undefined);
      if (!flow) trail.pop();
      else if (onPath.get(flow.to)) returns.add(flow);
      else if (!onPath.has(flow.to)) trail.push(flow.to);
    }
  }
  return { order: [...onPath.keys()], returns };
}

/** For each node, what comes in or what goes out, whichever is more. */
export function valuesOf({ nodes, flows }: SankeyDiagram): Map<string, number> {
  const ends = [group(flows, ({ from }) => from), group(flows, ({ to }) => to)];
  return new Map(nodes.map(({ id }) => [id, largest(ends, (end) => total(end.get(id) ?? [], ({ value }) => value))]));
}

/** Puts the nodes in columns, each with room for its label. The picture grows taller than `room` where it must. */
export function arrange(diagram: SankeyDiagram, room: Room): Arrangement {
  const { order, returns } = walk(diagram);
  // In the order of the walk, no two flows of a tree cross.
  const isTree = new Set(diagram.flows.map(({ to }) => to)).size === diagram.flows.length;
  const values = valuesOf(diagram);
  const unit = largest(diagram.flows, ({ value }) => value) || 1;
  const share = (value: number): number => Math.max(value / unit, LEAST_SHARE);
  const layOut = (alignment: Alignment, height: number, iterations: number): SankeyNode<LaidNode, object>[] =>
    sankey<LaidNode, object>()
      .nodeId(({ id }) => id)
      .nodeAlign(ALIGNMENTS[alignment])
      .nodeSort(isTree ? null : undefined)
      .nodePadding(room.gap)
      .iterations(iterations)
      .size([1000, height])({
      nodes: order.map((id) => ({ id, fixedValue: share(values.get(id) ?? 0) })),
      links: diagram.flows
        .filter((flow) => !returns.has(flow))
        .map(({ from, to, value }) => ({ source: from, target: to, value: share(value) })),
    }).nodes;

  // A flow that skips a column may pass behind a node, so ends stay beside their sources where that avoids most of it.
  const skipped = (candidate: Alignment): number => {
    const columns = new Map(layOut(candidate, room.height, 0).map(({ id, layer = 0 }) => [id, layer]));
    return total(
      diagram.flows,
      ({ from, to, value }) => share(value) * Math.abs((columns.get(to) ?? 0) - (columns.get(from) ?? 0)),
    );
  };
  const alignment = diagram.alignment ?? (skipped('left') < skipped('justify') / 2 ? 'left' : 'justify');
  const fullest = largest(
    group(layOut(alignment, room.height, 0), ({ layer }) => layer).values(),
    ({ length }) => length,
  );
  const flowHeight = Math.min(room.height, Math.max(LEAST_FLOW_HEIGHT, fullest * 8));
  const laid = layOut(alignment, Math.max(room.height, fullest * room.gap + flowHeight), 24);
  const scale = largest(laid, ({ y0 = 0, y1 = 0 }) => y1 - y0) / (largest(values.values(), (value) => value) || 1);

  const columns = largest(laid, ({ layer = 0 }) => layer + 1);
  const stations = new Map<string, Station>();
  for (const [column = 0, members] of group(laid, ({ layer }) => layer)) {
    const slots = members
      .map(({ id, y0 = 0, y1 = 0 }) => {
        const value = values.get(id) ?? 0;
        const length = Math.max(value * scale + room.gap, room.labelHeight(id, columns) + 2);
        return { id, value, center: (y0 + y1) / 2, length };
      })
      .sort((a, b) => a.center - b.center);
    const centers = spreadLabels(slots);
    slots.forEach(({ id, value }, index) => {
      stations.set(id, { column, height: value * scale, top: (centers[index] ?? 0) - (value * scale) / 2 });
    });
  }
  return { stations, columns, returns, scale };
}
