import { group } from 'd3-array';
import { clamp, largest } from '../../../layout/geometry.js';
import type { GridPlace } from '../../../model/grid.js';
import { lineLabelSize } from '../../../scene/connector.js';
import { type Area, CAPTION_GAP, DISC_RADIUS, type Disc, type Pieces, pairOf } from './pieces.js';

/** Half of the gap between two regions that meet, and the step by which a region stands inside another. */
export const INSET = { outer: 4, nested: 8 };
export const TITLE_PADDING = { x: 12, y: 9 };
/** From the middle of a cell to its side: the least, the most that one cell asks of all, and that of an empty track. */
const REACH = { column: 60, shared: 92, row: 48, empty: 32 };
const CELL_PADDING = 14;
const DEEPER_BAND = 14;
/** The line that shows on each side of a label, with room for a head. */
const LABEL_LEAD = 18;
/** Three or more lines between two discs are this many labels long, so that their labels can be staggered. */
const STAGGER = 3.5;
/** Within this share of a cell from its middle, a waypoint is level with the disc; past it, it clears the disc. */
const DISC_SHARE = 0.225;
const WAYPOINT_CLEARANCE = 16;

/** The columns or the rows of a board. A cell reaches some way before its middle and some way after. */
class Axis {
  private readonly starts: number[] = [0];

  constructor(
    private readonly before: readonly number[],
    private readonly after: readonly number[],
    private readonly radii: readonly number[],
  ) {
    for (const [track, reach] of before.entries()) this.starts.push(this.start(track) + reach + (after[track] ?? 0));
  }

  start(track: number): number {
    return this.starts[track] ?? 0;
  }

  /** The middle of a track. A fraction lies towards the next: a half is on their border. */
  at(position: number): number {
    const track = clamp(Math.round(position), 0, this.before.length - 1);
    const [offset, middle] = [position - track, this.start(track) + (this.before[track] ?? 0)];
    const reach = (offset < 0 ? this.before[track] : this.after[track]) ?? 0;
    const clear = Math.min(reach, (this.radii[track] ?? 0) + WAYPOINT_CLEARANCE);
    const share = Math.abs(offset);
    const beyond = ((share - DISC_SHARE) / (0.5 - DISC_SHARE)) * (reach - clear);
    return middle + Math.sign(offset) * (share < DISC_SHARE ? (share / DISC_SHARE) * clear : clear + beyond);
  }
}

export interface Axes {
  readonly columns: Axis;
  readonly rows: Axis;
}

function raise(reaches: number[], track: number, reach: number): void {
  reaches[track] = Math.max(reaches[track] ?? 0, Math.ceil(reach));
}

/** Makes room for the label of each edge between neighbouring tracks. */
function fitLabels({ discs, labels }: Pieces, across: number[], down: number[]): void {
  const pairs = group(labels.keys(), pairOf);
  for (const [edge, block] of labels) {
    const { from, to, waypoints } = edge;
    const [a, b] = [discs.get(from.id), discs.get(to.id)];
    if (!a || !b || !block.height || waypoints?.length) continue;
    const count = pairs.get(pairOf(edge))?.length ?? 1;
    const stagger = count > 2 ? STAGGER : 1;
    const { width, height } = lineLabelSize(block);
    const [columns, rows] = [Math.abs(a.place.column - b.place.column), Math.abs(a.place.row - b.place.row)];
    for (const { place } of [a, b]) {
      if (columns === 1) raise(across, place.column, (a.radius + b.radius + width * stagger) / 2 + LABEL_LEAD);
      if (columns === 0) raise(across, place.column, (count > 1 ? width : width / 2) + CELL_PADDING);
      if (rows === 1) raise(down, place.row, (a.radius + b.radius + height * stagger) / 2 + LABEL_LEAD);
      if (rows === 0) raise(down, place.row, height / 2 + CELL_PADDING);
    }
  }
}

/** What a first layout showed to need more room. */
export interface Needs {
  /** Discs whose caption must fit on any side, with how far off it stands. */
  readonly cramped?: ReadonlyMap<Disc, number>;
  /** Areas whose title needs a deeper band. */
  readonly displaced?: ReadonlySet<Area>;
  /** Areas whose title must fit beside a line through the middle of its cell. */
  readonly crossed?: ReadonlySet<Area>;
}

/** Sizes the tracks to what they hold. */
export function axesOf(pieces: Pieces, { cramped = new Map(), displaced, crossed }: Needs): Axes {
  const { discs, remarks, areas, labels } = pieces;
  const places: GridPlace[] = [
    ...[...discs.values()].map(({ place }) => place),
    ...remarks.map(({ note }) => note.place),
    ...areas.flatMap(({ region }) => region.cells),
    ...[...labels.keys()].flatMap(({ waypoints = [] }) => waypoints),
  ];
  const tracks = (key: 'column' | 'row'): number[] =>
    new Array(largest(places, (place) => Math.round(place[key])) + 1).fill(0);
  const [across, columnRadii, columnInsets] = [tracks('column'), tracks('column'), tracks('column')];
  const [down, rowRadii, rowInsets, bands] = [tracks('row'), tracks('row'), tracks('row'), tracks('row')];

  for (const { place, radius, caption } of discs.values()) {
    raise(across, place.column, Math.max(REACH.column, radius + 2 * CELL_PADDING, caption.width / 2 + CELL_PADDING));
    raise(down, place.row, Math.max(REACH.row, radius + CAPTION_GAP + caption.height + CELL_PADDING));
    raise(columnRadii, place.column, radius);
    raise(rowRadii, place.row, radius);
  }
  fitLabels(pieces, across, down);
  // Even columns are what make it a grid, but one wide label must not stretch them all.
  const even = largest(across, (reach) => (reach <= REACH.shared ? reach : 0), REACH.column);
  for (const [column, reach] of across.entries()) if (reach) raise(across, column, even);
  for (const [{ place, radius, caption }, extra] of cramped) {
    raise(across, place.column, radius + CAPTION_GAP + extra + caption.width + CELL_PADDING);
    raise(down, place.row, radius + CAPTION_GAP + extra + caption.height + CELL_PADDING);
  }
  for (const { note, width, height } of remarks) {
    raise(across, note.place.column, Math.max(even, width / 2 + CELL_PADDING));
    raise(down, note.place.row, height / 2 + CELL_PADDING + 6);
  }
  for (const area of areas) {
    const { region, title, head, depth, drop } = area;
    if (crossed?.has(area)) raise(across, head.column, title.width + 2 * TITLE_PADDING.x + INSET.outer);
    for (const { column, row } of region.cells) {
      raise(across, column, row === head.row ? (title.width / 2 + TITLE_PADDING.x + INSET.outer) / head.span : 0);
      raise(across, column, REACH.column);
      raise(down, row, REACH.row);
      raise(columnInsets, column, depth * INSET.nested);
      raise(rowInsets, row, depth * INSET.nested);
    }
    const band = title.height + drop + (displaced?.has(area) ? DEEPER_BAND : 0);
    raise(bands, head.row, band);
  }

  const sides = across.map((reach, column) => (reach || REACH.empty + DISC_RADIUS / 2) + (columnInsets[column] ?? 0));
  const below = down.map((reach, row) => (reach || REACH.empty) + (rowInsets[row] ?? 0));
  const above = below.map((reach, row) => reach + (bands[row] ?? 0));
  return { columns: new Axis(sides, sides, columnRadii), rows: new Axis(above, below, rowRadii) };
}
