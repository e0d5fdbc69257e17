import { ticks } from 'd3-array';
import { largest, type Point } from '../../layout/geometry.js';
import type { Label } from '../../model/label.js';
import { circle, type Item, textAt } from '../../scene/items.js';
import { layoutText } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';
import { formatValue } from '../chart/numbers.js';

const RADIUS = { dot: 5, least: 2, most: 26 };
const TITLE_EMS = 9;

/** Radii that give each mark an area in proportion to its size. */
export function radiusRule(greatest: number): (size: number | undefined) => number {
  return (size) =>
    size === undefined || !greatest ? RADIUS.dot : Math.max(RADIUS.least, RADIUS.most * Math.sqrt(size / greatest));
}

/** Circles of a few round sizes, one under another, from the top left corner `at`. */
export function drawSizeKey(greatest: number, title: Label | undefined, at: Point, theme: Theme): Item[] {
  if (!greatest) return [];
  const { muted, line } = theme.colors;
  const size = theme.font.small;
  const heading = layoutText(title ?? [], { size, bold: true, maxWidth: size * TITLE_EMS });
  const round = ticks(0, greatest, 4).slice(1).reverse();
  const samples = round.filter((_, index) => index === 0 || index === round.length - 1 || index === round.length >> 1);
  const radiusOf = radiusRule(greatest);
  const reach = largest(samples, radiusOf);
  let y = at.y + heading.height;
  const rows = samples.flatMap((value) => {
    const radius = radiusOf(value);
    const middle = y + theme.space(2) + Math.max(radius, size / 2);
    y = middle + Math.max(radius, size / 2);
    return [
      circle({ x: at.x + reach, y: middle }, radius, { stroke: line }),
      textAt(
        layoutText(formatValue(value), { size }),
        { x: at.x + 2 * reach + theme.space(2), y: middle },
        muted,
        'left',
      ),
    ];
  });
  return [textAt(heading, at, muted, 'left', 'top'), ...rows];
}
