import { group } from 'd3-array';
import { type Box, centerOf, largest, type Point, total } from '../../layout/geometry.js';
import type { SankeyFlow } from '../../model/sankey.js';
import { type Item, path } from '../../scene/items.js';
import { type Path, PathBuilder } from '../../scene/path.js';
import { fade, mix, type Paint } from '../../theme/paint.js';
import type { Arrangement } from './columns.js';

const OPACITY = 0.32;
const GRADIENT_STEPS = 16;
/** The inner radius of the turns of a flow that runs backward, and the gap between two such flows. */
const LOOP_RADIUS = 8;
const THINNEST = 1;

/** A flow between the middles of its two ends. */
export interface Ribbon {
  readonly flow: SankeyFlow;
  readonly start: Point;
  readonly end: Point;
  readonly width: number;
  /** For a flow that runs backward, the y at which it passes under the picture. */
  readonly underpass?: number;
}

/** Stacks the flows on each side of each node in the order of their other ends, so that they do not cross there. */
export function ribbonsOf(
  flows: readonly SankeyFlow[],
  boxes: ReadonlyMap<string, Box>,
  layout: Arrangement,
): Ribbon[] {
  const { returns, scale } = layout;
  const boxOf = (id: string): Box => boxes.get(id) ?? { x: 0, y: 0, width: 0, height: 0 };
  const floor = largest(boxes.values(), ({ y, height }) => y + height) + 2 * LOOP_RADIUS;
  const underpasses = new Map<SankeyFlow, number>();
  let depth = floor;
  const span = ({ from, to }: SankeyFlow): number => boxOf(from).x - boxOf(to).x;
  for (const flow of [...returns].sort((a, b) => span(a) - span(b))) {
    underpasses.set(flow, depth + (flow.value * scale) / 2);
    depth += flow.value * scale + LOOP_RADIUS;
  }

  const stack = (own: 'from' | 'to', other: 'from' | 'to'): Map<SankeyFlow, number> => {
    const rank = (flow: SankeyFlow): number =>
      returns.has(flow) ? 2 * depth - (underpasses.get(flow) ?? 0) : centerOf(boxOf(flow[other])).y;
    const middles = new Map<SankeyFlow, number>();
    for (const [id, members] of group(flows, (flow) => flow[own])) {
      let y = centerOf(boxOf(id)).y - (total(members, ({ value }) => value) * scale) / 2;
      for (const flow of members.sort((a, b) => rank(a) - rank(b))) {
        middles.set(flow, y + (flow.value * scale) / 2);
        y += flow.value * scale;
      }
    }
    return middles;
  };
  const [starts, ends] = [stack('from', 'to'), stack('to', 'from')];
  return flows.map((flow) => ({
    flow,
    start: { x: boxOf(flow.from).x + boxOf(flow.from).width, y: starts.get(flow) ?? 0 },
    end: { x: boxOf(flow.to).x, y: ends.get(flow) ?? 0 },
    width: Math.max(THINNEST, flow.value * scale),
    underpass: underpasses.get(flow),
  }));
}

/** The band of a forward flow, from `t` of the way along its curve to its end. */
function band({ start, end, width }: Ribbon, t = 0): Path {
  const toward = (a: Point, b: Point): Point => ({ x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t });
  const x = (start.x + end.x) / 2;
  const between = toward({ x, y: start.y }, { x, y: end.y });
  const second = toward({ x, y: end.y }, end);
  const first = toward(between, second);
  const from = toward(toward(toward(start, { x, y: start.y }), between), first);
  const half = width / 2;
  return new PathBuilder()
    .move(from.x, from.y - half)
    .curve(first.x, first.y - half, second.x, second.y - half, end.x, end.y - half)
    .line(end.x, end.y + half)
    .curve(second.x, second.y + half, first.x, first.y + half, from.x, from.y + half)
    .close().steps;
}

function loop({ start, end, width }: Ribbon, underpass: number): Path {
  const radius = LOOP_RADIUS + width / 2;
  const [right, left] = [start.x + radius, end.x - radius];
  return new PathBuilder()
    .move(start.x, start.y)
    .corner(right, start.y, right, start.y + radius)
    .line(right, underpass - radius)
    .corner(right, underpass, start.x, underpass)
    .line(end.x, underpass)
    .corner(left, underpass, left, underpass - radius)
    .line(left, end.y + radius)
    .corner(left, end.y, end.x, end.y).steps;
}

/** A flow in `color`, or shading from it to `endColor`. */
export function drawRibbon(ribbon: Ribbon, color: Paint, endColor: Paint, ground: Paint): Item {
  if (ribbon.underpass !== undefined) {
    return path(loop(ribbon, ribbon.underpass), { stroke: fade(color, OPACITY), strokeWidth: ribbon.width });
  }
  // A hairline needs more ink than a band to be seen at all.
  if (color === endColor) return path(band(ribbon), { fill: fade(color, ribbon.width < 2 ? 2 * OPACITY : OPACITY) });
  // Each step covers the rest of the band, and the group is faded as one, so that no seams show.
  const steps = Array.from({ length: GRADIENT_STEPS }, (_, step) => {
    const fill = mix(ground, mix(color, endColor, step / (GRADIENT_STEPS - 1)), 0.5);
    return path(band(ribbon, step / GRADIENT_STEPS), { fill });
  });
  return { kind: 'group', items: steps, opacity: 2 * OPACITY };
}
