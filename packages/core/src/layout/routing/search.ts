import { group } from 'd3-array';
import type { Point } from '../geometry.js';
import { CLEARANCE, type Lattice } from './lattice.js';
import { type Port, STEPS } from './ports.js';

/** A bend costs as much as this length of line. */
const BEND_TOLL = 48;
/** An arrowhead needs this much straight line behind it. */
const STUB = 14;
/** Straight on, right and left, in quarter turns. */
const TURNS = [0, 1, 3];
const NO_PORTS: readonly Port[] = [];

/** A binary heap of search states, the lowest priority first. */
class Queue {
  private readonly states: number[] = [];
  private readonly priorities: number[] = [];

  get lowest(): number {
    return this.priorities[0] ?? Infinity;
  }

  push(state: number, priority: number): void {
    let at = this.states.length;
    for (let above = (at - 1) >> 1; at > 0 && (this.priorities[above] ?? 0) > priority; above = (at - 1) >> 1) {
      this.copy(above, at);
      at = above;
    }
    this.states[at] = state;
    this.priorities[at] = priority;
  }

  pop(): number {
    const { states, priorities } = this;
    const first = states[0] ?? 0;
    const last = states.length - 1;
    let at = 0;
    for (let below = 1; below < last; below = 2 * at + 1) {
      if (below + 1 < last && (priorities[below + 1] ?? 0) < (priorities[below] ?? 0)) below++;
      if ((priorities[below] ?? 0) >= (priorities[last] ?? 0)) break;
      this.copy(below, at);
      at = below;
    }
    this.copy(last, at);
    states.pop();
    priorities.pop();
    return first;
  }

  private copy(from: number, to: number): void {
    this.states[to] = this.states[from] ?? 0;
    this.priorities[to] = this.priorities[from] ?? 0;
  }
}

function manhattan(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

/** The first crossing that is clear of a port's box. A port that has no box is itself a crossing. */
function doorstep(lattice: Lattice, port: Port, hasBox: boolean): number | undefined {
  const step = STEPS[port.heading];
  if (!hasBox || !step) return lattice.nodeAt(port);
  return lattice.nodeAt({ x: port.x + step.x * CLEARANCE, y: port.y + step.y * CLEARANCE }, step);
}

export interface Leg {
  readonly starts: readonly Port[];
  readonly goals: readonly Port[];
  /** Whether it starts or ends at a waypoint, where a line may turn at once. */
  readonly fromWaypoint: boolean;
  readonly toWaypoint: boolean;
}

/** The cheapest line from any start to any goal, by A* over crossings and headings. */
export function search(lattice: Lattice, { starts, goals, fromWaypoint, toWaypoint }: Leg): Point[] | undefined {
  const costs = new Float64Array(lattice.size * 4).fill(Infinity);
  /** The state before each state; for a first one, the complement of its start's index. */
  const previous = new Int32Array(lattice.size * 4);
  const settled = new Uint8Array(lattice.size * 4);
  const queue = new Queue();
  const reach = (node: number, heading: number, cost: number, before: number): void => {
    const state = node * 4 + heading;
    if (cost >= (costs[state] ?? 0)) return;
    costs[state] = cost;
    previous[state] = before;
    const point = lattice.pointOf(node);
    let left = Infinity;
    for (const goal of goals) left = Math.min(left, manhattan(point, goal));
    queue.push(state, cost + left);
  };
  const crampedToll = (point: Point, ports: readonly Port[]): number =>
    ports.some((port) => (port.x === point.x || port.y === point.y) && manhattan(point, port) < STUB) ? BEND_TOLL : 0;
  const boxPorts = [...(fromWaypoint ? [] : starts), ...(toWaypoint ? [] : goals)];

  for (const [index, port] of starts.entries()) {
    const node = doorstep(lattice, port, !fromWaypoint);
    if (node !== undefined) reach(node, port.heading, port.toll + manhattan(port, lattice.pointOf(node)), ~index);
  }
  const doors = group(goals, (port) => doorstep(lattice, port, !toWaypoint));
  let best: { cost: number; state: number; goal: Port } | undefined;
  while (queue.lowest < (best?.cost ?? Infinity)) {
    const state = queue.pop();
    if (settled[state]) continue;
    settled[state] = 1;
    const node = state >> 2;
    const heading = state & 3;
    const cost = costs[state] ?? 0;
    const point = lattice.pointOf(node);
    const bend = BEND_TOLL + crampedToll(point, boxPorts);
    for (const goal of doors.get(node) ?? NO_PORTS) {
      if (goal.heading === heading) continue;
      const whole = cost + goal.toll + manhattan(point, goal) + ((goal.heading + 2) % 4 === heading ? 0 : bend);
      if (whole < (best?.cost ?? Infinity)) best = { cost: whole, state, goal };
    }
    for (const turn of TURNS) {
      const link = lattice.follow(node, (heading + turn) % 4);
      if (link) reach(link.node, (heading + turn) % 4, cost + link.cost + (turn && bend), state);
    }
  }
  if (!best) return undefined;

  const points: Point[] = [best.goal];
  let state = best.state;
  for (; state >= 0; state = previous[state] ?? -1) points.push(lattice.pointOf(state >> 2));
  return [...points, starts[~state] ?? best.goal].reverse().map(({ x, y }) => ({ x, y }));
}
