import { BoxIndex } from './box-index.js';
import { type Box, boxAround, centerOf, clamp, contains, grow, overlaps, type Point, type Size } from './geometry.js';
import { boxesAlong } from './stretches.js';

/** A label that cannot touch its anchor tries this many wider rings, each `RING_STEP` pixels further out. */
const RINGS = 14;
const RING_STEP = 11;
const DETOUR = 3;
const DIAGONAL = Math.SQRT1_2;

const SIDES = {
  right: { x: 1, y: 0 },
  left: { x: -1, y: 0 },
  top: { x: 0, y: -1 },
  bottom: { x: 0, y: 1 },
  'top-right': { x: 1, y: -1 },
  'bottom-right': { x: 1, y: 1 },
  'top-left': { x: -1, y: -1 },
  'bottom-left': { x: -1, y: 1 },
} as const;

export type LabelSide = keyof typeof SIDES;

export interface LabelRequest {
  /** The mark that the label names. No label covers any anchor. */
  readonly anchor: Box;
  readonly size: Size;
  /** The sides to try, the best first. By default all eight, starting on the right. */
  readonly sides?: readonly LabelSide[];
}

export interface PlacedLabel {
  readonly box: Box;
  /** A line from the anchor to the label, when the two do not touch. */
  readonly leader?: readonly [Point, Point];
}

export interface PlacementOptions {
  /** Labels stay inside. Those that find no room are listed to its right. */
  readonly bounds: Box;
  readonly obstacles?: readonly Box[];
  /** What a label keeps off when it can do so and still touch its anchor, such as a line. */
  readonly avoid?: readonly Box[];
  /** From an anchor to its label. */
  readonly gap?: number;
}

function beside({ anchor, size }: LabelRequest, side: LabelSide, gap: number): Box {
  const { x, y } = SIDES[side];
  const reach = x && y ? DIAGONAL : 1;
  const center = centerOf(anchor);
  const middle = {
    x: center.x + x * ((anchor.width / 2 + gap) * reach + size.width / 2),
    y: center.y + y * ((anchor.height / 2 + gap) * reach + size.height / 2),
  };
  return boxAround(middle, size);
}

function nearestIn(box: Box, { x, y }: Point): Point {
  return { x: clamp(x, box.x, box.x + box.width), y: clamp(y, box.y, box.y + box.height) };
}

function withLeader(anchor: Box, box: Box): Required<PlacedLabel> {
  return { box, leader: [centerOf(anchor), nearestIn(grow(box, 2, 0), centerOf(anchor))] };
}

/**
 * Puts each label by its anchor, so that none meets another, an anchor or an obstacle. The most hemmed in choose
 * first.
 */
export function placeLabels(requests: readonly LabelRequest[], options: PlacementOptions): PlacedLabel[] {
  const { bounds, obstacles = [], gap = 4 } = options;
  const marks = new BoxIndex(requests.map(({ anchor }) => anchor));
  const written = new BoxIndex(obstacles);
  const lines = new BoxIndex(options.avoid);
  const leaders = new BoxIndex();

  const candidates = (request: LabelRequest, ring: number): Box[] =>
    (request.sides ?? (Object.keys(SIDES) as LabelSide[]))
      .map((side) => beside(request, side, gap + ring * RING_STEP))
      .filter((box) => contains(bounds, box) && contains(bounds, { x: box.x + box.width, y: box.y + box.height }))
      .filter((box) => written.isFree(grow(box, 3, 0)) && marks.isFree(box) && leaders.isFree(box));

  const touching = (request: LabelRequest): PlacedLabel | undefined => {
    const free = candidates(request, 0);
    // A label right beside another mark could be read as that one's.
    const isUnambiguous = (box: Box): boolean => marks.isFree(grow(box, gap - 0.5));
    const offLines = free.filter((box) => lines.isFree(box));
    const box = offLines.find(isUnambiguous) ?? offLines[0] ?? free[0];
    if (box) written.add(box);
    return box && { box };
  };

  let listBottom = bounds.y;
  const distant = (request: LabelRequest): PlacedLabel => {
    const isClear = (dot: Box): boolean => written.isFree(dot) && (overlaps(dot, request.anchor) || marks.isFree(dot));
    let crossing: Required<PlacedLabel> | undefined;
    let clear: Required<PlacedLabel> | undefined;
    let last = RINGS;
    for (let ring = 1; ring <= last && !clear; ring++) {
      const placings = candidates(request, ring).map((box) => withLeader(request.anchor, box));
      clear = placings.find(({ leader }) => boxesAlong(...leader).every(isClear));
      crossing ??= placings[0];
      // A short line that crosses something is easier to follow than a long one that does not.
      if (crossing) last = Math.min(last, ring + DETOUR);
    }
    const placed = clear ?? crossing;
    if (!placed) {
      const box = { x: bounds.x + bounds.width + 2 * RING_STEP, y: listBottom, ...request.size };
      listBottom += box.height;
      return withLeader(request.anchor, box);
    }
    written.add(placed.box);
    for (const dot of boxesAlong(...placed.leader)) leaders.add(dot);
    return placed;
  };

  const sized = requests.map((request) => ({
    ...request,
    size: { width: request.size.width, height: request.size.height },
  }));
  const byChoice = sized
    .map((request, index) => ({ request, index, choices: candidates(request, 0).length }))
    .sort((a, b) => a.choices - b.choices);
  const near = new Map(byChoice.map(({ request, index }) => [index, touching(request)]));
  return sized.map((request, index) => near.get(index) ?? distant(request));
}
