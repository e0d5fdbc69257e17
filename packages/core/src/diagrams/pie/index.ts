import { BoxIndex } from '../../layout/box-index.js';
import { type Box, boxAround, grow, type Point, polar, total } from '../../layout/geometry.js';
import { labelText } from '../../model/label.js';
import type { PieDiagram, PieSlice } from '../../model/pie.js';
import { boundsOf, moveItems } from '../../scene/bounds.js';
import { circle, type Item, path, type TextItem, textAt } from '../../scene/items.js';
import { drawLegend } from '../../scene/legend.js';
import { type Path, PathBuilder } from '../../scene/path.js';
import { layoutText } from '../../text/block.js';
import { fade, type Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { formatShare, formatValue } from '../chart/numbers.js';
import { chartInk, inkOnMark, rulingPen, seriesHue } from '../chart/paints.js';
import { counted, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';

const RADIUS_EMS = 10;
const TURN = 2 * Math.PI;
const ORIGIN: Point = { x: 0, y: 0 };
/** Where a percentage is tried, as shares of the way from the hole to the rim. */
const LABEL_POSITIONS = { pie: [0.64, 0.74, 0.84], doughnut: [0.5] };
/** A slice thinner than this share would vanish under the line that parts it from the next. */
const SLIVER = 0.004;

interface Wedge {
  readonly slice: PieSlice;
  readonly share: number;
  readonly from: number;
  readonly to: number;
  readonly center: Point;
  readonly fill: Paint;
}

interface Ring {
  readonly inner: number;
  readonly outer: number;
}

function sharesOf({ slices }: PieDiagram): number[] {
  const sum = total(slices, ({ value }) => value);
  return slices.map(({ value }) => (sum > 0 ? value / sum : 0));
}

function wedgesOf(diagram: PieDiagram, theme: Theme): Wedge[] {
  const shares = sharesOf(diagram);
  let to = 0;
  return diagram.slices.map((slice, index) => {
    const share = shares[index] ?? 0;
    const from = to;
    to += share * TURN;
    const { solid } = seriesHue(theme, index, slice);
    const center = slice.highlighted ? polar(ORIGIN, theme.space(2.5), (from + to) / 2) : ORIGIN;
    return {
      slice,
      share,
      from,
      to,
      center,
      fill: diagram.opacity === undefined ? solid : fade(solid, diagram.opacity),
    };
  });
}

function outlineOf({ center, from, to, share }: Wedge, { inner, outer }: Ring): Path {
  const outline = new PathBuilder().arc(center, outer, from, to);
  if (share === 1 && inner) outline.close().move(center.x, center.y - inner);
  if (inner) outline.arc(center, inner, to, from);
  else if (share < 1) outline.line(center.x, center.y);
  return outline.close().steps;
}

function holds({ center, from, to }: Wedge, { inner, outer }: Ring, box: Box): boolean {
  return [box.x, box.x + box.width].every((x) =>
    [box.y, box.y + box.height].every((y) => {
      const radius = Math.hypot(x - center.x, y - center.y);
      const angle = (Math.atan2(x - center.x, center.y - y) + TURN) % TURN;
      return radius >= inner && radius <= outer && angle >= from && angle <= to;
    }),
  );
}

/** Each slice's percentage, where the slice has room for it. */
function percentages(
  diagram: PieDiagram,
  wedges: readonly Wedge[],
  ring: Ring,
  theme: Theme,
): (TextItem | undefined)[] {
  const { sliceText, labelPosition } = diagram;
  const usual = LABEL_POSITIONS[ring.inner ? 'doughnut' : 'pie'].map(
    (at) => ring.inner + at * (ring.outer - ring.inner),
  );
  const radii = labelPosition === undefined ? usual : [labelPosition * ring.outer, ...usual];
  const taken = new BoxIndex();
  return wedges.map((wedge) => {
    if (sliceText?.hidden) return undefined;
    const block = layoutText(formatShare(wedge.share), { size: sliceText?.fontSize ?? theme.font.label, bold: true });
    const isWhole = wedge.share === 1 && !ring.inner;
    const spots = isWhole ? [wedge.center] : radii.map((at) => polar(wedge.center, at, (wedge.from + wedge.to) / 2));
    const at = spots.find((spot) => {
      const box = boxAround(spot, block);
      return holds(wedge, ring, grow(box, 1, -2)) && taken.isFree(box);
    });
    if (!at) return undefined;
    taken.add(boxAround(at, block));
    return textAt(block, at, inkOnMark(theme, sliceText?.color, wedge.fill));
  });
}

function drawKey(diagram: PieDiagram, wedges: readonly Wedge[], disc: Box, withShares: boolean, theme: Theme): Item[] {
  const { legendPosition = 'right', legendText } = diagram;
  if (legendText?.hidden) return [];
  const entries = wedges.map(({ slice, share, fill }) => ({
    label: slice.label,
    color: fill,
    details: [...(diagram.showValues ? [formatValue(slice.value)] : []), ...(withShares ? [formatShare(share)] : [])],
  }));
  const legend = drawLegend(entries, disc, theme, {
    side: legendPosition === 'center' ? 'right' : legendPosition,
    fontSize: legendText?.fontSize ?? theme.font.label,
    ink: chartInk(theme, legendText?.color, theme.colors.text),
  });
  const { x, y, width, height } = boundsOf(legend);
  const fitsHole = Math.hypot(width, height) <= (diagram.hole ?? 0) * disc.width;
  return legendPosition === 'center' && fitsHole ? moveItems(legend, -x - width / 2, -y - height / 2) : legend;
}

function draw(diagram: PieDiagram, { theme }: DrawContext): Item[] {
  const outer = theme.font.label * RADIUS_EMS;
  const ring = { outer, inner: outer * (diagram.hole ?? 0) };
  const wedges = wedgesOf(diagram, theme);
  const shown = wedges.filter(({ share }) => share > 0);
  const parting = rulingPen(theme, diagram.sliceOutline, theme.colors.background, 1.5);
  const slices = [...shown.filter(({ share }) => share >= SLIVER), ...shown.filter(({ share }) => share < SLIVER)].map(
    (wedge): Item => ({
      kind: 'group',
      tooltip: `${labelText(wedge.slice.label)}: ${formatValue(wedge.slice.value)}`,
      items: [path(outlineOf(wedge, ring), { fill: wedge.fill, ...(wedge.share < SLIVER ? {} : parting) })],
    }),
  );
  const hasRim = !shown.length || diagram.rim?.color !== undefined || diagram.rim?.width !== undefined;
  const rim = hasRim ? [circle(ORIGIN, outer, rulingPen(theme, diagram.rim, theme.colors.groupBorder, 1.5))] : [];
  const labels = percentages(diagram, shown, ring, theme).filter((label) => label !== undefined);
  const disc = [...slices, ...rim];
  const isShareMissing = labels.length < wedges.length && !diagram.sliceText?.hidden;
  return [...disc, ...labels, ...drawKey(diagram, wedges, boundsOf(disc), isShareMissing, theme)];
}

function describe(diagram: PieDiagram): string {
  const shares = sharesOf(diagram);
  return readOut(
    `A pie chart of ${counted(shares.length, 'slice')}`,
    diagram.slices.map(
      ({ label, value }, index) => `${labelText(label)}: ${formatValue(value)} (${formatShare(shares[index] ?? 0)})`,
    ),
  );
}

export const pie: DiagramKind<PieDiagram> = { kind: 'pie', draw, describe };
