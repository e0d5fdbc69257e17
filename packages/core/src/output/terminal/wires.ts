import type { Point } from '../../layout/geometry.js';
import type { Head, LineKind } from '../../model/base.js';
import { armToward, type Canvas, stepToward } from './canvas.js';
import { headGlyph } from './charset.js';
import type { Ink } from './ink.js';

export interface Wire {
  /** From one outline to another. */
  readonly points: readonly Point[];
  readonly line: Exclude<LineKind, 'invisible'>;
  readonly fromHead: Head;
  readonly toHead: Head;
  readonly ink: Ink;
}

/** A head stands in the cell before the outline. An end without one joins the outline. */
export function drawWire(canvas: Canvas, { points, line, fromHead, toHead, ink }: Wire): void {
  const end = (head: Head, tip: Point | undefined, before: Point | undefined): Point[] => {
    if (!tip || !before) return [];
    if (head === 'none') return [tip];
    const place = stepToward(tip, before);
    canvas.put(place, headGlyph(canvas.charset, head, armToward(before, tip)), ink);
    return [place];
  };
  const drawn = [
    ...end(fromHead, points[0], points[1]),
    ...points.slice(1, -1),
    ...end(toHead, points.at(-1), points.at(-2)),
  ];
  canvas.line(drawn, { stroke: line, ink, role: 'wire' });
}
