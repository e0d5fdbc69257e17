import { distance, type Point, toward } from '../../layout/geometry.js';
import type { EdgeEnd, LayeredEdge, Route } from '../../layout/layered/types.js';
import type { Curve, Head } from '../../model/base.js';
import type { GraphEdge } from '../../model/graph.js';
import { drawConnector, drawLineLabel, lineLabelSize } from '../../scene/connector.js';
import { headReach } from '../../scene/heads.js';
import { edgeHook, type Item } from '../../scene/items.js';
import { linePen, styledText } from '../../scene/look.js';
import { meetOutline, type Path } from '../../scene/path.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';
import type { Ground } from './groups.js';

/** An edge that has been measured. */
export interface EdgeFigure {
  readonly edge: GraphEdge;
  readonly label: TextBlock;
  readonly request: LayeredEdge;
}

/** A label wraps sooner than a node's, as a share of the same width. */
const LABEL_WRAP = 0.8;
const SHARED_HEADS: ReadonlySet<Head> = new Set(['none', 'arrow', 'open-arrow', 'triangle', 'dot', 'cross']);

function endOf(edge: GraphEdge, own: Head, other: Head, theme: Theme): EdgeEnd {
  const { strokeWidth, stroke, dash } = linePen(theme, edge.line, edge.style);
  // Only lines that look the same and point one way can share a trunk without seeming to join each other.
  const mayShare =
    (SHARED_HEADS.has(own) && (own === 'none') !== (other === 'none')) || (own === other && own === 'none');
  return {
    bundle:
      mayShare || edge.line === 'invisible'
        ? [own, other, edge.line, stroke.light, strokeWidth, dash].join()
        : undefined,
    reach: headReach(own, strokeWidth).length,
    breadth: SHARED_HEADS.has(own) && own !== 'triangle' ? undefined : 18,
  };
}

export function measureEdge(edge: GraphEdge, theme: Theme, wrapWidth: number): EdgeFigure {
  const { from, to, fromHead, toHead, length } = edge;
  const label = layoutText(
    edge.label ?? [],
    styledText({ size: theme.font.small, maxWidth: wrapWidth * LABEL_WRAP }, edge.style),
  );
  const request = {
    from,
    to,
    length,
    fromEnd: endOf(edge, fromHead, toHead, theme),
    toEnd: endOf(edge, toHead, fromHead, theme),
    label: label.lines.length ? lineLabelSize(label) : undefined,
    ghost: edge.line === 'invisible',
  };
  return { edge, label, request };
}

/** A route's last point, moved on from the node's box to its real outline. */
function landing(outlines: readonly Path[], before: Point | undefined, tip: Point | undefined): Point[] {
  if (!before || !tip) return [];
  const from = toward(tip, before, 1);
  const hits = outlines.flatMap((outline) => meetOutline(outline, from, tip) ?? []);
  return hits.length ? hits.sort((a, b) => distance(from, a) - distance(from, b)).slice(0, 1) : [tip];
}

export interface EdgePlace {
  readonly route: Route;
  readonly fromOutlines: readonly Path[];
  readonly toOutlines: readonly Path[];
  /** What the line runs over, and what its label stands on. */
  readonly ground: Ground;
  readonly curve?: Curve;
}

/** An invisible edge draws only its label, if it has one, and has no hook. */
export function drawEdge(
  { edge, label }: EdgeFigure,
  { route, fromOutlines, toOutlines, ground, curve }: EdgePlace,
): Item[] {
  const { theme } = ground;
  const text = route.label
    ? drawLineLabel(label, route.label, theme, { ground: ground.fill, color: edge.style?.color })
    : [];
  if (edge.line === 'invisible') return text;
  const { points } = route;
  const line = [
    ...landing(fromOutlines, points[1], points[0]),
    ...points.slice(1, -1),
    ...landing(toOutlines, points.at(-2), points.at(-1)),
  ];
  const style = {
    pen: linePen(theme, edge.line, edge.style),
    fromHead: edge.fromHead,
    toHead: edge.toHead,
    curve: edge.curve ?? curve,
  };
  return [edgeHook(edge.from, edge.to, [...drawConnector(line, style, theme), ...text], edge)];
}
