import { type Box, centerOf, distance, grow, overlaps, type Point, total, union } from '../../layout/geometry.js';
import type { GanttTask } from '../../model/gantt.js';
import { drawConnector } from '../../scene/connector.js';
import { edgeHook, type Item } from '../../scene/items.js';
import type { Theme } from '../../theme/theme.js';

/** How far inside a bar's end an arrow leaves or arrives, and how far it keeps from other bars. */
const INSET = 7;
/** The straight run that an arrowhead needs. */
const APPROACH = 12;
/** In pixels of length. */
const COST = { bend: 14, crossing: 2000 };
/** With more bars than this between its ends, an arrow does not look for a way around them. */
const MAX_AVOIDED = 40;
const MAX_DETOURS = 6;

/** A task where it was drawn. */
export interface PlacedTask {
  readonly task: GanttTask;
  readonly box: Box;
  /** Its label, when that stands outside the bar. */
  readonly label?: Box;
  /** The top and bottom of its row, where nothing is drawn. */
  readonly row: readonly [number, number];
}

function costOf(route: readonly Point[], obstacles: readonly Box[]): number {
  const legs = route.slice(1).map((end, index) => [route[index] ?? end, end] as const);
  return total(legs, (leg) => {
    const [length, swept] = [distance(...leg), union(leg)];
    const crossed = obstacles.filter((box) => overlaps(box, swept)).length;
    return length && length + COST.bend + crossed * COST.crossing;
  });
}

/** Ways from the end of one bar to the start of another: direct ones, and those that pass between the rows. */
function routesBetween(from: PlacedTask, to: PlacedTask, obstacles: readonly Box[]): Point[][] {
  const [source, target] = [centerOf(from.box), centerOf(to.box)];
  const isDown = target.y > source.y;
  const right = from.box.x + from.box.width;
  const [leaves, arrives] = [
    source.y + ((isDown ? 1 : -1) * from.box.height) / 2,
    target.y - ((isDown ? 1 : -1) * to.box.height) / 2,
  ];
  const [first, last] = isDown ? [from.row[1], to.row[0]] : [from.row[0], to.row[1]];
  const exit = from.task.milestone ? source.x : Math.max(source.x, right - INSET);
  const entry = to.task.milestone ? target.x : Math.min(target.x, to.box.x + INSET);
  const before = to.box.x - APPROACH;
  const start = { x: to.box.x, y: target.y };
  const through = (...pairs: [number, number][]): Point[] => pairs.map(([x, y]) => ({ x, y }));

  const routes: Point[][] = [];
  if (entry > right + 2) routes.push(through([right, source.y], [entry, source.y], [entry, arrives]));
  const drop = Math.min(exit, before);
  if (from.task.milestone ? drop === exit : drop > from.box.x + 2)
    routes.push([...through([drop, leaves], [drop, target.y]), start]);
  if (entry < right && entry > from.box.x && !from.task.milestone)
    routes.push(through([entry, leaves], [entry, arrives]));
  const clear = obstacles
    .flatMap(({ x, width }) => [x - INSET, x + width + INSET])
    .filter((at) => !obstacles.some(({ x, width }) => at > x && at < x + width));
  const nearest = clear.sort((a, b) => Math.abs(a - before) - Math.abs(b - before)).slice(0, MAX_DETOURS);
  const lanes = [exit, before, entry, ...nearest];
  for (const x of lanes) {
    const out = through([exit, leaves], [exit, first], [x, first]);
    if (!to.task.milestone && x > to.box.x + 2 && x < Math.min(target.x, entry + APPROACH))
      routes.push([...out, { x, y: arrives }]);
    routes.push([
      ...out,
      ...(x <= before ? through([x, target.y]) : through([x, last], [before, last], [before, target.y])),
      start,
    ]);
  }
  return routes;
}

/** An arrow to each task from those that it waits for, clear of other bars and labels where it can be. */
export function drawDependencies(placed: readonly PlacedTask[], theme: Theme): Item[] {
  const places = new Map(placed.map(({ task }, index) => [task.id, index]));
  return placed.flatMap((to, index) =>
    (to.task.after ?? []).flatMap((id) => {
      const other = places.get(id) ?? -1;
      const from = placed[other];
      if (!from) return [];
      const between =
        Math.abs(index - other) > MAX_AVOIDED ? [] : placed.slice(Math.min(index, other) + 1, Math.max(index, other));
      const obstacles = [
        ...between.map(({ box }) => grow(box, 3, 0)),
        ...[from, ...between, to].flatMap(({ label }) => label ?? []),
      ];
      const { route } = routesBetween(from, to, obstacles)
        .map((points) => ({ route: points, cost: costOf(points, obstacles) }))
        .reduce((best, tried) => (tried.cost < best.cost ? tried : best));
      const stroke = from.task.critical && to.task.critical ? theme.namedHue('red').solid : theme.colors.line;
      return edgeHook(
        id,
        to.task.id,
        drawConnector(route, { pen: { stroke, strokeWidth: theme.stroke.line }, toHead: 'arrow' }, theme),
      );
    }),
  );
}
