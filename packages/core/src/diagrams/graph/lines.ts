import { boxAround, type Point, union } from '../../layout/geometry.js';
import type { LayeredLayout } from '../../layout/layered/types.js';
import type { GraphEdge } from '../../model/graph.js';
import type { Item } from '../../scene/items.js';
import { Clearance } from './clearance.js';
import { courseOf, type Terminal } from './courses.js';
import { type Course, drawEdge } from './edges.js';
import { placeEndLabels } from './end-labels.js';
import type { Ground } from './groups.js';
import type { MeasuredGraph } from './measure.js';

function pairOf({ from, to }: GraphEdge): string {
  return JSON.stringify([from, to].sort());
}

function middleOf({ points, label }: Course): Point {
  const [first = { x: 0, y: 0 }, second = first] = points.slice((points.length - 1) >> 1);
  return label ?? { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 };
}

/** The nodes, the titles and the room kept for each label. */
export function clearanceOf({ nodes, edges }: MeasuredGraph, { boxes, titles, routes }: LayeredLayout): Clearance {
  const clearance = new Clearance();
  for (const { node } of nodes) clearance.addBox(boxes.get(node.id) ?? union([]), node.id);
  for (const title of titles.values()) if (title.width) clearance.addBox(title);
  edges.forEach((figure, index) => {
    const [at, size] = [routes[index]?.label, figure.request.label];
    if (at && size) clearance.addBox(boxAround(at, size), figure);
  });
  return clearance;
}

/** Draws every edge of a placed graph. */
export function drawLines(measured: MeasuredGraph, layout: LayeredLayout, groundAt: (point: Point) => Ground): Item[] {
  const { diagram, nodes, edges } = measured;
  const figures = new Map(nodes.map(({ node, figure }) => [node.id, figure]));
  const terminalOf = (id: string): Terminal => {
    const box = layout.boxes.get(id) ?? union([]);
    return { box, outlines: figures.get(id)?.outlines(box) ?? [], isGroup: !figures.has(id) };
  };
  const pairs = new Map<string, number>();
  for (const { edge } of edges) pairs.set(pairOf(edge), (pairs.get(pairOf(edge)) ?? 0) + 1);
  const clearance = clearanceOf(measured, layout);
  const minded = edges.some(
    ({ edge }) => edge.fromLabel || edge.toLabel || (edge.curve ?? diagram.curve) === 'straight',
  );

  const laid = edges.map((figure, index) => {
    const { edge, request } = figure;
    const route = layout.routes[index] ?? { points: [] };
    const course = courseOf(figure, route, {
      from: terminalOf(edge.from),
      to: terminalOf(edge.to),
      curve: edge.curve ?? diagram.curve,
      hasTwin: pairs.get(pairOf(edge)) !== 1,
      clearance,
    });
    if (minded && !request.ghost) clearance.addLine(course.points, figure);
    const hasMoved = course.label !== route.label;
    if (hasMoved && course.label && request.label) clearance.addBox(boxAround(course.label, request.label), figure);
    return { figure, course };
  });
  return laid.flatMap(({ figure, course }) =>
    drawEdge(figure, course, groundAt(middleOf(course)), placeEndLabels(figure, course, clearance)),
  );
}
