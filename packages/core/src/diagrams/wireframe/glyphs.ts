import { type Box, centerOf, grow, type Point } from '../../layout/geometry.js';
import type { WireChoice } from '../../model/wireframe.js';
import { circle, ellipse, type Item, path, rect } from '../../scene/items.js';
import { PathBuilder, polyline } from '../../scene/path.js';
import type { Paint } from '../../theme/paint.js';
import type { Setting } from './part.js';

/** A point of a box, by its shares of the width and the height. */
function at({ x, y, width, height }: Box, across: number, down: number): Point {
  return { x: x + width * across, y: y + height * down };
}

function stroke(points: readonly Point[], paint: Paint, strokeWidth = 1.5): Item {
  return path(polyline(points), { stroke: paint, strokeWidth, round: true });
}

export function chevron(box: Box, paint: Paint): Item {
  return stroke([at(box, 0.2, 0.37), at(box, 0.5, 0.67), at(box, 0.8, 0.37)], paint);
}

export function cross(box: Box, paint: Paint): Item[] {
  return [stroke([at(box, 0.2, 0.2), at(box, 0.8, 0.8)], paint), stroke([at(box, 0.8, 0.2), at(box, 0.2, 0.8)], paint)];
}

/** A framed landscape, the sign for a picture. */
export function landscape(box: Box, paint: Paint): Item[] {
  const frame = grow(box, 0, -box.height / 12);
  const hills = [
    at(frame, 0, 0.82),
    at(frame, 0.32, 0.48),
    at(frame, 0.58, 0.76),
    at(frame, 0.74, 0.62),
    at(frame, 1, 0.86),
  ];
  return [
    rect(frame, { stroke: paint, strokeWidth: 1.5 }, box.width / 7),
    stroke(hills, paint),
    circle(at(frame, 0.7, 0.3), box.width / 13, { fill: paint }),
  ];
}

/** A head and shoulders. */
export function bust(box: Box, paint: Paint): Item[] {
  const shoulders = new PathBuilder().arc(at(box, 0.5, 1), box.width * 0.4, -Math.PI / 2, Math.PI / 2).close();
  return [circle(at(box, 0.5, 0.26), box.width * 0.23, { fill: paint }), path(shoulders.steps, { fill: paint })];
}

/** The box, ring or switch of a choice. */
export function choiceMark({ kind, on }: WireChoice, box: Box, { theme, inks }: Setting): Item[] {
  const { solid } = inks.accent;
  const onSolid = theme.inkOn(solid, inks.ground);
  const side = box.height;
  if (kind === 'toggle') {
    const knob = { x: on ? box.x + box.width - side / 2 : box.x + side / 2, y: centerOf(box).y };
    return [
      rect(box, { fill: on ? solid : inks.outline }, side / 2),
      circle(knob, side / 2 - 2.5, { fill: inks.ground }),
    ];
  }
  const empty = { fill: inks.ground, stroke: on ? solid : inks.outline, strokeWidth: 1.5 };
  const inner = grow(box, -0.75);
  if (kind === 'radio')
    return [ellipse(inner, empty), ...(on ? [circle(centerOf(box), side / 4, { fill: solid })] : [])];
  const square = rect(inner, on ? { ...empty, fill: solid } : empty, Math.min(theme.radius / 2, side / 4));
  return on ? [square, stroke([at(box, 0.27, 0.52), at(box, 0.44, 0.69), at(box, 0.74, 0.33)], onSolid, 2)] : [square];
}
