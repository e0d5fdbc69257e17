import type { Link, Member } from './levels.js';

/**
 * One place in a row: a member, or a point through which a link passes. Geometry is in the level's
 * own frame, where the flow runs down: `x` is across it and `y` along it.
 */
export interface Cell {
  readonly member?: Member;
  readonly link?: Link;
  /** The segments that come from the row above, and those that go to the row below. */
  readonly above: Segment[];
  readonly below: Segment[];
  row: number;
  index: number;
  /** What it is sorted by. */
  key: number;
  /** It holds its link's label. */
  labelled: boolean;
  /** Its own size, across and along the flow. */
  breadth: number;
  depth: number;
  /** The room that it takes on either side of `x`, with its loops. */
  left: number;
  right: number;
  /** Its middle. */
  x: number;
  y: number;
}

/** Where one or more segments meet a cell. */
export interface Port {
  readonly cell: Cell;
  readonly segments: Segment[];
  /** It is set by what lies inside a group, or is the middle of a passing point. */
  readonly fixed: boolean;
  /** Its segments part from each other here, rather than run on together. */
  fans: boolean;
  /** From the cell's middle. */
  offset: number;
}

export interface SegmentEnd {
  cell: Cell;
  /** Where it meets a group, among that group's tails: between -0.5 and 0.5. */
  slot: number;
  port?: Port;
  /** It meets the cell's left or right side, instead of its top or bottom. */
  flank?: -1 | 1;
}

/** The part of a link between two neighbouring rows. */
export interface Segment {
  readonly link: Link;
  readonly upper: SegmentEnd;
  readonly lower: SegmentEnd;
  /** Whether it should be straight, rather than give way to the main line of the flow. */
  primary: boolean;
  /** Its corners in the channel between the rows, as [x, track] pairs. */
  turns: readonly (readonly [x: number, track: number])[];
}

export type Rows = Cell[][];

export function newCell(content: Pick<Cell, 'member' | 'link'>, row: number, key: number): Cell {
  const { member, link } = content;
  return {
    member,
    link,
    above: [],
    below: [],
    row,
    index: 0,
    key,
    labelled: false,
    breadth: 0,
    depth: 0,
    left: 0,
    right: 0,
    x: 0,
    y: 0,
  };
}

export function newEnd(cell: Cell, slot = 0): SegmentEnd {
  return { cell, slot, port: undefined, flank: undefined };
}

export function newSegment(link: Link, upper: SegmentEnd, lower: SegmentEnd): Segment {
  return { link, upper, lower, primary: true, turns: [] };
}

/** The place of an end in the order of its row. */
export function orderOf({ cell, slot }: SegmentEnd): number {
  return cell.index + slot;
}

export function xOf({ cell, port }: SegmentEnd): number {
  return cell.x + (port?.offset ?? 0);
}

export function renumber(row: readonly Cell[]): void {
  row.forEach((cell, index) => {
    cell.index = index;
  });
}

/** The segments between a row and the next. */
export function segmentsBelow(row: readonly Cell[]): Segment[] {
  const segments: Segment[] = [];
  for (const cell of row) for (const segment of cell.below) segments.push(segment);
  return segments;
}
