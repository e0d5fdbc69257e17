import type { Label } from '../../model/label.js';
import type { Shape } from '../../model/shape.js';
import type { Color } from '../../model/style.js';
import { parseColor } from '../../source/color-syntax.js';
import { quoted } from '../../source/reporter.js';
import type { Scanner } from '../../source/scanner.js';
import type { Slice } from '../../source/span.js';
import { readLabel } from '../rich-text/read-label.js';
import { eatString } from '../syntax/phrases.js';
import { SHAPES } from './vocabulary.js';

/** A hyphen belongs to the id unless it starts `--`, or the `->` of another language. */
const ID = /[A-Za-z]\w*(?:-(?![->])\w*)*/y;
const BARE_LABEL = /(?!#)(?:[^\s"{}/]|\/(?!\/))+/y;
const COMMENT = /\/\/[^\n]*/y;
const HEX = /^#(?:[\da-f]{3}){1,2}$/i;
const SHAPE_HINT = 'The shapes are r (rectangle), d (diamond), c (circle), o (oval), p (pill) and h (hexagon).';

export function readId(scanner: Scanner, what: string): Slice {
  const start = scanner.offset;
  const id = scanner.eat(ID);
  if (id && !scanner.sees(/\p{L}/uy)) return id;
  if (!scanner.eat(/[\p{L}\p{N}_]+/uy)) scanner.expected(what);
  const word = scanner.since(start);
  const rule = id ? 'has only ASCII letters, digits, "_" and "-"' : 'starts with a letter from a to z';
  return scanner.report.fail('syntax', `${quoted(word.text)} is not an id: an id ${rule}.`, word);
}

/** The shape after a colon. */
export function readShape(scanner: Scanner): Shape {
  const letter = scanner.expect(/\w+/y, 'a shape', SHAPE_HINT);
  const message = `There is no shape ${quoted(letter.text)}.`;
  return SHAPES.get(letter.text) ?? scanner.report.fail('unknown-shape', message, letter, SHAPE_HINT);
}

function eatBareLabel(scanner: Scanner): Slice | undefined {
  const word = scanner.eat(BARE_LABEL);
  if (!word) return undefined;
  let end = word.end;
  for (scanner.skipSpaces(); scanner.eat(BARE_LABEL); scanner.skipSpaces()) end = scanner.offset;
  const span = { start: word.start, end };
  const hint = `Write ${quoted(scanner.since(word.start).text.trim())}.`;
  if (end > word.end) scanner.report.fail('syntax', 'A label of several words needs quotes.', span, hint);
  if (/[^ -~]/.test(word.text)) scanner.report.fail('syntax', 'A label that is not ASCII needs quotes.', span, hint);
  return word;
}

export function eatLabel(scanner: Scanner): Label | undefined {
  scanner.skipSpaces();
  const written = scanner.eatQuoted('"""') ?? eatString(scanner) ?? eatBareLabel(scanner);
  return written && readLabel(written, scanner.report);
}

export function hexColor(text: string): Color | undefined {
  return HEX.test(text) ? parseColor(text) : undefined;
}

export function eatColor(scanner: Scanner): Color | undefined {
  scanner.skipSpaces();
  const written = scanner.eat(/#\w*/y);
  if (!written) return undefined;
  const message = `${quoted(written.text)} is not a colour of 3 or 6 hex digits.`;
  return hexColor(written.text) ?? scanner.report.fail('bad-color', message, written, 'Write it as #f00 or #ff0000.');
}

/** Whether only spaces and a comment are left on the line. It skips them. */
export function isStatementOver(scanner: Scanner): boolean {
  scanner.skipSpaces();
  scanner.eat(COMMENT);
  return scanner.atLineEnd;
}

/** Skips white space and comments, across lines. */
export function skipBlanks(scanner: Scanner): void {
  do scanner.skipWhitespace();
  while (scanner.eat(COMMENT));
}

/** Reads `{ … }`, calling `readEntry` at each thing inside. */
export function readBraces(scanner: Scanner, readEntry: () => void): void {
  scanner.skipSpaces();
  const opener = scanner.expect('{', '"{"');
  for (skipBlanks(scanner); !scanner.eat('}'); skipBlanks(scanner)) {
    if (scanner.done) scanner.report.fail('syntax', 'This { is never closed.', opener);
    scanner.report.recover(readEntry, () => scanner.eat(/[^\n}]*/y));
  }
}
