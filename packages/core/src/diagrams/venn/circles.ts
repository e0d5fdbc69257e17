import { clamp, distance, largest, type Point, polar } from '../../layout/geometry.js';
import type { VennDiagram } from '../../model/venn.js';

const USUAL_SIZE = 10;
/**
 * The share of the smaller set that an overlap covers when it has no size: of two sets alone, and within a larger
 * overlap.
 */
const USUAL_OVERLAP = { pair: 0.3, implied: 0.38 };
/** In radii of the largest circle. */
const SMALLEST_RADIUS = 0.08;
const APART = 0.12;
const ROUNDS = 300;

export interface Circle extends Point {
  readonly radius: number;
}

/** How far apart two centres should be. */
interface Tie {
  readonly first: number;
  readonly second: number;
  readonly length: number;
  /** Whether any greater distance will do. */
  readonly isLeast: boolean;
}

/** The area that two circles share when their centres are `apart`. */
function lensArea(first: number, second: number, apart: number): number {
  if (apart >= first + second) return 0;
  if (apart <= Math.abs(first - second)) return Math.PI * Math.min(first, second) ** 2;
  const segment = (own: number, other: number): number => {
    const angle = 2 * Math.acos(clamp((apart ** 2 + own ** 2 - other ** 2) / (2 * apart * own), -1, 1));
    return (own ** 2 * (angle - Math.sin(angle))) / 2;
  };
  return segment(first, second) + segment(second, first);
}

function distanceFor(first: number, second: number, area: number): number {
  let [near, far] = [Math.abs(first - second), first + second];
  // A subset lies a little inside its set's outline.
  if (area >= lensArea(first, second, 0) * 0.9999) return near * 0.8;
  for (let step = 0; step < 40; step++) {
    const middle = (near + far) / 2;
    if (lensArea(first, second, middle) > area) near = middle;
    else far = middle;
  }
  return near;
}

function tiesOf({ sets, overlaps }: VennDiagram, radii: readonly number[], unit: number): Tie[] {
  return sets.flatMap((one, first) =>
    sets.slice(0, first).map((other, second): Tie => {
      const [a = 1, b = 1] = [radii[first], radii[second]];
      const shared = overlaps.filter((overlap) => overlap.sets.includes(one.id) && overlap.sets.includes(other.id));
      const asked = shared.find((overlap) => overlap.sets.length === 2)?.size;
      if (!shared.length || asked === 0) return { first, second, length: a + b + APART, isLeast: true };
      const share = USUAL_OVERLAP[shared.some((overlap) => overlap.sets.length > 2) ? 'implied' : 'pair'];
      const usual = Math.max(share * Math.min(a, b) ** 2, largest(shared, ({ size = 0 }) => size) / unit);
      const length = distanceFor(a, b, Math.PI * (asked === undefined ? usual : asked / unit));
      return { first, second, length, isLeast: false };
    }),
  );
}

/** Moves the centres, one pair at a time, toward the distances that the ties ask for. Gives what strain is left. */
function relax(centers: Point[], ties: readonly Tie[]): number {
  let strain = 0;
  for (let round = 0; round < ROUNDS; round++) {
    strain = 0;
    for (const { first, second, length, isLeast } of ties) {
      const [a, b] = [centers[first], centers[second]];
      if (!a || !b) continue;
      const apart = distance(a, b) || 1e-9;
      if (isLeast && apart >= length) continue;
      strain += (apart - length) ** 2;
      const pull = ((apart - length) / apart) * 0.5 * (1 - round / ROUNDS);
      const [dx, dy] = [(b.x - a.x) * pull, (b.y - a.y) * pull];
      centers[first] = { x: a.x + dx, y: a.y + dy };
      centers[second] = { x: b.x - dx, y: b.y - dy };
    }
  }
  return strain;
}

/** Turns the picture so that the second centre lies level with the first, to its right. */
function level(centers: readonly Point[]): Point[] {
  const [first = { x: 0, y: 0 }, second = first] = centers;
  const angle = Math.atan2(second.y - first.y, second.x - first.x);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return centers.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

/** A circle for each set, the largest of radius 1, with areas and overlaps as near to their sizes as circles allow. */
export function circlesOf(diagram: VennDiagram): Circle[] {
  const { sets } = diagram;
  const usual = largest(diagram.overlaps, ({ size = 0 }) => 2 * size, USUAL_SIZE);
  const unit = largest(sets, ({ size = usual }) => size) || 1;
  const radii = sets.map(({ size = usual }) => Math.max(SMALLEST_RADIUS, Math.sqrt(size / unit)));
  const ties = tiesOf(diagram, radii, unit);
  const around = (index: number, stride: number): Point =>
    polar(
      { x: 0, y: 0 },
      sets.length / 4 + (stride > 1 ? index / 50 : 0),
      (2 * Math.PI * index * stride) / sets.length,
    );
  const starts = [
    sets.map((_, index) => ({ x: index, y: 0 })),
    ...[1, 2, 3].map((stride) => sets.map((_, index) => around(index, stride))),
  ];
  // A row is tidiest; a later start wins only if it fits clearly better.
  let best = { centers: starts[0] ?? [], strain: Number.POSITIVE_INFINITY };
  for (const centers of sets.length > 5 ? starts.slice(1) : starts) {
    const strain = relax(centers, ties);
    if (strain < best.strain * 0.9 - 1e-3) best = { centers, strain };
  }
  return level(best.centers).map((center, index) => ({ ...center, radius: radii[index] ?? 1 }));
}
