import type { Compartment, TableCell } from '../../model/graph.js';
import { plainLabel } from '../../model/label.js';
import type { Field } from './board.js';
import { Properties, type Reading } from './properties.js';

const CONSTRAINTS = new Map([
  ['primary_key', 'PK'],
  ['foreign_key', 'FK'],
  ['unique', 'UNQ'],
]);

function rowsOf(table: Field, reading: Reading, cellsOf: (properties: Properties) => TableCell[]): TableCell[][] {
  return [...table.shapes.values()].map((member) => {
    const [inner] = member.shapes.values();
    if (inner)
      reading.notices.report.error('misplaced-key', 'A row of a table or a class cannot hold shapes.', inner.name);
    const properties = new Properties(member, reading);
    const cells = cellsOf(properties);
    properties.finish('a row');
    return cells;
  });
}

/** The columns of a `sql_table`: each with its name, type and constraints. */
export function columnsOf(table: Field, reading: Reading): Compartment[] {
  const rows = rowsOf(table, reading, (column) => {
    const marks = column.list('constraint').map(({ text }) => CONSTRAINTS.get(text.toLowerCase()) ?? text);
    return [
      { label: plainLabel(column.field.name.text) },
      { label: plainLabel(column.label?.text ?? ''), tone: 'quiet' },
      { label: plainLabel(marks.join(', ')), tone: 'key' },
    ];
  });
  return [{ rows, ruled: true }];
}

function isMethod({ name }: Field): boolean {
  return name.text.includes('(');
}

/** The members of a table or a class, in the order of their rows. */
export function inRowOrder(table: Field, isClass: boolean): Field[] {
  const members = [...table.shapes.values()];
  return isClass ? [...members.filter((member) => !isMethod(member)), ...members.filter(isMethod)] : members;
}

/** The fields of a `class`, then its methods, which are the keys that have a bracket. */
export function membersOf(table: Field, reading: Reading): Compartment[] {
  const rows = rowsOf(table, reading, (member) => {
    const [, visibility, name = ''] = /^([+#-]?)\s*(.*)$/s.exec(member.field.name.text) ?? [];
    return [
      { label: plainLabel(visibility || '+'), tone: 'quiet' },
      { label: plainLabel(name) },
      { label: plainLabel(member.label?.text ?? ''), tone: 'quiet' },
    ];
  });
  const methods = [...table.shapes.values()].map(isMethod);
  return [false, true].map((wanted) => ({ rows: rows.filter((_row, index) => methods[index] === wanted) }));
}
