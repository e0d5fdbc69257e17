import type { GridExtent, GridPlace } from '../../../model/grid.js';
import type { Reporter } from '../../../source/reporter.js';
import type { Span } from '../../../source/span.js';

/** A block, a group or (without an id) a run of spaces, in the order in which it was written. */
export interface Entry {
  readonly id?: string;
  readonly at: Span;
  span: number;
}

export interface Container {
  readonly entries: Entry[];
  /** Absent to put everything in one row. */
  columns?: number;
}

/** Fills rows from the left, and records in `places` where each entry falls. */
export function flow(
  { entries, columns = Infinity }: Container,
  places: Map<string, GridPlace>,
  report: Reporter,
): GridExtent {
  let [next, widest] = [0, 1];
  for (const { id, span, at } of entries) {
    const [column, row] = columns === Infinity ? [next, 0] : [next % columns, Math.floor(next / columns)];
    const taken = id === undefined ? span : Math.min(span, columns - column);
    if (taken < span) {
      report.warn('too-wide', `This block spans ${span} columns, but its row has only ${taken} left.`, at);
    }
    if (id !== undefined) places.set(id, { column, row, span: taken });
    next += taken;
    widest = Math.max(widest, Math.min(columns, next));
  }
  return { columns: widest, rows: Math.max(1, Math.ceil(next / widest)) };
}
