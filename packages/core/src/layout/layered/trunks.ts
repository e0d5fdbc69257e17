import { type Cell, type Rows, renumber, type Segment } from './cells.js';
import { type End, OTHER_END, SIDE_OF, tailAt } from './ports.js';

/**
 * Long lines that run side by side from one node, or to one node, become a single trunk. A line
 * never leaves one trunk and joins another in the same channel, which would seem to link the two.
 */

function bundleOf({ link }: Segment, end: End): string | undefined {
  return link[end === 'upper' ? 'upperEnd' : 'lowerEnd'].bundle;
}

/** The segment by which a passing cell comes from `end`, if the cell may become part of a trunk from there. */
function approach(cell: Cell, end: End, taken: ReadonlySet<Cell>): Segment | undefined {
  const far = OTHER_END[end];
  const [segment, onward] = [cell[SIDE_OF[far]][0], cell[SIDE_OF[end]][0]];
  if (cell.member || cell.labelled || taken.has(cell) || !segment || !onward || bundleOf(segment, end) === undefined)
    return undefined;
  return end === 'lower' && onward.upper.cell.below.length > 1 ? undefined : segment;
}

function absorb(trunk: Cell, cell: Cell): void {
  for (const segment of cell.above) segment.lower.cell = trunk;
  for (const segment of cell.below) segment.upper.cell = trunk;
  trunk.above.push(...cell.above);
  trunk.below.push(...cell.below);
}

function mergeRow(row: Cell[], end: End, taken: ReadonlySet<Cell>, merged: Set<Cell>): void {
  const kept: Cell[] = [];
  let leader: Segment | undefined;
  const destinations = new Set<unknown>();
  for (const cell of row) {
    const segment = approach(cell, end, taken);
    const trunk = kept.at(-1);
    // Two lines between the same two members stay apart, or one of them would not be seen.
    const destination =
      segment && (segment.link[`${OTHER_END[end]}Tail`] ?? segment.link[OTHER_END[end]] ?? segment.link);
    const sameSource =
      leader && segment && leader[end].cell === segment[end].cell && tailAt(leader, end) === tailAt(segment, end);
    if (
      trunk &&
      sameSource &&
      leader &&
      bundleOf(leader, end) === bundleOf(segment, end) &&
      !destinations.has(destination)
    ) {
      absorb(trunk, cell);
      merged.add(trunk);
    } else {
      kept.push(cell);
      leader = segment;
      destinations.clear();
    }
    destinations.add(destination);
  }
  row.length = 0;
  for (const cell of kept) row.push(cell);
  renumber(row);
}

export function mergeTrunks(rows: Rows): void {
  const fromSources = new Set<Cell>();
  for (const row of rows) mergeRow(row, 'upper', new Set(), fromSources);
  for (const row of rows.toReversed()) mergeRow(row, 'lower', fromSources, new Set());
}
