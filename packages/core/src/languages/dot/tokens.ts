import { quoted, type Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import type { Slice } from '../../source/span.js';

/** An identifier in any of its forms. Its text is without quotes; its span includes them. */
export interface Id extends Slice {
  readonly kind: 'id' | 'html';
}

export type Token = Id | (Slice & { readonly kind: 'keyword' | 'mark' | 'end' });

const KEYWORDS = new Set(['strict', 'graph', 'digraph', 'subgraph', 'node', 'edge']);
const NAME = /[a-zA-Z_\u0080-\uffff][\w\u0080-\uffff]*/y;
const NUMERAL = /-?(?:\.\d+|\d+(?:\.\d*)?)/y;
const MARK = /->|--|./sy;
/** White space or one comment. */
export const BLANK = /\s+|(?:\/\/|#).*|\/\*[\s\S]*?\*\//y;

/** The tokens of DOT, read one ahead. */
export class Tokens {
  private readonly scanner: Scanner;
  private ahead: Token;

  constructor(
    source: Slice,
    private readonly report: Reporter,
  ) {
    this.scanner = new Scanner(source, report);
    this.ahead = this.read();
  }

  get next(): Token {
    return this.ahead;
  }

  /** Whether this keyword or punctuation comes next. */
  sees(text: string): boolean {
    return (this.ahead.kind === 'keyword' || this.ahead.kind === 'mark') && this.ahead.text === text;
  }

  eat(text: string): Token | undefined {
    return this.sees(text) ? this.take() : undefined;
  }

  eatId(): Id | undefined {
    const token = this.ahead;
    if (token.kind !== 'id' && token.kind !== 'html') return undefined;
    this.take();
    return token;
  }

  expectId(what: string): Id {
    const isKeyword = this.ahead.kind === 'keyword';
    return this.eatId() ?? this.expected(what, isKeyword ? 'A keyword is a name only in double quotes.' : undefined);
  }

  expected(what: string, hint?: string): never {
    const found = this.ahead.kind === 'end' ? 'the end of the text' : quoted(this.ahead.text);
    return this.report.fail('syntax', `Expected ${what}, but found ${found}.`, this.ahead, hint);
  }

  private take(): Token {
    const token = this.ahead;
    this.ahead = this.read();
    return token;
  }

  private skip(): void {
    while (this.scanner.eat(BLANK));
    if (this.scanner.sees('/*')) this.report.fail('syntax', 'This comment is never closed.', this.scanner.take(2));
  }

  private read(): Token {
    const { scanner } = this;
    this.skip();
    if (scanner.sees('"')) return this.readStrings();
    if (scanner.sees('<')) return this.readHtml();
    const name = scanner.eat(NAME);
    if (name) {
      const word = name.text.toLowerCase();
      return KEYWORDS.has(word) ? { ...name, text: word, kind: 'keyword' } : { ...name, kind: 'id' };
    }
    const numeral = scanner.eat(NUMERAL);
    if (numeral && scanner.sees(/[a-zA-Z_.]/y)) {
      const message = `The number ${numeral.text} runs into what follows, and they are read as two names.`;
      this.report.warn('ambiguous-name', message, numeral, 'Put the whole name in double quotes.');
    }
    if (numeral) return { ...numeral, kind: 'id' };
    const mark = scanner.eat(MARK);
    return mark ? { ...mark, kind: 'mark' } : { ...scanner.take(0), kind: 'end' };
  }

  /** One quoted string, or several joined by `+`. */
  private readStrings(): Id {
    const { scanner } = this;
    const start = scanner.offset;
    let text = '';
    for (;;) {
      text += this.readString();
      const end = scanner.offset;
      this.skip();
      if (!scanner.eat('+')) return { kind: 'id', text, start, end };
      this.skip();
    }
  }

  /** Only a quote and a line break are escaped here. Every other backslash is left for the label to read. */
  private readString(): string {
    const { scanner } = this;
    const opener = scanner.expect('"', 'a quoted string after "+"');
    let text = '';
    while (!scanner.eat('"')) {
      const part = scanner.eat(/[^"\\]+|\\./sy) ?? this.report.fail('syntax', 'This " is never closed.', opener);
      if (part.text !== '\\\n') text += part.text === '\\"' ? '"' : part.text;
    }
    return text;
  }

  private readHtml(): Id {
    const { scanner } = this;
    const opener = scanner.take(1);
    for (let depth = 1; depth > 0; ) {
      scanner.eat(/[^<>]+/y);
      if (scanner.done) this.report.fail('syntax', 'This < is never closed.', opener, 'Write a lone < as &lt;.');
      depth += scanner.take(1).text === '<' ? 1 : -1;
    }
    const whole = scanner.since(opener.start);
    return { ...whole, text: whole.text.slice(1, -1), kind: 'html' };
  }
}
