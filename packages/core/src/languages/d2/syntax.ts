import type { Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import type { Slice, Span } from '../../source/span.js';
import { type Name, readName, readString, readSubstitution, type Substitution, type Written } from './strings.js';

export type Path = readonly Name[];

/** One step of a chain. Its span is the arrow's. */
export interface Arrow extends Span {
  readonly from: Path;
  readonly to: Path;
  readonly atFrom: boolean;
  readonly atTo: boolean;
}

/** `path.(arrows)[index].key: value { body }`, of which any part may be absent. */
export interface Declaration extends Span {
  readonly kind: 'declaration';
  readonly path: Path;
  readonly arrows: readonly Arrow[];
  /** Picks connections that are already there: by their number, or all with `*`. */
  readonly index?: Slice;
  readonly key: Path;
  /** More or fewer than one only in an array. */
  readonly values?: readonly Written[];
  readonly body?: readonly Statement[];
}

/** `&path: value` in a glob's map. */
export interface Filter extends Span {
  readonly kind: 'filter';
  readonly negated: boolean;
  readonly path: Path;
  readonly value: Written;
}

export type Statement = Declaration | Filter | (Substitution & { readonly kind: 'spread' });

type Subject = Pick<Declaration, 'path' | 'arrows' | 'index' | 'key'>;

/** A backslash can carry an arrow on to the next line. */
const ARROW = /(?:<-|-(?=[->]))-*(?:\\\n[^\S\n]*-*)?>?/y;
const IMPORT_HINT = 'Paste its text in, or quote a value that starts with @.';

class Parser {
  private readonly scanner: Scanner;

  constructor(
    source: Slice,
    private readonly report: Reporter,
  ) {
    this.scanner = new Scanner(source, report);
  }

  readMap(depth: number, opener?: Slice): Statement[] {
    const { scanner, report } = this;
    report.limit('depth', depth, opener);
    const statements: Statement[] = [];
    for (this.skipBetween(); !scanner.done; this.skipBetween()) {
      const closer = scanner.eat('}');
      if (closer && opener) return statements;
      if (closer) report.error('syntax', 'This } closes nothing.', closer);
      else {
        report.recover(
          () => statements.push(this.readStatement(depth)),
          () => this.skipLine(depth),
        );
      }
    }
    if (opener) report.error('syntax', 'This { is never closed.', opener);
    return statements;
  }

  /** Leaves a bad statement without losing count of its braces. */
  private skipLine(depth: number): void {
    this.scanner.eat(/[^\n{}]+/y);
    const opener = this.scanner.eat('{');
    if (opener) this.readMap(depth + 1, opener);
  }

  private skipBetween(): void {
    const { scanner } = this;
    for (;;) {
      if (scanner.eat(/[\s;]+|#.*/y)) continue;
      const opener = scanner.eat('"""');
      if (!opener) return;
      if (scanner.takeUntil('"""')) scanner.take(3);
      else {
        scanner.takeRest();
        this.report.error('syntax', 'This block comment is never closed.', opener);
      }
    }
  }

  private skipSpaces(): void {
    while (this.scanner.eat(/[^\S\n]+|\\\n/y));
  }

  private readStatement(depth: number): Statement {
    const { scanner } = this;
    const statement = this.readSpread() ?? this.readFilter() ?? this.readDeclaration(depth);
    this.skipSpaces();
    if (!scanner.atLineEnd && !scanner.sees(/[;#}]/y)) {
      scanner.expected('the end of the statement', 'Text with any of : . # ; < > { } [ ] may need double quotes.');
    }
    return statement;
  }

  private refuseImport(): void {
    const file = this.scanner.eat(/(?:\.\.\.)?@[^\n;#{}]*/y);
    if (file)
      this.report.fail('unsupported', 'An import cannot be drawn, because no other file is read.', file, IMPORT_HINT);
  }

  private readSpread(): Statement | undefined {
    if (this.scanner.sees('...@')) this.refuseImport();
    return this.scanner.eat(/\.\.\.(?=\$\{)/y) && { kind: 'spread', ...readSubstitution(this.scanner) };
  }

  private readFilter(): Filter | undefined {
    const { scanner } = this;
    const sign = scanner.eat(/!?&/y);
    if (!sign) return undefined;
    const path = this.readPath('key', 'a key after "&"');
    scanner.expect(':', '":" and the value to filter by');
    this.skipSpaces();
    const value = readString(scanner, 'value') ?? scanner.expected('the value to filter by');
    return { kind: 'filter', negated: sign.text === '!&', path, value, start: sign.start, end: value.end };
  }

  private readDeclaration(depth: number): Declaration {
    const { scanner } = this;
    const start = scanner.offset;
    const subject = this.readSubject();
    const values = scanner.eat(':') && this.readValues();
    this.skipSpaces();
    const opener = scanner.eat('{');
    const body = opener && this.readMap(depth + 1, opener);
    return { kind: 'declaration', ...subject, values, body, start, end: scanner.offset };
  }

  private readValues(): Written[] | undefined {
    const { scanner } = this;
    this.skipSpaces();
    if (scanner.sees('{')) return undefined;
    this.refuseImport();
    const opener = scanner.eat('[');
    if (!opener) {
      const hint = scanner.sees('#') ? 'A # starts a comment, so a colour such as "#f80" needs quotes.' : undefined;
      return [readString(scanner, 'value') ?? scanner.expected('a value after ":"', hint)];
    }
    const items: Written[] = [];
    for (this.skipBetween(); !scanner.eat(']'); this.skipBetween()) {
      scanner.eat(/\.\.\.(?=\$\{)/y);
      items.push(readString(scanner, 'item') ?? this.report.fail('syntax', 'This [ is never closed.', opener));
    }
    return items;
  }

  private readSubject(): Subject {
    const { scanner } = this;
    const path = scanner.sees('(') ? [] : this.readPath('key', 'a key');
    if (!scanner.eat(path.length ? /\.\(/y : '(')) {
      const arrows = this.readArrows(path, 'key');
      return { path: arrows.length ? [] : path, arrows, key: [] };
    }
    const arrows = this.readArrows(this.readPath('end', 'a connection'), 'end');
    if (!arrows.length) scanner.expected('a connection, such as "->"', 'A key that starts with ( needs quotes.');
    scanner.expect(/\) */y, '")"');
    const index = scanner.eat('[') && scanner.expect(/\d+|\*/y, 'the number of a connection, or *');
    if (index) scanner.expect(']', '"]"');
    const key = scanner.eat('.') ? this.readPath('key', 'a key after "."') : [];
    this.skipSpaces();
    return { path, arrows, index, key };
  }

  private readPath(place: 'key' | 'end', what: string): Path {
    const path: Name[] = [];
    do {
      this.skipSpaces();
      const name = readName(this.scanner, place) ?? this.scanner.expected(path.length ? 'a key after "."' : what);
      this.report.limit('depth', path.push(name), name);
      this.skipSpaces();
    } while (this.scanner.eat(/\.(?!\()/y));
    return path;
  }

  private readArrows(first: Path, place: 'key' | 'end'): Arrow[] {
    const arrows: Arrow[] = [];
    for (let arrow = this.scanner.eat(ARROW); arrow; arrow = this.scanner.eat(ARROW)) {
      const { text, start, end } = arrow;
      const to = this.readPath(place, `a shape after "${text}"`);
      const step = { from: arrows.at(-1)?.to ?? first, to, atFrom: text.startsWith('<'), atTo: text.endsWith('>') };
      this.report.limit('edges', arrows.push({ ...step, start, end }), arrow);
    }
    return arrows;
  }
}

export function readStatements(source: Slice, report: Reporter): Statement[] {
  return new Parser(source, report).readMap(0);
}
