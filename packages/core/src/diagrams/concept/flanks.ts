import { type Box, largest, type Size, total } from '../../layout/geometry.js';
import { spreadLabels } from '../../layout/spread-labels.js';

/** Something that wants to stand outside a circle, at an angle in radians clockwise from twelve o'clock. */
export interface Flanker extends Size {
  readonly angle: number;
}

/** An angle whose sine is under this points straight up or down. */
const POLE = 0.02;

function sideOf({ angle }: Flanker): number {
  return Math.abs(Math.sin(angle)) < POLE ? 0 : Math.sign(Math.sin(angle));
}

/** The height of the taller of the two columns that the flankers make. */
export function flankHeight(flankers: readonly Flanker[], gap: number): number {
  return largest([-1, 1], (side) =>
    total(flankers, (flanker) => (sideOf(flanker) === side ? flanker.height + gap : 0)),
  );
}

/** Boxes that hug a circle about the origin, down its left and right, clear of it and of each other. */
export function placeFlanks<Entry extends Flanker>(
  flankers: readonly Entry[],
  radius: number,
  gap: number,
): Map<Entry, Box> {
  const boxes = new Map<Entry, Box>();
  const poles = flankers.filter((flanker) => sideOf(flanker) === 0);
  for (const side of [-1, 1]) {
    const column = flankers
      .filter((entry) => sideOf(entry) === side)
      .sort((a, b) => Math.cos(b.angle) - Math.cos(a.angle));
    const centers = spreadLabels(
      column.map(({ angle, height }) => ({ center: -radius * Math.cos(angle), length: height })),
      gap,
    );
    column.forEach((entry, index) => {
      const { width, height, angle } = entry;
      const y = (centers[index] ?? 0) - height / 2;
      const nearest = Math.max(0, y, -y - height);
      const clear = Math.sqrt(Math.max(0, radius ** 2 - nearest ** 2));
      const reach = Math.max(clear, radius * Math.abs(Math.sin(angle)), gap);
      boxes.set(entry, { x: side > 0 ? reach : -reach - width, y, width, height });
    });
  }
  for (const entry of poles) {
    const { width, height, angle } = entry;
    const isBelow = Math.cos(angle) < 0;
    const inTheWay = [...boxes.values()].filter(
      (box) => box.x < width / 2 + gap && box.x + box.width > -width / 2 - gap,
    );
    const reach = largest(inTheWay, (box) => (isBelow ? box.y + box.height : -box.y) + gap, radius);
    boxes.set(entry, { x: -width / 2, y: isBelow ? reach : -reach - height, width, height });
  }
  return boxes;
}
