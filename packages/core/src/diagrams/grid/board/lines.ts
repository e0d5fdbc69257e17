import { group } from 'd3-array';
import { BoxIndex } from '../../../layout/box-index.js';
import {
  type Box,
  boxAround,
  centerOf,
  distance,
  grow,
  type Point,
  shift,
  simplify,
  toward,
  union,
} from '../../../layout/geometry.js';
import { type RouteEnd, routeOrthogonally } from '../../../layout/routing/index.js';
import type { Stroke } from '../../../layout/routing/label-spots.js';
import { nearestOn } from '../../../layout/stretches.js';
import type { GridEdge } from '../../../model/grid.js';
import type { Axes } from './axes.js';
import { CAPTION_GAP, type Disc, type Pieces, pairOf } from './pieces.js';

/** The room between a line and a disc that it passes, and between a tip and its ring. */
const CLEARANCE = { passing: 4, tip: 2 };
/** How many cells along the next row or column a slanted line may reach. */
const NEAR = 3;
const PARALLEL_GAP = 12;
/** A slanted line is filed as boxes of this length, and as no more than so many. */
const CHOP = { length: 8, most: 64 };

export interface Wiring {
  readonly routes: ReadonlyMap<GridEdge, readonly Point[]>;
  /** Whether some lines had to be drawn without regard to what is in their way. */
  readonly isCrowded: boolean;
}

/** The boxes that a line covers. */
export function coverOf(points: readonly Point[]): Stroke[] {
  return points.slice(1).flatMap((to, index) => {
    const from = points[index] ?? to;
    const length = distance(from, to);
    const isSlanted = Math.abs(from.x - to.x) > 1 && Math.abs(from.y - to.y) > 1;
    const count = isSlanted ? Math.min(CHOP.most, Math.ceil(length / CHOP.length)) : 1;
    return Array.from({ length: count }, (_, part) => {
      const ends = [part, part + 1].map((step) => toward(from, to, (length * step) / count));
      return { ...grow(union(ends), 0.5), owner: points };
    });
  });
}

/** Where the line from `outside` through `inside` meets a circle, if it does. */
function meetCircle(outside: Point, inside: Point, center: Point, radius: number): Point | undefined {
  const foot = nearestOn(outside, toward(outside, inside, distance(outside, center) + radius), center);
  const miss = distance(foot, center);
  return miss < radius && distance(outside, center) > radius
    ? toward(foot, outside, Math.sqrt(radius ** 2 - miss ** 2))
    : undefined;
}

/** Moves a line's first point to the rim of the disc in `box`. */
export function fromRim([tip, next, ...rest]: readonly Point[], box: Box, standOff = 0): Point[] {
  if (!tip || !next) return [];
  const radius = (box.width / 2) * (1 + standOff) + CLEARANCE.tip;
  return [meetCircle(next, tip, centerOf(box), radius) ?? tip, next, ...rest];
}

/** Whether a line keeps off every box but those of its ends. Those of discs count as circles. */
export function isClear(
  points: readonly Point[],
  solids: BoxIndex,
  round: ReadonlySet<Box>,
  ends: readonly Box[],
): boolean {
  return points.slice(1).every((to, index) => {
    const from = points[index] ?? to;
    const near = coverOf([from, to]).flatMap((part) => solids.within(grow(part, CLEARANCE.passing)));
    const isMissed = (box: Box): boolean =>
      round.has(box) && distance(nearestOn(from, to, centerOf(box)), centerOf(box)) > box.width / 2 + CLEARANCE.passing;
    return near.every((box) => ends.includes(box) || isMissed(box));
  });
}

/** Lines between the same two discs run side by side. */
function spread(lines: Map<GridEdge, Point[]>, boxes: ReadonlyMap<string, Box>): void {
  const straight = [...lines].flatMap(([edge, points]) => (points.length === 2 ? [edge] : []));
  for (const edges of group(straight, pairOf).values()) {
    const [a, b] = (edges[0] && lines.get(edges[0])) ?? [];
    if (!a || !b) continue;
    for (const [index, edge] of edges.entries()) {
      const room = Math.min(...[edge.from, edge.to].map(({ id }) => boxes.get(id)?.width ?? 0)) * 0.7;
      const offset = ((index - (edges.length - 1) / 2) * Math.min(PARALLEL_GAP, room / edges.length)) / distance(a, b);
      lines.set(
        edge,
        (lines.get(edge) ?? []).map((point) => shift(point, (a.y - b.y) * offset, (b.x - a.x) * offset)),
      );
    }
  }
}

