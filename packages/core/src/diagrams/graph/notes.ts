import { type Box, boxAround, centerOf, grow, overlaps, type Point, type Size, union } from '../../layout/geometry.js';
import type { LayeredLayout, Route } from '../../layout/layered/types.js';
import { encloses } from '../../layout/routing/ports.js';
import { isHorizontal } from '../../model/direction.js';
import type { GraphNode, GraphSide } from '../../model/graph.js';
import type { EdgeFigure } from './edges.js';
import { clearanceOf } from './lines.js';
import type { MeasuredGraph } from './measure.js';

interface Spot {
  readonly box: Box;
  /** From what the note is about to the note. */
  readonly leader: readonly [Point, Point];
}

const GAPS = [28, 52, 84, 124, 176];
const MARGIN = 10;
/** How many lines a note's leader may cross. */
const MAX_CROSSINGS = 2;
/** How often the graph is laid out again with the notes that found no room. */
const ATTEMPTS = 3;

type Beside = NonNullable<GraphNode['beside']>;

const STEPS: Readonly<Record<GraphSide, Point>> = {
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
  top: { x: 0, y: -1 },
  bottom: { x: 0, y: 1 },
};

/** The ways from a box in which to look for room, best first. */
function waysFor({ side, upright }: Beside, horizontal: boolean): Point[] {
  const { x, y } = STEPS[side];
  const along = [1, -1].map((sign) => ({ x: sign * x, y: sign * y }));
  const turned = [1, -1].map((sign) => ({ x: sign * y, y: sign * x }));
  if (upright || y) return [...along.slice(0, 1), ...turned, ...along.slice(1)];
  return horizontal ? [...turned, ...along] : along;
}

function spotsBeside(host: Box, size: Size, ways: readonly Point[]): Spot[] {
  const center = centerOf(host);
  const spotAt = (step: Point, gap: number): Spot => {
    const start = { x: center.x + (step.x * host.width) / 2, y: center.y + (step.y * host.height) / 2 };
    const end = { x: start.x + step.x * gap, y: start.y + step.y * gap };
    const middle = { x: end.x + (step.x * size.width) / 2, y: end.y + (step.y * size.height) / 2 };
    return { box: boxAround(middle, size), leader: [start, end] };
  };
  return ways.flatMap((step) => GAPS.map((gap) => spotAt(step, gap)));
}

/** Finds room for notes in a finished layout. A note that finds none is left out. */
function findSpots(notes: MeasuredGraph['nodes'], rest: MeasuredGraph, layout: LayeredLayout): Map<string, Spot> {
  const clearance = clearanceOf(rest, layout);
  for (const { points } of layout.routes) clearance.addLine(points);
  const frames = rest.groups.flatMap(({ group }) => layout.boxes.get(group.id) ?? []);
  const spots = new Map<string, Spot>();
  for (const { node, figure } of notes) {
    const host = node.beside && layout.boxes.get(node.beside.id);
    if (!host || !node.beside) continue;
    const owners = [node.beside.id];
    const crossings = ({ leader }: Spot): number => clearance.clashes(grow(union(leader), 3)).lines;
    const isFree = ({ box, leader }: Spot): boolean => {
      const room = grow(box, MARGIN);
      const { boxes, lines } = clearance.clashes(room);
      const isFramed = frames.every(
        (frame) => !overlaps(frame, room) || (frame !== host && encloses(frame, room) && encloses(frame, host)),
      );
      return boxes + lines === 0 && isFramed && clearance.admits(leader, 2, owners);
    };
    const free = spotsBeside(host, figure, waysFor(node.beside, isHorizontal(rest.diagram.direction))).filter(isFree);
    const spot = free.find((one) => !crossings(one)) ?? free.find((one) => crossings(one) <= MAX_CROSSINGS);
    if (!spot) continue;
    spots.set(node.id, spot);
    clearance.addBox(spot.box);
    clearance.addLine(spot.leader);
  }
  return spots;
}

/**
 * Lays a graph out without its notes, so that they do not bend its flow, and then sets each beside what
 * it is about. A note for which there is no room takes part in the layout like any node.
 */
export function placeWithNotes(measured: MeasuredGraph, layOut: (part: MeasuredGraph) => LayeredLayout): LayeredLayout {
  let notes = measured.nodes.filter(({ node }) => node.beside);
  for (let attempt = 0; notes.length && attempt < ATTEMPTS; attempt++) {
    const ids = new Set(notes.map(({ node }) => node.id));
    const isLeader = ({ edge }: EdgeFigure): boolean => ids.has(edge.from) || ids.has(edge.to);
    const nodes = measured.nodes.filter(({ node }) => !ids.has(node.id));
    const rest = { ...measured, nodes, edges: measured.edges.filter((figure) => !isLeader(figure)) };
    const layout = layOut(rest);
    const spots = findSpots(notes, rest, layout);
    notes = notes.filter(({ node }) => spots.has(node.id));
    if (spots.size < ids.size) continue;

    let next = 0;
    const routes = measured.edges.map((figure): Route => {
      if (!isLeader(figure)) return layout.routes[next++] ?? { points: [] };
      const { from, to } = figure.edge;
      return { points: spots.get(to)?.leader ?? spots.get(from)?.leader.toReversed() ?? [] };
    });
    const boxes = new Map([...layout.boxes, ...[...spots].map(([id, { box }]) => [id, box] as const)]);
    return { ...layout, boxes, routes };
  }
  return layOut(measured);
}
