import { largest, total } from '../geometry.js';
import { append } from '../lists.js';
import { turned } from './frame-of-flow.js';
import { type Hierarchy, isBackward, isVertical, type Level, type Link, type Member } from './levels.js';
import { LINE_GAP } from './ports.js';
import type { EdgeEnd, Flow, LayeredEdge } from './types.js';

/** An edge in the innermost level that holds both of its ends. Each path leads from that level down to an end. */
interface Placed {
  readonly edge: LayeredEdge;
  readonly level: Level;
  readonly from: readonly Member[];
  readonly to: readonly Member[];
  reversed?: boolean;
}

/** An edge's own link, and the level that it lies in. */
export interface EdgeLink {
  readonly link: Link;
  readonly level: Level;
}

const PLAIN_END: EdgeEnd = { reach: 0 };
const ALONE: Partial<EdgeEnd> = { bundle: undefined };
const MAX_TAIL_PITCH = 140;

function pathTo(member: Member | undefined): Member[] {
  const path: Member[] = [];
  for (let at = member; at; at = at.parent.owner) path.unshift(at);
  return path;
}

function place(edge: LayeredEdge, { members, root }: Hierarchy): Placed {
  const [from, to] = [pathTo(members.get(edge.from)), pathTo(members.get(edge.to))];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  if (edge.from === edge.to) shared--;
  return { edge, level: from[shared - 1]?.level ?? root, from: from.slice(shared), to: to.slice(shared) };
}

/** Turns round the edges that close a cycle, walking in source order so that the first node written stays first. */
function breakCycles(level: Level, edges: readonly Placed[]): void {
  const leaving = new Map<Member | undefined, Placed[]>();
  for (const placed of edges) append(leaving, placed.from[0], placed);
  const state = new Map<Member | undefined, 'open' | 'done'>();
  for (const start of level.members) {
    if (state.has(start)) continue;
    state.set(start, 'open');
    const stack = [{ member: start, next: 0 }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const placed = leaving.get(top.member)?.[top.next++];
      const target = placed?.to[0];
      if (!placed || !target) state.set(stack.pop()?.member, 'done');
      else if (state.get(target) === 'open') placed.reversed = true;
      else if (!state.has(target)) {
        state.set(target, 'open');
        stack.push({ member: target, next: 0 });
      }
    }
  }
}

/** Makes the tails of edge ends, and lets ends that look alike share theirs. */
class Tails {
  private readonly shared = new Map<Member | Link, Map<string, Link>>();

  /** The tail that takes an end out through each group of `path`, on the side that `flow` points to or comes from. */
  through(
    path: readonly Member[],
    flow: Flow,
    downstream: boolean,
    end: EdgeEnd,
    { ghost }: LayeredEdge,
    reversed?: boolean,
  ): Link | undefined {
    const towardsGreater = downstream !== isBackward(flow);
    let inner: Link | undefined;
    for (const member of path.slice(1).reverse()) {
      const key = end.bundle === undefined ? undefined : `${isVertical(flow)} ${towardsGreater} ${end.bundle}`;
      const known: Map<string, Link> = this.shared.get(inner ?? member) ?? new Map();
      this.shared.set(inner ?? member, known);
      const existing: Link | undefined = key === undefined ? undefined : known.get(key);
      const tail: Link = existing ?? { ...tailOf(member, inner, flow, towardsGreater, end), ghost, reversed };
      if (!existing) member.parent.links.push(tail);
      if (key !== undefined) known.set(key, tail);
      inner = tail;
    }
    return inner;
  }
}

function tailOf(member: Member, inner: Link | undefined, outer: Flow, towardsGreater: boolean, end: EdgeEnd): Link {
  const { flow } = member.parent;
  const leaving = { upper: member, upperTail: inner, upperEnd: end, lowerEnd: PLAIN_END, length: 1, points: [] };
  if (isVertical(flow) !== isVertical(outer)) return { ...leaving, sideways: towardsGreater ? 1 : -1 };
  if (towardsGreater !== isBackward(flow)) return leaving;
  return { lower: member, lowerTail: inner, upperEnd: PLAIN_END, lowerEnd: end, length: 1, points: [] };
}

