import { distance, type Point, type Size, shift } from '../../layout/geometry.js';
import type { Shape } from '../../model/shape.js';
import { ellipsePath, mapPath, type Path, PathBuilder, polygon } from '../path.js';
import { SHEET_OFFSET } from './boxes.js';
import { at, open, type ShapeDefinition } from './definition.js';

/** Half the depth of a cylinder's lid, and the height of a document's wave. */
const LID = 7;
const WAVE = 5;
const RING_GAP = 4;
const BRACE = 10;
const HEAD = 15;
const TAPER = 8;

const transposed = (path: Path): Path => mapPath(path, ({ x, y }) => ({ x: y, y: x }));
const mirrored = (path: Path, w: number): Path => mapPath(path, ({ x, y }) => ({ x: w - x, y }));
const oval = (w: number, h: number): Path => ellipsePath(at(0, 0, w, h));
const bulge = (h: number): number => Math.min(h / 2, 26);

function fitCircle(text: Size, margin: number): Size {
  const diameter = Math.max(40, Math.hypot(text.width, text.height * 0.9) + 2 * margin);
  return { width: diameter, height: diameter };
}

function fitOval(text: Size, margin: number): Size {
  return { width: text.width * Math.SQRT2 + 2.6 * margin, height: text.height * Math.SQRT2 + 2 * margin };
}

function cylinder(w: number, h: number, taper = 0): Path {
  const path = new PathBuilder()
    .move(0, LID)
    .corner(0, 0, w / 2, 0)
    .corner(w, 0, w, LID);
  return path
    .line(w - taper, h - LID)
    .corner(w - taper, h, w / 2, h)
    .corner(taper, h, taper, h - LID)
    .close().steps;
}

function rim(w: number, y = LID): Path {
  return new PathBuilder()
    .move(0, y)
    .corner(0, y + LID, w / 2, y + LID)
    .corner(w, y + LID, w, y).steps;
}

function waveBack(path: PathBuilder, w: number, h: number): Path {
  const y = h - WAVE;
  return path
    .line(w, y)
    .curve(w * 0.62, y - 3.2 * WAVE, w * 0.38, y + 3.2 * WAVE, 0, y)
    .close().steps;
}

function sheet(w: number, h: number): Path {
  return waveBack(new PathBuilder().move(0, 0).line(w, 0), w, h);
}

function stackedSheet(w: number, h: number, depth: number): Path {
  const size = sheet(w - 2 * SHEET_OFFSET, h - 2 * SHEET_OFFSET);
  return mapPath(size, (point) => shift(point, depth * SHEET_OFFSET, (2 - depth) * SHEET_OFFSET));
}

function brace(h: number): Path {
  const r = BRACE / 2;
  const upper = new PathBuilder()
    .move(BRACE, 0)
    .corner(r, 0, r, r)
    .line(r, h / 2 - r)
    .corner(r, h / 2, 0, h / 2);
  return upper
    .corner(r, h / 2, r, h / 2 + r)
    .line(r, h - r)
    .corner(r, h, BRACE, h).steps;
}

function braced(details: ShapeDefinition['details']): ShapeDefinition {
  return {
    paint: 'open',
    details,
    outline: (w, h) =>
      polygon(
        [
          { x: 0, y: 0 },
          { x: w, y: 0 },
          { x: w, y: h },
          { x: 0, y: h },
        ],
        BRACE,
      ),
  };
}

/** Points round an ellipse that lies `inset` inside the box. */
function around(w: number, h: number, count: number, inset: (index: number) => number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const angle = ((index + 0.5) / count) * 2 * Math.PI;
    return { x: w / 2 + (w / 2 - inset(index)) * Math.sin(angle), y: h / 2 - (h / 2 - inset(index)) * Math.cos(angle) };
  });
}

function cloud(w: number, h: number): Path {
  const puff = 8;
  const points = around(w, h, 9, () => puff);
  const path = new PathBuilder();
  points.forEach((from, index) => {
    const to = points[(index + 1) % points.length] ?? from;
    const scale = (puff * 1.45) / (distance(from, to) || 1);
    const [dx, dy] = [(to.y - from.y) * scale, (from.x - to.x) * scale];
    if (index === 0) path.move(from.x, from.y);
    path.curve(from.x + dx, from.y + dy, to.x + dx, to.y + dy, to.x, to.y);
  });
  return path.close().steps;
}

function person(w: number, h: number): Path {
  const [top, r, neck] = [HEAD * 1.8, Math.min(14, w / 4), Math.PI - 0.64];
  const path = new PathBuilder()
    .move(0, top + r)
    .corner(0, top, r, top)
    .arc({ x: w / 2, y: HEAD }, HEAD, -neck, neck);
  path
    .line(w - r, top)
    .corner(w, top, w, top + r)
    .line(w, h - 6)
    .corner(w, h, w - 6, h);
  return path
    .line(6, h)
    .corner(0, h, 0, h - 6)
    .close().steps;
}

