import { quoted } from '../../source/reporter.js';
import type { Scanner } from '../../source/scanner.js';

/** Control characters have no picture: a tab or a form feed parts words, and the others show nothing. */
const ESCAPES: ReadonlyMap<string, string> = new Map([
  ['"', '"'],
  ["'", "'"],
  ['\\', '\\'],
  ['/', '/'],
  ['n', '\n'],
  ['r', '\r'],
  ['t', ' '],
  ['f', ' '],
  ['b', ''],
  ['0', ''],
]);
const LAST_CODE_POINT = 0x10ffff;
const SURROGATES = { first: 0xd800, last: 0xdfff };

function faultOfCodePoint(digits: string | undefined): string | undefined {
  if (digits === undefined) return 'A Unicode escape needs 1 to 6 hexadecimal digits in braces, as in \\u{2192}.';
  const code = Number.parseInt(digits, 16);
  if (code > LAST_CODE_POINT) return `U+${digits} is past the last code point, U+10FFFF.`;
  const isSurrogate = code >= SURROGATES.first && code <= SURROGATES.last;
  return isSurrogate ? `U+${digits} is a surrogate, not a character.` : undefined;
}

/** `start` is the offset of the backslash. */
function readCodePoint(scanner: Scanner, start: number): string {
  const digits = scanner.eat(/\{\w*\}?/y)?.text.match(/^\{([\da-f]{1,6})\}$/i)?.[1];
  const fault = faultOfCodePoint(digits);
  if (!fault) return String.fromCodePoint(Number.parseInt(digits ?? '', 16));
  scanner.report.error('bad-escape', fault, scanner.since(start));
  return '';
}

function readEscape(scanner: Scanner): string {
  const { start } = scanner.take(1);
  if (scanner.eat(/\s+/y) || scanner.done) return '';
  if (scanner.eat('u')) return readCodePoint(scanner, start);
  const meant = ESCAPES.get(scanner.take(1).text);
  if (meant !== undefined) return meant;
  const written = scanner.since(start);
  scanner.report.error(
    'bad-escape',
    `${quoted(written.text)} is not an escape.`,
    written,
    'Write \\\\ for a backslash.',
  );
  return '';
}

/** Reads a string literal from its opening quote, and gives the text that it stands for. */
export function readString(scanner: Scanner): string {
  const opener = scanner.take(1);
  let text = '';
  while (!scanner.eat('"')) {
    if (scanner.atLineEnd) {
      const hint = 'Write \\n to break a line, or end the line with \\ to go on in the next.';
      scanner.report.fail('syntax', 'This string is never closed.', opener, hint);
    }
    text += scanner.eat(/[^"\\\n]+/y)?.text ?? readEscape(scanner);
  }
  return text.replace(/\r\n?/g, '\n');
}
