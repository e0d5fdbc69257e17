import { clamp, type Point } from '../../layout/geometry.js';
import type { Color } from '../../model/style.js';
import { circle, type Item, path } from '../../scene/items.js';
import { PathBuilder } from '../../scene/path.js';
import { fixedPaint, mix } from '../../theme/paint.js';
import type { HueName } from '../../theme/scheme.js';
import type { Theme } from '../../theme/theme.js';

export const FACE_RADIUS = 14;
const MOODS: readonly HueName[] = ['red', 'orange', 'yellow', 'lime', 'green'];

/** A face that frowns at a score of 1 and smiles at 5. */
export function drawFace({ x, y }: Point, score: number, theme: Theme, color?: Color): Item[] {
  const mood = clamp(score, 1, MOODS.length);
  const hue = theme.namedHue(MOODS[Math.round(mood) - 1] ?? 'gray');
  const fill = color ? fixedPaint(color) : mix(hue.soft, hue.solid, 0.2);
  const ink = theme.inkOn(fill);
  const bend = (mood - 3) * 2.6;
  const level = y + 4.5 - bend * 0.4;
  const mouth = new PathBuilder().move(x - 5.5, level).curve(x - 3, level + bend, x + 3, level + bend, x + 5.5, level);
  return [
    circle({ x, y }, FACE_RADIUS, { fill, stroke: hue.solid, strokeWidth: 1.5 }),
    ...[-4.5, 4.5].map((offset) => circle({ x: x + offset, y: y - 3.5 }, 1.6, { fill: ink })),
    path(mouth.steps, { stroke: ink, strokeWidth: 1.5, round: true }),
  ];
}
