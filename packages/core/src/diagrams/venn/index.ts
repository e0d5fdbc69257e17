import { BoxIndex } from '../../layout/box-index.js';
import { type Box, boxAround, centerOf, distance, grow, type Point, union } from '../../layout/geometry.js';
import { boxesAlong, spreadLabels } from '../../layout/label-placement.js';
import { labelText } from '../../model/label.js';
import type { VennDiagram, VennRegion } from '../../model/venn.js';
import { circle, groupHook, type Item, line, path } from '../../scene/items.js';
import { linePaint } from '../../scene/look.js';
import { composite } from '../../theme/color.js';
import { fade, fixedPaint, type Paint, paintBy } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { seriesHue } from '../chart/paints.js';
import { counted, readOut } from '../description.js';
import type { DiagramKind, DrawContext } from '../kind.js';
import { type Caption, captionsOf, drawCaption } from './captions.js';
import { type Circle, circlesOf } from './circles.js';
import { roomiestSpot, sharedOutline, type Zone } from './regions.js';

/** Every pair of sets constrains the layout, and no reader can follow more circles. */
const MAX_SETS = 24;
const RADIUS = 120;
/** The picture grows by these factors until its captions fit. */
const GROWTH = [1, 1.15, 1.3, 1.5, 1.75];
const FILL_OPACITY = { set: 0.18, overlap: 0.5 };
const CLEARANCE = 4;
const CALLOUT_GAP = 28;
const CALLOUT_RISES = [0, -40, 40, -80, 80, -130, 130];

/** A region, on circles of which the largest has radius 1. */
interface Part {
  readonly region: VennRegion;
  readonly ids: readonly string[];
  readonly zone: Zone;
  readonly captions: readonly Caption[];
}

interface Placement {
  readonly part: Part;
  readonly caption: Caption;
  readonly at: Point;
  readonly fits: boolean;
}

/** A see-through fill over what the circles share. */
interface Wash {
  readonly circles: readonly Circle[];
  readonly fill: Paint;
}

function scaled({ x, y, radius }: Circle, scale: number): Circle {
  return { x: x * scale, y: y * scale, radius: radius * scale };
}

function extentOf(circles: readonly Circle[]): Box {
  return union(circles.map((one) => boxAround(one, { width: 2 * one.radius, height: 2 * one.radius })));
}

function partsOf({ sets, overlaps }: VennDiagram, circles: readonly Circle[], theme: Theme): Part[] {
  const named = [
    ...sets.map((set) => ({ region: set, ids: [set.id] })),
    ...overlaps.map((region) => ({ region, ids: region.sets })),
  ];
  return named.map(({ region, ids }) => {
    const inside = circles.filter((_, index) => ids.includes(sets[index]?.id ?? ''));
    // A set that holds one of these whole cannot be kept out of.
    const holds = (other: Circle): boolean =>
      inside.some((own) => distance(own, other) + own.radius <= other.radius + 1e-3);
    const zone = { inside, outside: circles.filter((other) => !holds(other)) };
    return { region, ids, zone, captions: captionsOf(region, ids.length === 1, theme) };
  });
}

function placeCaptions(parts: readonly Part[], scale: number): Placement[] {
  const taken = new BoxIndex();
  return parts.flatMap((part): Placement[] => {
    for (const caption of part.captions) {
      const spot = roomiestSpot(part.zone, { width: caption.width / scale, height: caption.height / scale });
      const at = { x: spot.x * scale, y: spot.y * scale };
      if (spot.clearance * scale < CLEARANCE || !taken.isFree(boxAround(at, caption))) continue;
      taken.add(boxAround(at, caption));
      return [{ part, caption, at, fits: true }];
    }
    const { x, y } = roomiestSpot(part.zone, { width: 0, height: 0 });
    return part.captions
      .slice(0, 1)
      .map((caption) => ({ part, caption, at: { x: x * scale, y: y * scale }, fits: false }));
  });
}

/** The smallest size at which as many captions fit as ever will. */
function chooseScale({ width, height }: VennDiagram, circles: readonly Circle[], parts: readonly Part[]): number {
  const extent = extentOf(circles);
  const asked = Math.min((width ?? Infinity) / extent.width, (height ?? Infinity) / extent.height);
  const least = Number.isFinite(asked) ? asked : RADIUS;
  let best = { scale: least, misfits: Number.POSITIVE_INFINITY };
  for (const scale of GROWTH.map((growth) => least * growth)) {
    const misfits = placeCaptions(parts, scale).filter(({ fits }) => !fits).length;
    if (misfits < best.misfits) best = { scale, misfits };
    if (!misfits) break;
  }
  return best.scale;
}

/** The nearest place beside the picture from which a line reaches `at` without crossing a caption. */
function calloutPlace(at: Point, extent: Box, written: BoxIndex): { side: number; y: number } {
  const middle = centerOf(extent).x;
  const nearer = at.x < middle - 1 ? -1 : 1;
  const places = [nearer, -nearer].flatMap((side) => CALLOUT_RISES.map((rise) => ({ side, y: at.y + rise })));
  const isClear = ({ side, y }: { side: number; y: number }): boolean =>
    boxesAlong(at, { x: middle + side * (extent.width / 2 + CALLOUT_GAP), y }).every((dot) => written.isFree(dot));
  return places.find(isClear) ?? { side: nearer, y: at.y };
}

