import type { Box, Point, Size } from '../geometry.js';
import { append } from '../lists.js';
import type { EdgeEnd, Flow, LayeredGraph, LayeredGroup, LayeredNode } from './types.js';

/**
 * The graph as nested levels. Each level is laid out as a graph of its own, in which a group is one
 * box. Inside a level, "upper" and "lower" follow its flow, whichever way that points on the page.
 */
export interface Level {
  readonly group?: LayeredGroup;
  readonly members: Member[];
  readonly links: Link[];
  flow: Flow;
  /** The member that stands for this level in the one above. */
  owner?: Member;
  /** In the coordinates of the level's own frame. */
  title?: Box;
}

/** A node or a group, within its level. */
export interface Member {
  readonly id: string;
  readonly node?: LayeredNode;
  readonly level?: Level;
  readonly parent: Level;
  readonly loops: Link[];
  /** Its place in the source. */
  order: number;
  /** In the coordinates of its level's frame. */
  box: Box;
}

/**
 * The part of an edge that lies in one level. A *tail* is a link that lacks one of its members: it
 * runs to the level's frame, and goes on outside.
 */
export interface Link {
  readonly upper?: Member;
  readonly lower?: Member;
  readonly upperEnd: EdgeEnd;
  readonly lowerEnd: EdgeEnd;
  readonly length: number;
  readonly label?: Size;
  readonly ghost?: boolean;
  /** The edge runs against the flow. */
  readonly reversed?: boolean;
  /** For a tail that leaves `upper` across the flow: towards lesser or greater coordinates. */
  readonly sideways?: -1 | 1;
  /** How it goes on inside a member that is a group. */
  upperTail?: Link;
  lowerTail?: Link;
  /** From its upper end to its lower, in the coordinates of its level's frame. */
  points: Point[];
  labelAt?: Point;
}

export interface Hierarchy {
  readonly root: Level;
  /** Every level, each before those inside it. */
  readonly levels: readonly Level[];
  readonly members: ReadonlyMap<string, Member>;
}

export function isTail(link: Link): boolean {
  return !link.upper || !link.lower;
}

export function isVertical(flow: Flow): boolean {
  return flow === 'TB' || flow === 'BT';
}

export function isBackward(flow: Flow): boolean {
  return flow === 'BT' || flow === 'RL';
}

/** Nests the nodes and groups. The levels have no links yet. */
export function buildHierarchy(graph: LayeredGraph): Hierarchy {
  const root: Level = { members: [], links: [], flow: graph.direction };
  const levels = [root];
  const members = new Map<string, Member>();
  const groupsIn = new Map<string | undefined, LayeredGroup[]>();
  for (const group of graph.groups) append(groupsIn, group.parent, group);

  function add(
    parent: Level,
    id: string,
    order: number,
    { width, height }: Size,
    own: Pick<Member, 'node' | 'level'>,
  ): Member {
    const member = { id, parent, order, loops: [], box: { x: 0, y: 0, width, height }, ...own };
    parent.members.push(member);
    members.set(id, member);
    return member;
  }

  for (const parent of levels) {
    for (const group of groupsIn.get(parent.group?.id) ?? []) {
      const level: Level = { group, members: [], links: [], flow: group.direction ?? parent.flow };
      level.owner = add(parent, group.id, graph.nodes.length + levels.length, group.title, { level });
      levels.push(level);
    }
  }
  graph.nodes.forEach((node, order) => {
    const parent = (node.parent === undefined ? root : members.get(node.parent)?.level) ?? root;
    add(parent, node.id, order, node, { node });
    for (let above = parent.owner; above && above.order > order; above = above.parent.owner) above.order = order;
  });
  for (const level of levels) level.members.sort((a, b) => a.order - b.order);
  return { root, levels, members };
}
