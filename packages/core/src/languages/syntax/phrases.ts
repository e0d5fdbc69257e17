import type { Scanner } from '../../source/scanner.js';
import { type Slice, trimSlice } from '../../source/span.js';

const ESCAPES = new Map([
  ['n', '\n'],
  ['t', '\t'],
]);
const CLOSERS = new Map([
  ['"', '"'],
  ["'", "'"],
  ['“', '”'],
]);
const WORD_OR_SPACES = /[\p{L}\p{N}]+|[^\S\n]+/uy;

/** Takes a one-line string if one of `quotes` comes next, and gives its inside with `\n`, `\t`, `\\` and `\"` read. */
export function eatString(scanner: Scanner, quotes = '"'): Slice | undefined {
  const closer = quotes.includes(scanner.peek()) ? CLOSERS.get(scanner.peek()) : undefined;
  if (!closer) return undefined;
  const opener = scanner.take(1);
  let text = '';
  while (!scanner.eat(closer)) {
    if (scanner.atLineEnd) scanner.report.fail('syntax', `This ${opener.text} is never closed.`, opener);
    const escaped = scanner.eat(/\\["'\\nt]/y)?.text.slice(1);
    text += escaped ? (ESCAPES.get(escaped) ?? escaped) : (scanner.eat(/[^"'”\\\n]+/y) ?? scanner.take(1)).text;
  }
  return { text, start: opener.end, end: scanner.offset - 1 };
}

/**
 * Takes a string in `quotes`, or else free text up to the line's end or the sticky pattern `stop`, trimmed.
 * Text that only starts with a string, as `"Big" boxes` does, is free text. `stop` is not tried inside a word.
 */
export function takePhrase(scanner: Scanner, stop: RegExp, quotes = '"“'): Slice {
  scanner.skipSpaces();
  const start = scanner.offset;
  const string = eatString(scanner, quotes);
  scanner.skipSpaces();
  if (string && (scanner.atLineEnd || scanner.sees(stop))) return string;
  while (!scanner.atLineEnd && !scanner.sees(stop)) {
    if (!scanner.eat(WORD_OR_SPACES)) scanner.take(1);
  }
  return trimSlice(scanner.since(start));
}
