import { type Box, overlaps } from './geometry.js';
import { append } from './lists.js';

/** A box that covers more buckets than this is kept in a plain list. */
const MAX_BUCKETS = 64;

/** The sides are copied out because searches run several times faster over objects of one shape. */
interface Entry<Filed> {
  readonly box: Filed;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** Boxes filed by where they are, so that those in an area are found without looking at all of them. */
export class BoxIndex<Filed extends Box = Box> {
  /** How many boxes all searches so far have looked at, for callers that must bound their work. */
  inspected = 0;
  private readonly all: Entry<Filed>[] = [];
  private readonly large: Entry<Filed>[] = [];
  private readonly buckets = new Map<number, Entry<Filed>[]>();

  constructor(
    boxes: Iterable<Filed> = [],
    private readonly bucketSize: number = 192,
  ) {
    for (const box of boxes) this.add(box);
  }

  add(box: Filed): void {
    const entry = { box, left: box.x, top: box.y, right: box.x + box.width, bottom: box.y + box.height };
    this.all.push(entry);
    const keys = this.keysOf(box, MAX_BUCKETS);
    if (!keys) this.large.push(entry);
    for (const key of keys ?? []) append(this.buckets, key, entry);
  }

  /** The boxes whose insides meet `area`. */
  within(area: Box): Filed[] {
    const { x, y, width, height } = area;
    const found = new Set<Filed>();
    for (const list of this.listsNear(area)) {
      this.inspected += list.length;
      for (const { box, left, top, right, bottom } of list) {
        if (left < x + width && x < right && top < y + height && y < bottom) found.add(box);
      }
    }
    return [...found];
  }

  /** Whether no box meets `area`. */
  isFree(area: Box): boolean {
    return !this.listsNear(area).some((list) => list.some(({ box }) => overlaps(area, box)));
  }

  private listsNear(area: Box): Entry<Filed>[][] {
    const keys = this.keysOf(area, this.all.length / 4);
    return keys ? [this.large, ...keys.map((key) => this.buckets.get(key) ?? [])] : [this.all];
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
