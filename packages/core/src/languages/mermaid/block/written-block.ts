import type { GridFigure, GridSide } from '../../../model/grid.js';
import { quoted } from '../../../source/reporter.js';
import type { Scanner } from '../../../source/scanner.js';
import { type Slice, splitSlice, trimSlice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { eatBracketedText } from '../node-brackets.js';

/** `id["text"]:2:::class`, of which only the id is needed. */
export interface WrittenBlock {
  readonly id: Slice;
  readonly text?: Slice;
  readonly figure?: GridFigure;
  readonly span?: number;
  readonly classes: readonly string[];
}

/** A hyphen may stand inside an id, where it cannot start a link. */
const BLOCK_ID = /(?:[^\s()[\]{}<>:;="~%-]|%(?!%)|(?<=[\p{L}\p{N}])-(?=[\p{L}\p{N}]))+/uy;

const DIRECTIONS = new Map<string, readonly GridSide[]>([
  ['right', ['right']],
  ['left', ['left']],
  ['up', ['top']],
  ['down', ['bottom']],
  ['x', ['left', 'right']],
  ['y', ['top', 'bottom']],
]);

/** `<["text"]>(right, down)` */
function eatArrow(scanner: Scanner): Pick<WrittenBlock, 'text' | 'figure'> | undefined {
  if (!scanner.eat(/<\[[^\S\n]*/y)) return undefined;
  const text = scanner.eatQuoted() ?? scanner.expect(/[^\]\n]*/y, "the arrow's text");
  scanner.expect(/\s*\]>\s*\(/y, '"]>(" and the directions of the arrow');
  const words = splitSlice(scanner.expect(/[^)\n]*/y, 'directions'), ',').map(trimSlice);
  scanner.expect(')', '")" after the directions');
  const sides = words.flatMap((word) => {
    const hint = didYouMean(word.text, DIRECTIONS.keys()) ?? 'Use right, left, up, down, x or y.';
    return (
      DIRECTIONS.get(word.text.toLowerCase()) ??
      scanner.report.fail('syntax', `${quoted(word.text)} is not a direction of a block arrow.`, word, hint)
    );
  });
  return { text, figure: { kind: 'arrow', sides: [...new Set(sides)] } };
}

/** Takes `:3`, if it comes next. A span of 0 counts as 1. */
export function eatSpan(scanner: Scanner): number | undefined {
  const written = scanner.eat(/:\d+/y);
  if (!written) return undefined;
  const span = Math.max(1, Number(written.text.slice(1)));
  scanner.report.limit('nodes', span, written);
  return span;
}

export function takeBlock(scanner: Scanner): WrittenBlock {
  const hint = scanner.sees('-') ? 'A link has three characters, as in "-->" or "---".' : undefined;
  const id = scanner.expect(BLOCK_ID, 'a block', hint);
  const early = eatSpan(scanner);
  scanner.eat(/[^\S\n]+(?=[[({]|<\[)/y);
  const arrow = eatArrow(scanner);
  const bracketed = arrow ? undefined : eatBracketedText(scanner);
  const shaped = bracketed && { text: bracketed.text, figure: { kind: 'shape', shape: bracketed.shape } as const };
  const span = eatSpan(scanner) ?? early;
  const classes: string[] = [];
  while (scanner.eat(':::')) classes.push(scanner.expect(BLOCK_ID, 'a class name').text);
  return { id, ...arrow, ...shaped, span: eatSpan(scanner) ?? span, classes };
}
