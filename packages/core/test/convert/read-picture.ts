import { glyphsOf } from '../../src/source/cell-width.js';

type Way = readonly [dx: number, dy: number];
const WAYS: Record<string, Way> = { u: [0, -1], r: [1, 0], d: [0, 1], l: [-1, 0] };
const OPPOSITE: Record<string, string> = { u: 'd', d: 'u', l: 'r', r: 'l' };
const ARMS: Record<string, string> = {
  '│': 'ud',
  '─': 'lr',
  '┌': 'rd',
  '┐': 'ld',
  '└': 'ur',
  '┘': 'ul',
  '├': 'udr',
  '┤': 'udl',
  '┬': 'lrd',
  '┴': 'lru',
  '┼': 'urdl',
};
const HEADS: Record<string, string> = { '▲': 'u', '►': 'r', '▼': 'd', '◄': 'l' };

/** One string for each cell of each row; the second cell of a wide character is empty. */
export function cellsOf(picture: string): string[][] {
  return picture
    .split('\n')
    .map((row) => glyphsOf(row).flatMap(({ text, cells }) => (cells > 1 ? [text, ''] : [text])));
}

/** The square boxes whose text is a name such as `n3`. */
function boxesOf(cells: string[][]) {
  return cells.flatMap((row, y) =>
    [
      ...row
        .map((cell) => cell || ' ')
        .join('')
        .matchAll(/\bn\d+/g),
    ].map(({ 0: id, index }) => {
      let [left, right, top, bottom] = [index, index, y, y];
      while (left > 0 && !'│┤'.includes(row[left]!)) left--;
      while (right < row.length && !'│├'.includes(row[right]!)) right++;
      while (cells[top]![left] !== '┌') top--;
      while (cells[bottom]![left] !== '└') bottom++;
      return { id, left, right, top, bottom };
    }),
  );
}

/**
 * The edges that a reader finds, as "from>to", by following each line from a box to every arrowhead. Like a reader, it
 * goes straight on under a crossing line, a frame or a label, and never turns back against the ranks.
 */
export function followEdges(picture: string, direction: string): Set<string> {
  const cells = cellsOf(picture);
  const boxes = boxesOf(cells);
  const boxAt = (x: number, y: number) =>
    boxes.find(({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom);
  const along = /TB|BT/.test(direction) ? 'ud' : 'lr';
  const found = new Set<string>();

  function follow(from: string, startX: number, startY: number, way: string, rankWay: string, seen: Set<string>) {
    const [dx, dy] = WAYS[way]!;
    const [x, y] = [startX + dx, startY + dy];
    const glyph = cells[y]?.[x];
    if (glyph === undefined || boxAt(x, y) || seen.has(`${x},${y},${way}`)) return;
    seen.add(`${x},${y},${way}`);
    if (HEADS[glyph]) {
      if (HEADS[glyph] === way) found.add(`${from}>${boxAt(x + dx, y + dy)?.id}`);
      return;
    }
    const arms = ARMS[glyph] ?? '';
    const exits = arms.includes(OPPOSITE[way]!) ? [...arms].filter((arm) => arm !== OPPOSITE[way]) : [way];
    for (const exit of exits) {
      if (exit !== OPPOSITE[rankWay]) follow(from, x, y, exit, along.includes(exit) ? exit : rankWay, seen);
    }
  }

  for (const { id, left, right, top, bottom } of boxes) {
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const way = { '┴': 'u', '┬': 'd', '┤': 'l', '├': 'r' }[cells[y]![x]!];
        if (way) follow(id, x, y, way, along.includes(way) ? way : '', new Set());
      }
    }
  }
  return found;
}

const UNSEEN = /[\s\p{Cc}\p{Cf}]/gu;
const PARTING = /^[\s\u2500-\u257f]?$/;
/** How far to the side the next line of a label may start. */
const DRIFT = 30;

/** Whether the text stands in the picture in order and unbroken: on one row, or wrapped onto the rows just below. */
export function showsWhole(cells: string[][], text: string): boolean {
  function readsFrom(wanted: string, x: number, y: number): boolean {
    const row = cells[y] ?? [];
    let [rest, column] = [wanted, x];
    for (; rest && column < row.length; column++) {
      const glyph = row[column]!.replace(UNSEEN, '');
      if (!rest.startsWith(glyph) || (column === x && !glyph)) break;
      rest = rest.slice(glyph.length);
    }
    if (!rest) return true;
    if (rest === wanted || !(row[column - 1] === ' ' || PARTING.test(row[column] ?? ''))) return false;
    const starts = Array.from({ length: 2 * DRIFT }, (_, index) => x - DRIFT + index).filter((start) => start >= 0);
    return starts.some((start) => PARTING.test(cells[y + 1]?.[start - 1] ?? '') && readsFrom(rest, start, y + 1));
  }
  const wanted = text.replace(UNSEEN, '');
  return !wanted || cells.some((row, y) => row.some((cell, x) => cell[0] === wanted[0] && readsFrom(wanted, x, y)));
}
