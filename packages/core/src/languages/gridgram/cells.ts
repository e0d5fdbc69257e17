import type { GridPlace } from '../../model/grid.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { numberOf, scalar, textOf, type Value } from './values.js';

const LETTERS = 26;
const CODE_OF_A = 65;
const ADDRESS_HINT = 'Write the column and then the row, as in @B3 or @2,3.';

/** `B3` for the second column of the third row. */
export function addressOf({ column, row }: GridPlace): string {
  let letters = '';
  for (let rest = column + 1; rest > 0; rest = Math.floor((rest - 1) / LETTERS)) {
    letters = String.fromCharCode(CODE_OF_A + ((rest - 1) % LETTERS)) + letters;
  }
  return `${letters}${row + 1}`;
}

/** The column and row as they were written, from 1. Whatever is not a number is NaN. */
function coordinatesOf(value: Value): number[] {
  if (value.kind === 'list') return value.items.length === 2 ? value.items.map(numberOf) : [];
  if (value.kind === 'object') return [numberOf(value.fields.get('col')), numberOf(value.fields.get('row'))];
  const text = textOf(value) ?? '';
  if (/^-?[\d.]+,-?[\d.]+$/.test(text)) return text.split(',').map(Number);
  const [, letters, row] = /^([A-Z]+)(0*[1-9]\d*)$/.exec(text.toUpperCase()) ?? [];
  if (!letters) return [];
  return [[...letters].reduce((sum, letter) => sum * LETTERS + letter.charCodeAt(0) - CODE_OF_A + 1, 0), Number(row)];
}

function pointOf(value: Value, least: number, report: Reporter): GridPlace {
  const [column = Number.NaN, row = Number.NaN] = coordinatesOf(value);
  if (Number.isNaN(column + row)) {
    const text = textOf(value);
    const hint = text === undefined ? 'Write "B3", [2, 3] or { col: 2, row: 3 }.' : ADDRESS_HINT;
    report.fail('bad-cell', `Invalid cell address${text === undefined ? '' : ` ${quoted(text)}`}.`, value.span, hint);
  }
  if (Math.min(column, row) < least) {
    report.fail('bad-cell', 'Grid coordinate is 1-based: the top left cell is A1, or 1,1.', value.span);
  }
  report.limit('nodes', Math.max(column, row), value.span);
  return { column: column - 1, row: row - 1 };
}

export function readCell(value: Value, report: Reporter): GridPlace {
  const cell = pointOf(value, 1, report);
  if (Number.isInteger(cell.column) && Number.isInteger(cell.row)) return cell;
  return report.fail(
    'bad-cell',
    'A column and a row must be whole numbers.',
    value.span,
    'Only waypoints may lie between cells.',
  );
}

/** A waypoint may lie between cells, and just outside the first row or column. */
export function readWaypoint(value: Value, report: Reporter): GridPlace {
  return pointOf(value, Number.MIN_VALUE, report);
}

/** The top left and bottom right cells of `A1:B2`, `A1-B2`, `{ from, to }` or one cell. */
export function readRange(value: Value, report: Reporter): [GridPlace, GridPlace] {
  const written = textOf(value)?.split(/(?<=\d)[:-]/) ?? [];
  const [from = value, to = from] =
    value.kind === 'object'
      ? [value.fields.get('from'), value.fields.get('to')]
      : written.map((text) => (written.length === 2 ? scalar(text, value.span) : value));
  const [a, b] = [readCell(from, report), readCell(to, report)];
  return [
    { column: Math.min(a.column, b.column), row: Math.min(a.row, b.row) },
    { column: Math.max(a.column, b.column), row: Math.max(a.row, b.row) },
  ];
}

/** Whether every cell can be reached from the first through shared sides. */
export function isConnected(cells: readonly GridPlace[]): boolean {
  const unreached = new Set(cells.map(({ column, row }) => `${column} ${row}`));
  const waiting = cells.slice(0, 1);
  for (let cell = waiting.pop(); cell; cell = waiting.pop()) {
    const { column, row } = cell;
    if (!unreached.delete(`${column} ${row}`)) continue;
    for (const step of [-1, 1]) waiting.push({ column: column + step, row }, { column, row: row + step });
  }
  return unreached.size === 0;
}
