import { largest } from '../../layout/geometry.js';
import type { GanttDiagram } from '../../model/gantt.js';
import { chipSize } from '../../scene/chip.js';
import { type Item, rect, textAt } from '../../scene/items.js';
import { layoutText } from '../../text/block.js';
import { fade, mix } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import type { TimeScale } from './ticks.js';

const LEAST_WRAP = 160;
const GAP = 3;
const BAND_OPACITY = { colored: 0.09, plain: 0.035 };
/** Eras without a colour take these by turns, which are quiet and tell neighbours apart. */
const PLAIN_HUES = ['gray', 'blue'] as const;

/** A band across the chart for each era, and over it a strip with its name. `top` is where the chart is clear. */
export function drawEras(
  { eras = [] }: GanttDiagram,
  scale: TimeScale,
  top: number,
  height: number,
  theme: Theme,
): { bands: Item[]; names: Item[]; top: number } {
  const measured = eras
    .toSorted((a, b) => a.start - b.start)
    .map((era, index) => {
      const x = scale.x(era.start);
      const width = Math.max(1, scale.x(era.end) - x);
      const block = layoutText(era.label, {
        size: theme.font.small,
        bold: true,
        maxWidth: Math.max(width - 16, LEAST_WRAP),
      });
      const hue = theme.namedHue(era.hue ?? PLAIN_HUES[index % 2] ?? 'gray');
      const fill = fade(hue.solid, BAND_OPACITY[era.hue ? 'colored' : 'plain']);
      return { x, width, block, hue, fill, size: chipSize(block) };
    });
  const pitch = largest(measured, ({ size }) => size.height) + GAP;
  const ends: number[] = [];
  const names = measured.flatMap(({ x, width, block, hue, size }) => {
    if (!block.height) return [];
    const reach = Math.max(width - 2, size.width);
    const left = x + (width - reach) / 2;
    const free = ends.findIndex((end) => end < left);
    const level = free < 0 ? ends.length : free;
    ends[level] = left + reach;
    const box = { x: left, y: top - (level + 1) * pitch, width: reach, height: pitch - GAP };
    const fill = mix(hue.soft, hue.solid, 0.08);
    const middle = { x: x + width / 2, y: box.y + box.height / 2 };
    return [rect(box, { fill }, theme.radius / 2), textAt(block, middle, theme.inkOn(fill, hue.ink))];
  });
  const bands = measured.map(({ x, width, fill }) => rect({ x, y: 0, width, height }, { fill }));
  return { bands, names, top: top - ends.length * pitch };
}
