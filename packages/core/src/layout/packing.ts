import { largest, type Point, type Size, total } from './geometry.js';
import { fillRows } from './rows.js';

export interface Packing extends Size {
  /** The top left corner of each box, in the order given. */
  readonly places: readonly Point[];
}

const MAX_TRIES = 24;
/** How much a shape far from the wanted one counts against a packing, beside its area. */
const SHAPE_WEIGHT = 0.55;

/** Boxes in reading order, on shelves no wider than `limit`. Boxes of nearly one width line up in columns. */
function shelve(sizes: readonly Size[], limit: number, gap: number, column: number, flush: boolean): Packing {
  const shelves = fillRows(sizes, (size) => column || size.width, gap, limit);
  const widthOf = (shelf: readonly Size[]): number =>
    total(shelf, (size) => (shelves.length > 1 && column ? column : size.width) + gap) - gap;
  const width = largest(shelves, widthOf);
  const places: Point[] = [];
  let y = 0;
  for (const shelf of shelves) {
    const tallest = largest(shelf, ({ height }) => height);
    let x = flush || (column && shelves.length > 1) ? 0 : (width - widthOf(shelf)) / 2;
    for (const size of shelf) {
      const cell = (shelves.length > 1 && column) || size.width;
      places.push({
        x: x + (cell - size.width) / 2,
        y: y + (size.height > tallest * 0.4 && tallest < 120 ? (tallest - size.height) / 2 : 0),
      });
      x += cell + gap;
    }
    y += tallest + gap;
  }
  return { places, width, height: Math.max(0, y - gap) };
}

/**
 * Packs boxes, in order, into a compact rectangle whose width over height is near `aspect`.
 * Shelves are centred, unless `flush` starts them all at the left.
 */
export function pack(sizes: readonly Size[], gap: number, aspect: number, flush = false): Packing {
  const widest = largest(sizes, ({ width }) => width);
  const column = sizes.every(({ width }) => width > widest * 0.5) && widest < 280 ? widest : 0;
  const whole = total(sizes, ({ width }) => (column || width) + gap) - gap;
  const ideal = Math.sqrt(total(sizes, ({ width, height }) => ((column || width) + gap) * (height + gap)) * aspect);
  const limits = [whole, widest];
  let first = -gap;
  for (const { width } of sizes.slice(0, MAX_TRIES)) {
    first += (column || width) + gap;
    limits.push(Math.max(widest, first));
  }
  for (const scale of [0.8, 1, 1.2]) limits.push(Math.max(widest, ideal * scale));

  const cost = ({ width, height }: Packing): number =>
    Math.log((width + gap) * (height + gap)) +
    SHAPE_WEIGHT * Math.abs(Math.log((width + gap) / (height + gap) / aspect));
  const packings = [...new Set(limits)].map((limit) => shelve(sizes, limit, gap, column, flush));
  return packings.reduce((best, next) => (cost(next) < cost(best) - 1e-9 ? next : best));
}
