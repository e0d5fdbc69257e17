import type { Scanner } from './scanner.js';

const KEY = /[^\s:,{}[\]"']+/y;
/** Commas inside parentheses belong to the value, as in `rgb(1, 2, 3)`. */
const BARE_VALUE = /(?:\([^()\n]*\)|[^,{}[\]\n])+/y;
const NUMBER = /^-?\d+(?:\.\d+)?$/;
const LITERALS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const ESCAPES = new Map([
  ['n', '\n'],
  ['t', '\t'],
]);

/**
 * Reads `{ key: value, … }` as people write it: JSON, or with single quotes, bare keys and values,
 * line breaks for commas, and a trailing comma. The result has no prototype.
 */
export function readLooseObject(scanner: Scanner, depth = 1): Record<string, unknown> {
  const object: Record<string, unknown> = Object.create(null);
  scanner.report.limit('depth', depth, scanner.expect('{', '"{"'));
  for (scanner.eat(/[\s,]*/y); !scanner.eat('}'); scanner.eat(/[\s,]*/y)) {
    const key = readString(scanner) ?? scanner.expect(KEY, 'a key or "}"').text;
    scanner.skipWhitespace();
    scanner.expect(':', '":" after the key');
    object[key] = readLooseValue(scanner, depth);
  }
  return object;
}

/** Reads one value of the same loose syntax. */
export function readLooseValue(scanner: Scanner, depth = 0): unknown {
  scanner.skipWhitespace();
  if (scanner.sees('{')) return readLooseObject(scanner, depth + 1);
  if (scanner.sees('[')) return readList(scanner, depth + 1);
  const string = readString(scanner);
  if (string !== undefined) return string;
  const bare = scanner.expect(BARE_VALUE, 'a value').text.trim();
  if (LITERALS.has(bare)) return LITERALS.get(bare);
  return NUMBER.test(bare) ? Number(bare) : bare;
}

function readList(scanner: Scanner, depth: number): unknown[] {
  const list: unknown[] = [];
  scanner.report.limit('depth', depth, scanner.take(1));
  for (scanner.eat(/[\s,]*/y); !scanner.eat(']'); scanner.eat(/[\s,]*/y)) {
    list.push(readLooseValue(scanner, depth));
  }
  return list;
}

function readString(scanner: Scanner): string | undefined {
  const opener = scanner.eat(/["']/y);
  if (!opener) return undefined;
  let text = '';
  while (!scanner.eat(opener.text)) {
    if (scanner.done) scanner.report.fail('syntax', `This ${opener.text} is never closed.`, opener);
    const escaped = scanner.eat(/\\(?:u[\da-fA-F]{4}|["'\\/nt])/y)?.text.slice(1);
    if (escaped === undefined) text += (scanner.eat(/[^"'\\]+/y) ?? scanner.take(1)).text;
    else if (escaped.length > 1) text += String.fromCharCode(Number.parseInt(escaped.slice(1), 16));
    else text += ESCAPES.get(escaped) ?? escaped;
  }
  return text;
}
