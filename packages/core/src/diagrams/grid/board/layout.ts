import { BoxIndex } from '../../../layout/box-index.js';
import { type Box, boxAround, grow, type Point, type Size, union } from '../../../layout/geometry.js';
import { type Stroke, strokesOf } from '../../../layout/routing/label-spots.js';
import type { GridEdge, GridPlace } from '../../../model/grid.js';
import { type Axes, axesOf, INSET, TITLE_PADDING } from './axes.js';
import { type Caption, placeCaption, type Surroundings, tollAt } from './captions.js';
import { placeLabels } from './labels.js';
import { fromBorder, type Leader, leadersOf } from './leaders.js';
import { coverOf, type Wiring, wire } from './lines.js';
import { bordersOf, inset } from './outline.js';
import type { Area, Disc, Pieces } from './pieces.js';

/** Where everything on a board goes. */
export interface BoardLayout extends Wiring {
  readonly axes: Axes;
  /** Of discs and notes. */
  readonly boxes: ReadonlyMap<string, Box>;
  readonly labelBoxes: ReadonlyMap<GridEdge, Box>;
  readonly captions: ReadonlyMap<Disc, Caption>;
  readonly leaders: readonly Leader[];
  readonly outlines: ReadonlyMap<Area, readonly Point[][]>;
  readonly titles: ReadonlyMap<Area, Title>;
}

interface Title {
  readonly box: Box;
  readonly isClear: boolean;
  readonly isAtHome: boolean;
}

const TITLE_CLEARANCE = 5;
const TITLE_SLIDE = { step: 12, most: 40 };

function outlineOf({ region, head, depth, drop }: Area, { columns, rows }: Axes): Point[][] {
  return bordersOf(region.cells).map((loop) => {
    const corners = loop.map(({ x, y }) => ({ x: columns.start(x), y: rows.start(y) + (y === head.row ? drop : 0) }));
    return inset(corners, INSET.outer + depth * INSET.nested);
  });
}

/** A title starts in the top left corner. It slides along, or moves to the foot, rather than be crossed. */
function placeTitle(area: Area, outline: readonly Point[][], { columns }: Axes, surroundings: Surroundings): Title {
  const { title, head, depth, region } = area;
  const { width, height } = title;
  const margin = INSET.outer + depth * INSET.nested + TITLE_PADDING.x;
  const [left, right] = [columns.start(head.column) + margin, columns.start(head.column + head.span) - margin - width];
  const bounds = union(outline.flat());
  const top = bounds.y + TITLE_PADDING.y;
  const hasFlatFoot =
    region.cells.length === head.span * new Set(region.cells.map(({ row }) => row)).size && outline[0]?.length === 4;
  const ys = [top, ...(hasFlatFoot ? [bounds.y + bounds.height - TITLE_PADDING.y - height] : [])];
  const steps = Math.max(0, Math.min(TITLE_SLIDE.most, Math.floor((right - left) / TITLE_SLIDE.step)));
  const xs = [
    left,
    Math.max(left, right),
    ...Array.from({ length: steps }, (_, step) => left + (step + 1) * TITLE_SLIDE.step),
  ];
  const spots = ys.flatMap((y) => xs.map((x) => ({ x, y, width, height })));
  const box = spots.find((spot) => tollAt(grow(spot, 0, 2), surroundings, undefined, TITLE_CLEARANCE) === 0);
  return { box: box ?? { x: left, y: top, width, height }, isClear: box !== undefined, isAtHome: box === spots[0] };
}

function arrange(pieces: Pieces, axes: Axes, keptClear: readonly Box[]): BoardLayout {
  const { discs, remarks, areas, labels } = pieces;
  const boxAt = ({ column, row }: GridPlace, size: Size): Box =>
    boxAround({ x: axes.columns.at(column), y: axes.rows.at(row) }, size);
  const boxes = new Map(
    [...discs].map(([id, { place, radius }]) => [id, boxAt(place, { width: 2 * radius, height: 2 * radius })]),
  );
  const round = new Set(boxes.values());
  for (const remark of remarks) boxes.set(remark.note.id, boxAt(remark.note.place, remark));
  const outlines = new Map(areas.map((area) => [area, outlineOf(area, axes)]));
  const zones = [...outlines.values()].flat().map(union);
  const wiring = wire(pieces, axes, boxes, { titles: keptClear, zones });

  const walls = [...outlines.values()].flat().flatMap((loop) => strokesOf([...loop, ...loop.slice(0, 1)]));
  const lines = new BoxIndex<Stroke>([...wiring.routes.values()].flatMap(coverOf));
  const taken = new BoxIndex(boxes.values());
  const labelBoxes = placeLabels(labels, wiring.routes, taken, lines);
  const named = new Map([...wiring.routes].map(([edge, points]) => [edge.id, { points, label: labelBoxes.get(edge) }]));
  const leaders = leadersOf(
    remarks.map(({ note }) => note),
    boxes,
    round,
    named,
  );
  const leading = leaders.flatMap(({ points, target }) => coverOf(points).map((part) => ({ ...part, target })));
  const surroundings = { taken, lines, walls: new BoxIndex(walls), leaders: new BoxIndex(leading) };
  const captions = new Map<Disc, Caption>();
  for (const [id, disc] of discs) {
    if (!disc.caption.height) continue;
    const caption = placeCaption(disc, boxes.get(id) ?? union([]), surroundings);
    captions.set(disc, caption);
    taken.add(caption.box);
  }
  const titles = new Map<Area, Title>();
  for (const [area, outline] of outlines) {
    if (!area.title.height) continue;
    const title = placeTitle(area, outline, axes, surroundings);
    titles.set(area, title);
    taken.add(title.box);
  }

  // A leader that would run through its disc's caption points at the caption instead.
  const shortened = leaders.map((leader) => {
    const disc = discs.get(leader.targetId);
    const caption = disc && captions.get(disc);
    return caption
      ? { ...leader, points: fromBorder(leader.points.toReversed(), grow(caption.box, 4)).reverse() }
      : leader;
  });
  const isCrowded = wiring.isCrowded || leaders.some(({ isBlind }) => isBlind);
  return { ...wiring, isCrowded, axes, boxes, labelBoxes, captions, leaders: shortened, outlines, titles };
}

/**
 * Cells grow where a caption or a title finds no room. Only if a title still has no free spot do the lines go
 * round it.
 */
export function layOutBoard(pieces: Pieces): BoardLayout {
  let layout = arrange(pieces, axesOf(pieces, {}), []);
  if (layout.isCrowded) return layout;
  const areasWhere = (test: (title: Title) => boolean): Set<Area> =>
    new Set([...layout.titles].flatMap(([area, title]) => (test(title) ? [area] : [])));

  const cramped = new Map(
    [...layout.captions].flatMap(([disc, { isClear, extra }]) => (isClear ? [] : [[disc, extra] as const])),
  );
  const displaced = areasWhere(({ isAtHome }) => !isAtHome);
  if (cramped.size || displaced.size) layout = arrange(pieces, axesOf(pieces, { cramped, displaced }), []);
  const crossed = areasWhere(({ isClear }) => !isClear);
  if (crossed.size) layout = arrange(pieces, axesOf(pieces, { cramped, displaced, crossed }), []);
  const keptClear = [...layout.titles.values()].flatMap(({ box, isClear }) => (isClear ? [] : [grow(box, 2, 3)]));
  return keptClear.length ? arrange(pieces, layout.axes, keptClear) : layout;
}
