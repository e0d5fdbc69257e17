import { type Box, largest, type Size, total } from '../../layout/geometry.js';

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

/** Tops as near to the wanted ones as they can be without overlap: runs that collide move as one. */
function spread(wanted: readonly { top: number; height: number }[]): number[] {
  const runs: { top: number; height: number; count: number }[] = [];
  for (const entry of wanted) {
    let run = { ...entry, count: 1 };
    for (let last = runs.at(-1); last && last.top + last.height > run.top; last = runs.at(-1)) {
      const count = last.count + run.count;
      const top = (last.top * last.count + (run.top - last.height) * run.count) / count;
      run = { top, height: last.height + run.height, count };
      runs.pop();
    }
    runs.push(run);
  }
  const tops: number[] = [];
  for (const run of runs) {
    for (let taken = 0, top = run.top; taken < run.count; taken++) {
      tops.push(top);
      top += wanted[tops.length - 1]?.height ?? 0;
    }
  }
  return tops;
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
    const tops = spread(
      column.map(({ angle, height }) => ({ top: -radius * Math.cos(angle) - height / 2, height: height + gap })),
    );
    column.forEach((entry, index) => {
      const { width, height, angle } = entry;
      const y = tops[index] ?? 0;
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
