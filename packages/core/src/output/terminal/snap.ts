import type { Box, Point } from '../../layout/geometry.js';

/** A straight piece that stands at `at` on one axis, and runs from `from` to `to` on the other. */
interface Piece {
  readonly at: number;
  readonly from: number;
  readonly to: number;
  /** For the far side of a box, where its near side stands. */
  readonly nearSide?: number;
}

/** Pixels to a cell. The layout keeps lines about this far apart, so most need no pushing. */
export const CELL = { width: 5, height: 10 };
/** Places nearer than this many pixels are one: the layout counts a line between them as straight. */
const SAME = 1.01;
/** Keeps a place that lies just between two cells from rounding both ways. */
const BIAS = 0.013;

/** Rounds places to cells, and pushes on wherever two pieces that face each other would fall into one. */
function snapAxis(pieces: readonly Piece[], unit: number): (place: number) => number {
  const cells = new Map<number, number>();
  const stations: Piece[][] = [];
  for (const piece of pieces.toSorted((a, b) => a.at - b.at)) {
    const station = stations.at(-1);
    if (station?.[0] && piece.at - station[0].at < SAME) station.push(piece);
    else stations.push([piece]);
  }
  let [pushed, current] = [0, -Infinity];
  let sharing: Piece[] = [];
  for (const station of stations) {
    const rounded = Math.round((station[0]?.at ?? 0) / unit + BIAS);
    const collides = (piece: Piece): boolean =>
      sharing.some(({ from, to }) => from <= piece.to + SAME && piece.from <= to + SAME);
    if (rounded + pushed === current && station.some(collides)) pushed++;
    for (const { at, nearSide } of station) {
      const near = nearSide === undefined ? undefined : cells.get(nearSide);
      if (near !== undefined)
        pushed = Math.max(pushed, near + Math.floor((at - (nearSide ?? at)) / unit + BIAS) - rounded);
    }
    sharing = rounded + pushed === current ? sharing.concat(station) : station;
    current = rounded + pushed;
    for (const { at } of station) cells.set(at, current);
  }
  return (place) => cells.get(place) ?? Math.round(place / unit);
}

/**
 * Moves a layout in pixels onto the grid. Order is kept on both axes, so that nothing comes to cross or overlap, and
 * no box shrinks. Only the corners of these boxes and the points of these lines can be asked for.
 */
export function snapping(
  boxes: readonly Box[],
  lines: readonly (readonly Point[])[],
): { point(at: Point): Point; box(box: Box): Box } {
  const upright: Piece[] = [];
  const level: Piece[] = [];
  for (const { x, y, width, height } of boxes) {
    upright.push({ at: x, from: y, to: y + height }, { at: x + width, from: y, to: y + height, nearSide: x });
    level.push({ at: y, from: x, to: x + width }, { at: y + height, from: x, to: x + width, nearSide: y });
  }
  for (const points of lines) {
    points.forEach((point, index) => {
      const next = points[index + 1] ?? point;
      const span = (axis: 'x' | 'y'): Omit<Piece, 'at'> => ({
        from: Math.min(point[axis], next[axis]),
        to: Math.max(point[axis], next[axis]),
      });
      upright.push({ at: point.x, ...span('y') });
      level.push({ at: point.y, ...span('x') });
    });
  }
  const [column, row] = [snapAxis(upright, CELL.width), snapAxis(level, CELL.height)];
  const point = ({ x, y }: Point): Point => ({ x: column(x), y: row(y) });
  return {
    point,
    box({ x, y, width, height }: Box): Box {
      const [first, last] = [point({ x, y }), point({ x: x + width, y: y + height })];
      return { ...first, width: last.x - first.x + 1, height: last.y - first.y + 1 };
    },
  };
}
