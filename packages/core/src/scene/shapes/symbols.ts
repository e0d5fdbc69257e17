import type { Box } from '../../layout/geometry.js';
import type { Shape } from '../../model/shape.js';
import { ellipsePath, roundedRectangle } from '../path.js';
import { at, closed, open, type ShapeDefinition } from './definition.js';
import { POLYGONS } from './polygons.js';

function disc(diameter: number, more: Partial<ShapeDefinition>): ShapeDefinition {
  return {
    pointed: true,
    symbol: { width: diameter, height: diameter },
    outline: (w, h) => ellipsePath(at(0, 0, w, h)),
    ...more,
  };
}

/** From the corner of a circle's box to the circle, along each axis, as a share of the diameter. */
const DIAGONAL_INSET = (1 - Math.SQRT1_2) / 2;

export function actorHead(width: number): Box {
  return at(width / 2 - 7, 0, 14, 14);
}

/** Small signs of a fixed size, which hold no text. */
export const SYMBOLS = {
  start: disc(16, { paint: 'solid' }),
  junction: disc(12, { paint: 'solid' }),
  stop: disc(22, { paint: 'solid', details: (w, h) => [ellipsePath(at(3, 3, w - 6, h - 6))] }),
  'crossed-circle': disc(40, {
    details: (w, h) => {
      const [x, y] = [w * DIAGONAL_INSET, h * DIAGONAL_INSET];
      return [open(x, y, w - x, h - y), open(w - x, y, x, h - y)];
    },
  }),
  bar: {
    paint: 'solid',
    symbol: { width: 72, height: 8 },
    corner: () => 3,
    outline: (w, h) => roundedRectangle(at(0, 0, w, h), 3),
  },
  choice: { pointed: true, symbol: { width: 28, height: 28 }, outline: POLYGONS.diamond.outline },
  actor: {
    pointed: true,
    captioned: true,
    paint: 'open',
    symbol: { width: 28, height: 46 },
    outline: (w, h) => roundedRectangle(at(0, 0, w, h), 0),
    details: (w, h) => [
      ellipsePath(actorHead(w)),
      open(w / 2, 14, w / 2, h * 0.68),
      open(0, h * 0.44, w, h * 0.44),
      open(2, h, w / 2, h * 0.68, w - 2, h),
    ],
  },
  boundary: {
    pointed: true,
    captioned: true,
    symbol: { width: 48, height: 36 },
    outline: (w, h) => ellipsePath(at(w - h, 0, h, h)),
    details: (w, h) => [open(0, 2, 0, h - 2), open(0, h / 2, w - h, h / 2)],
  },
  control: disc(36, { captioned: true, details: (w) => [open(w / 2 + 4, -4, w / 2 - 3, 0.5, w / 2 + 4, 5)] }),
  entity: disc(36, { captioned: true, details: (w, h) => [open(0, h, w, h)] }),
  interface: disc(16, { captioned: true }),
  hourglass: { pointed: true, symbol: { width: 36, height: 40 }, outline: (w, h) => closed(0, 0, w, 0, 0, h, w, h) },
  bolt: {
    pointed: true,
    symbol: { width: 32, height: 52 },
    outline: (w, h) =>
      closed(w * 0.72, 0, w * 0.56, h * 0.42, w, h * 0.42, w * 0.28, h, w * 0.44, h * 0.58, 0, h * 0.58),
  },
} satisfies Partial<Record<Shape, ShapeDefinition>>;
