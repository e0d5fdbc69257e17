import type { Label } from '../../../model/label.js';
import type { Reporter } from '../../../source/reporter.js';
import { type Slice, subSlice, trimSlice } from '../../../source/span.js';
import { literalLabel } from '../label.js';
import { readSignal } from './arrows.js';

export const KEYWORDS = [
  ...['participant', 'actor', 'create', 'destroy', 'box', 'link', 'links', 'properties', 'details'],
  ...['activate', 'deactivate', 'note', 'autonumber', 'subtitle'],
  ...['loop', 'alt', 'else', 'opt', 'par', 'par_over', 'and', 'critical', 'option', 'break', 'rect', 'end'],
] as const;

export type Keyword = (typeof KEYWORDS)[number];

const FIRST_WORD = /^[a-z_]+\b/i;
const AFTER_KEYWORD = /^$|[\s:[("#]/;
const ENTITY_OR_SEMICOLON = /[#&]\w{1,32};|;/g;

/** The parts before and after the first `separator`, trimmed. */
export function splitAt(slice: Slice, separator: string): [Slice, Slice | undefined] {
  const at = slice.text.indexOf(separator);
  if (at < 0) return [slice, undefined];
  return [trimSlice(subSlice(slice, 0, at)), trimSlice(subSlice(slice, at + separator.length))];
}

/** The keyword that opens a statement, unless it is the name of a sender, as in `Loop ->> B`. */
export function keywordOf(statement: Slice): { keyword: Keyword; word: Slice; rest: Slice } | undefined {
  const written = FIRST_WORD.exec(statement.text)?.[0].toLowerCase();
  const keyword = KEYWORDS.find((known) => known === written);
  if (!keyword) return undefined;
  const rest = trimSlice(subSlice(statement, keyword.length));
  const sender = rest.text.includes(':') ? readSignal(rest)?.from.text : undefined;
  // Text may touch its keyword, as in `alt成功`, but in `end.user->>B: Hi` the word is part of a name.
  const isTouched = !AFTER_KEYWORD.test(statement.text.charAt(keyword.length));
  if (sender === '' || (isTouched && readSignal(rest))) return undefined;
  return { keyword, word: subSlice(statement, 0, keyword.length), rest };
}

export function isStatement(text: Slice): boolean {
  if (keywordOf(text)) return true;
  const [head, label] = splitAt(text, ':');
  return label !== undefined && readSignal(head) !== undefined;
}

/** The statements of a line. A `;` that no statement follows is part of the text. */
export function statementsOf(line: Slice): Slice[] {
  if (line.text.startsWith('#') || (line.text.startsWith('%') && !isStatement(line))) return [];
  const ends = [...line.text.matchAll(ENTITY_OR_SEMICOLON)].filter(([mark]) => mark === ';').map(({ index }) => index);
  const ranges: { from: number; to: number }[] = [];
  let from = 0;
  for (const to of [...ends, line.text.length]) {
    const piece = trimSlice(subSlice(line, from, to));
    const last = ranges.at(-1);
    if (piece.text && last && !isStatement(piece)) last.to = to;
    else if (piece.text) ranges.push({ from, to });
    from = to + 1;
  }
  return ranges.map((range) => trimSlice(subSlice(line, range.from, range.to)));
}

/** Without a trailing `# comment`. In messages and notes a `#` is text, as in `issue #7`. */
export function withoutHashComment(written: Slice): Slice {
  const at = written.text.search(/(?:^|\s)#(?:\s|$)/);
  return at < 0 ? written : trimSlice(subSlice(written, 0, at));
}

/** The text of a message, note or block, after any `wrap:` or `nowrap:`. */
export function readText(written: Slice | undefined, report: Reporter): { label: Label; wrap?: boolean } {
  if (!written) return { label: [] };
  const [prefix = '', negation] = /^:?(no)?wrap:/i.exec(written.text) ?? [];
  const text = trimSlice(subSlice(written, prefix.length));
  // Mermaid demands text after the colon, so people write a stub of a comment to get a bare arrow.
  if (/^#(?:[a-z]?|%20;?)$/i.test(text.text)) return { label: [] };
  return { label: literalLabel(text, report), ...(prefix && { wrap: !negation }) };
}
