import { type Box, contains, type Point } from '../../layout/geometry.js';
import { layOutLayered, TooDense } from '../../layout/layered/index.js';
import type { LayeredGraph, LayeredLayout } from '../../layout/layered/types.js';
import type { GraphDiagram, GraphGroup } from '../../model/graph.js';
import { type Item, nodeHook } from '../../scene/items.js';
import type { Path } from '../../scene/path.js';
import type { Reporter } from '../../source/reporter.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { describeGraph } from './describe.js';
import { drawEdge, measureEdge } from './edges.js';
import { drawGroup, type Ground, measureTitle } from './groups.js';
import { measureNode } from './nodes.js';

const WRAP_WIDTH = 190;
const NOWHERE: Box = { x: 0, y: 0, width: 0, height: 0 };
/** Mermaid's spacing is 50 by default; ours is tighter, so what an author asks for is scaled to match. */
const ASKED_SPACING_SCALE = 0.7;

function layOut(graph: LayeredGraph, report: Reporter): LayeredLayout {
  try {
    return layOutLayered(graph);
  } catch (thrown) {
    if (!(thrown instanceof TooDense)) throw thrown;
    return report.fail(
      'limit',
      'The graph is too dense to lay out: its edges pass through too many ranks.',
      undefined,
      'Split it into smaller diagrams.',
    );
  }
}

/** Each group after the one that holds it. */
function outermostFirst(groups: readonly GraphGroup[]): GraphGroup[] {
  const parents = new Map(groups.map(({ id, parent }) => [id, parent]));
  const depthOf = (id: string | undefined): number => (id === undefined ? 0 : 1 + depthOf(parents.get(id)));
  return groups.toSorted((a, b) => depthOf(a.id) - depthOf(b.id));
}

function draw(diagram: GraphDiagram, { theme, report }: DrawContext): Item[] {
  const { direction, wrapWidth = (WRAP_WIDTH * theme.font.label) / 14, nodeSpacing, rankSpacing } = diagram;
  const horizontal = direction === 'LR' || direction === 'RL';
  const figures = new Map(diagram.nodes.map((node) => [node.id, measureNode(node, { theme, wrapWidth, horizontal })]));
  const titles = new Map(diagram.groups.map((group) => [group.id, measureTitle(group, theme)]));
  const edges = diagram.edges.map((edge) => measureEdge(edge, theme, wrapWidth));
  const spaced = (asked: number | undefined, steps: number): number =>
    asked === undefined ? theme.space(steps) : Math.max(12, asked * ASKED_SPACING_SCALE);
  const sizeOf = ({
    width,
    height,
  }: {
    width: number;
    height: number;
  } = NOWHERE): { width: number; height: number } => ({ width, height });
  const layout = layOut(
    {
      direction,
      nodes: diagram.nodes.map(({ id, parent }) => ({
        id,
        parent,
        ...sizeOf(figures.get(id)),
        pointed: figures.get(id)?.pointed,
        stretches: figures.get(id)?.stretches,
      })),
      groups: diagram.groups.map((group) => ({ ...group, title: sizeOf(titles.get(group.id)) })),
      edges: edges.map(({ request }) => request),
      spacing: {
        node: spaced(nodeSpacing, 6),
        rank: spaced(rankSpacing, horizontal ? 11 : 9),
        padding: theme.space(4),
      },
    },
    report,
  );
  const boxOf = (id: string): Box => layout.boxes.get(id) ?? NOWHERE;

  const page: Ground = { theme, fill: theme.colors.background };
  const grounds = new Map<string | undefined, Ground>();
  const groups = outermostFirst(diagram.groups);
  const frames = groups.flatMap((group) => {
    const [title, titleBox] = [titles.get(group.id), layout.titles.get(group.id)];
    if (!title || !titleBox) return [];
    const { item, ground } = drawGroup(group, title, boxOf(group.id), titleBox, grounds.get(group.parent) ?? page);
    grounds.set(group.id, ground);
    return [item];
  });
  const groundAt = (point: Point): Ground =>
    grounds.get(groups.findLast(({ id }) => contains(boxOf(id), point))?.id) ?? page;

  const outlinesOf = (id: string): Path[] => figures.get(id)?.outlines(boxOf(id)) ?? [];
  const lines = edges.flatMap((figure, index) => {
    const route = layout.routes[index] ?? { points: [] };
    const [first = NOWHERE, second = first] = route.points.slice((route.points.length - 1) >> 1);
    const ground = groundAt(route.label ?? { x: (first.x + second.x) / 2, y: (first.y + second.y) / 2 });
    const { from, to } = figure.edge;
    return drawEdge(figure, {
      route,
      ground,
      fromOutlines: outlinesOf(from),
      toOutlines: outlinesOf(to),
      curve: diagram.curve,
    });
  });
  const nodes = diagram.nodes.map((node) => {
    const figure = figures.get(node.id);
    const items = figure?.draw(boxOf(node.id), (grounds.get(node.parent) ?? page).theme) ?? [];
    return nodeHook(node.id, items, { ...node, tooltip: node.tooltip ?? figure?.tooltip });
  });
  return [...frames, ...lines, ...nodes];
}

export const graph: DiagramKind<GraphDiagram> = { kind: 'graph', draw, describe: describeGraph };
