import type { Widget, WireAlign, WireTable, WireTabs } from '../../model/wireframe.js';
import type { Reporter } from '../../source/reporter.js';
import { type Slice, splitSlice, subSlice, trimSlice } from '../../source/span.js';
import { readControls, wireLabel } from './controls.js';

const ACTIVE_TAB = /\|\[[^[\]|]*\]\|/;

/** The trimmed cells of a line that starts with a pipe. `\|` is a pipe inside a cell. */
function cellsOf(line: Slice): Slice[] {
  const masked = splitSlice({ ...line, text: line.text.replaceAll('\\|', '\\/') }, '|').slice(1);
  if (masked.at(-1)?.text === '') masked.pop();
  return masked.map(({ start, end }) => {
    const cell = trimSlice(subSlice(line, start - line.start, end - line.start));
    return { ...cell, text: cell.text.replaceAll('\\|', '|') };
  });
}

function alignOf(rule: string): WireAlign {
  if (!rule.endsWith(':')) return 'start';
  return rule.startsWith(':') ? 'center' : 'end';
}

function readTabs(line: Slice, report: Reporter): WireTabs {
  const tabs = cellsOf(line).map((cell) => {
    const active = cell.text.startsWith('[') && cell.text.endsWith(']');
    return { active, label: wireLabel(active ? subSlice(cell, 1, cell.text.length - 1) : cell, report) };
  });
  return { kind: 'tabs', tabs };
}

function readTable(lines: readonly Slice[], rules: readonly Slice[] | undefined, report: Reporter): WireTable {
  const rows = lines.map(cellsOf);
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 1);
  report.limit('nodes', columns * rows.length, lines[0]);
  const aligns = Array.from({ length: columns }, (_, column) => alignOf(rules?.[column]?.text ?? ''));
  const read = (cell: Slice | undefined): Widget => (cell ? readControls(cell, report) : { kind: 'text', label: [] });
  return {
    kind: 'table',
    headed: rules !== undefined,
    aligns,
    rows: rows.map((row) => aligns.map((_, at) => read(row[at]))),
  };
}

/** Neighbouring lines that start with a pipe: tab bars, a table, or tab bars over a table. */
export function readPipes(lines: readonly Slice[], report: Reporter): Widget[] {
  const isRule = (line: Slice | undefined): boolean =>
    line !== undefined && cellsOf(line).every(({ text }) => /^:?-+:?$/.test(text));
  const isTabs = (line: Slice, index: number): boolean =>
    lines.length === 1 || (ACTIVE_TAB.test(line.text) && !isRule(lines[index + 1]));
  const tableStart = lines.findIndex((line, index) => !isTabs(line, index));
  const bars = (tableStart < 0 ? lines : lines.slice(0, tableStart)).map((line) => readTabs(line, report));
  const [head, second, ...body] = lines.slice(bars.length);
  if (!head) return bars;
  const isHeaded = second !== undefined && isRule(second);
  const rows = isHeaded ? [head, ...body] : lines.slice(bars.length);
  return [...bars, readTable(rows, isHeaded ? cellsOf(second) : undefined, report)];
}
