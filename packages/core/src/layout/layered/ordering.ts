import { total } from '../geometry.js';
import { type Cell, orderOf, type Rows, renumber, type Segment, segmentsBelow } from './cells.js';

const MAX_SWAP_PASSES = 12;

function crossingsBelow(row: readonly Cell[]): number {
  const segments = segmentsBelow(row);
  if (segments.length < 2) return 0;
  segments.sort((a, b) => orderOf(a.upper) - orderOf(b.upper) || orderOf(a.lower) - orderOf(b.lower));
  const passed: number[] = [];
  let crossings = 0;
  for (const { lower } of segments) {
    const place = orderOf(lower);
    let at = passed.length;
    while (at > 0 && (passed[at - 1] ?? 0) > place) at--;
    crossings += passed.length - at;
    passed.splice(at, 0, place);
  }
  return crossings;
}

function countCrossings(rows: Rows): number {
  return total(rows, crossingsBelow);
}

/** How many crossings there are between two cells' segments now, less how many there would be if they swapped. */
function swapGain(left: readonly Segment[], right: readonly Segment[], far: 'upper' | 'lower'): number {
  let gain = 0;
  for (const a of left) for (const b of right) gain += Math.sign(orderOf(a[far]) - orderOf(b[far]));
  return gain;
}

/** Swaps neighbours for as long as that removes crossings. `movable` leaves out the rows that must stay. */
function swapNeighbours(movable: Rows): void {
  for (let pass = 0, improved = true; improved && pass < MAX_SWAP_PASSES; pass++) {
    improved = false;
    for (const row of movable) {
      for (let index = 1; index < row.length; index++) {
        const [left, right] = [row[index - 1], row[index]];
        if (
          !left ||
          !right ||
          swapGain(left.above, right.above, 'upper') + swapGain(left.below, right.below, 'lower') <= 0
        )
          continue;
        [row[index - 1], row[index], right.index, left.index] = [right, left, index - 1, index];
        improved = true;
      }
    }
  }
}

/** Sorts a row by the mean place of each cell's neighbours on one side. A cell with none keeps its place. */
function followNeighbours(row: Cell[], side: 'above' | 'below'): void {
  const far = side === 'above' ? 'upper' : 'lower';
  const linked = row.filter((cell) => cell[side].length);
  for (const cell of linked) cell.key = total(cell[side], (segment) => orderOf(segment[far])) / cell[side].length;
  linked.sort((a, b) => b.key - a.key || b.index - a.index);
  row.forEach((cell, index) => {
    if (cell[side].length) row[index] = linked.pop() ?? cell;
  });
  renumber(row);
}

/** Notes the order of every row, and gives a function that puts it back. */
function rememberOrder(rows: Rows): () => void {
  const saved = rows.map((row) => [...row]);
  return () => {
    rows.forEach((row, at) => {
      saved[at]?.forEach((cell, index) => {
        row[index] = cell;
      });
      renumber(row);
    });
  };
}

/** Sweeps down and up the `movable` rows, and keeps the best order seen. Gives its crossings. */
export function untangle(rows: Rows, movable: Rows, sweeps: number): number {
  if (countCrossings(rows) === 0) return 0;
  swapNeighbours(movable);
  let best = countCrossings(rows);
  let restore = rememberOrder(rows);
  for (let sweep = 0; sweep < sweeps && best > 0; sweep++) {
    if (sweep % 2 === 0) for (const row of movable) followNeighbours(row, 'above');
    else for (const row of movable.toReversed()) followNeighbours(row, 'below');
    swapNeighbours(movable);
    const crossings = countCrossings(rows);
    if (crossings < best) [best, restore] = [crossings, rememberOrder(rows)];
  }
  restore();
  return best;
}

/** Mirrors the rows, if more neighbours would then stand in source order. */
export function favourSourceOrder(rows: Rows): void {
  const agreement = total(rows, (row) => {
    const orders = row.flatMap(({ member }) => member?.order ?? []);
    return total(orders.keys(), (index) => Math.sign((orders[index + 1] ?? orders[index] ?? 0) - (orders[index] ?? 0)));
  });
  if (agreement >= 0) return;
  for (const row of rows) {
    renumber(row.reverse());
    for (const { upper, lower } of segmentsBelow(row)) [upper.slot, lower.slot] = [-upper.slot, -lower.slot];
  }
}
