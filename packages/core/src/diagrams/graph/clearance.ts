import { BoxIndex } from '../../layout/box-index.js';
import { type Box, grow, type Point, union } from '../../layout/geometry.js';
import { pierces } from '../../layout/stretches.js';

/** What is already in a picture, for finding the ways and places that are still free. */
export class Clearance {
  private readonly solids = new BoxIndex<Box & { readonly owner: unknown }>();
  private readonly strokes = new BoxIndex<Box & { readonly a: Point; readonly b: Point; readonly owner: unknown }>();

  addBox(box: Box, owner?: unknown): void {
    this.solids.add({ ...box, owner });
  }

  addLine(points: readonly Point[], owner?: unknown): void {
    points.slice(1).forEach((b, index) => {
      const a = points[index] ?? b;
      this.strokes.add({ ...grow(union([a, b]), 1), a, b, owner });
    });
  }

  /** Whether a line keeps `margin` away from every box but those of `owners`. */
  admits(points: readonly Point[], margin: number, owners: readonly unknown[]): boolean {
    const near = this.solids.within(grow(union(points), margin + 1)).filter(({ owner }) => !owners.includes(owner));
    return near.every((box) => points.every((b, index) => !pierces(points[index - 1] ?? b, b, grow(box, margin))));
  }

  /** How many boxes and lines a new box would meet, apart from those of `own`. */
  clashes(box: Box, own?: unknown): { boxes: number; lines: number } {
    const isOther = ({ owner }: { owner: unknown }): boolean => own === undefined || owner !== own;
    return {
      boxes: this.solids.within(box).filter(isOther).length,
      lines: this.strokes.within(box).filter((stroke) => isOther(stroke) && pierces(stroke.a, stroke.b, box)).length,
    };
  }
}
