import { boxAround, distance, grow, type Point, type Size, simplify, toward } from '../layout/geometry.js';
import type { Curve, Head } from '../model/base.js';
import type { TextBlock } from '../text/block.js';
import { fixedPaint, type Paint } from '../theme/paint.js';
import type { Theme } from '../theme/theme.js';
import { drawHead, headReach } from './heads.js';
import { type Item, type Pen, path, rect, textAt } from './items.js';
import { groundFor } from './look.js';
import { type Path, polyline } from './path.js';

export interface ConnectorStyle {
  readonly pen: Pen & { readonly stroke: Paint };
  readonly fromHead?: Head;
  readonly toHead?: Head;
  readonly curve?: Curve;
  /** Draws the line through its points, in place of `curve`. */
  readonly trace?: (points: readonly Point[]) => Path;
}

const CORNER_RADIUS: Readonly<Record<Curve, number>> = { rounded: 8, sharp: 0, straight: 0, curved: 48 };
const LABEL_PADDING = { x: 5, y: 2 };

/** A line through `route`, whose first and last points are the tips of its heads. The line comes first. */
export function drawConnector(route: readonly Point[], style: ConnectorStyle, theme: Theme): Item[] {
  const { pen, fromHead = 'none', toHead = 'none', curve = 'rounded' } = style;
  const points = simplify(route);
  const [first, second, beforeLast, last] = [points[0], points[1], points.at(-2), points.at(-1)];
  if (!first || !second || !beforeLast || !last) return [];

  const stop = (head: Head, tip: Point, from: Point): Point =>
    toward(tip, from, Math.min(headReach(head, pen.strokeWidth).inset, distance(tip, from) - 0.5));
  const drawn = [stop(fromHead, first, second), ...points.slice(1, -1), stop(toHead, last, beforeLast)];
  const headPen = { ...pen, ground: theme.colors.background };
  return [
    path(style.trace?.(drawn) ?? polyline(drawn, CORNER_RADIUS[curve]), pen),
    ...drawHead(fromHead, second, first, headPen),
    ...drawHead(toHead, beforeLast, last, headPen),
  ];
}

/** The room that `drawLineLabel` takes. */
export function lineLabelSize({ width, height }: TextBlock): Size {
  return { width: width + 2 * LABEL_PADDING.x, height: height + 2 * LABEL_PADDING.y };
}

/** A label centred on its line, on a patch of `ground` that hides the line. `color` is the author's own. */
export function drawLineLabel(
  block: TextBlock,
  center: Point,
  theme: Theme,
  { ground = theme.colors.background, color, ink: preferred }: { ground?: Paint; color?: string; ink?: Paint } = {},
): Item[] {
  if (!block.lines.length) return [];
  const patch = grow(boxAround(center, block), LABEL_PADDING.x, LABEL_PADDING.y);
  const fill = color ? groundFor(color, ground, theme) : ground;
  const ink = color ? fixedPaint(color) : theme.inkOn(ground, preferred ?? theme.colors.muted);
  return [rect(patch, { fill }, 4), textAt(block, center, ink)];
}
