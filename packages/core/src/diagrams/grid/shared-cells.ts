import { type Box, largest, type Point, union } from '../../layout/geometry.js';
import { type Cluster, placeRelatively, type Relation } from '../../layout/relative-cells.js';
import { stepOf } from '../../layout/routing/ports.js';
import type { GridAlignment, GridEdge } from '../../model/grid.js';
import { boxInCell } from './figures.js';
import { type Arrange, type Plan, roomForLabel, TITLE } from './plan.js';
import { Tracks } from './tracks.js';

/** The gap between two tracks, and the least that is left between frames in it. */
const GAP = { between: 48, outsideFrames: 32 };
const EMPTY_GROUP = { width: 80, height: 24 };
const ORIGIN = { x: 0, y: 0 };

/** How far a frame stands out from its first and last tracks. */
type Margins = readonly [before: number, after: number];

interface Region {
  /** In cells. */
  readonly range: Box;
  readonly x: Margins;
  readonly y: Margins;
}

/** An edge that leaves by the right and arrives at the top wants its target to the right and below. */
function relationOf({ from, to }: GridEdge): Relation {
  const [out, back] = [stepOf(from.side ?? 'right'), stepOf(to.side ?? 'left')];
  const step = { x: Math.sign(out.x - back.x), y: Math.sign(out.y - back.y) };
  const isStraight = Math.abs(step.x) + Math.abs(step.y) === 1;
  // Two ends on the same side make a U, between neighbours.
  const beside = { x: Math.abs(out.y), y: Math.abs(out.x) };
  return { from: from.id, to: to.id, step: step.x || step.y ? step : beside, rank: isStraight ? 1 : 2 };
}

function chainOf({ along, ids }: GridAlignment): Relation[] {
  const step = stepOf(along === 'row' ? 'right' : 'bottom');
  return ids.slice(1).map((to, index) => ({ from: ids[index] ?? to, to, step, rank: 0 }));
}

/** The cell of each node and of each empty group. Rows and columns that nothing stands in are left out. */
function cellsOf({ diagram, members }: Plan): ReadonlyMap<string, Point> {
  const { nodes, edges, alignments = [] } = diagram;
  const given = nodes.flatMap(({ id, place }) => (place ? [[id, { x: place.column, y: place.row }] as const] : []));
  if (given.length && given.length === nodes.length) return new Map(given);
  const clustersIn = (group?: string): Cluster[] =>
    (members.get(group) ?? []).map(({ id }) => ({ id, members: clustersIn(id) }));
  const cells = placeRelatively(clustersIn(), [...alignments.flatMap(chainOf), ...edges.map(relationOf)]);
  const [columns, rows] = (['x', 'y'] as const).map((axis) => {
    const used = [...new Set([...cells.values()].map((cell) => cell[axis]))].sort((a, b) => a - b);
    return new Map(used.map((track, index) => [track, index]));
  });
  return new Map([...cells].map(([id, { x, y }]) => [id, { x: columns?.get(x) ?? 0, y: rows?.get(y) ?? 0 }]));
}

function lastOf(range: Box, axis: 'x' | 'y'): number {
  return range[axis] + (axis === 'x' ? range.width : range.height) - 1;
}

/** Adds to each gap the margins of the frames that end before it and of those that start after it. */
function makeRoomForFrames(tracks: Tracks, regions: Iterable<Region>, axis: 'x' | 'y'): void {
  const [opening, closing] = [new Map<number, number>(), new Map<number, number>()];
  for (const { range, [axis]: margins } of regions) {
    opening.set(range[axis], Math.max(opening.get(range[axis]) ?? 0, margins[0]));
    closing.set(lastOf(range, axis), Math.max(closing.get(lastOf(range, axis)) ?? 0, margins[1]));
  }
  for (const [track, gap] of tracks.gaps.entries()) {
    const margins = (closing.get(track) ?? 0) + (opening.get(track + 1) ?? 0);
    const clear = gap > GAP.between ? gap - GAP.outsideFrames / 2 : GAP.outsideFrames;
    tracks.widenGap(track, margins && margins + clear);
  }
}

