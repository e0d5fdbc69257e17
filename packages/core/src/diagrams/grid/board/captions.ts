import type { BoxIndex } from '../../../layout/box-index.js';
import { type Box, centerOf, grow, type Point } from '../../../layout/geometry.js';
import type { GridDisc } from '../../../model/grid.js';
import { CAPTION_GAP, type Disc } from './pieces.js';

type Side = NonNullable<GridDisc['labelSide']>;

/** What a caption or a title must keep off. */
export interface Surroundings {
  readonly taken: BoxIndex;
  readonly lines: BoxIndex;
  /** The borders of regions. */
  readonly walls: BoxIndex;
  /** The leaders of notes, each with the box that it points at. */
  readonly leaders: BoxIndex<Box & { readonly target?: Box }>;
}

export interface Caption {
  readonly box: Box;
  /** From the disc towards the caption: -1, 0 or 1 each way. */
  readonly step: Point;
  /** How much further off than usual it stands. */
  readonly extra: number;
  readonly isClear: boolean;
}

/** The best first. */
const SIDES: ReadonlyMap<Side, Point> = new Map([
  ['bottom', { x: 0, y: 1 }],
  ['top', { x: 0, y: -1 }],
  ['right', { x: 1, y: 0 }],
  ['left', { x: -1, y: 0 }],
  ['bottom-right', { x: 1, y: 1 }],
  ['bottom-left', { x: -1, y: 1 }],
  ['top-right', { x: 1, y: -1 }],
  ['top-left', { x: -1, y: -1 }],
] as const);
const REACH_STEP = 14;
const TOLLS = { box: 1000, line: 200, wall: 100, leader: 30, reach: 9 };
/** Once this many boxes have been looked at, captions take their first choice. */
const BUDGET = 3_000_000;

function boxBeside({ radius, caption, figure }: Disc, center: Point, step: Point, extra: number): Box {
  const corner = `${step.y < 0 ? 'top' : 'bottom'}-${step.x < 0 ? 'left' : 'right'}`;
  const isSlanted = step.x !== 0 && step.y !== 0;
  const badge = isSlanted && figure.badges?.some((mark) => mark.corner === corner) ? radius * 0.4 : 0;
  const away = (radius + CAPTION_GAP + extra + badge) * (isSlanted ? Math.SQRT1_2 : 1);
  const { width, height } = caption;
  return {
    x: center.x + step.x * away + ((step.x - 1) * width) / 2,
    y: center.y + step.y * away + ((step.y - 1) * height) / 2,
    width,
    height,
  };
}

/** What it costs to write in `box`. 0 means that nothing is in the way. */
export function tollAt(box: Box, { taken, lines, walls, leaders }: Surroundings, own?: Box, clearance = 1): number {
  if (taken.inspected + lines.inspected + walls.inspected + leaders.inspected > BUDGET) return 0;
  const meets = (found: readonly unknown[]): number => Math.min(1, found.length);
  return (
    TOLLS.box * meets(taken.within(grow(box, clearance + 2, clearance)).filter((other) => other !== own)) +
    TOLLS.line * meets(lines.within(grow(box, 3, 0))) +
    TOLLS.wall * meets(walls.within(grow(box, 4, 2))) +
    TOLLS.leader * meets(leaders.within(box).filter(({ target }) => !own || target !== own))
  );
}

/** Under its disc if that is free, or else on the first side that is. */
export function placeCaption(disc: Disc, box: Box, surroundings: Surroundings): Caption {
  const { labelSide, labelReach } = disc.figure;
  const steps = [...SIDES].filter(([side]) => side === (labelSide ?? side)).map(([, step]) => step);
  let best: Caption & { toll: number } = { box, step: { x: 0, y: 1 }, extra: 0, isClear: false, toll: Infinity };
  for (const reach of labelReach ? [labelReach] : [1, 2, 3]) {
    for (const [rank, step] of steps.entries()) {
      const preference = rank + (reach - 1) * TOLLS.reach;
      if (preference >= best.toll) continue;
      const extra = (reach - 1) * REACH_STEP;
      const spot = boxBeside(disc, centerOf(box), step, extra);
      const toll = tollAt(spot, surroundings, box);
      if (toll + preference < best.toll)
        best = { box: spot, step, extra, isClear: toll < TOLLS.wall, toll: toll + preference };
    }
  }
  return best;
}
