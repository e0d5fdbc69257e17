import { type Box, largest } from '../../layout/geometry.js';
import type { Color } from '../../model/style.js';
import { type Item, line, path, textAt } from '../../scene/items.js';
import { PathBuilder } from '../../scene/path.js';
import { layoutText } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';
import { drawFace } from './face.js';

const MAX_LEVELS = 8;

export interface Mood {
  readonly x: number;
  readonly score: number;
}

/** The scores as faces on a curve, over a line for each level. Stems go down to `stemEnd`. */
export function drawMoods(moods: readonly Mood[], area: Box, stemEnd: number, theme: Theme, color?: Color): Item[] {
  const { grid, muted, line: ink } = theme.colors;
  const highest = Math.ceil(largest(moods, ({ score }) => score, 5));
  const lowest = Math.floor(-largest(moods, ({ score }) => -score, -1));
  const yOf = (score: number): number => area.y + (area.height * (highest - score)) / (highest - lowest);
  const step = Math.ceil((highest - lowest + 1) / MAX_LEVELS);
  const items: Item[] = [];
  for (let level = highest; level >= lowest; level -= step) {
    const y = yOf(level);
    const name = layoutText(String(level), { size: theme.font.small });
    items.push(
      line({ x: area.x, y }, { x: area.x + area.width, y }, { stroke: grid }),
      textAt(name, { x: area.x - theme.space(2), y }, muted, 'right'),
    );
  }
  const curve = new PathBuilder();
  moods.forEach(({ x, score }, index) => {
    const [before, y] = [moods[index - 1], yOf(score)];
    if (before) curve.curve((before.x + x) / 2, yOf(before.score), (before.x + x) / 2, y, x, y);
    else curve.move(x, y);
    items.push(line({ x, y }, { x, y: stemEnd }, { stroke: theme.colors.groupBorder, dash: [3, 3] }));
  });
  const faces = moods.flatMap(({ x, score }) => drawFace({ x, y: yOf(score) }, score, theme, color));
  return [...items, path(curve.steps, { stroke: ink, strokeWidth: 2 }), ...faces];
}
