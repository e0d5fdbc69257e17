import { BoxIndex } from '../box-index.js';
import {
  type Box,
  boxAround,
  centerOf,
  contains,
  distance,
  grow,
  type Point,
  type Size,
  simplify,
  toward,
  union,
} from '../geometry.js';
import { labelSpot, type Stroke, strokesOf } from './label-spots.js';
import { CLEARANCE, Lattice, MARGIN, tracksAmong } from './lattice.js';
import { encloses, loopEnds, type Port, portsOf, type RouteEnd, STEPS } from './ports.js';
import { type Leg, search } from './search.js';
import { separate, type Wire } from './separate.js';

export type { RouteEnd, Side } from './ports.js';

export interface RouteRequest {
  readonly from: RouteEnd;
  readonly to: RouteEnd;
  /** Points that the line passes through, in order. */
  readonly waypoints?: readonly Point[];
  /** The room that its label needs. */
  readonly label?: Size;
  /** How far it keeps from lines that run beside it, where that is more than usual and there is room. */
  readonly spacing?: number;
}

export interface Route {
  /** From a side of one box to a side of the other, in level and upright stretches. */
  readonly points: readonly Point[];
  /** The middle of its label. */
  readonly labelAt?: Point;
  /** Set when the budget of work ran out before a way was found, so that the line may cross what is in its way. */
  readonly isBlind?: true;
}

/** A container. A line crosses its border only to reach an end inside, and never runs along it. */
export interface Frame extends Box {
  /** The height of the band at its top that holds its title. */
  readonly header?: number;
}

export interface Obstacles {
  readonly boxes: readonly Box[];
  readonly frames?: readonly Frame[];
  /** Areas that a line may cross, but whose borders it never runs along. */
  readonly zones?: readonly Box[];
  /** Lines that are already drawn. They are avoided like other routes. */
  readonly lines?: readonly (readonly Point[])[];
}

/** How far round its two ends a line looks for a way: first nearby, then further. */
const REACHES = [64, 480];
/**
 * Crossings that one line, and all lines together, may look at; a box counts as several. Past that, a line is a
 * plain elbow.
 */
const BUDGET = { line: 60_000, base: 600_000, perLine: 150, perBox: 4 };
const SLANT_STEPS = 8;
const TOLLS = { crossing: 20, sharedPixel: 0.15, sharedPort: 20, wall: 8 };

function wallsOf({ x, y, width, height, header = 0 }: Frame): Box[] {
  return [
    { x, y, width, height: header },
    { x, y: y + height, width, height: 0 },
    { x, y, width: 0, height },
    { x: x + width, y, width: 0, height },
  ];
}

/** The line with each slanted stretch as a flight of steps, which is all that a lattice can be told of. */
function inSteps(points: readonly Point[]): Point[] {
  return points.flatMap((to, index) => {
    const from = points[index - 1] ?? to;
    if (Math.min(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) < 1) return [to];
    const at = (step: number): Point => toward(from, to, (distance(from, to) * step) / SLANT_STEPS);
    return Array.from({ length: SLANT_STEPS }, (_, step) => [
      { x: at(step + 1).x, y: at(step).y },
      at(step + 1),
    ]).flat();
  });
}

function waypointPorts({ x, y }: Point): Port[] {
  return STEPS.map((_, heading) => ({ x, y, heading, toll: 0 }));
}

/** A line between the nearest two ports that takes no notice of what is in its way. */
function elbow({ starts, goals, fromWaypoint, toWaypoint }: Leg): Point[] {
  const outside = ({ x, y, heading }: Port, isWaypoint: boolean): Point => {
    const step = isWaypoint ? undefined : STEPS[heading];
    return { x: x + (step?.x ?? 0) * MARGIN, y: y + (step?.y ?? 0) * MARGIN };
  };
  let best = { points: [] as Point[], length: Infinity };
  for (const start of starts) {
    for (const goal of goals) {
      const [a, b] = [outside(start, fromWaypoint), outside(goal, toWaypoint)];
      const corner = start.heading % 2 ? { x: a.x, y: b.y } : { x: b.x, y: a.y };
      const length = distance(a, b) + start.toll + goal.toll;
      if (length < best.length) best = { points: [start, a, corner, b, goal], length };
    }
  }
  return best.points;
}

class Router {
  readonly solids: BoxIndex;
  /** The requests that got a plain elbow for want of budget. */
  readonly blind = new Set<RouteRequest>();
  private isOverBudget = false;
  private readonly frames: BoxIndex<Frame>;
  private readonly zones: BoxIndex;
  private readonly laid = new BoxIndex<Stroke>();
  private readonly usedPorts = new Set<string>();

  constructor(
    { boxes, frames = [], zones = [], lines = [] }: Obstacles,
    private budget: number,
  ) {
    this.solids = new BoxIndex(boxes);
    this.frames = new BoxIndex(frames);
    this.zones = new BoxIndex(zones);
    for (const stroke of lines.map(inSteps).flatMap(strokesOf)) this.laid.add(stroke);
  }

