import { BoxIndex } from '../../../layout/box-index.js';
import { type Box, centerOf, grow, type Point, union } from '../../../layout/geometry.js';
import type { GridDiagram, GridEdge, GridTone } from '../../../model/grid.js';
import { drawConnector, drawLineLabel } from '../../../scene/connector.js';
import { circle, edgeHook, groupHook, type Item, nodeHook, path, rect, textIn } from '../../../scene/items.js';
import { linePen, noteSurface, type Surface, softSurface } from '../../../scene/look.js';
import { polygon, polyline } from '../../../scene/path.js';
import { fade, type Paint } from '../../../theme/paint.js';
import type { Theme } from '../../../theme/theme.js';
import { warnOfBlindRoutes } from '../../blind-routes.js';
import type { DrawContext } from '../../kind.js';
import { drawCaption, drawDisc } from './disc.js';
import { type BoardLayout, layOutBoard } from './layout.js';
import { type Area, measurePieces, type Pieces, type Remark } from './pieces.js';
import { fillOf, solidOf, strokeOf } from './tones.js';

/** What lies under something, and the theme to draw it in there. */
interface Ground {
  readonly theme: Theme;
  /** The theme whose background is the colour of the ground itself. */
  readonly exact: Theme;
}

const REGION = { alpha: 0.07, borderAlpha: 0.3, /** Up to this alpha, a region is a tint of the page. */ tint: 0.3 };
const LEADER = { dash: [1, 4], width: 1.5, dot: 2.25 };

function noteLook({ note: { tone, ground } }: Remark, theme: Theme): Surface {
  const hue = tone && theme.hueOf(strokeOf(tone, theme));
  const usual = hue ? softSurface(hue, theme, hue.ink) : noteSurface(theme);
  if (!ground) return usual;
  const fill = theme.flatten(fillOf(ground, 1, theme));
  return { fill, stroke: hue?.border ?? theme.colors.groupBorder, ink: theme.inkOn(fill, usual.ink) };
}

class BoardPainter {
  private readonly page: Ground;
  /** The cells of the regions painted so far. */
  private readonly grounds = new BoxIndex<Box & { readonly ground: Ground; readonly order: number }>();
  private readonly layout: BoardLayout;

  constructor(
    private readonly pieces: Pieces,
    private readonly context: DrawContext,
  ) {
    this.page = { theme: context.theme, exact: context.theme };
    this.layout = layOutBoard(pieces);
  }

  paint(): Item[] {
    const { areas, remarks } = this.pieces;
    const { routes, labelBoxes, isCrowded } = this.layout;
    if (isCrowded) warnOfBlindRoutes(this.context.report);
    const regions = areas.map((area, order) => this.region(area, order));
    // Labelled edges come last, so that no line is drawn over a label.
    const edges = [...routes].sort(([a], [b]) => Number(labelBoxes.has(a)) - Number(labelBoxes.has(b)));
    return [
      ...regions,
      ...this.leaders(),
      ...edges.map(([edge, points]) => this.edge(edge, points)),
      ...this.discs(),
      ...remarks.map((remark) => this.note(remark)),
    ];
  }

  private groundAt(point: Point): Ground {
    const cells = this.grounds.within(grow(union([point]), 0.01));
    return cells.sort((a, b) => b.order - a.order)[0]?.ground ?? this.page;
  }

  private boxOf(id: string): Box {
    return this.layout.boxes.get(id) ?? union([]);
  }

