import { type Slice, splitSlice, trimSlice } from './span.js';

const TAB_COLUMNS = 4;

/** A line that holds something, trimmed, with the columns of white space that stood before it. */
export interface Line extends Slice {
  readonly indent: number;
}

/** The lines of a slice that are not blank. */
export function linesOf(slice: Slice): Line[] {
  return splitSlice(slice, '\n').flatMap((raw) => {
    const line = trimSlice(raw);
    if (!line.text) return [];
    const margin = raw.text.slice(0, line.start - raw.start);
    return [{ ...line, indent: margin.replaceAll('\t', ' '.repeat(TAB_COLUMNS)).length }];
  });
}

/** A line with the more deeply indented lines that follow it. */
export interface Outline {
  readonly line: Line;
  readonly children: Outline[];
}

/** Nests lines by indentation. `onDepth` sees each line's level, from 1, to enforce a limit. */
export function outlineOf(lines: Iterable<Line>, onDepth: (depth: number, line: Line) => void): Outline[] {
  const roots: Outline[] = [];
  const open: Outline[] = [];
  for (const line of lines) {
    while ((open.at(-1)?.line.indent ?? -1) >= line.indent) open.pop();
    const entry: Outline = { line, children: [] };
    (open.at(-1)?.children ?? roots).push(entry);
    open.push(entry);
    onDepth(open.length, line);
  }
  return roots;
}