  route(request: RouteRequest): Wire {
    const { from, to, waypoints = [] } = request;
    const isLoop = !waypoints.length && encloses(from.box, to.box) && encloses(to.box, from.box);
    const [start, goal] = isLoop ? loopEnds(from, to) : [from, to];
    const facing = (point: Point | undefined, end: RouteEnd): RouteEnd => (point ? { box: union([point]) } : end);
    const stops = [
      this.ports(start, facing(waypoints[0], goal)),
      ...waypoints.map(waypointPorts),
      this.ports(goal, facing(waypoints.at(-1), start)),
    ];
    const legs = stops.slice(1).flatMap((goals, index) => {
      const leg = { starts: stops[index] ?? [], goals, fromWaypoint: index > 0, toWaypoint: index < waypoints.length };
      this.isOverBudget = false;
      for (const reach of REACHES) {
        const found = this.find(leg, request, reach);
        if (found) return found;
      }
      if (this.isOverBudget) this.blind.add(request);
      return elbow(leg);
    });
    const points = simplify(legs).map(({ x, y }) => ({ x, y }));
    for (const end of [points[0], points.at(-1)]) this.usedPorts.add(`${end?.x} ${end?.y}`);
    if (this.budget > 0) for (const stroke of strokesOf(points)) this.laid.add(stroke);
    return { from, to, waypoints, points, spacing: request.spacing };
  }

  private ports(end: RouteEnd, other: RouteEnd): Port[] {
    return portsOf(end, other).map((port) =>
      this.usedPorts.has(`${port.x} ${port.y}`) ? { ...port, toll: port.toll + TOLLS.sharedPort } : port,
    );
  }

  private giveUp(): undefined {
    this.isOverBudget = true;
  }

  private find(leg: Leg, { from, to }: RouteRequest, reach: number): Point[] | undefined {
    if (this.budget <= 0) return this.giveUp();
    const ports = [...leg.starts, ...leg.goals];
    const area = grow(
      union([...ports, ...(leg.fromWaypoint ? [] : [from.box]), ...(leg.toWaypoint ? [] : [to.box])]),
      reach,
    );
    const inside = [centerOf(from.box), centerOf(to.box)];
    const holdsEnd = (box: Box): boolean =>
      [from, to].some((end) => encloses(box, end.box) && !encloses(end.box, box)) ||
      ports.some((port) => contains(grow(box, -1), port));
    const frames = this.frames.within(area);
    const walls = [...frames.filter(holdsEnd), ...this.zones.within(area)].flatMap(wallsOf);
    const solids = [...this.solids.within(area), ...frames, from.box, to.box].filter((box) => !holdsEnd(box));
    const laid = this.laid.within(area);
    const bounds = [area, { x: area.x + area.width, y: area.y + area.height }];
    const [xs, ys] = (['x', 'y'] as const).map((axis) => {
      const { at, middles } = tracksAmong(solids, walls, [...ports, ...inside], axis);
      const [low = 0, high = 0] = bounds.map((corner) => corner[axis]);
      return { at: at.filter((track) => track >= low && track <= high), middles };
    });
    this.budget -= BUDGET.perBox * (solids.length + walls.length + laid.length);
    if (!xs || !ys || xs.at.length * ys.at.length > BUDGET.line) return this.giveUp();

    const lattice = new Lattice(xs, ys);
    this.budget -= lattice.size;
    for (const solid of solids) lattice.block(solid);
    for (const [index, wall] of walls.entries()) {
      const [along, through] = index % 4 < 2 ? (['across', 'down'] as const) : (['down', 'across'] as const);
      lattice.charge(grow(wall, CLEARANCE), along, Infinity);
      lattice.charge(grow(wall, 0.5), through, TOLLS.wall);
    }
    for (const stroke of laid) {
      const isLevel = stroke.width > stroke.height;
      const [along, through] = isLevel ? (['across', 'down'] as const) : (['down', 'across'] as const);
      lattice.charge(isLevel ? grow(stroke, -1, 0) : grow(stroke, 0, -1), through, TOLLS.crossing);
      lattice.charge(
        isLevel ? grow(stroke, -1, CLEARANCE) : grow(stroke, CLEARANCE, -1),
        along,
        TOLLS.sharedPixel,
        'pixel',
      );
    }
    return search(lattice, leg);
  }
}

/**
 * Joins boxes with level and upright lines that go round the obstacles in few bends, and keeps the lines
 * apart where they share a channel. The routes are in the order of the requests.
 */
export function routeOrthogonally(requests: readonly RouteRequest[], obstacles: Obstacles): Route[] {
  const router = new Router(obstacles, BUDGET.base + BUDGET.perLine * requests.length);
  const span = ({ from, to }: RouteRequest): number => distance(centerOf(from.box), centerOf(to.box));
  const wires: Wire[] = new Array(requests.length);
  // Short lines go first: they have the fewest ways to choose from, and cost the least of the budget.
  for (const [index, request] of [...requests.entries()].sort(([, a], [, b]) => span(a) - span(b))) {
    wires[index] = router.route(request);
  }
  separate(wires, router.solids);

  const taken = new BoxIndex(obstacles.boxes);
  const walls = (obstacles.frames ?? []).flatMap(wallsOf).map((wall) => grow(wall, 0.5));
  const strokes = new BoxIndex<Stroke>([...walls, ...wires.flatMap(({ points }) => strokesOf(points))]);
  return wires.map(({ points }, index) => {
    const request = requests[index];
    const route: Route = request && router.blind.has(request) ? { points, isBlind: true } : { points };
    const size = request?.label;
    if (!size) return route;
    const labelAt = labelSpot(points, size, taken, strokes);
    taken.add(boxAround(labelAt, size));
    return { ...route, labelAt };
  });
}
