import type { GridDiagram, GridPlace } from '../../model/grid.js';
import type { Inspector } from './inspector.js';

function checkPlace(place: GridPlace, isCell: boolean, inspector: Inspector): void {
  for (const key of ['column', 'row'] as const) {
    const isWhole = Number.isInteger(place[key]) && place[key] >= 0;
    inspector.require(isWhole || !isCell, place, key, `A cell's ${key} must be a whole number from 0.`);
    inspector.report.limit(
      'nodes',
      place[key] + (key === 'column' ? (place.span ?? 1) : 1),
      inspector.spanOf(place, key),
    );
  }
}

function checkBoard(diagram: GridDiagram, inspector: Inspector): void {
  const { nodes, groups, edges, regions = [], notes = [] } = diagram;
  inspector.require(!groups.length, diagram, 'groups', 'A board has regions instead of groups.');
  for (const node of nodes) {
    inspector.require(node.figure.kind === 'disc', node, 'figure', 'A node on a board must be a disc.');
    inspector.require(node.place !== undefined, node, 'place', 'A node on a board needs a place.');
  }
  const targets = new Set([...nodes, ...edges].flatMap(({ id }) => id ?? []));
  for (const note of notes) inspector.refers(note, 'targets', targets, 'node or edge');
  for (const region of regions) inspector.require(region.cells.length > 0, region, 'cells', 'A region needs a cell.');
}

export function checkGrid(diagram: GridDiagram, inspector: Inspector): void {
  const { nodes, groups, edges, alignments = [], regions = [], notes = [] } = diagram;
  const ids = inspector.nesting(nodes, groups);
  const nodeIds = new Set(nodes.map(({ id }) => id));
  for (const { from, to, waypoints = [] } of edges) {
    for (const end of [from, to]) inspector.refers(end, 'id', ids, 'node or group');
    for (const waypoint of waypoints) checkPlace(waypoint, false, inspector);
  }
  for (const alignment of alignments) inspector.refers(alignment, 'ids', nodeIds, 'node');
  const places = [...nodes, ...groups, ...notes].flatMap(({ place }) => place ?? []);
  for (const place of [...places, ...regions.flatMap(({ cells }) => cells)]) checkPlace(place, true, inspector);

  const earlier = new Set<string | undefined>([undefined]);
  for (const group of groups) {
    inspector.require(earlier.has(group.parent), group, 'parent', 'A group must come after the one that holds it.');
    earlier.add(group.id);
  }
  if (diagram.cells === 'board') checkBoard(diagram, inspector);
}
