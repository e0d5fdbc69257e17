import type { DiagramBase } from '../../model/base.js';
import type { Editable } from '../../model/fields.js';
import type { Label } from '../../model/label.js';
import type { Line } from '../../source/lines.js';
import type { Reporter } from '../../source/reporter.js';
import type { Scanner } from '../../source/scanner.js';
import type { Settings } from '../../source/settings.js';
import { type Slice, subSlice, trimSlice, unquote } from '../../source/span.js';
import { mermaidLabel } from './label.js';

type Headings = Editable<Pick<DiagramBase, 'title' | 'accessibleTitle' | 'accessibleDescription'>>;

export const TITLE = /title(?:[^\S\n]*:|[^\S\n]+(?![-=.~&]{2}|\s))/iy;
const TAB_COLUMNS = 4;

/** Ends a percentage, as in `100%%`, or a format, as in `%d%%`. */
const BEFORE_PERCENT_SIGN = /(?:\d|%[\d.]*[a-z])$/;

/** The line up to a `%%` comment that is outside quotes. Where `isProse`, the `%%` of a percentage is text. */
export function withoutComment(line: Slice, isProse = false): Slice {
  if (!line.text.includes('%%')) return line;
  for (const match of line.text.matchAll(/"[^"]*"|%%/g)) {
    if (match[0] !== '%%') continue;
    const isText = isProse && BEFORE_PERCENT_SIGN.test(line.text.slice(Math.max(0, match.index - 8), match.index));
    if (!isText) return trimSlice(subSlice(line, 0, match.index));
  }
  return line;
}

/**
 * What a family reads from: the text after its keyword, with directives and whole-line comments
 * already blanked out, and the statements that all families share.
 */
export class MermaidReader {
  readonly report: Reporter;
  readonly headings: Headings = {};

  constructor(
    /** Stands just after the keyword, on the header's line. */
    readonly scanner: Scanner,
    /** The keyword as written. */
    readonly keyword: Slice,
    /** Front matter's `config` and `%%{init}%%`, merged: `config.boolean('sequence.wrap')`. */
    readonly config: Settings,
  ) {
    this.report = scanner.report;
  }

  /** Reads a label, in double quotes or not. */
  label(written: Slice): Label {
    const trimmed = trimSlice(written);
    const inside = unquote(trimmed);
    return mermaidLabel(inside.text.includes('"') ? trimmed : inside, this.report);
  }

  /** Takes an `accTitle`, `accDescr` or (unless `title` is false) `title` statement, if one comes next. */
  eatHeading({ title = true }: { title?: boolean } = {}): boolean {
    const { scanner, headings } = this;
    if (scanner.eat(/accTitle[^\S\n]*:/y)) headings.accessibleTitle = scanner.takeLine().text;
    else if (scanner.eat(/accDescr[^\S\n]*:|accDescription[^\S\n]+(?=[\w"])/y))
      headings.accessibleDescription = scanner.takeLine().text;
    else if (scanner.sees(/accDescr\s*\{/y)) headings.accessibleDescription = this.takeLongDescription();
    else if (title && scanner.eat(TITLE)) headings.title = this.label(withoutComment(scanner.takeLine(), true));
    else return false;
    return true;
  }

  /**
   * Calls `read` for each remaining line, starting with what is left of the header's. Blank lines,
   * headings and trailing `%%` comments are taken out. After a failure it goes on with the next line.
   */
  eachLine(read: (line: Line) => void, options: { title?: boolean; isProse?: boolean } = {}): void {
    const { scanner } = this;
    for (; !scanner.done; scanner.eat('\n')) {
      const margin = scanner.eat(/[^\S\n]*/y)?.text ?? '';
      const step = (): void => {
        if (this.eatHeading(options)) return;
        const line = withoutComment(scanner.takeLine(), options.isProse);
        if (line.text) read({ ...line, indent: margin.replaceAll('\t', ' '.repeat(TAB_COLUMNS)).length });
      };
      this.report.recover(step, () => scanner.takeLine());
    }
  }

  /**
   * Calls `read` at the start of each statement, for families whose statements end at a line break
   * or `;` but may span lines. `read` must take the whole statement from the scanner.
   */
  eachStatement(read: () => void, options: { title?: boolean } = {}): void {
    const { scanner } = this;
    const step = (): void => {
      if (scanner.sees('%%')) scanner.takeLine();
      else if (!this.eatHeading(options)) read();
      scanner.skipSpaces();
      if (!scanner.atLineEnd && !scanner.sees(/;|%%/y)) scanner.expected('the end of the statement');
    };
    this.repeat(step);
  }

  /** Runs `step` after each run of spaces and semicolons. After a failure it goes on with the next line. */
  repeat(step: () => void): void {
    const { scanner } = this;
    for (scanner.eat(/[\s;]+/y); !scanner.done; scanner.eat(/[\s;]+/y)) {
      this.report.recover(step, () => scanner.takeLine());
    }
  }

  private takeLongDescription(): string {
    const opener = this.scanner.expect(/accDescr\s*\{/y, 'accDescr');
    const inside =
      this.scanner.takeUntil('}') ?? this.report.fail('syntax', 'This accDescr is never closed with "}".', opener);
    this.scanner.take(1);
    return inside.text.replace(/\s+/g, ' ').trim();
  }
}
