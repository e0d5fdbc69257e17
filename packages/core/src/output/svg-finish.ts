import { largest } from '../layout/geometry.js';
import { boundsOf } from '../scene/bounds.js';
import type { Item, ShapeItem } from '../scene/items.js';
import { contrast, isDark, mixColors } from '../theme/color.js';
import { mix, type Paint, paintBy } from '../theme/paint.js';
import type { Theme } from '../theme/theme.js';
import type { Definitions } from './definitions.js';
import { type Attributes, element } from './markup.js';
import type { Stylesheet } from './stylesheet.js';

/** References to gradients and a filter, which take the place of a shape's own paints. */
export interface Coat {
  readonly fill?: string;
  readonly stroke?: string;
  readonly filter?: string;
}

export interface FinishContext {
  readonly theme: Theme;
  readonly sheet: Stylesheet;
  readonly definitions: Definitions;
}

const DOWNWARD = { x2: 0, y2: 1 };
const DIAGONAL = { x2: 1, y2: 1 };
const FILLS = {
  subtle: { direction: DOWNWARD, strength: 0.5 },
  'diagonal-strong': { direction: DIAGONAL, strength: 1 },
};
const RAINBOW_HUES = 5;
const PALETTE_REACH = 12;
/** Shapes this near the largest in area are the node's body too, as a participant's second box is. */
const BODY_SHARE = 0.9;
const FILTER_REGION = { x: '-50%', y: '-75%', width: '200%', height: '250%', 'color-interpolation-filters': 'sRGB' };

function leaves(items: readonly Item[]): Item[] {
  return items.flatMap((item) => (item.kind === 'group' ? leaves(item.items) : [item]));
}

function gradient(stops: readonly Paint[], direction: Attributes, { sheet, definitions }: FinishContext): string {
  const content = stops
    .map((stop, index) =>
      element('stop', { offset: index / (stops.length - 1), ...sheet.paint({ 'stop-color': stop }) }),
    )
    .join('');
  return `url(#${definitions.define((id) => element('linearGradient', { id, ...direction }, content))})`;
}

/** `fill` moved towards `target`, but never so far that one of the inks stops reading on it. */
function shade(fill: string, target: string, share: number, inks: readonly string[]): string {
  const reads = (color: string): boolean =>
    inks.every((ink) => contrast(ink, color) >= Math.min(4.5, contrast(ink, fill)));
  return [1, 0.6, 0.3].map((part) => mixColors(fill, target, share * part)).find(reads) ?? fill;
}

function fillCoat({ fill, stroke }: ShapeItem, inks: readonly Paint[], context: FinishContext): string | undefined {
  const { fillStyle = 'flat' } = context.theme.metrics;
  if (fillStyle === 'flat' || !fill || fill.light.length > 7) return undefined;
  const { direction, strength } = FILLS[fillStyle];
  const stop = (isLit: boolean): Paint =>
    paintBy((mode) => {
      const isPale = contrast(fill[mode], '#ffffff') < 1.5;
      const lit: [string, number] = isPale ? ['#ffffff', 0.9] : ['#ffffff', 0.16];
      const shaded: [string, number] = isPale && stroke ? [stroke[mode], 0.34] : ['#000000', isPale ? 0.08 : 0.22];
      const [target, share] = isLit ? lit : shaded;
      const seen = inks.map((ink) => ink[mode]);
      return shade(fill[mode], target, share * strength, seen);
    });
  return gradient([stop(true), stop(false)], direction, context);
}

function strokeCoat({ fill, stroke }: ShapeItem, context: FinishContext): string | undefined {
  const { theme } = context;
  const { borderStyle = 'solid' } = theme.metrics;
  if (borderStyle === 'solid' || !stroke || !fill || stroke.light.length > 7) return undefined;
  if (borderStyle === 'subtle') return gradient([mix(stroke, theme.flatten(fill), 0.6), stroke], DIAGONAL, context);
  // An outline in a colour of the author's own means something, and is kept.
  const hues = Array.from({ length: PALETTE_REACH }, (_, index) => theme.hue(index));
  const ours = [theme.colors.border, ...hues.map((hue) => hue.border)];
  if (!ours.some(({ light }) => light === stroke.light)) return undefined;
  const stops = hues.slice(0, RAINBOW_HUES).map((hue) => hue.solid);
  return gradient(stops, DIAGONAL, context);
}

function shadowCoat({ theme, definitions }: FinishContext): string | undefined {
  const { shadowStyle = 'none' } = theme.metrics;
  if (shadowStyle === 'none') return undefined;
  const opacity = isDark(theme.colors.background.light) ? 0.5 : 0.18;
  const effect =
    shadowStyle === 'soft'
      ? element('feDropShadow', { dx: 0, dy: 2, stdDeviation: 2.5, 'flood-color': '#0b1220', 'flood-opacity': opacity })
      : element('feGaussianBlur', { stdDeviation: 3.5 }) + element('feBlend', { in: 'SourceGraphic' });
  return `url(#${definitions.define((id) => element('filter', { id, ...FILTER_REGION }, effect))})`;
}

/** The theme's border, fill and shadow styles, for each shape that is the body of a node. */
export function coatsOf(node: readonly Item[], context: FinishContext): Map<Item, Coat> | undefined {
  const { borderStyle = 'solid', fillStyle = 'flat', shadowStyle = 'none' } = context.theme.metrics;
  if (borderStyle === 'solid' && fillStyle === 'flat' && shadowStyle === 'none') return undefined;

  const items = leaves(node);
  const inks = items.flatMap((item) => (item.kind === 'text' ? [item.fill] : []));
  const filled = items.flatMap((item) => {
    if (item.kind !== 'rect' && item.kind !== 'ellipse' && item.kind !== 'path') return [];
    const { width, height } = boundsOf([item]);
    return item.fill && width * height > 0 ? [{ shape: item, area: width * height }] : [];
  });
  const least = largest(filled, ({ area }) => area) * BODY_SHARE;
  const coats = new Map<Item, Coat>();
  for (const { shape, area } of filled) {
    if (area < least) continue;
    coats.set(shape, {
      fill: fillCoat(shape, inks, context),
      stroke: strokeCoat(shape, context),
      filter: shadowCoat(context),
    });
  }
  return coats;
}
