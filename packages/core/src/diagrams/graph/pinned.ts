import { BoxIndex } from '../../layout/box-index.js';
import { type Box, boxAround, centerOf, grow, type Size, union } from '../../layout/geometry.js';
import type { LayeredLayout, Spacing } from '../../layout/layered/types.js';
import { type Frame, routeOrthogonally } from '../../layout/routing/index.js';
import { isHorizontal } from '../../model/direction.js';
import type { Reporter } from '../../source/reporter.js';
import type { Theme } from '../../theme/theme.js';
import { warnOfBlindRoutes } from '../blind-routes.js';
import type { MeasuredGraph } from './measure.js';
import { spacingOf } from './ranked.js';

/** Nodes grow to hold their text, so the author's coordinates are spread by the first of these that parts them. */
const SPREADS = [1, 1.25, 1.5, 2, 3];
const LEAST_GAP = 8;
/** How many places beside the ideal one a node tries. */
const SIDE_STEPS = 16;
const NOWHERE: Box = { x: 0, y: 0, width: 0, height: 0 };

function pinnedBoxes({ nodes }: MeasuredGraph): Map<string, Box> {
  const spreadBy = (spread: number): [string, Box][] =>
    nodes.flatMap(({ node: { id, position }, figure: { width, height } }) =>
      position ? [[id, { x: position.x * spread, y: position.y * spread, width, height }]] : [],
    );
  const areApart = (spread: number): boolean => {
    const index = new BoxIndex();
    return spreadBy(spread).every(([, box]) => {
      const isFree = !index.within(grow(box, LEAST_GAP)).length;
      index.add(box);
      return isFree;
    });
  };
  return new Map(spreadBy(SPREADS.find(areApart) ?? 1));
}

/** Gives each node without a position one beside a neighbour that has one, along the flow of their edge. */
function placeTheRest({ diagram, nodes, edges }: MeasuredGraph, boxes: Map<string, Box>, spacing: Spacing): void {
  const horizontal = isHorizontal(diagram.direction);
  const forward = diagram.direction === 'TB' || diagram.direction === 'LR' ? 1 : -1;
  const [along, across] = horizontal ? (['width', 'height'] as const) : (['height', 'width'] as const);
  const figures = new Map(nodes.map(({ node, figure }) => [node.id, figure]));
  const neighbours = new Map<string, { id: string; sign: number; gap: number }[]>(
    nodes.map(({ node }) => [node.id, []]),
  );
  for (const { request } of edges) {
    const gap = spacing.rank + spacing.padding + (request.label?.[along] ?? 0);
    neighbours.get(request.from)?.push({ id: request.to, sign: forward, gap });
    neighbours.get(request.to)?.push({ id: request.from, sign: -forward, gap });
  }
  const taken = new BoxIndex(boxes.values());
  let whole = union(boxes.values());
  const queue = [...boxes.keys()];

  function beside(anchor: Box, size: Size, sign: number, gap: number, step = 0): Box {
    const { x, y } = centerOf(anchor);
    const ahead = sign * ((anchor[along] + size[along]) / 2 + gap);
    const aside = Math.ceil(step / 2) * (step % 2 ? 1 : -1) * (size[across] + spacing.node);
    return boxAround(horizontal ? { x: x + ahead, y: y + aside } : { x: x + aside, y: y + ahead }, size);
  }

  function place(id: string, anchor: Box, sign: number, gap: number): void {
    const size = figures.get(id);
    if (!size || boxes.has(id)) return;
    const box =
      Array.from({ length: SIDE_STEPS }, (_, step) => beside(anchor, size, sign, gap, step)).find(
        (spot) => !taken.within(grow(spot, spacing.node - 1)).length,
      ) ?? beside(whole, size, forward, gap);
    boxes.set(id, box);
    taken.add(box);
    whole = union([whole, box]);
    queue.push(id);
  }

  function spread(): void {
    for (const id of queue) {
      for (const next of neighbours.get(id) ?? []) place(next.id, boxes.get(id) ?? whole, next.sign, next.gap);
    }
    queue.length = 0;
  }

  spread();
  const mates = new Map(
    nodes.flatMap(({ node }) => (node.parent && boxes.has(node.id) ? [[node.parent, node.id]] : [])),
  );
  const reached = whole;
  for (const { node } of nodes) {
    const mate = boxes.get(mates.get(node.parent ?? '') ?? '');
    place(node.id, mate ?? reached, forward, mate ? spacing.node : spacing.rank + 2 * spacing.padding);
    if (node.parent && !mate) mates.set(node.parent, node.id);
    spread();
  }
}

/** Draws each group's frame round what it holds, innermost first. */
function frameGroups(
  { nodes, groups }: MeasuredGraph,
  boxes: Map<string, Box>,
  { padding }: Spacing,
): Map<string, Box> {
  const held = new Map<string | undefined, Box[]>(groups.map(({ group }) => [group.id, []]));
  for (const { node } of nodes) held.get(node.parent)?.push(boxes.get(node.id) ?? NOWHERE);
  const titles = new Map<string, Box>();
  let whole = union(boxes.values());
  for (const { group, title } of groups.toReversed()) {
    const members = held.get(group.id) ?? [];
    const spare = { ...NOWHERE, x: whole.x + whole.width + 3 * padding, y: whole.y };
    const inside = grow(members.length ? union(members) : spare, padding);
    const titleBox = { x: inside.x + padding, y: inside.y - title.height + padding / 2, ...title };
    const box = title.width ? union([inside, grow(titleBox, padding, padding / 2)]) : inside;
    boxes.set(group.id, box);
    titles.set(group.id, titleBox);
    held.get(group.parent)?.push(box);
    whole = union([whole, box]);
  }
  return titles;
}

/** Places a graph in which the author has fixed where some nodes stand. */
export function placePinned(measured: MeasuredGraph, theme: Theme, report: Reporter): LayeredLayout {
  const { diagram, nodes, groups, edges } = measured;
  const spacing = spacingOf(diagram, theme);
  const boxes = pinnedBoxes(measured);
  placeTheRest(measured, boxes, spacing);
  const titles = frameGroups(measured, boxes, spacing);

  const boxOf = (id: string): Box => boxes.get(id) ?? NOWHERE;
  const pointed = new Set(nodes.flatMap(({ node, figure }) => (figure.pointed ? [node.id] : [])));
  const frames = groups.map(({ group, title }): Frame => ({ ...boxOf(group.id), header: title.height }));
  const requests = edges.map(({ request: { from, to, label } }) => ({
    from: { box: boxOf(from), pointed: pointed.has(from) },
    to: { box: boxOf(to), pointed: pointed.has(to) },
    label,
  }));
  const solids = [...nodes.map(({ node }) => boxOf(node.id)), ...[...titles.values()].filter(({ width }) => width)];
  const routes = routeOrthogonally(requests, { boxes: solids, frames });
  if (routes.some(({ isBlind }) => isBlind)) warnOfBlindRoutes(report);
  return { boxes, titles, routes: routes.map(({ points, labelAt }) => ({ points, label: labelAt })) };
}
