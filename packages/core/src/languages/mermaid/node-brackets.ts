import type { Shape } from '../../model/shape.js';
import type { Scanner } from '../../source/scanner.js';
import type { Slice } from '../../source/span.js';

/** A node's text, without quotes, and the shape that its brackets stand for. */
export interface BracketedText {
  readonly shape: Shape;
  readonly text: Slice;
}

/** Each opener with the closers that it allows. Longer openers come first. */
const BRACKETS: readonly (readonly [opener: string, closers: Readonly<Record<string, Shape>>])[] = [
  ['(((', { ')))': 'double-circle' }],
  ['((', { '))': 'circle' }],
  ['([', { '])': 'stadium' }],
  ['(-', { '-)': 'ellipse' }],
  ['(', { ')': 'rounded' }],
  ['[[', { ']]': 'subroutine' }],
  ['[(', { ')]': 'cylinder' }],
  ['[/', { '/]': 'lean-right', '\\]': 'trapezoid' }],
  ['[\\', { '\\]': 'lean-left', '/]': 'inverted-trapezoid' }],
  ['[', { ']': 'rectangle' }],
  ['{{', { '}}': 'hexagon' }],
  ['{', { '}': 'diamond' }],
  ['>', { ']': 'ribbon' }],
];

const OPENING = '([{';
const CLOSING = ')]}';
/** Unquoted text that runs on into a line where a link comes before any closer has lost its own. */
const LINK_ON_LINE = /\n[^\n)\]}]{0,200}?(?:-->|---|==>|-\.-)/y;
const MAX_BARE_LENGTH = 10_000;

/** Takes text in quotes when one of the closers follows it. A Markdown string may hold quotes itself. */
function eatQuotedText(scanner: Scanner, closers: readonly string[]): Slice | undefined {
  const start = scanner.offset;
  scanner.skipWhitespace();
  if (scanner.eat('"')) {
    const from = scanner.offset;
    if (scanner.sees('`') && scanner.takeUntil('`"')) scanner.take(1);
    // Mermaid ends a string at its next quote. One that no closer follows is taken as text.
    while (scanner.takeUntil('"')) {
      const text = scanner.since(from);
      const afterQuote = scanner.take(1).end;
      scanner.skipWhitespace();
      if (closers.some((closer) => scanner.sees(closer))) return text;
      scanner.offset = afterQuote;
      if (!scanner.sees(/[^\n"[\](){}]{0,500}"/y)) break;
    }
  }
  scanner.offset = start;
  return undefined;
}

/** Takes text up to a closer. Balanced brackets inside it are text, though Mermaid refuses them. */
function eatBareText(scanner: Scanner, closers: readonly string[]): Slice | undefined {
  const start = scanner.offset;
  for (let depth = 0; !scanner.done && scanner.offset - start < MAX_BARE_LENGTH; scanner.offset++) {
    if (depth === 0 && closers.some((closer) => scanner.sees(closer))) return scanner.since(start);
    if (scanner.sees(LINK_ON_LINE)) break;
    const string = scanner.peek() === '"' && scanner.eat(/"[^"]{0,2000}(?=")/y);
    if (string) continue;
    if (OPENING.includes(scanner.peek())) depth++;
    else if (CLOSING.includes(scanner.peek()) && --depth < 0) break;
  }
  return undefined;
}

/** Takes `[text]`, `((text))` or any other bracket shape, if one comes next. */
export function eatBracketedText(scanner: Scanner): BracketedText | undefined {
  const start = scanner.offset;
  const candidates = BRACKETS.filter(([opener]) => scanner.sees(opener));
  for (const [opener, shapes] of candidates) {
    scanner.offset = start + opener.length;
    const closers = Object.keys(shapes);
    const text = eatQuotedText(scanner, closers) ?? eatBareText(scanner, closers);
    const closer = text && closers.find((candidate) => scanner.eat(candidate));
    const shape = closer && shapes[closer];
    if (text && shape) return { shape, text };
  }
  const [opener, shapes] = candidates[0] ?? [];
  if (!opener || !shapes) return undefined;
  scanner.offset = start;
  const message = `This "${opener}" is never closed with "${Object.keys(shapes).join('" or "')}".`;
  return scanner.report.fail(
    'syntax',
    message,
    scanner.take(opener.length),
    `Put text in double quotes if it holds brackets, or is over ${MAX_BARE_LENGTH} characters long.`,
  );
}
