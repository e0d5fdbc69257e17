import { BoxIndex } from '../../layout/box-index.js';
import { type Box, boxAround, centerOf, grow, type Point } from '../../layout/geometry.js';
import { spreadLabels } from '../../layout/spread-labels.js';
import { boxesAlong } from '../../layout/stretches.js';
import { circle, type Item, line } from '../../scene/items.js';
import type { Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { drawCaption } from './captions.js';
import type { Part, Placement } from './placing.js';

const CALLOUT_GAP = 28;
const CALLOUT_RISES = [0, -40, 40, -80, 80, -130, 130];

/** The nearest place beside the picture from which a line reaches `at` without crossing a caption. */
function calloutPlace(at: Point, extent: Box, written: BoxIndex): { side: number; y: number } {
  const middle = centerOf(extent).x;
  const nearer = at.x < middle - 1 ? -1 : 1;
  const places = [nearer, -nearer].flatMap((side) => CALLOUT_RISES.map((rise) => ({ side, y: at.y + rise })));
  const isClear = ({ side, y }: { side: number; y: number }): boolean =>
    boxesAlong(at, { x: middle + side * (extent.width / 2 + CALLOUT_GAP), y }).every((dot) => written.isFree(dot));
  return places.find(isClear) ?? { side: nearer, y: at.y };
}

/** Captions that have no room in their regions stand beside the picture, each with a line to its region. */
export function drawCallouts(
  placements: readonly Placement[],
  extent: Box,
  inkOf: (part: Part) => Paint,
  theme: Theme,
): Item[] {
  const { background, line: stroke } = theme.colors;
  const written = new BoxIndex(
    placements.flatMap(({ fits, at, caption }) => (fits ? [grow(boxAround(at, caption), 4)] : [])),
  );
  const callouts = placements
    .filter(({ fits }) => !fits)
    .map((one) => ({ ...one, ...calloutPlace(one.at, extent, written) }));
  return [-1, 1].flatMap((side) => {
    const own = callouts.filter((callout) => callout.side === side).sort((a, b) => a.y - b.y);
    const centers = spreadLabels(
      own.map(({ y, caption }) => ({ center: y, length: caption.height })),
      theme.space(2),
    );
    const x = centerOf(extent).x + side * (extent.width / 2 + CALLOUT_GAP);
    return own.flatMap(({ part, caption, at }, index) => {
      const y = centers[index] ?? 0;
      return [
        line(at, { x: x - side * theme.space(1.5), y }, { stroke, strokeWidth: 0.75 }),
        circle(at, 2, { fill: stroke }),
        ...drawCaption(caption, { x: x + (side * caption.width) / 2, y }, inkOf(part), background, theme),
      ];
    });
  });
}
