import type { Point } from '../../layout/geometry.js';
import { plainLabel } from '../../model/label.js';
import type { Canvas } from './canvas.js';
import { type Block, blockOf, letter } from './lettering.js';

interface End {
  readonly id: string;
  readonly text: Block;
}

const FURTHEST = 3;

/** Top left corners beside the line, from the nearest to its tip. */
function placesBeside(tip: Point, next: Point, { width, height }: Block): Point[] {
  const [dx, dy] = [Math.sign(next.x - tip.x), Math.sign(next.y - tip.y)];
  return Array.from({ length: FURTHEST }, (_, index) => index + 1).flatMap((away) => {
    if (dy) {
      const y = dy > 0 ? tip.y + away : tip.y - away - height + 1;
      return [
        { x: tip.x + 2, y },
        { x: tip.x - 1 - width, y },
        { x: tip.x + 1, y },
        { x: tip.x - width, y },
      ];
    }
    const x = dx > 0 ? tip.x + 1 + away : tip.x - away - width;
    return [
      { x, y: tip.y - height },
      { x, y: tip.y + 1 },
    ];
  });
}

/** Its cells are empty, and no other text touches it. */
function isFree(canvas: Canvas, { x, y }: Point, { width, height }: Block): boolean {
  for (let row = y; row < y + height; row++) {
    for (let column = x - 1; column <= x + width; column++) {
      const cell = canvas.at({ x: column, y: row });
      if (cell && ('glyph' in cell || (column >= x && column < x + width))) return false;
    }
  }
  return true;
}

/** Writes the texts at an edge's two ends. One that finds no room comes back as a footnote. */
export function writeEndLabels(canvas: Canvas, points: readonly Point[], from: End, to: End): Block[] {
  const ends = [
    { own: from, other: to, tip: points[0], next: points[1] },
    { own: to, other: from, tip: points.at(-1), next: points.at(-2) },
  ];
  return ends.flatMap(({ own: { id, text }, other, tip, next }) => {
    if (!text.height) return [];
    const place = tip && next && placesBeside(tip, next, text).find((corner) => isFree(canvas, corner, text));
    if (place) canvas.writeCentred(place, text.width, text);
    return place
      ? []
      : [blockOf([...letter(plainLabel(`At ${id}, on the line to ${other.id}:`), Infinity).lines, ...text.lines])];
  });
}