function oriented({ edge, from, to, reversed }: Placed): {
  uppers: readonly Member[];
  lowers: readonly Member[];
  upperEnd: EdgeEnd;
  lowerEnd: EdgeEnd;
} {
  return reversed
    ? { uppers: to, lowers: from, upperEnd: edge.toEnd, lowerEnd: edge.fromEnd }
    : { uppers: from, lowers: to, upperEnd: edge.fromEnd, lowerEnd: edge.toEnd };
}

/** For each member inside a group, what its ends on one side need in order to leave that group tidily. */
function tailNeeds(
  ends: ReadonlyMap<Member | undefined, readonly Placed[]>,
  end: 'upper' | 'lower',
): Map<Member | undefined, Partial<EdgeEnd>> {
  const needs = new Map<Member | undefined, Partial<EdgeEnd>>();
  for (const [member, placements] of ends) {
    if (!member?.parent.owner || placements.length < 2) continue;
    const sides = placements.map(oriented);
    const partners = new Set(sides.map(({ uppers, lowers }) => (end === 'upper' ? lowers : uppers).at(-1)));
    if (partners.size === 1) {
      // Parallel lines cross the frame far enough apart to pass straight through their labels.
      const labels = total(placements, ({ edge, level }) => (edge.label ? turned(edge.label, level.flow).width : 0));
      const pitch = Math.min(MAX_TAIL_PITCH, labels / placements.length + LINE_GAP);
      needs.set(member, { ...ALONE, breadth: largest(sides, (side) => side[`${end}End`].breadth ?? 0, pitch) });
    } else if (new Set(sides.map((side) => side[`${end}End`].bundle)).size > 1) {
      // Two trunks from one node would cross each other's branches.
      needs.set(member, ALONE);
    }
  }
  return needs;
}

/** Cuts each edge into links, one for every level that it passes through. */
export function connect(edges: readonly LayeredEdge[], hierarchy: Hierarchy): EdgeLink[] {
  const placements = edges.map((edge) => place(edge, hierarchy));
  const between = new Map<Level, Placed[]>();
  for (const placed of placements) {
    if (placed.from[0] && placed.to[0] && placed.from[0] !== placed.to[0]) append(between, placed.level, placed);
  }
  for (const level of hierarchy.levels) {
    // With no edge between its members a level has no flow to keep, and edges reach them best along the outer one.
    if (level.owner && !between.has(level)) level.flow = level.owner.parent.flow;
    breakCycles(level, between.get(level) ?? []);
  }

  const endsAt = { upper: new Map<Member | undefined, Placed[]>(), lower: new Map<Member | undefined, Placed[]>() };
  for (const placed of placements) {
    const { uppers, lowers } = oriented(placed);
    append(endsAt.upper, uppers.at(-1), placed);
    append(endsAt.lower, lowers.at(-1), placed);
  }
  const needs = { upper: tailNeeds(endsAt.upper, 'upper'), lower: tailNeeds(endsAt.lower, 'lower') };
  const tails = new Tails();
  return placements.map((placed) => {
    const { edge, level, reversed } = placed;
    const { uppers, lowers, upperEnd, lowerEnd } = oriented(placed);
    const [upper, lower] = [uppers[0], lowers[0]];
    const { label, ghost, length = 1 } = edge;
    const link: Link = { upper, lower, upperEnd, lowerEnd, length, label, ghost, reversed, points: [] };
    if (upper && upper === lower) {
      upper.loops.push(link);
      return { link, level };
    }
    // A line that shared a trunk at both of its ends would seem to join everything on the two trunks.
    const mayJoin = label !== undefined || endsAt.upper.get(uppers.at(-1))?.length === 1;
    const leaving = { ...upperEnd, ...needs.upper.get(uppers.at(-1)) };
    const arriving = { ...lowerEnd, ...needs.lower.get(lowers.at(-1)), ...(mayJoin ? {} : ALONE) };
    link.upperTail = tails.through(uppers, level.flow, true, leaving, edge, reversed);
    link.lowerTail = tails.through(lowers, level.flow, false, arriving, edge, reversed);
    level.links.push(link);
    return { link, level };
  });
}
