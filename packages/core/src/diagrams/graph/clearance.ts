import { BoxIndex } from '../../layout/box-index.js';
import { type Box, grow, type Point, union } from '../../layout/geometry.js';

/** Whether the stretch from `a` to `b` passes through the inside of a box. */
function pierces(a: Point, b: Point, box: Box): boolean {
  let [enter, leave] = [0, 1];
  for (const [axis, length] of [['x', box.width] as const, ['y', box.height] as const]) {
    const step = b[axis] - a[axis] || 1e-9;
    const [near, far] = [(box[axis] - a[axis]) / step, (box[axis] + length - a[axis]) / step];
    enter = Math.max(enter, Math.min(near, far));
    leave = Math.min(leave, Math.max(near, far));
  }
  return enter < leave;
}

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
