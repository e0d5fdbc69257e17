import { type Box, overlaps } from './geometry.js';

/** A box that covers more buckets than this is kept in a plain list. */
const MAX_BUCKETS = 64;

/** Boxes filed by where they are, so that those in an area are found without looking at all of them. */
export class BoxIndex<Filed extends Box = Box> {
  private readonly all: Filed[] = [];
  private readonly large: Filed[] = [];
  private readonly buckets = new Map<number, Filed[]>();

  constructor(
    boxes: Iterable<Filed> = [],
    private readonly bucketSize: number = 192,
  ) {
    for (const box of boxes) this.add(box);
  }

  add(box: Filed): void {
    this.all.push(box);
    const keys = this.keysOf(box, MAX_BUCKETS);
    if (!keys) this.large.push(box);
    for (const key of keys ?? []) {
      const bucket = this.buckets.get(key);
      if (bucket) bucket.push(box);
      else this.buckets.set(key, [box]);
    }
  }

  /** The boxes whose insides meet `area`. */
  within(area: Box): Filed[] {
    const keys = this.keysOf(area, this.all.length / 4);
    if (!keys) return this.all.filter((box) => overlaps(box, area));
    const found = new Set(this.large.filter((box) => overlaps(box, area)));
    for (const key of keys) {
      for (const box of this.buckets.get(key) ?? []) if (overlaps(box, area)) found.add(box);
    }
    return [...found];
  }

  private keysOf({ x, y, width, height }: Box, most: number): number[] | undefined {
    const bucket = (coordinate: number): number => Math.floor(coordinate / this.bucketSize);
    const [left, top, right, bottom] = [bucket(x), bucket(y), bucket(x + width), bucket(y + height)];
    if ((right - left + 1) * (bottom - top + 1) > most) return undefined;
    const keys: number[] = [];
    for (let column = left; column <= right; column++) {
      for (let row = top; row <= bottom; row++) keys.push(column * 65_599 + row);
    }
    return keys;
  }
}
