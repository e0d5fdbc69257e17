import { type Box, centerOf, clamp, contains, type Point } from '../geometry.js';

export type Side = 'top' | 'right' | 'bottom' | 'left';

export interface RouteEnd {
  readonly box: Box;
  /** Absent to let the router choose. */
  readonly side?: Side;
  /** The point of the side that is level with this one is used, instead of its middle. */
  readonly near?: Point;
  /** Lines meet only the middles of its sides, as at a diamond's tips, and are not spread along them. */
  readonly pointed?: boolean;
  /** A side that is used only where it gives a plainly better line, because a caption wants it. */
  readonly spared?: Side;
}

/** Clockwise from up: 0 is up, 1 right, 2 down and 3 left. */
export type Heading = number;

/** A place where a line may leave a box. */
export interface Port extends Point {
  readonly heading: Heading;
  /** What it costs to prefer it, in pixels of line. */
  readonly toll: number;
}

const SIDES: readonly Side[] = ['top', 'right', 'bottom', 'left'];
export const STEPS: readonly Point[] = [
  { x: 0, y: -1 },
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
];
/** Lines keep this far from a box's corners. */
export const CORNER_ROOM = 8;
const OFF_CENTER_TOLL = 6;
const SPARED_TOLL = 40;
const LOOP_SIZE = 20;

export function stepOf(side: Side): Point {
  return STEPS[SIDES.indexOf(side)] ?? { x: 0, y: 0 };
}

export function encloses(outer: Box, inner: Box): boolean {
  return contains(outer, inner) && contains(outer, { x: inner.x + inner.width, y: inner.y + inner.height });
}

/** Coordinates along one axis at which a line may meet `end`: its middle, and any that gives a straight line. */
function offers(end: RouteEnd, other: RouteEnd, axis: 'x' | 'y'): number[] {
  const extent = axis === 'x' ? 'width' : 'height';
  const range = ({ box }: RouteEnd): [number, number] => [
    box[axis] + CORNER_ROOM,
    box[axis] + box[extent] - CORNER_ROOM,
  ];
  const [[low, high], [otherLow, otherHigh]] = [range(end), range(other)];
  const middle = centerOf(end.box)[axis];
  if (end.pointed || low >= high) return [middle];
  if (end.near) return [clamp(end.near[axis], low, high)];
  const facing = (other.near ?? centerOf(other.box))[axis];
  const [from, to] = [Math.max(low, otherLow), Math.min(high, otherHigh)];
  const level = [facing, ...(from < to ? [(from + to) / 2] : [])];
  return [middle, ...level.filter((at) => at >= low && at <= high && Math.abs(at - middle) > 0.01)];
}

/** The ports of `end`, the best of each side first. Those of a box that holds the other end face inwards. */
export function portsOf(end: RouteEnd, other: RouteEnd): Port[] {
  const { box } = end;
  const facesIn = encloses(box, other.box) && !encloses(other.box, box);
  return (end.side ? [end.side] : SIDES).flatMap((side) => {
    const outwards = SIDES.indexOf(side);
    const heading = facesIn ? (outwards + 2) % 4 : outwards;
    const edge = { top: box.y, right: box.x + box.width, bottom: box.y + box.height, left: box.x }[side];
    const [axis, length] = outwards % 2 ? (['y', box.height] as const) : (['x', box.width] as const);
    return offers(end, other, axis).map((at, rank) => {
      // Of two boxes, the smaller is met at its middle.
      const offCenter = rank && OFF_CENTER_TOLL + (OFF_CENTER_TOLL * Math.abs(at - centerOf(box)[axis])) / length;
      const toll = offCenter + (side === end.spared ? SPARED_TOLL : 0);
      return axis === 'x' ? { x: at, y: edge, heading, toll } : { x: edge, y: at, heading, toll };
    });
  });
}

/** The ends of a line from a box back to itself. With no sides given, it goes round the top right corner. */
export function loopEnds(from: RouteEnd, to: RouteEnd): [RouteEnd, RouteEnd] {
  const side = from.side ?? (to.side === 'right' ? 'top' : 'right');
  const { x, y, width, height } = from.box;
  const at = (across: number, down: number): Point => ({ x: x + width * across, y: y + height * down });
  if (to.side === side && !from.pointed) {
    return [
      { ...from, side, near: at(0.3, 0.3) },
      { ...to, side, near: at(0.7, 0.7) },
    ];
  }
  const beside = side === 'top' || side === 'bottom' ? 'right' : 'top';
  const near = from.side ? undefined : { x: x + width - LOOP_SIZE, y: y + Math.min(LOOP_SIZE, height / 2) };
  return [
    { near, ...from, side },
    { near, ...to, side: to.side && to.side !== side ? to.side : beside },
  ];
}
