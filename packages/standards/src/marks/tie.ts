import {
  distance,
  drawLineLabel,
  type Item,
  layoutText,
  line,
  type Pen,
  type Point,
  path,
  polygon,
  polyline,
  type TextBlock,
  type Theme,
  toward,
} from '@inkfence/core/extend';
import type { Body, Field } from './field.js';
import type { KeyEntry } from './key.js';

/** How the line of a relationship is drawn, in a genogram or an ecomap. */
export interface TieStyle {
  /** Its name in the key. */
  readonly meaning: string;
  readonly hue?: Parameters<Theme['namedHue']>[0];
  /** How many plain lines run side by side. */
  readonly strands: number;
  readonly zigzag?: boolean;
  readonly dashed?: boolean;
  /** Cut by a gap between two bars. */
  readonly cut?: boolean;
  /** Crossed by short strokes. */
  readonly hatched?: boolean;
}

/** Which ends have an arrowhead. */
export type Flow = 'none' | 'forward' | 'back' | 'both';

const STRAND_GAP = 3.5;
const ZIGZAG = { step: 5, reach: 4, most: 160 };
const HEAD = { length: 10, halfWidth: 4.5 };
const CUT = { halfGap: 4, halfBar: 7 };
const SAMPLE_LENGTH = 40;
const LABEL_WIDTH = 96;

/** A line as a ruler: `at(along, aside)` is the point so far from its start and so far to one side. */
interface Ruler {
  readonly length: number;
  readonly isStraight: boolean;
  at(along: number, aside?: number): Point;
}

function rulerOf(points: readonly Point[]): Ruler {
  let length = 0;
  const legs = points.slice(1).map((to, index) => {
    const from = points[index] ?? to;
    length += distance(from, to);
    return { from, to, end: length };
  });
  const origin = points[0] ?? { x: 0, y: 0 };
  function at(along: number, aside = 0): Point {
    // The points are about evenly spaced, so the leg is near the one at the same share of the list.
    let index = Math.max(0, Math.min(legs.length - 1, Math.floor((along / (length || 1)) * legs.length)));
    while (index > 0 && (legs[index - 1]?.end ?? 0) >= along) index--;
    while (index < legs.length - 1 && (legs[index]?.end ?? 0) < along) index++;
    const leg = legs[index];
    if (!leg) return origin;
    const { from, to, end } = leg;
    const { x, y } = toward(to, from, end - along);
    const scale = aside / (distance(from, to) || 1);
    return { x: x + (to.y - from.y) * scale, y: y - (to.x - from.x) * scale };
  }
  return { length, at, isStraight: length - distance(origin, points.at(-1) ?? origin) < 0.01 };
}

function strand(ruler: Ruler, from: number, to: number, aside: number, pen: Pen): Item {
  const count = ruler.isStraight ? 1 : Math.max(1, Math.min(48, Math.ceil((to - from) / 8)));
  const points = Array.from({ length: count + 1 }, (_, step) => ruler.at(from + ((to - from) * step) / count, aside));
  return path(polyline(points), pen);
}

function zigzag(ruler: Ruler, from: number, to: number, pen: Pen): Item {
  const count = Math.max(2, Math.min(ZIGZAG.most, Math.round((to - from) / ZIGZAG.step)));
  const teeth = Array.from({ length: count }, (_, tooth) =>
    ruler.at(from + ((to - from) * (tooth + 0.5)) / count, tooth % 2 ? -ZIGZAG.reach : ZIGZAG.reach),
  );
  return path(polyline([ruler.at(from), ...teeth, ruler.at(to)]), { ...pen, round: true });
}

/** The line of a relationship through `points`. */
function drawTie(points: readonly Point[], style: TieStyle, flow: Flow, theme: Theme): Item[] {
  const ruler = rulerOf(points);
  const { at, length } = ruler;
  const stroke = style.hue ? theme.namedHue(style.hue).solid : theme.colors.line;
  const solid = { stroke, strokeWidth: theme.stroke.line };
  const pen = { ...solid, dash: style.dashed ? [4, 4] : undefined };
  const from = flow === 'back' || flow === 'both' ? HEAD.length : 0;
  const to = length - (flow === 'forward' || flow === 'both' ? HEAD.length : 0);

  const gap = style.zigzag && style.strands === 2 ? 2 * ZIGZAG.reach : style.zigzag ? ZIGZAG.reach : STRAND_GAP;
  const asides = Array.from({ length: style.strands }, (_, index) => (index - (style.strands - 1) / 2) * gap);
  const half = length / 2;
  const bar = (along: number, reach: number): Item => line(at(along, -reach), at(along, reach), solid);
  const halfWidth = HEAD.halfWidth + (style.strands > 1 ? 2 : 0);
  const head = (base: number, tip: number): Item =>
    path(polygon([at(tip), at(base, halfWidth), at(base, -halfWidth)]), { fill: stroke });

  const items = style.zigzag ? [zigzag(ruler, from, to, pen)] : [];
  for (const aside of asides) items.push(strand(ruler, from, to, aside, pen));
  if (style.cut) {
    const [before, after] = [half - CUT.halfGap, half + CUT.halfGap];
    items.push(line(at(before), at(after), { stroke: theme.colors.background, strokeWidth: 4 }));
    items.push(bar(before, CUT.halfBar), bar(after, CUT.halfBar));
  }
  if (style.hatched) items.push(...[0.25, 0.5, 0.75].map((share) => bar(from + (to - from) * share, CUT.halfBar + 1)));
  if (from > 0) items.push(head(from, 0));
  if (to < length) items.push(head(to, length));
  return items;
}

export function tieLabel(label: string | undefined, theme: Theme): TextBlock {
  return layoutText(label ?? '', { size: theme.font.small, maxWidth: LABEL_WIDTH });
}

/** Finds a relationship its way across the field, and draws it with its label. */
export function drawTieBetween(
  [from, to]: readonly [Body, Body],
  { style, flow, label }: { style: TieStyle; flow: Flow; label?: string },
  field: Field,
  theme: Theme,
): Item[] {
  const points = field.route(from, to);
  const block = tieLabel(label, theme);
  // A label must not hide the cut in the middle of its line.
  const spot = field.placeLabel(points, block, style.cut ? [0.76, 0.24, 0.7, 0.3] : undefined);
  return [...drawTie(points, style, flow, theme), ...drawLineLabel(block, spot, theme)];
}

/** One entry of a key for each style that is used. */
export function tieKey(styles: readonly TieStyle[], theme: Theme): KeyEntry[] {
  const points = [0, SAMPLE_LENGTH].map((x) => ({ x, y: 0 }));
  return [...new Set(styles)].map((style) => ({
    sample: drawTie(points, style, 'none', theme),
    meaning: style.meaning,
  }));
}
