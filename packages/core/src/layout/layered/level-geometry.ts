import { type Size, shift } from '../geometry.js';
import { pack } from '../packing.js';
import type { OrderedPart } from './arrangement.js';
import { outerPoint } from './frame-of-flow.js';
import { isBackward, isTail, isVertical, type Level, type Link } from './levels.js';
import { placePart } from './part-geometry.js';
import type { Part } from './ranks.js';
import type { Flow, LayeredGroup, Spacing } from './types.js';

const TITLE = { top: 9, side: 12, clearance: 8, tolerableGrowth: 32 };
/** The shape into which unconnected parts are packed. Inside a group it lies across the flow, like a rank. */
const ASPECT = { page: 1.7, acrossVertical: 4, acrossHorizontal: 0.9 };

function movePart({ members, links }: Part, dx: number, dy: number): void {
  for (const member of members) member.box = shift(member.box, dx, dy);
  for (const link of [...links, ...members.flatMap(({ loops }) => loops)]) {
    link.points = link.points.map((point) => shift(point, dx, dy));
    link.labelAt &&= shift(link.labelAt, dx, dy);
  }
}

type Side = 'top' | 'bottom' | 'left' | 'right';

function sideOf(tail: Link, flow: Flow): Side {
  const [before, after] =
    isVertical(flow) === !tail.sideways ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
  const towardsGreater = tail.sideways ? tail.sideways > 0 : Boolean(tail.upper) !== isBackward(flow);
  return towardsGreater ? after : before;
}

interface TitlePlace {
  readonly x: number;
  readonly growLeft: number;
  readonly growRight: number;
}

/** The leftmost place for a title between the lines that come in at the top, widening the frame if there is none. */
function titlePlace(title: number, width: number, lines: readonly number[]): TitlePlace {
  const xs = lines.toSorted((a, b) => a - b);
  let x = TITLE.side;
  for (const line of xs) {
    if (line - TITLE.clearance >= x + title) break;
    x = Math.max(x, line + TITLE.clearance);
  }
  const growRight = Math.max(0, x + title + TITLE.side - width);
  const growLeft = TITLE.side + title + TITLE.clearance - (xs[0] ?? 0);
  if (growRight === 0 || growLeft > growRight) return { x, growLeft: 0, growRight };
  // A little growth goes on both sides, which keeps the content in the middle.
  return { x: TITLE.side, growLeft, growRight: growLeft <= TITLE.tolerableGrowth ? growLeft : 0 };
}

/** Puts a frame and a title round a level's content, which starts at the origin, and takes its tails out to the frame. */
function frame(level: Level, group: LayeredGroup, content: Size, { padding }: Spacing): Size {
  const tails = level.links.filter(isTail);
  const entering = tails.filter((tail) => !tail.ghost && sideOf(tail, level.flow) === 'top');
  const fit = (title: Size): TitlePlace & { title: Size; inner: number; left: number } => {
    const inner = Math.max(content.width + 2 * padding, title.width + 2 * TITLE.side);
    const left = (inner - content.width) / 2;
    const lines = title.width ? entering.map((tail) => outerPoint(tail).x + left) : [];
    return { title, inner, left, ...titlePlace(title.width, inner, lines) };
  };
  const wide = fit(group.title);
  const isCramped = wide.growLeft + wide.growRight > TITLE.tolerableGrowth;
  const { title, inner, left, x, growLeft, growRight } = isCramped && group.narrowTitle ? fit(group.narrowTitle) : wide;
  const top = title.height ? TITLE.top + title.height + padding * 0.75 : padding;
  const size = {
    width: inner + growLeft + growRight,
    height: top + content.height + (level.members.length ? padding : 0),
  };
  movePart(level, left + growLeft, top);
  level.title = { x, y: TITLE.top, ...title };

  const walls = { top: { y: 0 }, bottom: { y: size.height }, left: { x: 0 }, right: { x: size.width } };
  for (const tail of tails) {
    const atFrame = { ...outerPoint(tail), ...walls[sideOf(tail, level.flow)] };
    tail.points = tail.upper ? [...tail.points, atFrame] : [atFrame, ...tail.points];
  }
  return size;
}

/** Places everything in a level whose inner levels are done, and sizes the member that stands for it. */
export function placeLevel(level: Level, parts: readonly OrderedPart[], spacing: Spacing): void {
  const { owner, group, flow } = level;
  const boxes = parts.map((part) => placePart(part, flow, spacing));
  const aspect = !owner ? ASPECT.page : isVertical(flow) ? ASPECT.acrossVertical : ASPECT.acrossHorizontal;
  const packing = pack(
    boxes,
    owner ? spacing.node * 0.75 : spacing.node * 1.25,
    aspect,
    flow === 'LR' && level.links.length > 0,
  );
  parts.forEach((part, index) => {
    const [from, to] = [boxes[index], packing.places[index]];
    if (from && to) movePart(part, to.x - from.x, to.y - from.y);
  });
  if (owner && group) owner.box = { x: 0, y: 0, ...frame(level, group, packing, spacing) };
}
