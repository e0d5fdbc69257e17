import { type Box, centerOf, contains, type Point, union } from '../../layout/geometry.js';
import type { LayeredLayout } from '../../layout/layered/types.js';
import type { GraphDiagram } from '../../model/graph.js';
import { groupHook, type Item, nodeHook } from '../../scene/items.js';
import { backed } from '../../scene/label-backing.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { describeGraph } from './describe.js';
import { drawGroup, type Ground } from './groups.js';
import { placeWithLateEdges } from './late-edges.js';
import { drawKey } from './legend.js';
import { drawLines } from './lines.js';
import { placeWithMargins } from './margins.js';
import { type MeasuredGraph, measureGraph } from './measure.js';
import { placeWithNotes } from './notes.js';
import { placePinned } from './pinned.js';
import { placeInRanks, regionsOf } from './ranked.js';

function draw(diagram: GraphDiagram, { theme, report, drawEmbedded }: DrawContext): Item[] {
  const measured = measureGraph(diagram, theme, drawEmbedded);
  const isPinned = diagram.nodes.some(({ position }) => position);
  const inRanks = (part: MeasuredGraph): LayeredLayout =>
    placeWithLateEdges(part, report, (ranked) => placeInRanks(ranked, theme, report));
  const layout = isPinned
    ? placeWithLateEdges(measured, report, (part) => placePinned(part, theme, report))
    : placeWithMargins(measured, (part) => placeWithNotes(part, inRanks));
  const boxOf = (id: string): Box => layout.boxes.get(id) ?? union([]);

  const page: Ground = { theme, fill: theme.colors.background };
  const grounds = new Map<string | undefined, Ground>();
  const regions = regionsOf(diagram);
  const frames = measured.groups.map((figure) => {
    const { id, parent } = figure.group;
    const { item, ground } = drawGroup(figure, {
      box: boxOf(id),
      title: layout.titles.get(id) ?? { ...boxOf(id), ...figure.title },
      outer: grounds.get(parent) ?? page,
      regions: (regions.get(id) ?? []).map(boxOf),
    });
    grounds.set(id, ground);
    return item;
  });
  const groundAt = (point: Point): Ground =>
    grounds.get(measured.groups.findLast(({ group }) => contains(boxOf(group.id), point))?.group.id) ?? page;

  const nodes = measured.nodes.flatMap(({ node, figure }) => {
    const box = boxOf(node.id);
    const { theme: ground } = node.beside ? groundAt(centerOf(box)) : (grounds.get(node.parent) ?? page);
    const items = backed(figure.draw(box, ground), node, ground);
    // Hooks never nest, so a node that holds a diagram is hooked as the container that it is.
    if (figure.contents) return [groupHook(node.id, items, node), ...figure.contents(box)];
    return [nodeHook(node.id, items, { ...node, tooltip: node.tooltip ?? figure.tooltip })];
  });
  const picture = [...frames, ...drawLines(measured, layout, groundAt), ...nodes];
  return [...picture, ...drawKey(diagram.legend ?? [], picture, theme)];
}

export const graph: DiagramKind<GraphDiagram> = { kind: 'graph', draw, describe: describeGraph };