/** Captions that have no room in their regions stand beside the picture, each with a line to its region. */
function drawCallouts(
  placements: readonly Placement[],
  extent: Box,
  inkOf: (part: Part) => Paint,
  theme: Theme,
): Item[] {
  const { background, line: stroke } = theme.colors;
  const written = new BoxIndex(
    placements.flatMap(({ fits, at, caption }) => (fits ? [grow(boxAround(at, caption), 4)] : [])),
  );
  const callouts = placements
    .filter(({ fits }) => !fits)
    .map((one) => ({ ...one, ...calloutPlace(one.at, extent, written) }));
  return [-1, 1].flatMap((side) => {
    const own = callouts.filter((callout) => callout.side === side).sort((a, b) => a.y - b.y);
    const centers = spreadLabels(
      own.map(({ y, caption }) => ({ center: y, length: caption.height })),
      theme.space(2),
    );
    const x = centerOf(extent).x + side * (extent.width / 2 + CALLOUT_GAP);
    return own.flatMap(({ part, caption, at }, index) => {
      const y = centers[index] ?? 0;
      return [
        line(at, { x: x - side * theme.space(1.5), y }, { stroke, strokeWidth: 0.75 }),
        circle(at, 2, { fill: stroke }),
        ...drawCaption(caption, { x: x + (side * caption.width) / 2, y }, inkOf(part), background, theme),
      ];
    });
  });
}

function groundAt(at: Point, washes: readonly Wash[], theme: Theme): Paint {
  const over = washes.filter(({ circles }) => circles.every((one) => distance(one, at) <= one.radius));
  return paintBy((mode) =>
    over.reduce((under, { fill }) => composite(fill[mode], under), theme.colors.background[mode]),
  );
}

function draw(diagram: VennDiagram, { theme, report }: DrawContext): Item[] {
  if (diagram.sets.length > MAX_SETS) report.fail('limit', `A Venn diagram can have at most ${MAX_SETS} sets.`);
  const unit = circlesOf(diagram);
  const parts = partsOf(diagram, unit, theme);
  const scale = chooseScale(diagram, unit, parts);
  const hues = new Map(
    diagram.sets.map((set, index) => [
      set.id,
      seriesHue(theme, index, { ...set, color: set.style?.fill ?? set.color }),
    ]),
  );
  const inkOf = ({ ids: [id = '', other] }: Part): Paint =>
    (other === undefined && hues.get(id)?.ink) || theme.colors.text;

  const washes: Wash[] = [];
  const shapes = parts.map(({ region: { style = {} }, ids: [id = '', other], zone }): Item[] => {
    const circles = zone.inside.map((one) => scaled(one, scale));
    const isSet = other === undefined;
    const color = isSet ? hues.get(id)?.solid : style.fill ? fixedPaint(style.fill) : undefined;
    const fill = color && fade(color, style.fillOpacity ?? FILL_OPACITY[isSet ? 'set' : 'overlap']);
    const stroke = style.stroke ? linePaint(style.stroke, theme) : isSet ? color : undefined;
    if (fill) washes.push({ circles, fill });
    const pen = { fill, stroke, strokeWidth: style.strokeWidth ?? 1.5, dash: style.dash };
    if (isSet) return circles.map((one) => groupHook(id, [circle(one, one.radius, pen)], { style }));
    return fill || stroke ? [path(sharedOutline(circles), pen)] : [];
  });

  const placements = placeCaptions(parts, scale);
  const misfits = placements.filter(({ fits }) => !fits);
  for (const { part } of misfits) {
    if (roomiestSpot({ ...part.zone, outside: [] }, { width: 0, height: 0 }).clearance > 0) continue;
    report.warn('crowded', `The circles of ${part.ids.join(', ')} cannot be made to overlap.`);
  }
  return [
    ...shapes.flat(),
    ...placements
      .filter(({ fits }) => fits)
      .flatMap(({ part, caption, at }) => drawCaption(caption, at, inkOf(part), groundAt(at, washes, theme), theme)),
    ...drawCallouts(placements, grow(extentOf(unit.map((one) => scaled(one, scale))), 1), inkOf, theme),
  ];
}

function describe({ sets, overlaps }: VennDiagram): string {
  const names = new Map(sets.map(({ id, label }) => [id, labelText(label) || id]));
  const sentence = (subject: string, words: readonly string[]): string => {
    const said = words.filter(Boolean).join(', ');
    return said ? `${subject}: ${said}` : subject;
  };
  const itemsOf = ({ items = [] }: VennRegion): string[] => items.map(({ label }) => labelText(label));
  return readOut(`A Venn diagram of ${counted(sets.length, 'set')}`, [
    ...sets.map((set) => sentence(names.get(set.id) ?? '', itemsOf(set))),
    ...overlaps.map((overlap) => {
      const subject = `${overlap.sets.map((id) => names.get(id)).join(' and ')} overlap`;
      return sentence(subject, [labelText(overlap.label), ...itemsOf(overlap)]);
    }),
  ]);
}

export const venn: DiagramKind<VennDiagram> = { kind: 'venn', draw, describe };
