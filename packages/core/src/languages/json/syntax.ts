import { quoted } from '../../source/reporter.js';
import type { Scanner } from '../../source/scanner.js';
import type { Span } from '../../source/span.js';

export interface JsonMember {
  readonly key: Span;
  readonly value: JsonValue;
}

export interface JsonObject {
  readonly type: 'object';
  /** The opening brace. */
  readonly span: Span;
  readonly members: Map<string, JsonMember>;
}

export interface JsonArray {
  readonly type: 'array';
  readonly span: Span;
  readonly items: readonly JsonValue[];
}

export interface JsonScalar {
  readonly type: 'string' | 'number' | 'boolean' | 'null';
  readonly span: Span;
  readonly value: string | number | boolean | null;
}

/** A JSON value that knows its place. */
export type JsonValue = JsonObject | JsonArray | JsonScalar;

const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt])/y;
const UNESCAPED = /[ !#-[\]-\uffff]+/y;
/** One level of a model takes up to four brackets, and a label at the bottom takes a few more. */
const BRACKETS = { perLevel: 4, spare: 12 };

function takeString(scanner: Scanner, what: string): JsonScalar & { readonly value: string } {
  const opener = scanner.expect('"', what);
  while (!scanner.eat('"')) {
    if (scanner.atLineEnd)
      scanner.report.fail('syntax', 'This " is never closed.', opener, 'Write a line break as \\n.');
    if (!scanner.eat(UNESCAPED)) scanner.expect(ESCAPE, 'an escape such as \\n, \\t or \\\\');
  }
  const span = scanner.since(opener.start);
  return { type: 'string', span, value: JSON.parse(span.text) as string };
}

/** Takes the entries between an opening bracket and `closer`. Gives the place of the opening one. */
function takeEntries(scanner: Scanner, closer: string, depth: number, takeEntry: () => void): Span {
  const opener = scanner.take(1);
  scanner.report.limit('depth', (depth - BRACKETS.spare) / BRACKETS.perLevel, opener);
  scanner.skipWhitespace();
  if (scanner.eat(closer)) return opener;
  do {
    scanner.skipWhitespace();
    takeEntry();
    scanner.skipWhitespace();
  } while (scanner.eat(','));
  scanner.expect(closer, `"," or "${closer}"`);
  return opener;
}

function takeObject(scanner: Scanner, depth: number): JsonObject {
  const members = new Map<string, JsonMember>();
  const span = takeEntries(scanner, '}', depth, () => {
    const { value: name, span: key } = takeString(scanner, 'a key in double quotes');
    if (members.has(name)) scanner.report.error('syntax', `The key ${quoted(name)} is given twice.`, key);
    scanner.skipWhitespace();
    scanner.expect(':', '":" after the key');
    members.set(name, { key, value: takeJson(scanner, depth + 1) });
  });
  return { type: 'object', span, members };
}

/** Takes one value of strict JSON. */
export function takeJson(scanner: Scanner, depth = 0): JsonValue {
  scanner.skipWhitespace();
  if (scanner.sees('{')) return takeObject(scanner, depth);
  if (scanner.sees('"')) return takeString(scanner, 'a string');
  if (scanner.sees('[')) {
    const items: JsonValue[] = [];
    const span = takeEntries(scanner, ']', depth, () => void items.push(takeJson(scanner, depth + 1)));
    return { type: 'array', span, items };
  }
  const span = scanner.expect(LITERAL, 'a JSON value');
  const value = JSON.parse(span.text) as JsonScalar['value'];
  return { type: value === null ? 'null' : (typeof value as 'number' | 'boolean'), span, value };
}
