import { type Box, type Point, shift, simplify } from '../geometry.js';
import { arrange } from './arrangement.js';
import { placeLevel } from './level-geometry.js';
import { buildHierarchy, type Level, type Link } from './levels.js';
import { connect } from './links.js';
import type { LayeredGraph, LayeredLayout, Route } from './types.js';

export { TooDense } from './arrangement.js';

const ORIGIN: Point = { x: 0, y: 0 };

/** Lays a graph out in ranks, with orthogonal edges. Throws `TooDense` for one that would take too long. */
export function layOutLayered(graph: LayeredGraph): LayeredLayout {
  const hierarchy = buildHierarchy(graph);
  const edgeLinks = connect(graph.edges, hierarchy);
  const parts = arrange(hierarchy);
  for (const level of hierarchy.levels.toReversed()) placeLevel(level, parts.get(level) ?? [], graph.spacing);

  const boxes = new Map<string, Box>();
  const titles = new Map<string, Box>();
  const originOf = (level: Level | undefined): Point => (level?.owner && boxes.get(level.owner.id)) ?? ORIGIN;
  for (const level of hierarchy.levels) {
    const { x, y } = originOf(level);
    for (const member of level.members) boxes.set(member.id, shift(member.box, x, y));
    if (level.owner && level.title) titles.set(level.owner.id, shift(level.title, x, y));
  }

  function pointsOf(link: Link, level: Level | undefined): Point[] {
    const { x, y } = originOf(level);
    return link.points.map((point) => shift(point, x, y));
  }

  /** From the node at the far end of a tail, out to the frame of the outermost group that it crosses. */
  function outwards(tail: Link | undefined): Point[] {
    if (!tail) return [];
    const own = pointsOf(tail, (tail.upper ?? tail.lower)?.parent);
    return [...outwards(tail.upperTail ?? tail.lowerTail), ...(tail.upper ? own : own.reverse())];
  }

  const routes = edgeLinks.map(({ link, level }): Route => {
    const points = simplify([
      ...outwards(link.upperTail),
      ...pointsOf(link, level),
      ...outwards(link.lowerTail).reverse(),
    ]);
    const { x, y } = originOf(level);
    return { points: link.reversed ? points.reverse() : points, label: link.labelAt && shift(link.labelAt, x, y) };
  });
  return { boxes, titles, routes };
}
