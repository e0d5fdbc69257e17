import { largest } from '../../layout/geometry.js';
import type { Cell, Grid } from './canvas.js';
import { DOWN, LEFT, RIGHT, UP } from './charset.js';

const COLUMNS_KEPT = 2;

/** Whether the cell is empty, or holds only a line that passes through with these arms. */
function isPassage(cell: Cell | undefined, arms: number): boolean {
  return !cell || ('arms' in cell && cell.arms === arms);
}

/** A row that lines only pass through is kept where a line would vanish between the two things that it joins. */
function squeezeRows(grid: Grid): Grid {
  const isSolid = (cell: Cell | undefined): boolean =>
    cell !== undefined && !isPassage(cell, UP | DOWN) && ('glyph' in cell || cell.role === 'outline');
  const kept: Grid[number][] = [];
  let spare: Grid[number] | undefined;
  for (const row of grid) {
    if (row.every((cell) => isPassage(cell, UP | DOWN))) {
      spare = row;
      continue;
    }
    const above = kept.at(-1) ?? [];
    const touches = (cell: Cell | undefined, column: number): boolean => {
      const between = spare?.[column];
      const isWire = between !== undefined && 'role' in between && between.role === 'wire';
      return isWire && isSolid(cell) && isSolid(above[column]);
    };
    if (spare && row.some(touches)) kept.push(spare);
    kept.push(row);
    spare = undefined;
  }
  return kept;
}

/** Takes out rows and columns that only make lines longer. */
export function squeeze(grid: Grid): Grid {
  const rows = squeezeRows(grid);
  const columns: number[] = [];
  const width = largest(rows, (row) => row.length);
  for (let column = 0, run = COLUMNS_KEPT; column < width; column++) {
    run = rows.every((row) => isPassage(row[column], LEFT | RIGHT)) ? run + 1 : 0;
    if (run <= COLUMNS_KEPT) columns.push(column);
  }
  return rows.map((row) => columns.map((column) => row[column]));
}
