import { quoted, type Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import type { Slice } from '../../source/span.js';
import { readString } from './strings.js';

/** The `text` of a string is what it stands for, without quotes or escapes. */
export interface Token extends Slice {
  readonly kind: 'word' | 'string' | 'float' | 'sign' | 'end';
}

/** A name is repeated in the id of everything that it holds. */
const LONGEST_NAME = 200;
const WORD = /[\p{L}_][\p{L}\p{N}\p{M}_]*/uy;
const FLOAT = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
/** Any other character is a sign too, for the rule that meets it to refuse. */
const SIGN = /<->|->|<-|::|./suy;

function skipBlanks(scanner: Scanner): void {
  scanner.skipWhitespace();
  while (scanner.sees('//')) {
    scanner.takeLine();
    scanner.skipWhitespace();
  }
}

function readToken(scanner: Scanner): Token {
  const start = scanner.offset;
  if (scanner.sees('"')) return { kind: 'string', text: readString(scanner), start, end: scanner.offset };
  const float = scanner.eat(FLOAT);
  if (float && !scanner.eat(WORD)) return { kind: 'float', ...float };
  if (float || scanner.eat(WORD)) return { kind: 'word', ...scanner.since(start) };
  return { kind: 'sign', ...scanner.expect(SIGN, 'a statement') };
}

/** A cursor over the tokens of a whole text. */
export class Tokens {
  private readonly list: Token[] = [];
  private readonly end: Token;
  private index = 0;

  constructor(
    source: Slice,
    readonly report: Reporter,
  ) {
    const scanner = new Scanner(source, report);
    for (skipBlanks(scanner); !scanner.done; skipBlanks(scanner)) this.list.push(readToken(scanner));
    const last = this.list.at(-1)?.end ?? source.start;
    this.end = { kind: 'end', text: '', start: last, end: last };
  }

  get done(): boolean {
    return this.index >= this.list.length;
  }

  /** The token `ahead` of the cursor; -1 is the one just taken. */
  peek(ahead = 0): Token {
    return this.list[this.index + ahead] ?? this.end;
  }

  /** Whether a keyword or a sign comes next. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.kind !== 'string' && token.text === text;
  }

  take(): Token {
    const token = this.peek();
    if (!this.done) this.index++;
    return token;
  }

  eat(text: string): Token | undefined {
    return this.sees(text) ? this.take() : undefined;
  }

  eatKind(kind: Token['kind']): Token | undefined {
    return this.peek().kind === kind ? this.take() : undefined;
  }

  expect(text: string, what = quoted(text), hint?: string): Token {
    return this.eat(text) ?? this.expected(what, hint);
  }

  expected(what: string, hint?: string): never {
    const next = this.peek();
    const found =
      next.kind === 'end' ? 'the end' : `${next.kind === 'string' ? 'the string ' : ''}${quoted(next.text)}`;
    return this.report.fail('syntax', `Expected ${what}, but found ${found}.`, next, hint);
  }

  /** Takes an identifier. */
  name(what: string): Token {
    const word = this.eatKind('word') ?? this.expected(what);
    if (!/^\p{L}/u.test(word.text)) {
      this.report.error('syntax', `The name ${quoted(word.text)} must start with a letter.`, word);
    }
    if (word.text.length > LONGEST_NAME) {
      this.report.fail('limit', `A name may have ${LONGEST_NAME} characters at most.`, word);
    }
    return word;
  }

  /** Takes a name and any that follow it after `::`. */
  path(what: string): Slice {
    const first = this.name(what);
    let { text, end } = first;
    while (this.eat('::')) {
      const next = this.name('a name after "::"');
      text += `::${next.text}`;
      end = next.end;
    }
    return { text, start: first.start, end };
  }

  /** Takes the ";" that ends a statement. Where only that is missing, reading goes on. */
  endStatement(): void {
    if (this.eat(';')) return;
    if (this.peek().kind !== 'word' && !this.sees('}') && !this.done) this.expected('";"');
    const { end } = this.peek(-1);
    this.report.error('syntax', 'Expected ";" to end the statement.', { start: end, end });
  }

  /** Passes over the rest of a statement, and stays inside the braces that hold it. */
  skipStatement(): void {
    let depth = 0;
    while (!this.done && (depth || !this.sees('}'))) {
      if (!depth && this.eat(';')) return;
      if (this.sees('{')) depth++;
      if (this.sees('}')) depth--;
      this.take();
    }
  }
}
