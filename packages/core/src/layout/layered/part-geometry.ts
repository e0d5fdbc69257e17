import { type Box, boxAround, largest, type Point, union } from '../geometry.js';
import { align, type Separation } from './alignment.js';
import type { OrderedPart } from './arrangement.js';
import { type Cell, type Rows, type Segment, type SegmentEnd, segmentsBelow, xOf } from './cells.js';
import { useFlanks } from './flanks.js';
import { onPage, turned } from './frame-of-flow.js';
import { withLabelRows } from './label-rows.js';
import type { Link } from './levels.js';
import { assignPorts, LINE_GAP, markPrimary } from './ports.js';
import { settleCells, slidePorts } from './settling.js';
import { LANE_PITCH, loopRoom, planSideTails, routeLoops, type SideTail, sideTailPoints } from './side-lines.js';
import { assignTracks } from './tracks.js';
import { mergeTrunks } from './trunks.js';
import type { Flow, Spacing } from './types.js';

const LINE_TO_NODE = 18;
const TRACK_PITCH = 10;
/** A node is stretched by at most this factor to match its row. */
const LEVELLING = 1.55;
/** Straight line between a row and the nearest track, besides the head. */
const STUB = { member: 15, label: 10, frame: 2 };

/** How much shallower a channel can be when no line turns in it. */
const SAVED = { betweenMembers: 5, besideLabels: 13, atFrame: 9 };

/** The heights in the channel below a row. */
interface Channel {
  readonly firstLane: number;
  readonly firstTrack: number;
}

function sizeCells(rows: Rows, flow: Flow): void {
  for (const cell of rows.flat()) {
    const size = cell.member?.box ?? (cell.labelled ? cell.link?.label : undefined);
    if (size) ({ width: cell.breadth, height: cell.depth } = turned(size, flow));
  }
}

/** Nodes of nearly one depth in a row are made the same, so that their sides line up. */
function levelRows(rows: Rows): void {
  for (const row of rows) {
    let depth = Infinity;
    for (const cell of row.filter(({ member }) => member?.node?.stretches).sort((a, b) => b.depth - a.depth)) {
      if (cell.depth * LEVELLING < depth) depth = cell.depth;
      cell.depth = depth;
    }
  }
}

function reserveSides(rows: Rows, sideTails: readonly SideTail[], flow: Flow): void {
  for (const cell of rows.flat()) {
    cell.left = cell.breadth / 2;
    cell.right = cell.breadth / 2 + (cell.member ? loopRoom(cell.member, flow).width : 0);
  }
  for (const { cell, side, detour = 0 } of sideTails) {
    const key = side < 0 ? 'left' : 'right';
    cell[key] = Math.max(cell[key], cell.breadth / 2 + detour);
  }
}

function separationFor(spacing: Spacing): Separation {
  return (left, right) => {
    const members = Number(Boolean(left.member)) + Number(Boolean(right.member));
    return left.right + right.left + ([LINE_GAP, LINE_TO_NODE][members] ?? spacing.node);
  };
}

function stubOf(rows: Rows, index: number, segments: readonly Segment[], end: 'upper' | 'lower'): number {
  if (index === 0 || index === rows.length - 1) return STUB.frame;
  if (!rows[index]?.some(({ member }) => member)) return STUB.label;
  const reachOf = (segment: Segment): number => (segment[end].cell.member ? segment.link[`${end}End`].reach : 0);
  return STUB.member + largest(segments, reachOf);
}

/** Sets every cell's `y`, leaving a channel below each row for its tracks and lanes. Gives the whole depth. */
function stackRows(
  rows: Rows,
  sideTails: readonly SideTail[],
  flow: Flow,
  spacing: Spacing,
): { channels: Channel[]; depth: number } {
  const lanes = rows.map(() => 0);
  for (const { cell, detour } of sideTails) if (detour !== undefined) lanes[cell.row] = (lanes[cell.row] ?? 0) + 1;
  let top = 0;
  const channels = rows.map((row, index): Channel => {
    const depth = largest(row, (cell) => Math.max(cell.depth, cell.member ? loopRoom(cell.member, flow).height : 0));
    // A rank that holds nothing is there because a link asked to be longer.
    const isEmptyRank = index > 0 && index < rows.length - 1 && depth === 0;
    // Groups side by side line up at their start; nodes line up on their middles.
    for (const cell of row) cell.y = top + (cell.member?.level ? cell.depth : depth) / 2;
    const bottom = top + (isEmptyRank ? spacing.rank : depth);
    const segments = segmentsBelow(row);
    const tracks = assignTracks(segments);
    const laneRoom = lanes[index] ? STUB.label + (lanes[index] ?? 0) * LANE_PITCH - LANE_PITCH / 2 : 0;
    const [before, after] = [
      Math.max(stubOf(rows, index, segments, 'upper'), laneRoom + 5),
      stubOf(rows, index + 1, segments, 'lower'),
    ];
    const needed = before + Math.max(0, tracks - 1) * TRACK_PITCH + after;

    const next = rows[index + 1] ?? [];
    const atFrame = index === 0 || index >= rows.length - 2;
    const besideLabels = !row.some(({ member }) => member) || !next.some(({ member }) => member);
    const least = atFrame ? 0 : besideLabels ? spacing.rank / 3 : spacing.rank;
    const straight = atFrame
      ? Math.max(0, needed - spacing.padding - SAVED.atFrame)
      : needed - (besideLabels ? SAVED.besideLabels : SAVED.betweenMembers);
    const height = Math.max(least, laneRoom, tracks ? needed : segments.length ? straight : 0);
    top = bottom + height;
    return { firstLane: bottom + STUB.label + 2, firstTrack: bottom + before + (height - needed) / 2 };
  });
  return { channels, depth: top };
}

