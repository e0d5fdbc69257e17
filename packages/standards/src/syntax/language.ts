import {
  type DiagramBase,
  type Language,
  type Line,
  linesOf,
  type Outline,
  outlineOf,
  type ParseContext,
  plainLabel,
  type Reporter,
  Scanner,
  type Slice,
} from '@inkfence/core/extend';
import { type Attributes, readAttributes } from './attributes.js';
import { COMMENT, endStatement, readString } from './tokens.js';

/** What follows a diagram's keyword and title. */
export interface Body {
  /** The list in brackets on the opening line. */
  readonly options: Attributes;
  readonly statements: readonly Outline[];
  readonly report: Reporter;
}

/** Statements without comments. A line that ends in `[` or `,` runs on, as does one before a closing `]`. */
function statementLines(source: Slice): Line[] {
  const statements: Line[] = [];
  let runsOn = false;
  for (const line of linesOf(source)) {
    if (COMMENT.test(line.text)) continue;
    const last = statements.at(-1);
    if (last && (runsOn || line.text.startsWith(']'))) {
      const text = source.text.slice(last.start - source.start, line.end - source.start);
      statements[statements.length - 1] = { ...last, text, end: line.end };
    } else {
      statements.push(line);
    }
    runsOn = /[[,]$/.test(line.text) && !/\s(?:#|\/\/|%%)\s/.test(line.text);
  }
  return statements;
}

/** A language that opens with its keyword and an optional title. In a fence of its own name, both may be left out. */
export function keywordLanguage(keyword: string, readBody: (body: Body) => DiagramBase): Language {
  const header = new RegExp(`^${keyword}(?:\\s*(?:$|["[#])|\\s+(?://|%%))`, 'i');

  function detect(text: string): boolean {
    const first = text.split('\n').find((line) => line.trim() && !COMMENT.test(line.trim()));
    return header.test(first?.trim() ?? '');
  }

  function parse({ source, report }: ParseContext): DiagramBase {
    const lines = statementLines(source);
    const opening = header.test(lines[0]?.text ?? '') ? lines.shift() : undefined;
    const scanner = new Scanner(opening ?? { text: '', start: 0, end: 0 }, report);
    scanner.eatWord(keyword);
    const title = readString(scanner);
    const options = readAttributes(scanner);
    endStatement(scanner);
    if (!lines.length) report.fail('empty', `This ${keyword} diagram has nothing in it.`, opening);

    const statements = outlineOf(lines, (depth, line) => report.limit('depth', depth, line));
    const diagram = readBody({ options, statements, report });
    options.finish();
    return title?.text ? { ...diagram, title: plainLabel(title.text) } : diagram;
  }

  return { names: [keyword], extensions: [`.${keyword}`], detect, parse };
}

/** Reads each statement, whatever its indentation. An error in one does not hide those of the next. */
export function eachStatement(
  statements: readonly Outline[],
  report: Reporter,
  read: (scanner: Scanner) => void,
): void {
  for (const { line, children } of statements) {
    report.recover(() => {
      const scanner = new Scanner(line, report);
      read(scanner);
      endStatement(scanner);
    });
    eachStatement(children, report, read);
  }
}
