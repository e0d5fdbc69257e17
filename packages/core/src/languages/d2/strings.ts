import type { Scanner } from '../../source/scanner.js';
import type { Slice, Span } from '../../source/span.js';

/** A `${name}` in a value, by the parts of its dotted name. */
export interface Substitution extends Span {
  readonly path: readonly string[];
}

/** A string in any of D2's forms, before its variables are filled in. */
export interface Written extends Span {
  readonly parts: readonly (string | Substitution)[];
  readonly quoted: boolean;
  /** The language of a block string. */
  readonly tag?: string;
}

const ESCAPES = new Map([
  ['n', '\n'],
  ['t', ' '],
  ['r', ''],
]);

/** Runs of plain text. In a key, a dash is text unless it starts a connection. */
const PLAIN = {
  key: /[^\n;#{}[\]:.<>\\-]+|-(?![->])/y,
  /** Inside `(a -> b)[0]`, where a bracket ends the key if an index or the end of the reference follows it. */
  end: /[^\n;#{}[\]:.<>\\)-]+|-(?![->])|\)(?! {0,8}(?:[[.:{};#\n]|$))/y,
  value: /[^\n;#{}\\$]+|\$(?!\{)/y,
  item: /[^\n;#{}[\]\\$]+|\$(?!\{)/y,
  quotedValue: /[^\n"\\$]+|\$(?!\{)/y,
  quotedKey: /[^\n"\\]+/y,
};

export function readSubstitution(scanner: Scanner): Substitution {
  const opener = scanner.take(2);
  const name =
    scanner.eat(/[^\n{}]*\}/y) ?? scanner.report.fail('syntax', 'This substitution is never closed.', opener);
  const path = name.text.slice(0, -1).split('.');
  return { path: path.map((part) => part.trim().replace(/^["']|["']$/g, '')), start: opener.start, end: name.end };
}

function readParts(scanner: Scanner, plain: RegExp): (string | Substitution)[] {
  const parts: (string | Substitution)[] = [];
  let text = '';
  for (;;) {
    const run = scanner.eat(plain);
    if (run) text += run.text;
    else if (scanner.eat(/\\\n[^\S\n]*/y)) continue;
    else if (scanner.eat('\\')) {
      const letter = scanner.take(1).text;
      text += ESCAPES.get(letter) ?? letter;
    } else if (scanner.sees('${')) {
      parts.push(text, readSubstitution(scanner));
      text = '';
    } else return [...parts, text];
  }
}

function readQuoted(scanner: Scanner, plain: RegExp): Written | undefined {
  const opener = scanner.eat(/["']/y);
  if (!opener) return undefined;
  const parts = opener.text === '"' ? readParts(scanner, plain) : [readSingleQuoted(scanner)];
  if (!scanner.eat(opener.text)) scanner.report.fail('syntax', `This ${opener.text} is never closed.`, opener);
  return { parts, quoted: true, start: opener.start, end: scanner.offset };
}

function readSingleQuoted(scanner: Scanner): string {
  const start = scanner.offset;
  while (scanner.eat(/[^\n'\\]+|''|\\\n?/y));
  return scanner.since(start).text.replaceAll("''", "'").replaceAll('\\\n', '').replaceAll('\\n', '\n');
}

function readUnquoted(scanner: Scanner, plain: RegExp): Written | undefined {
  const start = scanner.offset;
  const parts = readParts(scanner, plain);
  const end = start + scanner.since(start).text.trimEnd().length;
  const trimmed = parts.map((part, index) =>
    typeof part === 'string' && index === parts.length - 1 ? part.trimEnd() : part,
  );
  return end > start ? { parts: trimmed, quoted: false, start, end } : undefined;
}

function dedent(text: string): string {
  const [first = '', ...rest] = text.trimEnd().split('\n');
  const indent = rest.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return [...(first.trim() ? [first.trim()] : []), ...rest.map((line) => line.slice(indent))].join('\n');
}

/** `|tag … |`. Any signs after the first bar must stand before the last one too. */
function readBlock(scanner: Scanner): Written | undefined {
  const opener = scanner.eat(/\|[^\s\p{L}\p{N}_]{0,16}/uy);
  if (!opener) return undefined;
  const closer = `${opener.text.slice(1)}|`;
  const tag = scanner.eat(/[\w+#-]+(?=\s)/y)?.text.toLowerCase() ?? 'md';
  const body = scanner.takeUntil(closer);
  if (!body) {
    scanner.takeRest();
    return scanner.report.fail('syntax', `This block string is never closed with ${closer}.`, opener);
  }
  scanner.take(closer.length);
  return { parts: [dedent(body.text)], quoted: true, tag, start: opener.start, end: scanner.offset };
}

export function readString(scanner: Scanner, place: 'value' | 'item'): Written | undefined {
  return readBlock(scanner) ?? readQuoted(scanner, PLAIN.quotedValue) ?? readUnquoted(scanner, PLAIN[place]);
}

/** One part of a dotted key. In quotes, it is never a keyword or a glob. */
export interface Name extends Slice {
  readonly quoted: boolean;
}

export function readName(scanner: Scanner, place: 'key' | 'end'): Name | undefined {
  const written = readQuoted(scanner, PLAIN.quotedKey) ?? readUnquoted(scanner, PLAIN[place]);
  if (!written) return undefined;
  const { start, end } = written;
  const hasEscapedStar = scanner.since(start).text.includes('\\*');
  return { text: written.parts.join(''), quoted: written.quoted || hasEscapedStar, start, end };
}
