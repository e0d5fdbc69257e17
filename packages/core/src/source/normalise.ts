/** A 1-based place in the author's own text. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Diagram text as parsers see it, with the way back to what the author typed. */
export interface NormalSource {
  readonly text: string;
  positionAt(offset: number): Position;
}

/** Zero-width space, word joiner and byte-order mark. Joiners that shape emoji and scripts stay. */
const INVISIBLE = /[\u200b\u2060\ufeff]/g;
const NON_BREAKING = /[\u00a0\u2007\u202f]/g;

/** How many of the ascending `values` are at most `limit`. */
function countUpTo(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((values[middle] ?? 0) <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Unifies line ends and removes the invisible characters that editors and web pages leave behind. */
export function normalise(original: string): NormalSource {
  const unified = original
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .replace(NON_BREAKING, ' ');
  const removals: number[] = [];
  const text = unified.replace(INVISIBLE, (_match: string, index: number) => {
    removals.push(index - removals.length);
    return '';
  });
  let lineStarts: number[] | undefined;

  function positionAt(offset: number): Position {
    lineStarts ??= [0, ...Array.from(unified.matchAll(/\n/g), (match) => match.index + 1)];
    const inside = Math.max(0, Math.min(offset, text.length));
    const typed = inside + countUpTo(removals, inside);
    const line = countUpTo(lineStarts, typed);
    return { line, column: typed - (lineStarts[line - 1] ?? 0) + 1 };
  }

  return { text, positionAt };
}
