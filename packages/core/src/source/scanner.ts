import { quoted, type Reporter } from './reporter.js';
import { type Slice, type Span, subSlice, trimSlice } from './span.js';

const WORD_CHARACTER = /[\p{L}\p{N}_]/u;

/** A cursor over a slice of source: a whole diagram or one line. Every result keeps its place. */
export class Scanner {
  private index = 0;

  constructor(
    private readonly source: Slice,
    readonly report: Reporter,
  ) {}

  /** The cursor, as an offset into the whole source. Set it to go back. */
  get offset(): number {
    return this.source.start + this.index;
  }

  set offset(value: number) {
    this.index = value - this.source.start;
  }

  get done(): boolean {
    return this.index >= this.source.text.length;
  }

  get atLineEnd(): boolean {
    return this.done || this.peek() === '\n';
  }

  /** The span of the next character. */
  get here(): Span {
    return { start: this.offset, end: this.offset + (this.atLineEnd ? 0 : 1) };
  }

  /** The character `ahead` of the cursor, or the empty string past the end. */
  peek(ahead = 0): string {
    return this.source.text.charAt(this.index + ahead);
  }

  /** Whether the text or the sticky (`y`) pattern comes next. The cursor stays. */
  sees(expected: string | RegExp): boolean {
    if (typeof expected === 'string') return this.source.text.startsWith(expected, this.index);
    expected.lastIndex = this.index;
    return expected.test(this.source.text);
  }

  /** Takes the text or the sticky (`y`) pattern if it comes next. */
  eat(expected: string | RegExp): Slice | undefined {
    if (!this.sees(expected)) return undefined;
    return this.take(typeof expected === 'string' ? expected.length : expected.lastIndex - this.index);
  }

  /** Takes a whole word, in any letter case. */
  eatWord(word: string): Slice | undefined {
    const next = this.source.text.slice(this.index, this.index + word.length);
    const matches = next.toLowerCase() === word.toLowerCase() && !WORD_CHARACTER.test(this.peek(word.length));
    return matches ? this.take(word.length) : undefined;
  }

  /** Like `eat`, but fails with "Expected `what`" otherwise. */
  expect(expected: string | RegExp, what: string, hint?: string): Slice {
    return this.eat(expected) ?? this.expected(what, hint);
  }

  /** Fails here, saying what was expected and what was found. */
  expected(what: string, hint?: string): never {
    const next = this.source.text.slice(this.index, this.index + 24).match(/^[^\S\n]*\S+/)?.[0];
    const found = next ? quoted(next.trim()) : 'the end of the line';
    const span = { start: this.offset, end: this.offset + (next?.length ?? 0) };
    return this.report.fail('syntax', `Expected ${what}, but found ${found}.`, span, hint);
  }

  take(length: number): Slice {
    const slice = subSlice(this.source, this.index, this.index + length);
    this.index += slice.text.length;
    return slice;
  }

  /** Takes everything before `closer`, which stays. Takes nothing if `closer` never comes. */
  takeUntil(closer: string): Slice | undefined {
    const at = this.source.text.indexOf(closer, this.index);
    return at < 0 ? undefined : this.take(at - this.index);
  }

  /** Takes the rest of the line, trimmed. The line break stays. */
  takeLine(): Slice {
    return trimSlice(this.takeUntil('\n') ?? this.takeRest());
  }

  takeRest(): Slice {
    return this.take(this.source.text.length - this.index);
  }

  /** Takes a string in `quote` characters if one comes next, and gives its inside. It may span lines. */
  eatQuoted(quote = '"'): Slice | undefined {
    const opener = this.eat(quote);
    if (!opener) return undefined;
    const inside = this.takeUntil(quote) ?? this.report.fail('syntax', `This ${quote} is never closed.`, opener);
    this.take(quote.length);
    return inside;
  }

  /** What was taken since `offset`. */
  since(offset: number): Slice {
    return subSlice(this.source, offset - this.source.start, this.index);
  }

  /** Skips spaces and tabs, but no line break. */
  skipSpaces(): void {
    this.eat(/[^\S\n]+/y);
  }

  /** Skips spaces, tabs and line breaks. */
  skipWhitespace(): void {
    this.eat(/\s+/y);
  }
}
