import { Scanner } from '../../source/scanner.js';
import type { Language } from '../language.js';
import { openingLines } from '../syntax/opening-lines.js';
import { EraserGraph } from './graph.js';
import { readStatements } from './statements.js';

const NAME = String.raw`(?:"[^"]+"|[\p{L}\p{N}][^[\]{}<>:;="|]*)`;
/** Statements that are written so in no language without a header: properties after a name, or a spaced `>`. */
const OWN_STATEMENT = new RegExp(
  [
    String.raw`^(?!node [\w.-]+ *\[)${NAME} *\[ *(?:icon|shape|color|label|colorMode) *:`,
    `^${NAME} (?:>|<|<>) ["\\p{L}\\p{N}]`,
    '^(?:colorMode|styleMode|typeface) [a-z]+$',
    '^cloud-architecture-diagram$',
  ].join('|'),
  'u',
);
/** Statements that may open such a diagram, but that other languages have too. */
const SHARED_STATEMENT = new RegExp(`^(?:direction (?:down|up|right|left)$|title [^:]|${NAME} *\\{)`, 'u');
const FOREIGN_STATEMENT = /^(?:[#|:=]|---|node [\w.-]+ *\[|(?:strict |di)?graph\b.*\{)|^[^":]*(?:[^-]->|;$)/;

function detect(text: string): boolean {
  const lines = openingLines(text, /^\/\//);
  const [first = ''] = lines;
  if (!OWN_STATEMENT.test(first) && !SHARED_STATEMENT.test(first)) return false;
  return lines.some((line) => OWN_STATEMENT.test(line)) && !lines.some((line) => FOREIGN_STATEMENT.test(line));
}

/** Flow charts and architecture diagrams in Eraser's syntax: `web [icon: globe] > api`. */
export const eraser: Language = {
  names: ['eraser'],
  extensions: ['.eraser', '.eraserdiagram'],
  detect,
  parse: ({ source, report }) => new EraserGraph(report).build(readStatements(new Scanner(source, report))),
};
