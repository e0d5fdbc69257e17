import { total } from '../../layout/geometry.js';

/** The columns or the rows of a grid. */
export class Tracks {
  readonly sizes: number[];
  /** The gap after each track but the last. */
  readonly gaps: number[];

  constructor(count: number, gap: number) {
    this.sizes = new Array(count).fill(0);
    this.gaps = new Array(Math.max(0, count - 1)).fill(gap);
  }

  /** The length of `span` tracks with the gaps between them; by default, of all. */
  length(first = 0, span: number = this.sizes.length): number {
    const parts = [
      ...this.sizes.slice(first, first + span),
      ...this.gaps.slice(first, Math.max(first, first + span - 1)),
    ];
    return total(parts, (part) => part);
  }

  /** Grows some tracks until they are `length` long together, the smallest first, so that they tend to one size. */
  require(first: number, span: number, length: number): void {
    const missing = length - this.length(first, span);
    if (missing <= 0) return;
    const sorted = this.sizes.slice(first, first + span).sort((a, b) => a - b);
    let [level, sum] = [0, missing];
    for (const [index, size] of sorted.entries()) {
      sum += size;
      level = sum / (index + 1);
      if (level <= (sorted[index + 1] ?? Infinity)) break;
    }
    for (let track = first; track < first + sorted.length; track++) {
      this.sizes[track] = Math.max(this.sizes[track] ?? 0, level);
    }
  }

  /** Makes the gap after a track at least this wide. */
  widenGap(after: number, gap: number): void {
    if (after >= 0 && after < this.gaps.length) this.gaps[after] = Math.max(this.gaps[after] ?? 0, gap);
  }

  /** Where each track starts. */
  starts(origin: number): number[] {
    let at = origin;
    return this.sizes.map((size, track) => {
      const start = at;
      at += size + (this.gaps[track] ?? 0);
      return start;
    });
  }
}
