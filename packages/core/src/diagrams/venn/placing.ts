import { BoxIndex } from '../../layout/box-index.js';
import { type Box, boxAround, distance, type Point, squareAround, union } from '../../layout/geometry.js';
import type { VennDiagram, VennRegion } from '../../model/venn.js';
import type { Theme } from '../../theme/theme.js';
import { type Caption, captionsOf } from './captions.js';
import type { Circle } from './circles.js';
import { roomiestSpot, type Zone } from './regions.js';

const RADIUS = 120;
/** The picture grows by these factors until its captions fit. */
const GROWTH = [1, 1.15, 1.3, 1.5, 1.75];
const CLEARANCE = 4;

/** A region, on circles of which the largest has radius 1. */
export interface Part {
  readonly region: VennRegion;
  readonly ids: readonly string[];
  readonly zone: Zone;
  readonly captions: readonly Caption[];
}

export interface Placement {
  readonly part: Part;
  readonly caption: Caption;
  readonly at: Point;
  readonly fits: boolean;
}

export function extentOf(circles: readonly Circle[]): Box {
  return union(circles.map((one) => squareAround(one, 2 * one.radius)));
}

export function partsOf({ sets, overlaps }: VennDiagram, circles: readonly Circle[], theme: Theme): Part[] {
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

export function placeCaptions(parts: readonly Part[], scale: number): Placement[] {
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
export function chooseScale(
  { width, height }: VennDiagram,
  circles: readonly Circle[],
  parts: readonly Part[],
): number {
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
