import { type Label, plainLabel, stackLabels } from '../../model/label.js';
import type { Line, Outline } from '../../source/lines.js';
import { type Slice, splitSlice, subSlice, trimSlice } from '../../source/span.js';
import { UniqueIds } from '../ids.js';

/** Part of a slice, without the white space around it. */
export function part(slice: Slice, from: number, to?: number): Slice {
  return trimSlice(subSlice(slice, from, to));
}

/** What follows `opening`, a pattern anchored at the start; nothing if the slice does not open so. */
export function after(slice: Slice, opening: RegExp): Slice | undefined {
  const match = opening.exec(slice.text);
  return match ? part(slice, match[0].length) : undefined;
}

/** The text on the two sides of the first `separator`. */
export function cut(slice: Slice, separator: string | RegExp): [Slice, Slice | undefined] {
  const match = typeof separator === 'string' ? undefined : separator.exec(slice.text);
  const at = typeof separator === 'string' ? slice.text.indexOf(separator) : (match?.index ?? -1);
  const length = typeof separator === 'string' ? separator.length : (match?.[0].length ?? 0);
  return at < 0 ? [slice, undefined] : [part(slice, 0, at), part(slice, at + length)];
}

/** The entries of a list with commas. */
export function listOf(slice: Slice): Slice[] {
  return splitSlice(slice, ',')
    .map(trimSlice)
    .filter(({ text }) => text);
}

/** Every line of an outline in source order, whatever its depth. */
export function flatLines(outlines: readonly Outline[]): Line[] {
  return outlines.flatMap(({ line, children }) => [line, ...flatLines(children)]);
}

/** Labels one under another; nothing when all are empty. */
export function stacked(lines: readonly (Label | string | undefined)[]): Label | undefined {
  const label = stackLabels(lines.map((line) => (typeof line === 'string' ? plainLabel(line) : line)));
  return label.length ? label : undefined;
}

/** Hands out ids: a name as it is written, and with a count in brackets when it comes again. */
export class Ids extends UniqueIds {
  protected override numbered(name: string, count: number): string {
    return `${name} (${count})`;
  }
}
