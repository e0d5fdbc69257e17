import { cellWidth } from './cell-width.js';
import type { Diagnostic } from './diagnostic.js';

const LINES_BEFORE = 2;
const LINES_AFTER = 1;
const MAX_COLUMNS = 120;

/** The lines of `source` around a diagnostic, numbered, with carets under the place. */
export function codeFrame(source: string, diagnostic: Diagnostic): string {
  const { line, column, endLine, endColumn } = diagnostic;
  const lines = source.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  const first = Math.max(1, line - LINES_BEFORE);
  const last = Math.min(lines.length, line + LINES_AFTER);
  const gutter = String(last).length;
  const skipped = column > MAX_COLUMNS ? column - MAX_COLUMNS / 2 : 0;
  const rows: string[] = [];

  for (let number = first; number <= last; number++) {
    // Control characters would move the cursor or restyle the terminal.
    const text = (lines[number - 1] ?? '').slice(skipped, skipped + MAX_COLUMNS).replace(/\p{Cc}/gu, ' ');
    rows.push(`${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${text}`.trimEnd());
    if (number !== line) continue;
    const from = column - 1 - skipped;
    const marked = text.slice(from, endLine === line ? endColumn - 1 - skipped : undefined);
    const carets = '^'.repeat(Math.max(1, cellWidth(marked)));
    rows.push(`  ${' '.repeat(gutter)} | ${' '.repeat(cellWidth(text.slice(0, from)))}${carets}`);
  }
  return rows.join('\n');
}