  private region(area: Area, order: number): Item {
    const { region, title, head } = area;
    const { columns, rows } = this.layout.axes;
    const under = area.depth ? this.groundAt({ x: columns.at(head.column), y: rows.at(head.row) }) : this.page;
    const { theme } = under;
    const tone: GridTone = region.tone ?? {};
    const solid: Paint = region.tone ? solidOf(tone, theme) : theme.hue(order).solid;
    const fill = region.tone ? fillOf(tone, REGION.alpha, theme) : fade(solid, REGION.alpha);
    const exact = under.exact.over(fill);
    const isTint = (tone.alpha ?? 0) <= REGION.tint;
    const ground = { theme: isTint ? theme : exact, exact };
    for (const { column, row } of region.cells) {
      const corners = [0, 1].map((step) => ({ x: columns.start(column + step), y: rows.start(row + step) }));
      this.grounds.add({ ...union(corners), ground, order });
    }

    const radius = region.style?.radius ?? theme.radius * 1.5;
    const outline = (this.layout.outlines.get(area) ?? []).flatMap((loop) => polygon(loop, radius));
    const stroke = fade(isTint ? solid : exact.colors.muted, REGION.borderAlpha);
    const box = this.layout.titles.get(area)?.box;
    const ink = isTint ? exact.hueOf(solid).ink : exact.colors.text;
    return groupHook(
      region.id,
      [path(outline, { fill, stroke }), ...(box ? [textIn(title, box, ink, 'left')] : [])],
      region,
    );
  }

  private discs(): Item[] {
    return [...this.pieces.discs].map(([id, disc]) => {
      const [box, caption] = [this.boxOf(id), this.layout.captions.get(disc)];
      const ground = this.groundAt(centerOf(box));
      const ring = drawDisc(disc, box, ground.theme, ground !== this.page, this.context.hasIcon);
      const words = caption
        ? drawCaption(disc, centerOf(box), caption, this.groundAt(centerOf(caption.box)).theme)
        : [];
      return nodeHook(id, [...ring, ...words], disc.node);
    });
  }

  private edge(edge: GridEdge, points: readonly Point[]): Item {
    const { from, to, line, style, tone, fromHead, toHead } = edge;
    const { theme } = this.groundAt(centerOf(union(points)));
    const pen = { ...linePen(theme, line, style), ...(tone ? { stroke: strokeOf(tone, theme) } : {}) };
    const items = drawConnector(points, { pen, fromHead, toHead }, theme);
    const [block, box] = [this.pieces.labels.get(edge), this.layout.labelBoxes.get(edge)];
    if (block && box) {
      const { x, y, width, height } = grow(box, 4);
      const [first = this.page, second] = [
        { x, y },
        { x: x + width, y: y + height },
      ].map((corner) => this.groundAt(corner));
      // Astride a region's border no one colour would hide the line, so the label becomes a chip.
      const inside = first === second ? first.exact : this.page.theme;
      if (first !== second) items.push(rect(grow(box, 0.5), { stroke: inside.colors.groupBorder }, 4.5));
      const ink = tone && inside.hueOf(solidOf(tone, inside)).ink;
      items.push(...drawLineLabel(block, centerOf(box), inside, { ink }));
    }
    return edgeHook(from.id, to.id, items, edge);
  }

  private leaders(): Item[] {
    return this.layout.leaders.map(({ note, targetId, points }) => {
      const { theme } = this.groundAt(centerOf(union(points)));
      const stroke = note.tone ? strokeOf(note.tone, theme) : theme.namedHue('yellow').solid;
      const thread = path(polyline(points, theme.radius), {
        stroke,
        strokeWidth: LEADER.width,
        dash: LEADER.dash,
        round: true,
      });
      return edgeHook(note.id, targetId, [
        thread,
        ...points.slice(-1).map((end) => circle(end, LEADER.dot, { fill: stroke })),
      ]);
    });
  }

  private note(remark: Remark): Item {
    const box = this.boxOf(remark.note.id);
    const { theme } = this.groundAt(centerOf(box));
    const look = noteLook(remark, theme);
    return nodeHook(
      remark.note.id,
      [rect(box, look, theme.radius * 0.75), textIn(remark.block, box, look.ink)],
      remark.note,
    );
  }
}

/** Discs and notes in the cells that they were given, over tinted regions. */
export function drawBoard(diagram: GridDiagram, context: DrawContext): Item[] {
  return new BoardPainter(measurePieces(diagram, context.theme), context).paint();
}
