import type { Slice, Span } from '../../source/span.js';
import type { Tokens } from './tokens.js';

/** What stands in square brackets: `key=value` pairs, or the bare names of `on=[…]`. */
export interface List extends Span {
  readonly kind: 'list';
  /** The type written before the brackets, or without any. */
  readonly type?: Slice;
  readonly pairs: readonly { readonly key: Slice; readonly value: Value }[];
  readonly names: readonly Slice[];
}

export type Value = List | (Slice & { readonly kind: 'string' | 'float' });

function readValue(tokens: Tokens, depth: number): Value {
  const { kind } = tokens.peek();
  if (kind === 'string' || kind === 'float') return { ...tokens.take(), kind };
  if (tokens.sees('-') && tokens.peek(1).kind === 'float') {
    const [minus, number] = [tokens.take(), tokens.take()];
    return { kind: 'float', text: `-${number.text}`, start: minus.start, end: number.end };
  }
  if (kind !== 'word' && !tokens.sees('[')) tokens.expected('a value', 'A colour goes in double quotes.');
  return readList(tokens, tokens.eatKind('word'), depth + 1);
}

/** Reads the brackets that come next, if any. `type` has just been taken. */
export function readList(tokens: Tokens, type?: Slice, depth = 0): List {
  const { start } = type ?? tokens.peek();
  tokens.report.limit('depth', depth, tokens.peek());
  const pairs: List['pairs'][number][] = [];
  const names: Slice[] = [];
  while (tokens.eat('[')) {
    while (!tokens.eat(']')) {
      const key = tokens.path('an attribute or "]"');
      if (tokens.eat('=')) pairs.push({ key, value: readValue(tokens, depth) });
      else names.push(key);
      if (!tokens.sees(']')) tokens.expect(',', '"," or "]"');
    }
  }
  return { kind: 'list', type, pairs, names, start, end: Math.max(start, tokens.peek(-1).end) };
}
