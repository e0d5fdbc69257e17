import { readLooseValue } from '../../source/loose-data.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import type { Slice, Span } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';

const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/y;
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy;
const MAX_COORDINATE = 1_000_000;

interface Field {
  readonly key: Slice;
  readonly value: unknown;
  readonly span: Span;
}

/** A node or an edge of a canvas, whose fields keep their places. */
export class Entry {
  private readonly asked = new Set<string>();

  constructor(
    private readonly what: 'node' | 'edge',
    private readonly fields: ReadonlyMap<string, Field>,
    readonly span: Span,
    private readonly report: Reporter,
  ) {}

  text(key: string): Slice | undefined {
    const field = this.field(key);
    if (!field) return undefined;
    if (typeof field.value === 'string') return { text: field.value, ...field.span };
    return this.report.fail('bad-value', `${quoted(key)} must be a string.`, field.span);
  }

  required(key: string): Slice {
    return this.text(key) ?? this.report.fail('missing-key', `This ${this.what} has no ${quoted(key)}.`, this.span);
  }

  pixels(key: string): number | undefined {
    const field = this.field(key);
    if (!field) return undefined;
    if (typeof field.value === 'number' && Math.abs(field.value) <= MAX_COORDINATE) return field.value;
    return this.report.fail('bad-value', `${quoted(key)} must be a number, of at most ${MAX_COORDINATE}.`, field.span);
  }

  /** The keys that nothing has asked for. */
  unread(): Slice[] {
    return [...this.fields.values()].map(({ key }) => key).filter(({ text }) => !this.asked.has(text));
  }

  private field(key: string): Field | undefined {
    this.asked.add(key);
    const field = this.fields.get(key);
    return field?.value === null ? undefined : field;
  }
}

function eatString(scanner: Scanner): Slice | undefined {
  const written = scanner.eat(STRING);
  if (!written) return undefined;
  try {
    return { ...written, text: JSON.parse(written.text) };
  } catch {
    return scanner.report.fail('syntax', 'This string has an escape or a character that JSON does not allow.', written);
  }
}

function readValue(scanner: Scanner): unknown {
  const number = scanner.eat(NUMBER);
  return number ? Number(number.text) : (eatString(scanner)?.text ?? readLooseValue(scanner));
}

/** Reads an array or an object, calling `readItem` at each item. Gives the place of its opening bracket. */
function readItems(scanner: Scanner, [opener, closer]: readonly [string, string], readItem: () => void): Span {
  scanner.skipWhitespace();
  const bracket = scanner.expect(opener, quoted(opener));
  for (scanner.skipWhitespace(); !scanner.eat(closer); scanner.skipWhitespace()) {
    if (scanner.done) scanner.report.fail('syntax', `This ${opener} is never closed.`, bracket);
    readItem();
    scanner.skipWhitespace();
    if (!scanner.done && !scanner.sees(closer)) scanner.expect(',', `"," or ${quoted(closer)}`);
  }
  return bracket;
}

function readObject(scanner: Scanner, readField: (key: Slice) => void): Span {
  return readItems(scanner, ['{', '}'], () => {
    const key = eatString(scanner) ?? scanner.expected('a key in double quotes');
    scanner.expect(/\s*:\s*/y, '":" after the key');
    readField(key);
  });
}

function readEntry(scanner: Scanner, what: 'node' | 'edge'): Entry {
  const fields = new Map<string, Field>();
  const span = readObject(scanner, (key) => {
    const start = scanner.offset;
    fields.set(key.text, { key, value: readValue(scanner), span: { start, end: scanner.offset } });
  });
  return new Entry(what, fields, span, scanner.report);
}

/** Reads the JSON itself, because `JSON.parse` keeps no places for the diagnostics. */
export function readEntries(source: Slice, report: Reporter): { nodes: Entry[]; edges: Entry[] } {
  const scanner = new Scanner(source, report);
  const lists = { nodes: [] as Entry[], edges: [] as Entry[] };
  readObject(scanner, (key) => {
    const name = key.text;
    if (name === 'nodes' || name === 'edges') {
      readItems(scanner, ['[', ']'], () => {
        report.limit(name, lists[name].length + 1, scanner.here);
        lists[name].push(readEntry(scanner, name === 'nodes' ? 'node' : 'edge'));
      });
    } else {
      readValue(scanner);
      report.warn('no-effect', `${quoted(name)} has no effect on a canvas.`, key, didYouMean(name, Object.keys(lists)));
    }
  });
  scanner.skipWhitespace();
  if (!scanner.done) scanner.expected('the end of the text');
  return lists;
}