/** All nodes stand on one grid, and the gaps between its tracks grow to hold the frames of the groups. */
export const arrangeShared: Arrange = (plan, leastWidths, theme) => {
  const { diagram, figures, titles, members } = plan;
  const cells = cellsOf(plan);
  const columns = new Tracks(
    largest(cells.values(), ({ x }) => x + 1, diagram.extent?.columns),
    GAP.between,
  );
  const rows = new Tracks(
    largest(cells.values(), ({ y }) => y + 1, diagram.extent?.rows),
    GAP.between,
  );
  const cardWidth = largest(figures.values(), ({ width, fills }) => (fills === 'neither' ? 0 : width));
  for (const [id, { x, y }] of cells) {
    const figure = figures.get(id);
    columns.require(x, 1, figure?.fills === 'both' ? cardWidth : (figure ?? EMPTY_GROUP).width);
    rows.require(y, 1, (figure ?? EMPTY_GROUP).height);
  }
  for (const edge of diagram.edges) {
    const [a, b] = [cells.get(edge.from.id) ?? ORIGIN, cells.get(edge.to.id) ?? ORIGIN];
    const { width, height } = roomForLabel(plan, edge);
    if (Math.abs(a.x - b.x) === 1) columns.widenGap(Math.min(a.x, b.x), width);
    else if (Math.abs(a.y - b.y) === 1) rows.widenGap(Math.min(a.y, b.y), height);
  }

  const padding = diagram.padding ?? theme.space(5);
  const regions = new Map<string, Region>();
  const regionOf = (id: string): Region => {
    const title = titles.get(id);
    const inner = (members.get(id) ?? []).map((member) => regionOf(member.id));
    const range = inner.length
      ? union(inner.map((part) => part.range))
      : { ...ORIGIN, ...cells.get(id), width: 1, height: 1 };
    if (!title) return { range, x: [0, 0], y: [0, 0] };
    const marginsOn = (axis: 'x' | 'y'): Margins => [
      padding + largest(inner, (part) => (part.range[axis] === range[axis] ? part[axis][0] : 0)),
      padding + largest(inner, (part) => (lastOf(part.range, axis) === lastOf(range, axis) ? part[axis][1] : 0)),
    ];
    const [[left, right], [top, bottom]] = [marginsOn('x'), marginsOn('y')];
    const least = Math.max(title.width + 2 * TITLE.side, leastWidths.get(id) ?? 0);
    const extra = Math.max(0, least - columns.length(range.x, range.width) - left - right) / 2;
    const region: Region = {
      range,
      x: [left + extra, right + extra],
      y: [top + Math.max(0, title.band - padding / 3), bottom],
    };
    regions.set(id, region);
    return region;
  };
  for (const { id } of members.get(undefined) ?? []) regionOf(id);
  makeRoomForFrames(columns, regions.values(), 'x');
  makeRoomForFrames(rows, regions.values(), 'y');

  const [xs, ys] = [columns.starts(0), rows.starts(0)];
  const cellBox = ({ x, y }: Point): Box => ({
    x: xs[x] ?? 0,
    y: ys[y] ?? 0,
    width: columns.length(x, 1),
    height: rows.length(y, 1),
  });
  const boxes = new Map([...figures].map(([id, figure]) => [id, boxInCell(figure, cellBox(cells.get(id) ?? ORIGIN))]));
  for (const [id, { range, x, y }] of regions) {
    const inside = union([cellBox(range), cellBox({ x: lastOf(range, 'x'), y: lastOf(range, 'y') })]);
    boxes.set(id, {
      x: inside.x - x[0],
      y: inside.y - y[0],
      width: inside.width + x[0] + x[1],
      height: inside.height + y[0] + y[1],
    });
  }
  return boxes;
};
