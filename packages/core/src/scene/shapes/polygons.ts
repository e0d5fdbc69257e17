import type { Size } from '../../layout/geometry.js';
import type { Shape } from '../../model/shape.js';
import { closed, type Insets, type ShapeDefinition } from './definition.js';

const ROOF = 14;
/** The corners of a plump five-pointed star in a unit square, as x, y pairs. */
const STAR = [0.5, 0, 0.68, 0.29, 1, 0.38, 0.79, 0.65, 0.81, 1, 0.5, 0.87, 0.19, 1, 0.21, 0.65, 0, 0.38, 0.32, 0.29];

const CHAMFER = 12;
const SLOPE = 12;
/** A diamond's width over its height. Flatter than a square, it suits lines of text. */
const DIAMOND_ASPECT = 1.55;

/** How far a slanted side leans, for a shape of this height. */
function lean(height: number): number {
  return Math.min(22, height * 0.32);
}

function slanted(height: number): Insets {
  return { left: lean(height) * 0.6, right: lean(height) * 0.6 };
}

function fitDiamond(text: Size): Size {
  const width = text.width + 10 + (text.height + 6) * DIAMOND_ASPECT;
  return { width: Math.max(64, width), height: Math.max(44, width / DIAMOND_ASPECT) };
}

/** The text stands in the wide half. */
function fitTriangle(text: Size): Size {
  return { width: 2 * text.width + 32, height: 2 * (text.height + 12) + text.width / 5 };
}

/** Shapes with straight, slanted sides. */
export const POLYGONS = {
  diamond: { pointed: true, fit: fitDiamond, outline: (w, h) => closed(w / 2, 0, w, h / 2, w / 2, h, 0, h / 2) },
  hexagon: {
    insets: slanted,
    outline: (w, h) => closed(lean(h), 0, w - lean(h), 0, w, h / 2, w - lean(h), h, lean(h), h, 0, h / 2),
  },
  octagon: {
    insets: () => ({ top: 2, bottom: 2 }),
    outline: (w, h) => {
      const cut = Math.min(CHAMFER, h / 3);
      return closed(cut, 0, w - cut, 0, w, cut, w, h - cut, w - cut, h, cut, h, 0, h - cut, 0, cut);
    },
  },
  'lean-right': { insets: slanted, outline: (w, h) => closed(lean(h), 0, w, 0, w - lean(h), h, 0, h) },
  'lean-left': { insets: slanted, outline: (w, h) => closed(0, 0, w - lean(h), 0, w, h, lean(h), h) },
  trapezoid: { insets: slanted, outline: (w, h) => closed(lean(h), 0, w - lean(h), 0, w, h, 0, h) },
  'inverted-trapezoid': { insets: slanted, outline: (w, h) => closed(0, 0, w, 0, w - lean(h), h, lean(h), h) },
  triangle: {
    pointed: true,
    fit: fitTriangle,
    insets: (h) => ({ top: h / 2 }),
    outline: (w, h) => closed(w / 2, 0, w, h, 0, h),
  },
  'inverted-triangle': {
    pointed: true,
    fit: fitTriangle,
    insets: (h) => ({ bottom: h / 2 }),
    outline: (w, h) => closed(0, 0, w, 0, w / 2, h),
  },
  ribbon: {
    insets: (h) => ({ left: lean(h) * 0.8 }),
    outline: (w, h) => closed(0, 0, w, 0, w, h, 0, h, lean(h), h / 2),
  },
  'sloped-rectangle': { insets: () => ({ top: SLOPE - 2 }), outline: (w, h) => closed(0, SLOPE, w, 0, w, h, 0, h) },
  'loop-limit': { outline: (w, h) => closed(CHAMFER, 0, w - CHAMFER, 0, w, CHAMFER, w, h, 0, h, 0, CHAMFER) },
  pentagon: {
    pointed: true,
    fit: ({ width, height }) => ({ width: width * 1.3 + 32, height: height * 1.5 + 32 }),
    insets: (h) => ({ top: h * 0.16 }),
    outline: (w, h) => closed(w / 2, 0, w, h * 0.38, w * 0.81, h, w * 0.19, h, 0, h * 0.38),
  },
  house: {
    pointed: true,
    insets: () => ({ top: ROOF }),
    outline: (w, h) => closed(w / 2, 0, w, ROOF + 2, w, h, 0, h, 0, ROOF + 2),
  },
  'inverted-house': {
    pointed: true,
    insets: () => ({ bottom: ROOF }),
    outline: (w, h) => closed(0, 0, w, 0, w, h - ROOF - 2, w / 2, h, 0, h - ROOF - 2),
  },
  star: {
    pointed: true,
    fit({ width, height }) {
      const side = Math.hypot(width, height) * 1.9 + 16;
      return { width: side, height: side };
    },
    insets: (h) => ({ top: h * 0.1 }),
    outline: (w, h) => closed(...STAR.map((share, index) => share * (index % 2 ? h : w))),
  },
} satisfies Partial<Record<Shape, ShapeDefinition>>;
