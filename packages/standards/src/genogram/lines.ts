import {
  edgeHook,
  type Item,
  line,
  type Pen,
  type Point,
  path,
  polygon,
  polyline,
  type Theme,
  textAt,
} from '@inkfence/core/extend';
import { extent, groupBy, middle } from '../marks/lists.js';
import type { Stretch } from '../marks/tracks.js';
import type { Bond, Seat } from './kin.js';
import type { UnionKind } from './model.js';
import { anchorOf } from './rows.js';

/** The heights at which the lines of one union run. */
export interface Levels {
  /** The line that joins the partners. */
  readonly couple: number;
  /** The line that the children hang from. */
  readonly siblings: number;
  /** Just under a person's name. */
  foot(seat: Seat): number;
  /** The top of a person's symbol. */
  head(seat: Seat): number;
}

const SLASHES: Readonly<Partial<Record<UnionKind, readonly number[]>>> = { separated: [0], divorced: [-3, 3] };
const DESCENT_DASHES = { adopted: [6, 4], foster: [1.5, 3.5] };
/** Of someone with several partners, the lines to those on either side leave this far from the middle. */
const SPREAD = 7;
const MARK_OFFSET = 22;
/** A stem this near to a child's line joins it, rather than jog. */
const SNAP = 14;

function familyPen({ colors, stroke }: Theme): Pen {
  return { stroke: colors.line, strokeWidth: stroke.line };
}

/** The ends of the line that joins the partners. */
export function coupleStretch({ partners }: Bond): Stretch {
  const { left, right } = extent(partners.map(({ x }) => x));
  const inset = (x: number): number => {
    const hub = partners.find((seat) => seat.x === x);
    const isNext = right - left <= 2 * (partners.find((seat) => seat !== hub)?.reach ?? 0) + 1;
    return hub && hub.bonds.length > 1 && isNext ? SPREAD : 0;
  };
  return left === right ? { left, right } : { left: left + inset(left), right: right - inset(right) };
}

function stemOf(bond: Bond): number {
  const anchor = Math.round(anchorOf(bond));
  if (bond.partners.length < 2) return anchor;
  return bond.children.find(({ x, person }) => !person.twin && Math.abs(x - anchor) <= SNAP)?.x ?? anchor;
}

export function siblingStretch(bond: Bond): Stretch {
  return extent([stemOf(bond), ...bond.children.map(({ x }) => x)]);
}

/** The line of a couple through `points`, with the marks of its kind at `mark`. */
export function drawCoupleLine(kind: UnionKind, points: readonly Point[], mark: Point, theme: Theme): Item[] {
  const pen = familyPen(theme);
  const { x, y } = mark;
  const items: Item[] = [path(polyline(points), { ...pen, dash: kind === 'cohabiting' ? [6, 4] : undefined })];
  const markPen = { stroke: theme.colors.text, strokeWidth: 1.5 };
  for (const dx of SLASHES[kind] ?? [])
    items.push(line({ x: x + dx - 4, y: y + 7 }, { x: x + dx + 4, y: y - 7 }, markPen));
  if (kind === 'consanguineous') {
    const { left, right } = extent(points.map((point) => point.x));
    items.push(line({ x: left, y: y - 4 }, { x: right, y: y - 4 }, pen));
  }
  if (kind === 'engaged') {
    const corners = [-5, 0, 5, 0].map((dx, index, all) => ({ x: x + dx, y: y + (all.at(index - 1) ?? 0) }));
    items.push(path(polygon(corners), { ...pen, fill: theme.colors.background }));
  }
  return items;
}

/** Partners are joined by a line that runs down, across and up again. */
export function drawCouple(bond: Bond, { couple: y, foot }: Levels, theme: Theme): Item[] {
  const [first, second] = bond.partners.toSorted((a, b) => a.x - b.x);
  const { kind, partners } = bond.union;
  if (!first || !second || !kind) return [];
  const { left, right } = coupleStretch(bond);
  const points = [
    { x: left, y: foot(first) },
    { x: left, y },
    { x: right, y },
    { x: right, y: foot(second) },
  ];
  const mark = { x: stemOf(bond) - (bond.children.length ? MARK_OFFSET : 0), y };
  const label = textAt(bond.label, { x: anchorOf(bond), y: y - 8 }, theme.colors.muted, 'center', 'bottom');
  return [edgeHook(partners[0] ?? '', partners[1] ?? '', [...drawCoupleLine(kind, points, mark, theme), label])];
}

export function descentPen(descent: Seat['person']['descent'], theme: Theme): Pen {
  return { ...familyPen(theme), dash: descent && DESCENT_DASHES[descent] };
}

/** The lines down to the children. Twins hang from one point, and identical ones have a bar. */
export function drawChildren(bond: Bond, { couple, siblings, foot, head }: Levels, theme: Theme): Item[] {
  const [parent, partner] = bond.partners;
  if (!parent) return [];
  const pen = familyPen(theme);
  const stem = stemOf(bond);
  const litters = groupBy(bond.children, (seat) => (seat.person.twin ? (seat.person.born ?? 'twins') : seat));
  const hangers = [...litters.values()].map((litter) => ({ litter, x: middle(litter.map(({ x }) => x)) }));
  const { left, right } = extent([stem, ...hangers.map(({ x }) => x)]);
  if (!hangers.length) return [];

  const trunk = [partner ? couple : foot(parent), siblings].map((y) => ({ x: stem, y }));
  const isOnlyChild = bond.children.length === 1;
  const bar = [left, right].map((x) => ({ x, y: siblings }));
  const lines = hangers.flatMap(({ litter, x }) => {
    const top = { x, y: siblings };
    const endOf = (seat: Seat): Point => ({ x: seat.x, y: head(seat) });
    const edges = litter.map((seat) => {
      const route = [...(isOnlyChild || !partner ? trunk : []), top, endOf(seat)];
      const { id, descent } = seat.person;
      return edgeHook(bond.union.partners.join(' '), id, [path(polyline(route), descentPen(descent, theme))]);
    });
    if (litter.length < 2 || litter.some(({ person }) => person.twin !== 'identical')) return edges;
    const halfway = litter.map(endOf).map((end) => ({ x: (x + end.x) / 2, y: (siblings + end.y) / 2 }));
    return [...edges, path(polyline(halfway), pen)];
  });
  return isOnlyChild ? lines : [path([...polyline(trunk), ...polyline(bar)], pen), ...lines];
}