/** Shapes with curved sides. */
export const CURVES = {
  circle: { pointed: true, fit: (text) => fitCircle(text, 8), outline: oval },
  'double-circle': {
    pointed: true,
    fit: (text) => fitCircle(text, 7 + RING_GAP),
    outline: oval,
    details: (w, h) => [ellipsePath(at(RING_GAP, RING_GAP, w - 2 * RING_GAP, h - 2 * RING_GAP))],
  },
  ellipse: { pointed: true, fit: (text) => fitOval(text, 7), outline: oval },
  cloud: { pointed: true, fit: (text) => fitOval(text, 14), outline: cloud },
  bang: {
    pointed: true,
    fit: (text) => fitOval(text, 16),
    outline: (w, h) =>
      polygon(
        around(w, h, 28, (index) => (index % 2) * 10),
        1,
      ),
  },
  cylinder: {
    insets: () => ({ top: 1.7 * LID, bottom: 2 }),
    outline: (w, h) => cylinder(w, h),
    details: (w) => [rim(w)],
  },
  'lined-cylinder': {
    insets: () => ({ top: 1.7 * LID + RING_GAP, bottom: 2 }),
    outline: (w, h) => cylinder(w, h),
    details: (w) => [rim(w), rim(w, LID + RING_GAP)],
  },
  bucket: {
    insets: () => ({ top: 1.7 * LID, bottom: 2, left: 4, right: 4 }),
    outline: (w, h) => cylinder(w, h, TAPER),
    details: (w) => [rim(w)],
  },
  'horizontal-cylinder': {
    insets: () => ({ left: 2, right: 1.7 * LID }),
    outline: (w, h) => transposed(cylinder(h, w)),
    details: (w, h) => [mirrored(transposed(rim(h)), w)],
  },
  document: { insets: () => ({ bottom: 1.6 * WAVE }), outline: sheet },
  'lined-document': {
    insets: () => ({ bottom: 1.6 * WAVE, left: 8 }),
    outline: sheet,
    details: (_w, h) => [open(8, 0, 8, h - WAVE + 2)],
  },
  'tagged-document': {
    insets: () => ({ bottom: 1.6 * WAVE, right: 4 }),
    outline: sheet,
    details: (w, h) => [open(w - 13, h - WAVE - 3.5, w, h - WAVE - 16)],
  },
  'stacked-document': {
    insets: () => ({ bottom: 1.6 * WAVE, top: 2 * SHEET_OFFSET, right: 2 * SHEET_OFFSET }),
    outline: (w, h) => stackedSheet(w, h, 0),
    sheets: (w, h) => [stackedSheet(w, h, 2), stackedSheet(w, h, 1)],
  },
  'paper-tape': {
    insets: () => ({ top: 1.4 * WAVE, bottom: 1.4 * WAVE }),
    outline: (w, h) =>
      waveBack(new PathBuilder().move(0, WAVE).curve(w * 0.38, 4.2 * WAVE, w * 0.62, -2.2 * WAVE, w, WAVE), w, h),
  },
  delay: {
    insets: (h) => ({ right: bulge(h) / 3 }),
    outline: (w, h) =>
      new PathBuilder()
        .move(0, 0)
        .line(w - bulge(h), 0)
        .corner(w, 0, w, h / 2)
        .corner(w, h, w - bulge(h), h)
        .line(0, h)
        .close().steps,
  },
  display: {
    insets: (h) => ({ left: bulge(h) / 2, right: bulge(h) / 3 }),
    outline: (w, h) => {
      const path = new PathBuilder()
        .move(0, h / 2)
        .line(bulge(h) * 0.8, 0)
        .line(w - bulge(h), 0);
      return path
        .corner(w, 0, w, h / 2)
        .corner(w, h, w - bulge(h), h)
        .line(bulge(h) * 0.8, h)
        .close().steps;
    },
  },
  'stored-data': {
    insets: () => ({ left: 3, right: LID + 1 }),
    outline: (w, h) => {
      const path = new PathBuilder()
        .move(LID, 0)
        .line(w, 0)
        .corner(w - LID, 0, w - LID, h / 2)
        .corner(w - LID, h, w, h);
      return path
        .line(LID, h)
        .corner(0, h, 0, h / 2)
        .corner(0, 0, LID, 0)
        .close().steps;
    },
  },
  'brace-left': braced((_w, h) => [brace(h)]),
  'brace-right': braced((w, h) => [mirrored(brace(h), w)]),
  braces: braced((w, h) => [brace(h), mirrored(brace(h), w)]),
  person: { insets: () => ({ top: HEAD * 1.8 }), outline: person },
} satisfies Partial<Record<Shape, ShapeDefinition>>;
