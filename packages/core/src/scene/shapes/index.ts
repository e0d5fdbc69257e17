import { type Box, type Size, shift } from '../../layout/geometry.js';
import type { Label } from '../../model/label.js';
import type { Shape } from '../../model/shape.js';
import { layoutText, type TextBlock, type TextStyle } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';
import { ellipse, type Item, type Pen, path, rect } from '../items.js';
import { nodeSurface, noteSurface, type Surface } from '../look.js';
import { mapPath, type Path } from '../path.js';
import { BOXES } from './boxes.js';
import { CURVES } from './curves.js';
import type { ShapeDefinition } from './definition.js';
import { POLYGONS } from './polygons.js';
import { SYMBOLS } from './symbols.js';

export const SHAPES: Readonly<Record<Shape, ShapeDefinition>> = { ...BOXES, ...POLYGONS, ...CURVES, ...SYMBOLS };

const MIN_WIDTH = 48;
/** A long label needs more slack for a reader whose font is wider than Inter. */
const SLACK = 0.02;
/** The shares of the usual wrapping width that a compact shape tries. */
const NARROWER = [0.8, 0.62, 0.48];
/** A label of more lines than this is already far taller than it is wide. */
const MOST_LINES_TO_NARROW = 40;
const DISCS: ReadonlySet<Shape> = new Set([
  'circle',
  'double-circle',
  'ellipse',
  'start',
  'stop',
  'junction',
  'crossed-circle',
]);

/** The size of a shape that holds content of the given size, with the theme's padding. */
export function sizeAround(shape: Shape, content: Size, theme: Theme): Size {
  const { symbol, fit, insets } = SHAPES[shape];
  if (symbol) return symbol;
  const width = content.width * (1 + SLACK);
  const even = (length: number): number => 2 * Math.ceil(length / 2);
  if (fit) {
    const size = fit({ width, height: content.height });
    return { width: even(size.width), height: even(size.height) };
  }
  const height = Math.max(content.height, theme.font.label) + 2 * theme.space(2.5);
  const { left = 0, right = 0, top = 0, bottom = 0 } = insets?.(height) ?? {};
  return {
    width: even(Math.max(MIN_WIDTH, width + 2 * theme.space(3.5) + left + right)),
    height: even(height + top + bottom),
  };
}

interface Fitted {
  readonly block: TextBlock;
  readonly size: Size;
}

/** Wraps a label for a shape and sizes the shape to it. Diamonds and circles wrap sooner, to stay compact. */
export function fitShape(shape: Shape, label: Label, style: TextStyle, theme: Theme): Fitted {
  const { symbol, fit } = SHAPES[shape];
  const wrapped = (textStyle: TextStyle): Fitted => {
    const block = layoutText(symbol ? [] : label, textStyle);
    return { block, size: sizeAround(shape, block, theme) };
  };
  const { maxWidth } = style;
  if (!fit || maxWidth === undefined) return wrapped(style);
  // Each extra line must earn its place by making the shape clearly smaller.
  const cost = ({ block, size }: Fitted): number => size.width + size.height + 8 * block.lines.length;
  const at = (share: number): Fitted => wrapped({ maxWordWidth: maxWidth * 1.5, ...style, maxWidth: maxWidth * share });
  const widest = at(1);
  if (widest.block.lines.length > MOST_LINES_TO_NARROW) return widest;
  return NARROWER.map(at).reduce((best, candidate) => (cost(candidate) < cost(best) ? candidate : best), widest);
}

/** The part of a shape's box in whose middle its label stands. */
export function labelArea(shape: Shape, box: Box): Box {
  const { left = 0, right = 0, top = 0, bottom = 0 } = SHAPES[shape].insets?.(box.height) ?? {};
  return { x: box.x + left, y: box.y + top, width: box.width - left - right, height: box.height - top - bottom };
}

function placed(local: Path, box: Box): Path {
  return mapPath(local, (point) => shift(point, box.x, box.y));
}

/** The closed outlines on which an edge may end: the silhouette and any sheets behind it. */
export function shapeOutlines(shape: Shape, box: Box, radius: number): Path[] {
  const { outline, sheets } = SHAPES[shape];
  return [...(sheets?.(box.width, box.height, radius) ?? []), outline(box.width, box.height, radius)].map((local) =>
    placed(local, box),
  );
}

/** The colours that a shape has before an author's style. */
export function shapeSurface(shape: Shape, theme: Theme): Surface {
  const { text, line, background } = theme.colors;
  const { paint } = SHAPES[shape];
  const clear = { light: `${background.light}00`, dark: `${background.dark}00` };
  if (paint === 'solid') return { fill: line, stroke: line, ink: text };
  if (paint === 'bare') return { fill: clear, stroke: clear, ink: text };
  if (paint === 'open' && shape !== 'datastore') return { fill: clear, stroke: line, ink: text };
  return shape === 'note' ? noteSurface(theme) : nodeSurface(theme);
}

/** A shape, without its label. */
export function drawShape(shape: Shape, box: Box, pen: Pen, theme: Theme, radius: number = theme.radius): Item[] {
  const { corner, details, paint } = SHAPES[shape];
  const { fill, stroke, strokeWidth, dash } = pen;
  const body: Pen = paint === 'open' ? { fill } : { fill, stroke, strokeWidth, dash };
  const linePen: Pen =
    paint === 'solid' ? { stroke: theme.colors.background, strokeWidth: 3 } : { stroke, strokeWidth, dash };
  const lines = (details?.(box.width, box.height) ?? []).map((local) => path(placed(local, box), linePen));
  if (corner) return [rect(box, body, corner(box.height, radius)), ...lines];
  if (DISCS.has(shape)) return [ellipse(box, body), ...lines];
  return [...shapeOutlines(shape, box, radius).map((outline) => path(outline, body)), ...lines];
}
