import { append } from '../lists.js';
import {
  type Cell,
  newCell,
  newEnd,
  newSegment,
  orderOf,
  type Rows,
  renumber,
  type Segment,
  segmentsBelow,
} from './cells.js';
import type { Link } from './levels.js';

/** Cuts every segment below `row` with a new cell. Lines fan out above the new row, and cross below it. */
function splitBelow(row: readonly Cell[], labelled: ReadonlySet<Segment>): Cell[] {
  const segments = segmentsBelow(row).sort(
    (a, b) => orderOf(a.upper) - orderOf(b.upper) || orderOf(a.lower) - orderOf(b.lower),
  );
  for (const { upper, lower } of segments) {
    upper.cell.below.length = 0;
    lower.cell.above.length = 0;
  }
  return segments.map((segment) => {
    const { link, upper, lower } = segment;
    const cell = newCell({ link }, 0, 0);
    cell.labelled = labelled.has(segment);
    for (const half of [newSegment(link, upper, newEnd(cell)), newSegment(link, newEnd(cell), lower)]) {
      half.upper.cell.below.push(half);
      half.lower.cell.above.push(half);
    }
    return cell;
  });
}

/**
 * Gives each label a cell on its own line. A label between neighbouring rows needs a new row there.
 * That of a longer link goes near its source: in such a row, or else in a row that it passes anyway.
 */
export function withLabelRows(rows: Rows): Rows {
  const paths = new Map<Link, Segment[]>();
  for (const segment of rows.flatMap(segmentsBelow)) if (segment.link.label) append(paths, segment.link, segment);
  if (!paths.size) return rows;

  const split = new Set(
    [...paths.values()].flatMap(([only, second]) => (only && !second ? [only.upper.cell.row] : [])),
  );
  const labelled = new Set<Segment>();
  for (const [link, path] of paths) {
    const nearest = link.reversed ? path.at(-1) : path[0];
    if (nearest && split.has(nearest.upper.cell.row)) labelled.add(nearest);
    else if (nearest) (link.reversed ? nearest.upper : nearest.lower).cell.labelled = true;
  }

  const widened = rows.flatMap((row, index) => {
    if (!split.has(index)) return [row];
    const added = splitBelow(row, labelled);
    renumber(added);
    return [row, added];
  });
  for (const [index, row] of widened.entries()) for (const cell of row) cell.row = index;
  return widened;
}
