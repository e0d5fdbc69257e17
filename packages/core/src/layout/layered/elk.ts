import type { ElkExtendedEdge, ElkNode, LayoutOptions } from 'elkjs/lib/elk-api.js';
import type { Point } from '../geometry.js';
import { runElk } from './elk-call.js';
import type { Hierarchy, Level, Link, Member } from './levels.js';
import type { Positions } from './rows.js';

/** The ranks and the order that ELK chose for one level. */
export interface LevelOrder extends Positions {
  readonly ranks: Map<Member, number>;
}

/** ELK decides ranks and order only, so every node is the same small square and placement is the cheapest. */
const SIDE = 10;
const EVERY_LEVEL: LayoutOptions = {
  'elk.layered.nodePlacement.strategy': 'SIMPLE',
  'elk.separateConnectedComponents': 'false',
};
const ROOT: LayoutOptions = {
  'elk.algorithm': 'layered',
  'elk.direction': 'DOWN',
  'elk.json.shapeCoords': 'ROOT',
  'elk.json.edgeCoords': 'ROOT',
};

/** Each is tried when the one before it throws, as ELK does on some nested graphs. */
const ATTEMPTS: readonly LayoutOptions[] = [
  { 'elk.layered.considerModelOrder.strategy': 'NODES_AND_EDGES' },
  {},
  {
    'elk.layered.layering.strategy': 'LONGEST_PATH',
    'elk.layered.crossingMinimization.greedySwitchHierarchical.type': 'OFF',
  },
];

interface Request {
  readonly graph: ElkNode;
  readonly nodes: ReadonlyMap<Member, ElkNode>;
  readonly containers: ReadonlyMap<Level, ElkNode>;
  /** The ELK edges that a link runs along. */
  readonly edges: ReadonlyMap<Link, readonly ElkExtendedEdge[]>;
}

/** ELK knows one direction for the whole graph, so an end is followed inwards only while the flow stays the same. */
function innermost(link: Link, end: 'upper' | 'lower', visit: (tail: Link) => void): Member | undefined {
  let member = link[end];
  for (let tail = link[`${end}Tail`]; tail?.[end] && !tail.sideways; tail = tail[`${end}Tail`]) {
    member = tail[end];
    visit(tail);
  }
  return member;
}

function buildRequest({ root, levels }: Hierarchy, options: LayoutOptions, thoroughness: number): Request {
  let serial = 0;
  const square = (): ElkNode => ({ id: `n${serial++}`, width: SIDE, height: SIDE });
  const nested = levels.length > 1;
  const shared = { ...EVERY_LEVEL, 'elk.layered.thoroughness': String(thoroughness) };
  const hierarchy = { 'elk.hierarchyHandling': nested ? 'INCLUDE_CHILDREN' : 'SEPARATE_CHILDREN' };
  const graph: ElkNode = { id: 'root', layoutOptions: { ...ROOT, ...shared, ...hierarchy, ...options }, edges: [] };
  const nodes = new Map<Member, ElkNode>();
  const containers = new Map([[root, graph]]);
  for (const level of levels) {
    const container = containers.get(level) ?? graph;
    container.children = level.members.map((member) => {
      const node = square();
      if (nested) node.layoutOptions = { 'elk.alignment': 'CENTER', ...(member.level ? shared : {}) };
      if (member.level) containers.set(member.level, node);
      nodes.set(member, node);
      return node;
    });
  }

  const edges = new Map<Link, ElkExtendedEdge[]>();
  for (const level of levels) {
    for (const link of level.links.filter(({ upper, lower }) => upper && lower)) {
      const chain: ElkExtendedEdge[] = [];
      const follow = (tail: Link): void => void edges.set(tail, edges.get(tail) ?? chain);
      const [from, to] = (['upper', 'lower'] as const).map((end) => innermost(link, end, follow));
      // ELK has no least length for an edge, so a long one is a chain through extra nodes.
      const spacers = Array.from({ length: link.length - 1 }, () => ({
        ...square(),
        layoutOptions: { 'elk.alignment': 'CENTER' },
      }));
      containers.get(level)?.children?.push(...spacers);
      const stops = [from && nodes.get(from), ...spacers, to && nodes.get(to)].map((node) => node?.id ?? '');
      for (let index = 1; index < stops.length; index++) {
        chain.push({
          id: `e${serial++}`,
          sources: stops.slice(index - 1, index),
          targets: stops.slice(index, index + 1),
        });
      }
      graph.edges?.push(...chain);
      edges.set(link, chain);
    }
  }
  return { graph, nodes, containers, edges };
}

/** The x at which a line that only ever runs down or across passes the height `y`. */
function crossingAt(chain: readonly ElkExtendedEdge[], y: number): number | undefined {
  const sections = chain.flatMap((edge) => edge.sections ?? []);
  const points: Point[] = sections.flatMap(({ startPoint, bendPoints = [], endPoint }) => [
    startPoint,
    ...bendPoints,
    endPoint,
  ]);
  return points.find((point) => point.y >= y)?.x;
}

function readLevel(level: Level, { nodes, containers, edges }: Request): LevelOrder {
  const { children = [], y: top = 0, height = 0 } = containers.get(level) ?? {};
  const middleOf = (node: ElkNode | undefined): number => (node?.y ?? 0) + (node?.height ?? 0) / 2;
  const middles = children
    .map(middleOf)
    .sort((a, b) => a - b)
    .filter((y, index, all) => y - (all[index - 1] ?? -Infinity) > SIDE);
  const rankOf = (member: Member): number => middles.findLastIndex((y) => y <= middleOf(nodes.get(member)));
  return {
    ranks: new Map(level.members.map((member) => [member, rankOf(member)])),
    ofMember: (member) => (nodes.get(member)?.x ?? 0) + (nodes.get(member)?.width ?? 0) / 2,
    ofLink: (link, rank) => crossingAt(edges.get(link) ?? [], rank < 0 ? top : (middles[rank] ?? top + height)),
  };
}

function runsDown({ links }: Level, { ranks }: LevelOrder): boolean {
  return links.every(({ upper, lower }) => !upper || !lower || (ranks.get(upper) ?? 0) < (ranks.get(lower) ?? 0));
}

/** Ranks and orders every level in one call to ELK. Gives nothing if every attempt fails. */
export function orderWithElk(hierarchy: Hierarchy, thoroughness: number): Map<Level, LevelOrder> | undefined {
  for (const options of ATTEMPTS) {
    const request = buildRequest(hierarchy, options, thoroughness);
    try {
      runElk(request.graph);
    } catch {
      continue;
    }
    const orders = new Map(hierarchy.levels.map((level) => [level, readLevel(level, request)]));
    if ([...orders].every(([level, order]) => runsDown(level, order))) return orders;
  }
  return undefined;
}
