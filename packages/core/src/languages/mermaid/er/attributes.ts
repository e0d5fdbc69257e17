import type { TableCell } from '../../../model/graph.js';
import { plainLabel } from '../../../model/label.js';
import type { Scanner } from '../../../source/scanner.js';
import type { Slice } from '../../../source/span.js';
import { codeLabel } from '../code-label.js';
import { mermaidLabel } from '../label.js';

/** Spaces and commas may stand inside its brackets, as in `decimal(10, 2)` and `Map~K, V~`. */
const WORD = /(?:\([^()\n]{0,200}\)|~[^~\n"]{0,200}~|[^\s"{}`])+/y;
const KEY = /(?:PK|FK|UK)(?![^\s,"}])/iy;
const KEYS_ON_NEXT_LINE = /\s*(?=(?:PK|FK|UK)[^\S\n]*(?:[,"}]|$))/my;

function takeWord(scanner: Scanner, what: string): Slice {
  const word = scanner.eatQuoted('`') ?? scanner.expect(WORD, what);
  scanner.skipSpaces();
  return word;
}

/** `type name PK, FK "comment"`, as the cells of a row. A word alone on its line is a name. */
function takeAttribute(scanner: Scanner): TableCell[] {
  const { report } = scanner;
  const first = takeWord(scanner, 'the type of an attribute');
  const isAlone = scanner.atLineEnd || scanner.sees(/["}]|%%/y);
  const name = isAlone ? first : takeWord(scanner, 'the name of the attribute, after its type');
  scanner.eat(KEYS_ON_NEXT_LINE);
  const keys: string[] = [];
  for (let key = scanner.eat(KEY); key; key = scanner.eat(KEY)) {
    keys.push(key.text.toUpperCase());
    scanner.eat(/[^\S\n]*,?[^\S\n]*/y);
  }
  scanner.eat(/\s*(?=")/y);
  const comment = scanner.eatQuoted();
  const isPrimary = keys.includes('PK') || name.text.startsWith('*');
  const nameLabel = codeLabel(name, report).map((inline) => (isPrimary ? { ...inline, bold: true } : inline));
  return [
    { label: isAlone ? [] : codeLabel(first, report), tone: 'quiet' },
    { label: nameLabel },
    { label: plainLabel(keys.join(', ')), tone: 'key' },
    { label: comment ? mermaidLabel(comment, report) : [], tone: 'quiet' },
  ];
}

/** Everything up to and including the brace that closes `opener`. */
export function takeAttributes(scanner: Scanner, opener: Slice): TableCell[][] {
  const { report } = scanner;
  const rows: TableCell[][] = [];
  for (scanner.skipWhitespace(); !scanner.eat('}'); scanner.skipWhitespace()) {
    if (scanner.done) report.fail('syntax', 'This entity is never closed.', opener, 'Close it with "}".');
    if (scanner.sees('%%')) scanner.takeLine();
    else {
      report.recover(
        () => report.limit('nodes', rows.push(takeAttribute(scanner)), scanner.here),
        () => scanner.eat(/[^\n}]+/y),
      );
    }
  }
  return rows;
}
