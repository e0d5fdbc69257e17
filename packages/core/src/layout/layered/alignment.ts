import { type Cell, orderOf, type Rows, type Segment, segmentsBelow } from './cells.js';
import { OTHER_END } from './ports.js';

/**
 * Places cells across the flow, after Brandes and Köpf: cells are joined into straight blocks and
 * pushed together, once leaning left and once leaning right, and the two results are averaged. That
 * keeps chains straight and puts a parent midway over its children.
 */

/** The least distance between the middles of two neighbours in a row. */
export type Separation = (left: Cell, right: Cell) => number;

interface Block {
  x: number;
  waiting: number;
  readonly next: { readonly block: Block; readonly distance: number }[];
}

type Lean = 1 | -1;

function medianOf(segments: readonly Segment[], far: 'upper' | 'lower', lean: Lean): Segment | undefined {
  if (segments.length < 2) return segments[0];
  const near = OTHER_END[far];
  const main = segments.filter(({ primary }) => primary);
  main.sort(
    (a, b) => lean * (orderOf(a[far]) - orderOf(b[far]) || (a[near].port?.offset ?? 0) - (b[near].port?.offset ?? 0)),
  );
  return main[(main.length - 1) >> 1];
}

/** The segments below `row` that will be straight: no two share a cell or cross. */
function chooseStraight(row: readonly Cell[], next: readonly Cell[], lean: Lean): Segment[] {
  const fromAbove = new Set(row.map((cell) => medianOf(cell.below, 'lower', lean)));
  const fromBelow = new Set(next.map((cell) => medianOf(cell.above, 'upper', lean)));
  const claim = (segment: Segment): number => {
    const passing = !segment.upper.cell.member && !segment.lower.cell.member;
    return Number(fromAbove.has(segment)) + Number(fromBelow.has(segment)) + Number(passing);
  };
  const candidates = segmentsBelow(row).filter((segment) => segment.primary && claim(segment) > 0);
  candidates.sort((a, b) => claim(b) - claim(a) || lean * (a.upper.cell.index - b.upper.cell.index));

  const chosen: Segment[] = [];
  for (const segment of candidates) {
    const [upper, lower] = [segment.upper.cell.index, segment.lower.cell.index];
    let [low, high] = [0, chosen.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((chosen[middle]?.upper.cell.index ?? 0) < upper) low = middle + 1;
      else high = middle;
    }
    const [before, after] = [chosen[low - 1], chosen[low]];
    const fits =
      (!before || before.lower.cell.index < lower) &&
      (!after || (after.upper.cell.index > upper && after.lower.cell.index > lower));
    if (fits) chosen.splice(low, 0, segment);
  }
  return chosen;
}

/** Packs blocks against the side that `lean` starts from, then draws loose ones up to their neighbours. */
function compact(blocks: readonly Block[]): void {
  const sorted = blocks.filter(({ waiting }) => waiting === 0);
  for (const { x, next } of sorted) {
    for (const { block, distance } of next) {
      block.x = Math.max(block.x, x + distance);
      if (--block.waiting === 0) sorted.push(block);
    }
  }
  for (const own of sorted.reverse()) {
    if (own.next.length)
      own.x = own.next.reduce((least, { block, distance }) => Math.min(least, block.x - distance), Infinity);
  }
}

/** Adds half of one leaning's result to each cell's `x`. */
function addLeaning(rows: Rows, separation: Separation, lean: Lean): void {
  const blocks: Block[] = [];
  const places: { readonly block: Block; readonly shift: number }[][] = [];
  rows.forEach((row, index) => {
    const above = rows[index - 1] ?? [];
    const own: (typeof places)[number] = new Array(row.length);
    for (const { upper, lower } of chooseStraight(above, row, lean)) {
      const over = places[index - 1]?.[upper.cell.index];
      if (over)
        own[lower.cell.index] = {
          block: over.block,
          shift: over.shift + (upper.port?.offset ?? 0) - (lower.port?.offset ?? 0),
        };
    }
    for (const cell of row) {
      if (own[cell.index]) continue;
      const block = { x: 0, waiting: 0, next: [] };
      blocks.push(block);
      own[cell.index] = { block, shift: 0 };
    }
    places.push(own);
    for (let at = 1; at < row.length; at++) {
      const [left, right, leftCell, rightCell] = [own[at - 1], own[at], row[at - 1], row[at]];
      if (!left || !right || !leftCell || !rightCell) continue;
      const [from, to] = lean > 0 ? [left.block, right.block] : [right.block, left.block];
      from.next.push({ block: to, distance: separation(leftCell, rightCell) + left.shift - right.shift });
      to.waiting++;
    }
  });
  compact(blocks);
  for (const cell of rows.flat()) {
    const place = places[cell.row]?.[cell.index];
    if (place) cell.x += (lean * place.block.x + place.shift) / 2;
  }
}

export function align(rows: Rows, separation: Separation): void {
  addLeaning(rows, separation, 1);
  addLeaning(rows, separation, -1);
}
