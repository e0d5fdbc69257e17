import type { Point, Size } from '../geometry.js';
import { isBackward, isVertical, type Link } from './levels.js';
import type { Flow } from './types.js';

/** A size on the page as a level sees it: `width` across its flow and `height` along it. The change is its own inverse. */
export function turned({ width, height }: Size, flow: Flow): Size {
  return isVertical(flow) ? { width, height } : { width: height, height: width };
}

/** A point of a level that flows down, as it lies on the page. */
export function onPage({ x, y }: Point, flow: Flow): Point {
  const along = isBackward(flow) ? -y : y;
  return isVertical(flow) ? { x, y: along } : { x: along, y: x };
}

/** Where a tail meets the frame of its own level, in that frame's coordinates. */
export function outerPoint(tail: Link): Point {
  return (tail.upper ? tail.points.at(-1) : tail.points[0]) ?? { x: 0, y: 0 };
}

/** How far a tail leaves its group from that group's middle, across and along the flow of the level outside. */
export function tailOffset(tail: Link, group: Size, flow: Flow): Point {
  const point = outerPoint(tail);
  const [dx, dy] = [point.x - group.width / 2, point.y - group.height / 2];
  const sign = isBackward(flow) ? -1 : 1;
  return isVertical(flow) ? { x: dx, y: dy * sign } : { x: dy, y: dx * sign };
}
