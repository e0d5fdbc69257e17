import { type Box, centerOf, type Point, type Size, simplify } from '../../layout/geometry.js';
import type { GridSide } from '../../model/grid.js';
import { type Path, polygon } from '../../scene/path.js';

/** How far a head stands out from the body, and how far its barbs stand out from its shaft. */
const HEAD = { length: 18, barb: 8 };
/** An arrow that points along both axes has a narrow shaft to each head, so that the barbs don't meet. */
const SHAFT = { half: 7, length: 10, head: 24 };
const SMALLEST_BODY = 18;
const CLOCKWISE: readonly GridSide[] = ['top', 'right', 'bottom', 'left'];

function isLevel(side: GridSide): boolean {
  return side === 'left' || side === 'right';
}

function isMixed(sides: readonly GridSide[]): boolean {
  return sides.some(isLevel) && !sides.every(isLevel);
}

/** The room outside the body on each side, clockwise from the top. */
function marginsOf(sides: readonly GridSide[]): number[] {
  const [head, bare] = isMixed(sides) ? [SHAFT.head, 0] : [HEAD.length, HEAD.barb];
  return CLOCKWISE.map((side) => (sides.includes(side) ? head : bare));
}

export function arrowSize(sides: readonly GridSide[], text: Size): Size {
  const [top = 0, right = 0, bottom = 0, left = 0] = marginsOf(sides);
  const least = isMixed(sides) ? 2 * SHAFT.half : SMALLEST_BODY;
  return {
    width: Math.max(least, text.width && Math.ceil(text.width * 1.04) + 18) + left + right,
    height: Math.max(least, text.height && text.height + 10) + top + bottom,
  };
}

/** The part of an arrow that holds its label. */
export function arrowBody(sides: readonly GridSide[], box: Box): Box {
  const [top = 0, right = 0, bottom = 0, left = 0] = marginsOf(sides);
  return { x: box.x + left, y: box.y + top, width: box.width - left - right, height: box.height - top - bottom };
}

export function arrowOutline(sides: readonly GridSide[], box: Box): Path {
  const body = arrowBody(sides, box);
  const middle = centerOf(body);
  const points = CLOCKWISE.flatMap((side, turns) => {
    const [half, depth] = isLevel(side) ? [body.height / 2, body.width / 2] : [body.width / 2, body.height / 2];
    const [cos, sin] = [[1, 0, -1, 0][turns] ?? 0, [0, 1, 0, -1][turns] ?? 0];
    const at = (along: number, out: number): Point => ({
      x: middle.x + along * cos + (depth + out) * sin,
      y: middle.y + along * sin - (depth + out) * cos,
    });
    if (!sides.includes(side)) return [at(-half, 0)];
    const [shaft, neck, tip] = isMixed(sides) ? [SHAFT.half, SHAFT.length, SHAFT.head] : [half, 0, HEAD.length];
    const flank = (sign: number): Point[] => [
      ...(neck ? [at(sign * shaft, 0), at(sign * shaft, neck)] : []),
      at(sign * (shaft + HEAD.barb), neck),
    ];
    return [at(-half, 0), ...flank(-1), at(0, tip), ...flank(1).reverse()];
  });
  return polygon(simplify(points), 2);
}