function endPoints(end: SegmentEnd, towards: 1 | -1): Point[] {
  const { cell, flank } = end;
  const x = xOf(end);
  if (!flank) return [{ x, y: cell.y + (cell.member ? (towards * cell.depth) / 2 : 0) }];
  return [
    { x: cell.x + (flank * cell.breadth) / 2, y: cell.y },
    { x, y: cell.y },
  ];
}

function routeSegments(rows: Rows, channels: readonly Channel[]): void {
  for (const cell of rows.flat()) {
    if (cell.labelled && cell.link) cell.link.labelAt = { x: cell.x, y: cell.y };
    for (const { link, upper, lower, turns } of cell.below) {
      link.points.push(...endPoints(upper, 1));
      let x = xOf(upper);
      for (const [to, track] of turns) {
        const y = (channels[cell.row]?.firstTrack ?? 0) + track * TRACK_PITCH;
        link.points.push({ x, y }, { x: to, y });
        x = to;
      }
      link.points.push(...endPoints(lower, -1).reverse());
    }
  }
}

function routeSideTails(sideTails: readonly SideTail[], channels: readonly Channel[], extent: Box): void {
  const used = channels.map(() => 0);
  // The tail nearest to its wall takes the first lane, so that the others pass below it.
  for (const tail of sideTails.toSorted(
    (a, b) => b.side * b.cell.x - a.side * a.cell.x || (b.detour ?? 0) - (a.detour ?? 0),
  )) {
    const { row } = tail.cell;
    const lane = (channels[row]?.firstLane ?? 0) + (used[row] ?? 0) * LANE_PITCH;
    if (tail.detour !== undefined) used[row] = (used[row] ?? 0) + 1;
    tail.link.points = sideTailPoints(tail, lane, tail.side < 0 ? extent.x : extent.x + extent.width);
  }
}

function turnToPage(cells: readonly Cell[], links: readonly Link[], flow: Flow): void {
  for (const { member, x, y, breadth, depth } of cells) {
    if (member) member.box = boxAround(onPage({ x, y }, flow), turned({ width: breadth, height: depth }, flow));
  }
  for (const link of links) {
    link.points = link.points.map((point) => onPage(point, flow));
    link.labelAt &&= onPage(link.labelAt, flow);
  }
}

/** Gives the members of a part their boxes and its links their lines. Returns the box that holds them all. */
export function placePart(part: OrderedPart, flow: Flow, spacing: Spacing): Box {
  const rows = withLabelRows(part.rows);
  mergeTrunks(rows);
  const cells = rows.flat();
  sizeCells(rows, flow);
  levelRows(rows);
  markPrimary(rows);
  assignPorts(rows, flow);
  const sideTails = planSideTails(part.links, rows, flow);
  reserveSides(rows, sideTails, flow);

  const separation = separationFor(spacing);
  align(rows, separation);
  settleCells(rows, separation);
  slidePorts(rows);
  useFlanks(
    rows,
    new Set([...sideTails.map(({ cell }) => cell), ...cells.filter(({ member }) => member?.loops.length)]),
  );

  const { channels, depth } = stackRows(rows, sideTails, flow, spacing);
  const extent = union(cells.map(({ x, left, right }) => ({ x: x - left, y: 0, width: left + right, height: depth })));
  routeSegments(rows, channels);
  routeSideTails(sideTails, channels, extent);
  for (const cell of cells) routeLoops(cell, flow);
  turnToPage(cells, [...part.links, ...part.members.flatMap(({ loops }) => loops)], flow);
  return union([extent, { x: extent.x + extent.width, y: depth }].map((corner) => onPage(corner, flow)));
}
