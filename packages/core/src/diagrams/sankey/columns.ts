import { group } from 'd3-array';
import { sankey } from 'd3-sankey';
import { largest, total } from '../../layout/geometry.js';
import { spreadLabels } from '../../layout/spread-labels.js';
import type { SankeyDiagram, SankeyFlow } from '../../model/sankey.js';

/** A pass that straightens flows costs the square of each node's count of flows. All passes share this budget. */
const RELAXATION = { passes: 24, budget: 200_000 };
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

type Alignment = NonNullable<SankeyDiagram['alignment']>;

interface Walk {
  /** The nodes as they were met. */
  readonly order: readonly string[];
  /** The nodes with every one after all that it flows to. */
  readonly finished: readonly string[];
  readonly returns: ReadonlySet<SankeyFlow>;
}

interface Room {
  readonly height: number;
  readonly gap: number;
  labelHeight(id: string, columns: number): number;
}

/**
 * Walks depth first, from the true sources and then in the order written; a flow to a node on the path closes a
 * cycle.
 */
function walk({ nodes, flows }: SankeyDiagram): Walk {
  const leaving = group(flows.toReversed(), ({ from }) => from);
  const entered = new Set(flows.map(({ to }) => to));
  const onPath = new Map<string, boolean>();
  const returns = new Set<SankeyFlow>();
  const finished: string[] = [];
  for (const { id } of [...nodes.filter((node) => !entered.has(node.id)), ...nodes]) {
    const trail = onPath.has(id) ? [] : [id];
    for (let at = trail.at(-1); at !== undefined; at = trail.at(-1)) {
      const flow = leaving.get(at)?.pop();
      onPath.set(at, flow !== undefined);
      if (!flow) finished.push(...trail.splice(-1));
      else if (onPath.get(flow.to)) returns.add(flow);
      else if (!onPath.has(flow.to)) trail.push(flow.to);
    }
  }
  return { order: [...onPath.keys()], finished, returns };
}

/** For each node, what comes in or what goes out, whichever is more. */
export function valuesOf({ nodes, flows }: SankeyDiagram): Map<string, number> {
  const ends = [group(flows, ({ from }) => from), group(flows, ({ to }) => to)];
  return new Map(nodes.map(({ id }) => [id, largest(ends, (end) => total(end.get(id) ?? [], ({ value }) => value))]));
}

/** The column of each node. `flows` has no cycle. */
function columnsOf(flows: readonly SankeyFlow[], finished: readonly string[], asked?: Alignment): Map<string, number> {
  const [entering, leaving] = [group(flows, ({ to }) => to), group(flows, ({ from }) => from)];
  const [depths, heights] = [new Map<string, number>(), new Map<string, number>()];
  const depth = (id: string): number => depths.get(id) ?? 0;
  for (const id of finished.toReversed())
    depths.set(
      id,
      largest(entering.get(id) ?? [], ({ from }) => depth(from) + 1),
    );
  for (const id of finished)
    heights.set(
      id,
      largest(leaving.get(id) ?? [], ({ to }) => (heights.get(to) ?? 0) + 1),
    );
  const last = largest(finished, depth);
  const beforeTargets = (id: string): number => -largest(leaving.get(id) ?? [], ({ to }) => 1 - depth(to), -last);
  const alignments: Record<Alignment, (id: string) => number> = {
    left: depth,
    right: (id) => last - (heights.get(id) ?? 0),
    justify: (id) => (leaving.has(id) ? depth(id) : last),
    center: (id) => (entering.has(id) ? depth(id) : beforeTargets(id)),
  };
  // A flow that skips a column may pass behind a node, so ends stay beside their sources where that avoids most of it.
  const skipped = (column: (id: string) => number): number =>
    total(flows, ({ from, to, value }) => value * (column(to) - column(from) - 1));
  const alignment = asked ?? (skipped(alignments.left) < skipped(alignments.justify) / 2 ? 'left' : 'justify');
  return new Map(finished.map((id) => [id, alignments[alignment](id)]));
}

function passesFor(flows: readonly SankeyFlow[]): number {
  const fans = [...group(flows, ({ to }) => to).values(), ...group(flows, ({ from }) => from).values()];
  return Math.min(RELAXATION.passes, Math.floor(RELAXATION.budget / total(fans, ({ length }) => length ** 2)));
}

/** Puts the nodes in columns, each with room for its label. The picture grows taller than `room` where it must. */
export function arrange(diagram: SankeyDiagram, room: Room): Arrangement {
  const { order, finished, returns } = walk(diagram);
  const forward = diagram.flows.filter((flow) => !returns.has(flow));
  const columnOf = columnsOf(forward, finished, diagram.alignment);
  const columns = largest(columnOf.values(), (column) => column + 1);
  const fullest = largest(group(order, (id) => columnOf.get(id)).values(), ({ length }) => length);
  const flowHeight = Math.min(room.height, Math.max(LEAST_FLOW_HEIGHT, fullest * 8));
  const values = valuesOf(diagram);
  const unit = largest(diagram.flows, ({ value }) => value) || 1;
  const share = (value: number): number => Math.max(value / unit, LEAST_SHARE);
  // In the order of the walk, no two flows of a tree cross.
  const isTree = new Set(forward.map(({ to }) => to)).size === forward.length;
  const laid = sankey<{ id: string }, object>()
    .nodeId(({ id }) => id)
    .nodeAlign(({ id }) => columnOf.get(id) ?? 0)
    .nodeSort(isTree ? null : undefined)
    .nodePadding(room.gap)
    .iterations(passesFor(forward))
    .size([1000, Math.max(room.height, fullest * room.gap + flowHeight)])({
    nodes: order.map((id) => ({ id, fixedValue: share(values.get(id) ?? 0) })),
    links: forward.map(({ from, to, value }) => ({ source: from, target: to, value: share(value) })),
  }).nodes;
  const scale = largest(laid, ({ y0 = 0, y1 = 0 }) => y1 - y0) / (largest(values.values(), (value) => value) || 1);

  const stations = new Map<string, Station>();
  for (const [column = 0, members] of group(laid, ({ id }) => columnOf.get(id))) {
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
