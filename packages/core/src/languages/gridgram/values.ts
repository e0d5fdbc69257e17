import JSON5 from 'json5';
import { quoted } from '../../source/reporter.js';
import type { Scanner } from '../../source/scanner.js';
import type { Slice, Span } from '../../source/span.js';

type Scalar = string | number | boolean | null;

/** What an argument or a JSON5 body holds, with the place of every part. */
export type Value =
  | { readonly kind: 'scalar'; readonly span: Span; readonly data: Scalar }
  | { readonly kind: 'list'; readonly span: Span; readonly items: readonly Value[] }
  | ObjectValue;

export interface ObjectValue {
  readonly kind: 'object';
  readonly span: Span;
  readonly fields: ReadonlyMap<string, Value>;
}

const KEY = /[\p{L}_$][\p{L}\p{N}_$]*/uy;
const LITERAL = /[\w.+-]+/y;
const STRING_PARTS = { '"': /[^"\\\n]+|\\./sy, "'": /[^'\\\n]+|\\./sy };

export function scalar(data: Scalar, { start, end }: Span): Value {
  return { kind: 'scalar', span: { start, end }, data };
}

export function textOf(value: Value | undefined): string | undefined {
  return value?.kind === 'scalar' && value.data !== null ? String(value.data) : undefined;
}

export function numberOf(value: Value | undefined): number {
  return Number(textOf(value)?.trim().replace(/px$/, '') || Number.NaN);
}

/** A list's items, or else the value alone. */
export function itemsOf(value: Value | undefined): readonly Value[] {
  if (value?.kind === 'list') return value.items;
  return value ? [value] : [];
}

/** Takes a string with its quotes and escapes, if one comes next. */
export function eatString(scanner: Scanner): Slice | undefined {
  const quote = scanner.peek();
  if (quote !== '"' && quote !== "'") return undefined;
  const opener = scanner.take(1);
  while (!scanner.eat(quote)) {
    if (!scanner.eat(STRING_PARTS[quote])) scanner.report.fail('syntax', `This ${quote} is never closed.`, opener);
  }
  return scanner.since(opener.start);
}

function skipBlanks(scanner: Scanner): void {
  while (scanner.eat(/\s+|(?:\/\/|#).*/y) || scanner.sees('/*')) {
    const opener = scanner.eat('/*');
    if (!opener) continue;
    if (!scanner.takeUntil('*/')) {
      scanner.takeRest();
      scanner.report.fail('syntax', 'This comment is never closed.', opener);
    }
    scanner.take(2);
  }
}

function decode(token: Slice, scanner: Scanner): Scalar {
  try {
    // The library prints a warning when it meets these two raw.
    return JSON5.parse<Scalar>(token.text.replace(/[\u2028\u2029]/g, ' '));
  } catch {
    const hint = /^["']/.test(token.text) ? 'Check its backslashes.' : 'Text in a body goes in quotes.';
    return scanner.report.fail('syntax', `${quoted(token.text)} is not a JSON5 value.`, token, hint);
  }
}

/** Reads the items between a pair of brackets. */
function readItems(scanner: Scanner, closer: string, depth: number, readItem: () => void): Span {
  const opener = scanner.take(1);
  scanner.report.limit('depth', depth, opener);
  for (skipBlanks(scanner); !scanner.eat(closer); skipBlanks(scanner)) {
    if (scanner.done) scanner.report.fail('syntax', `This ${opener.text} is never closed.`, opener);
    readItem();
    skipBlanks(scanner);
    if (!scanner.done && !scanner.sees(closer)) scanner.expect(',', `"," or "${closer}"`);
  }
  return { start: opener.start, end: scanner.offset };
}

function readValue(scanner: Scanner, depth: number): Value {
  if (scanner.sees('{')) return readBody(scanner, depth + 1);
  if (scanner.sees('[')) {
    const items: Value[] = [];
    const span = readItems(scanner, ']', depth + 1, () => items.push(readValue(scanner, depth + 1)));
    return { kind: 'list', span, items };
  }
  const token = eatString(scanner) ?? scanner.expect(LITERAL, 'a value', 'Text in a body goes in quotes.');
  return scalar(decode(token, scanner), token);
}

/** Reads the JSON5 object at the cursor. The library decodes its literals, but would not tell where they stand. */
export function readBody(scanner: Scanner, depth = 1): ObjectValue {
  const fields = new Map<string, Value>();
  const span = readItems(scanner, '}', depth, () => {
    const string = eatString(scanner);
    const key = string ? String(decode(string, scanner)) : scanner.expect(KEY, 'a key or "}"').text;
    skipBlanks(scanner);
    scanner.expect(':', '":" after the key');
    skipBlanks(scanner);
    fields.set(key, readValue(scanner, depth));
  });
  return { kind: 'object', span, fields };
}

/** Merges objects key by key, at every depth. Of any other two values the later wins. */
export function mergeFields(into: Map<string, Value>, later: ReadonlyMap<string, Value>): Map<string, Value> {
  for (const [key, value] of later) {
    const before = into.get(key);
    const isDeep = before?.kind === 'object' && value.kind === 'object';
    // What is already in `into` was copied on its way in, so it can be changed in place.
    const base = isDeep ? (before.fields as Map<string, Value>) : new Map<string, Value>();
    into.set(key, value.kind === 'object' ? { ...value, fields: mergeFields(base, value.fields) } : value);
  }
  return into;
}
