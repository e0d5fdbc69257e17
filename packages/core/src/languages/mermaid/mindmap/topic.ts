import type { Shape } from '../../../model/shape.js';
import type { Scanner } from '../../../source/scanner.js';
import { type Slice, trimSlice, unquote } from '../../../source/span.js';
import { withoutComment } from '../reader.js';

export interface WrittenTopic {
  /** What stands before the brackets; absent when there are none. */
  readonly id?: Slice;
  readonly text: Slice;
  readonly shape?: Shape;
}

/** Longer openers come first. */
const BRACKETS: readonly (readonly [opener: string, closer: string, shape: Shape])[] = [
  ['((', '))', 'circle'],
  ['))', '((', 'bang'],
  ['{{', '}}', 'hexagon'],
  ['(-', '-)', 'cloud'],
  ['(', ')', 'rounded'],
  [')', '(', 'cloud'],
  ['[', ']', 'rectangle'],
];

/** After its closer, a topic may only have decorations or a comment. */
const TOPIC_END = /[^\S\n]*(?:$|\n|%%|:::|::icon\(|;[^\S\n]*(?:$|\n))/y;
const QUOTED = /\s*"(?:`[^`]{0,10000}`|[^"]{0,10000})"\s*/y;
/** Text over several lines, which may hold no brackets. */
const LINES = /[^()[\]{}]{1,2000}/y;

function eatInside(scanner: Scanner, closer: string): Slice | undefined {
  const start = scanner.offset;
  const closes = (): boolean => scanner.eat(closer) !== undefined && scanner.sees(TOPIC_END);
  const quoted = scanner.eat(QUOTED);
  if (quoted && closes()) return unquote(trimSlice(quoted));

  scanner.offset = start;
  const line = scanner.eat(/.*/y)?.text ?? '';
  for (let at = line.indexOf(closer); at >= 0; at = line.indexOf(closer, at + 1)) {
    scanner.offset = start + at;
    const text = scanner.since(start);
    if (closes()) return text;
  }

  scanner.offset = start;
  const lines = scanner.eat(LINES);
  return lines && closes() ? lines : undefined;
}

/** Takes `id((text))` in any of the brackets. A line whose brackets make no shape is all text. */
export function takeTopic(scanner: Scanner): WrittenTopic {
  const start = scanner.offset;
  const id = scanner.eat(/(?:(?!%%)[^()[{\n])*/y);
  const opening = scanner.offset;
  // In `"Costs (net)"` the brackets are inside the quotes.
  const candidates = scanner.since(start).text.startsWith('"') && !scanner.sees(/.{1,2}"/y) ? [] : BRACKETS;
  for (const [opener, closer, shape] of candidates) {
    scanner.offset = opening;
    const text = scanner.eat(opener) && eatInside(scanner, closer);
    if (id && text) return { id: trimSlice(id), text, shape };
  }
  scanner.offset = start;
  const string = scanner.eat(/"`[^`]{0,10000}`"/y);
  if (string && scanner.sees(TOPIC_END)) return { text: unquote(string) };
  scanner.offset = start;
  const line = withoutComment(scanner.takeLine());
  return { text: unquote(line).text.includes('"') ? line : unquote(line) };
}