/**
 * Where captions would like to be, so that lines leave the room. Each overlaps its disc, whose own lines may then
 * pass.
 */
function captionRooms({ discs, labels }: Pieces, boxes: ReadonlyMap<string, Box>): Box[] {
  const leftDownwards = new Set<Disc>();
  for (const { from, to } of labels.keys()) {
    const [a, b] = [discs.get(from.id), discs.get(to.id)];
    if (a && b && a !== b && a.place.column === b.place.column) leftDownwards.add(a.place.row < b.place.row ? a : b);
  }
  return [...discs].flatMap(([id, disc]) => {
    const { caption, figure, radius } = disc;
    const box = boxes.get(id);
    if (!box || !caption.height || leftDownwards.has(disc) || (figure.labelSide ?? 'bottom') !== 'bottom') return [];
    const height = caption.height + CAPTION_GAP + 2;
    return [boxAround(shift(centerOf(box), 0, radius - 2 + height / 2), { width: Math.max(caption.width, 8), height })];
  });
}

/**
 * A line runs straight to a disc on one of its diagonals or nearby in the next row or column, and from waypoint to
 * waypoint. All others, and any that would cross a disc or a note, are level and upright and go round.
 */
export function wire(
  pieces: Pieces,
  axes: Axes,
  boxes: ReadonlyMap<string, Box>,
  { titles, zones }: Readonly<Record<'titles' | 'zones', readonly Box[]>>,
): Wiring {
  const { discs, labels } = pieces;
  const boxOf = (id: string): Box => boxes.get(id) ?? union([]);
  const waypointsOf = ({ waypoints = [], from, to }: GridEdge): Point[] =>
    waypoints
      .map(({ column, row }) => ({ x: axes.columns.at(column), y: axes.rows.at(row) }))
      .filter((point) => [from, to].every(({ id }) => distance(point, centerOf(boxOf(id))) > boxOf(id).width / 2 + 4));
  const solids = new BoxIndex([...boxes.values(), ...titles]);
  const round = new Set([...discs.keys()].map(boxOf));
  const lines = new Map<GridEdge, Point[]>();
  for (const edge of labels.keys()) {
    const [a, b] = [discs.get(edge.from.id)?.place, discs.get(edge.to.id)?.place];
    const [from, to, waypoints] = [boxOf(edge.from.id), boxOf(edge.to.id), waypointsOf(edge)];
    const [across, down] = a && b ? [Math.abs(a.column - b.column), Math.abs(a.row - b.row)] : [0, 0];
    const points = simplify([centerOf(from), ...waypoints, centerOf(to)]);
    const isNear = across * down > 0 && across * down <= NEAR;
    const isDirect = a === b ? points.length > 3 : across === down || isNear || waypoints.length > 0;
    if (isDirect && isClear(points, solids, round, [from, to])) lines.set(edge, points);
  }
  spread(lines, boxes);

  const rest = [...labels.keys()].filter((edge) => !lines.has(edge));
  const endOf = (id: string): RouteEnd => ({
    box: boxOf(id),
    spared: discs.get(id)?.caption.height ? 'bottom' : undefined,
  });
  const requests = rest.map((edge) => ({
    from: { ...endOf(edge.from.id), pointed: edge.from.id === edge.to.id },
    to: { ...endOf(edge.to.id), pointed: edge.from.id === edge.to.id },
    spacing: (labels.get(edge)?.height ?? 0) + 2,
    waypoints: waypointsOf(edge).filter((point) => !solids.within(grow(union([point]), CLEARANCE.passing)).length),
  }));
  const routed = routeOrthogonally(requests, {
    boxes: [...boxes.values(), ...titles, ...captionRooms(pieces, boxes)],
    zones,
    lines: [...lines.values()],
  });
  for (const [index, edge] of rest.entries()) lines.set(edge, [...(routed[index]?.points ?? [])]);

  const routes = [...labels.keys()].map((edge): [GridEdge, Point[]] => {
    const started = fromRim(lines.get(edge) ?? [], boxOf(edge.from.id), edge.standOff);
    return [edge, fromRim(started.reverse(), boxOf(edge.to.id), edge.standOff).reverse()];
  });
  return { routes: new Map(routes), isCrowded: routed.some(({ isBlind }) => isBlind) };
}
