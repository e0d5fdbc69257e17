import { type Box, distance, type Point, type Size, toward } from '../../layout/geometry.js';
import type { EdgeEnd, LayeredEdge } from '../../layout/layered/types.js';
import type { Curve, Head } from '../../model/base.js';
import type { GraphEdge } from '../../model/graph.js';
import type { Label } from '../../model/label.js';
import { type ConnectorStyle, drawConnector, drawLineLabel, lineLabelSize } from '../../scene/connector.js';
import { headReach } from '../../scene/heads.js';
import { edgeHook, type Item, textIn } from '../../scene/items.js';
import { backed } from '../../scene/label-backing.js';
import { linePen, styledText } from '../../scene/look.js';
import { meetOutline, type Path } from '../../scene/path.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';
import { resolveHue } from '../hues.js';
import type { NodeSetting } from './figure.js';
import type { Ground } from './groups.js';

/** An edge that has been measured. */
export interface EdgeFigure {
  readonly edge: GraphEdge;
  readonly label: TextBlock;
  readonly fromLabel: TextBlock;
  readonly toLabel: TextBlock;
  readonly request: LayeredEdge;
}

/** Where an edge runs: from the outline of `from` to that of `to`. */
export interface Course {
  readonly points: readonly Point[];
  /** The middle of its label. */
  readonly label?: Point;
  readonly curve?: Curve;
  readonly trace?: ConnectorStyle['trace'];
}

/** Labels wrap sooner than a node's, as shares of the same width. */
const LABEL_WRAP = { middle: 0.8, end: 0.5 };
const DETAIL_SCALE = 0.92;
const SHARED_HEADS: ReadonlySet<Head> = new Set(['none', 'arrow', 'open-arrow', 'triangle', 'dot', 'cross']);
/** A wide head needs room beside it, and some line behind it before the first corner. */
const WIDE_HEAD = { breadth: 20, neck: 4 };
/** Between an end's label and its line, and between the label and the node. */
export const END_LABEL_GAP = { across: 8, along: 3 };

function penOf({ line, style = {}, hue }: GraphEdge, theme: Theme): ConnectorStyle['pen'] {
  const pen = linePen(theme, line, style);
  return hue === undefined || style.stroke ? pen : { ...pen, stroke: resolveHue(hue, theme).solid };
}

function endOf(edge: GraphEdge, own: Head, other: Head, label: Size, { theme, horizontal }: NodeSetting): EdgeEnd {
  const { strokeWidth, stroke, dash } = penOf(edge, theme);
  const isWide = !SHARED_HEADS.has(own) || own === 'triangle';
  const reach = headReach(own, strokeWidth).length + (isWide ? WIDE_HEAD.neck : 0);
  if (label.width) {
    const [along, across] = horizontal ? [label.width, label.height] : [label.height, label.width];
    return { reach: Math.max(reach, along + END_LABEL_GAP.along), breadth: across + 2 * END_LABEL_GAP.across };
  }
  // Only lines that look the same and point one way can share a trunk without seeming to join each other.
  const mayShare =
    (SHARED_HEADS.has(own) && (own === 'none') !== (other === 'none')) || (own === other && own === 'none');
  const look = [own, other, edge.line, stroke.light, strokeWidth, dash].join();
  return {
    bundle: mayShare || edge.line === 'invisible' ? look : undefined,
    reach,
    breadth: isWide ? WIDE_HEAD.breadth : undefined,
  };
}

function withDetail({ label = [], detail = [] }: GraphEdge): Label {
  const smaller = detail.map((inline) => (inline.kind === 'text' ? { scale: DETAIL_SCALE, ...inline } : inline));
  return label.length && detail.length ? [...label, { kind: 'break' }, ...smaller] : [...label, ...smaller];
}

export function measureEdge(edge: GraphEdge, setting: NodeSetting): EdgeFigure {
  const { from, to, fromHead, toHead, length } = edge;
  const set = (text: Label, share: number): TextBlock =>
    layoutText(text, styledText({ size: setting.theme.font.small, maxWidth: setting.wrapWidth * share }, edge.style));
  const label = set(withDetail(edge), LABEL_WRAP.middle);
  const fromLabel = set(edge.fromLabel ?? [], LABEL_WRAP.end);
  const toLabel = set(edge.toLabel ?? [], LABEL_WRAP.end);
  const request = {
    from,
    to,
    length,
    fromEnd: endOf(edge, fromHead, toHead, fromLabel, setting),
    toEnd: endOf(edge, toHead, fromHead, toLabel, setting),
    label: label.lines.length ? lineLabelSize(label) : undefined,
    ghost: edge.line === 'invisible',
  };
  return { edge, label, fromLabel, toLabel, request };
}

/** Where a line that comes from `from` towards `tip` meets a node's real outline. */
export function landing(outlines: readonly Path[], from: Point, tip: Point): Point {
  const hits = outlines.flatMap((outline) => meetOutline(outline, from, tip) ?? []);
  return hits.sort((a, b) => distance(from, a) - distance(from, b))[0] ?? tip;
}

/** A route between two boxes, with its ends moved on to the outlines inside them. */
export function landed(points: readonly Point[], from: readonly Path[], to: readonly Path[]): Point[] {
  const [first, second, beforeLast, last] = [points[0], points[1], points.at(-2), points.at(-1)];
  if (!first || !second || !beforeLast || !last) return [];
  return [
    landing(from, toward(first, second, 1), first),
    ...points.slice(1, -1),
    landing(to, toward(last, beforeLast, 1), last),
  ];
}

/** An invisible edge draws only its label, if it has one, and has no hook. */
export function drawEdge(
  { edge, label }: EdgeFigure,
  course: Course,
  { theme, fill }: Ground,
  endLabels: readonly { readonly block: TextBlock; readonly box: Box }[],
): Item[] {
  const { from, to, fromHead, toHead, hue } = edge;
  const ink = hue === undefined ? undefined : resolveHue(hue, theme).ink;
  const look = { ground: fill, color: edge.style?.color, ink };
  const text = course.label ? backed(drawLineLabel(label, course.label, theme, look), edge, theme) : [];
  if (edge.line === 'invisible') return text;
  const style = { pen: penOf(edge, theme), fromHead, toHead, curve: course.curve, trace: course.trace };
  const ends = endLabels.map(({ block, box }) => textIn(block, box, theme.inkOn(fill, ink ?? theme.colors.muted)));
  return [edgeHook(from, to, [...drawConnector(course.points, style, theme), ...text, ...ends], edge)];
}
