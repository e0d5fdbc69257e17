import type { Box } from '../../layout/geometry.js';
import { type Item, type Pen, path } from '../../scene/items.js';
import { PathBuilder } from '../../scene/path.js';

const CLEARANCE = 2;

/** The room that the rows of a chart take, from y = 0 down. */
export interface Rows {
  readonly height: number;
  /** The labels that stand outside their bars, from the top down. */
  readonly labels: readonly Box[];
}

/** A line from `top` to the foot of the chart, broken behind the labels that it would cross. */
export function drawRule(x: number, top: number, { height, labels }: Rows, pen: Pen): Item {
  const strokes = new PathBuilder();
  let from = top;
  for (const box of labels) {
    if (x < box.x - CLEARANCE || x > box.x + box.width + CLEARANCE) continue;
    if (box.y > from) strokes.move(x, from).line(x, box.y);
    from = Math.max(from, box.y + box.height);
  }
  if (height > from) strokes.move(x, from).line(x, height);
  return path(strokes.steps, pen);
}
