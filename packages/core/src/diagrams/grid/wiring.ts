import { BoxIndex } from '../../layout/box-index.js';
import { type Box, centerOf, grow, type Point, toward } from '../../layout/geometry.js';
import { type Route, type RouteEnd, routeOrthogonally } from '../../layout/routing/index.js';
import { strokesOf } from '../../layout/routing/label-spots.js';
import type { GridEdge, GridEnd } from '../../model/grid.js';
import { lineLabelSize } from '../../scene/connector.js';
import { meetOutline } from '../../scene/path.js';
import type { Theme } from '../../theme/theme.js';
import { type Arrange, type Plan, TITLE, withNarrowTitles } from './plan.js';

/** Where everything goes. */
export interface Layout {
  readonly plan: Plan;
  readonly boxes: ReadonlyMap<string, Box>;
  readonly titleBoxes: ReadonlyMap<string, Box>;
  readonly routes: ReadonlyMap<GridEdge, Route>;
}

const NOWHERE: Box = { x: 0, y: 0, width: 0, height: 0 };
/** The room between a title and a line beside it. */
const TITLE_CLEARANCE = 8;

function routeEdges(plan: Plan, boxes: Layout['boxes'], titleBoxes: Iterable<Box>): Map<GridEdge, Route> {
  const { diagram, figures, titles, labels } = plan;
  const parents = new Map(diagram.nodes.map(({ id, parent }) => [id, parent]));
  const boxOf = (id: string): Box => boxes.get(id) ?? NOWHERE;
  const endOf = ({ id, side, atGroup }: GridEnd): RouteEnd => {
    const group = atGroup ? parents.get(id) : undefined;
    if (group !== undefined) return { box: boxOf(group), side, near: centerOf(boxOf(id)) };
    return { box: boxOf(id), side, pointed: figures.get(id)?.pointed };
  };
  const edges = diagram.edges.filter(({ line }) => line !== 'invisible');
  const requests = edges.map((edge) => {
    const block = labels.get(edge);
    return { from: endOf(edge.from), to: endOf(edge.to), label: block?.height ? lineLabelSize(block) : undefined };
  });
  const routes = routeOrthogonally(requests, {
    boxes: [...diagram.nodes.map(({ id }) => boxOf(id)), ...titleBoxes],
    frames: [...titles].map(([id, { band }]) => ({ ...boxOf(id), header: band })),
  });

  /** Carries a line's first point from the box on to the shape inside it. */
  const landed = ([tip, next, ...rest]: readonly Point[], { id, atGroup }: GridEnd): Point[] => {
    if (!tip || !next) return [];
    const outline = atGroup ? undefined : figures.get(id)?.outline?.(boxOf(id));
    return [(outline && meetOutline(outline, toward(tip, next, 1), tip)) ?? tip, next, ...rest];
  };
  return new Map(
    edges.map((edge, index) => {
      const { points = [], ...rest } = routes[index] ?? {};
      return [edge, { points: landed(landed(points, edge.from).reverse(), edge.to).reverse(), ...rest }];
    }),
  );
}

/**
 * Puts each title in the first stretch of its band that no line or label crosses. Those that find none are
 * `crossed`.
 */
function placeTitles(
  { titles, labels }: Plan,
  boxes: Layout['boxes'],
  routes: Layout['routes'],
): { titleBoxes: Map<string, Box>; crossed: string[] } {
  const lines = new BoxIndex<Box>();
  for (const [edge, { points, labelAt }] of routes) {
    for (const stroke of strokesOf(points)) lines.add(stroke);
    const block = labels.get(edge);
    if (labelAt && block) lines.add(grow({ ...NOWHERE, ...labelAt }, block.width / 2, block.height / 2 + 2));
  }
  const titleBoxes = new Map<string, Box>();
  const crossed: string[] = [];
  for (const [id, { width, height }] of titles) {
    if (!height) continue;
    const frame = boxes.get(id) ?? NOWHERE;
    const home = { x: frame.x + TITLE.side, y: frame.y + TITLE.top, width, height };
    let x = home.x;
    for (const line of lines.within({ ...frame, y: home.y - 2, height: height + 4 }).sort((a, b) => a.x - b.x)) {
      if (line.x < x + width + TITLE_CLEARANCE) x = Math.max(x, line.x + line.width + TITLE_CLEARANCE);
    }
    const fits = x + width <= frame.x + frame.width - TITLE_CLEARANCE;
    titleBoxes.set(id, fits ? { ...home, x } : home);
    if (!fits) crossed.push(id);
  }
  return { titleBoxes, crossed };
}

/**
 * A title moves aside for a line. If it cannot, it wraps and its frame widens; only if that fails too do the lines
 * go round it.
 */
export function layOut(measured: Plan, arrange: Arrange, theme: Theme): Layout {
  const attempt = (plan: Plan, leastWidths: ReadonlyMap<string, number>): Layout & { crossed: string[] } => {
    const boxes = arrange(plan, leastWidths, theme);
    const routes = routeEdges(plan, boxes, []);
    return { plan, boxes, routes, ...placeTitles(plan, boxes, routes) };
  };
  const plain = attempt(measured, new Map());
  if (!plain.crossed.length) return plain;
  const plan = withNarrowTitles(measured, new Set(plain.crossed), theme);
  const widthFor = (id: string): number => 2 * ((plan.titles.get(id)?.width ?? 0) + TITLE.side + 2 * TITLE_CLEARANCE);
  const wider = attempt(plan, new Map(plain.crossed.map((id) => [id, widthFor(id)])));
  if (!wider.crossed.length) return wider;
  return { ...wider, routes: routeEdges(plan, wider.boxes, wider.titleBoxes.values()) };
}
