import { quoted, type Reporter } from '../../source/reporter.js';
import type { Scanner } from '../../source/scanner.js';
import type { Slice } from '../../source/span.js';
import { choiceHint, didYouMean } from '../../source/suggest.js';
import { eatString, takePhrase } from './phrases.js';

const QUOTES = `"'“`;
const KEY = /[A-Za-z_][\w-]*/y;
const VALUE_END = /[,\]}]/y;
const COLOR_FUNCTION = /(?:rgb|hsl)a?\([^()\n]{1,64}\)/y;
const SEPARATORS = /[\s,]*/y;

/** The `key: value` pairs of one element. Keys match in any letter case, and one that nothing reads gives a warning. */
export class AttributeList {
  private readonly pairs = new Map<string, { key: Slice; value: Slice }>();
  private readonly asked = new Map<string, string>();

  constructor(private readonly report: Reporter) {}

  /** Reads `[key: value, …]` or `{key: value, …}` if one of `openers` comes next. A list may span lines. */
  static eat(scanner: Scanner, openers: RegExp): AttributeList {
    const list = new AttributeList(scanner.report);
    scanner.skipSpaces();
    const opener = scanner.eat(openers);
    if (!opener) return list;
    const closer = opener.text === '[' ? ']' : '}';
    for (let end = scanner.offset; ; end = scanner.offset) {
      scanner.eat(SEPARATORS);
      if (scanner.eat(closer)) break;
      const isOnLaterLine = scanner.since(end).text.includes('\n');
      if (scanner.done || (isOnLaterLine && !scanner.sees(/["']?[\w-]+["']?[^\S\n]*:/y))) {
        scanner.offset = end;
        scanner.report.fail('syntax', `This ${opener.text} is never closed.`, opener, `End the list with ${closer}.`);
      }
      list.readPair(scanner, closer);
    }
    scanner.skipSpaces();
    return list;
  }

  /** The keys that were written, in lower case. */
  get keys(): string[] {
    return [...this.pairs.keys()];
  }

  get(key: string): Slice | undefined {
    this.asked.set(key.toLowerCase(), key);
    return this.pairs.get(key.toLowerCase())?.value;
  }

  /** What `choices` holds for the key's value; nothing, with a warning, for a value that it lacks. */
  choice<Value>(key: string, choices: ReadonlyMap<string, Value>): Value | undefined {
    return readChoice(this.get(key), key, choices, this.report);
  }

  /** Warns of each key that was not asked for. `owner` is as in "a node". */
  warnUnused(owner: string): void {
    for (const [name, { key }] of this.pairs) {
      if (this.asked.has(name)) continue;
      const known = [...this.asked.values()];
      const hint = didYouMean(key.text, known) ?? (known.length ? `It takes ${known.join(', ')}.` : undefined);
      this.report.warn('no-effect', `${quoted(key.text)} has no effect on ${owner}.`, key, hint);
    }
  }

  private readPair(scanner: Scanner, closer: string): void {
    const key = eatString(scanner, QUOTES) ?? scanner.expect(KEY, `a key or "${closer}"`);
    scanner.skipSpaces();
    scanner.expect(':', `":" after ${quoted(key.text)}`);
    scanner.skipSpaces();
    if (scanner.atLineEnd || scanner.sees(VALUE_END)) scanner.expected(`a value for ${quoted(key.text)}`);
    const value = eatString(scanner, QUOTES) ?? scanner.eat(COLOR_FUNCTION) ?? takePhrase(scanner, VALUE_END);
    const name = key.text.toLowerCase();
    if (this.pairs.has(name)) this.report.warn('duplicate', `${quoted(key.text)} is given twice; the last holds.`, key);
    this.pairs.set(name, { key, value });
  }
}

/** What `choices`, whose keys are in lower case, holds for a word; nothing, with a warning, if it lacks the word. */
export function readChoice<Value>(
  word: Slice | undefined,
  what: string,
  choices: ReadonlyMap<string, Value>,
  report: Reporter,
): Value | undefined {
  if (!word) return undefined;
  const choice = choices.get(word.text.toLowerCase());
  if (choice !== undefined) return choice;
  const hint = choiceHint(word.text, choices.keys());
  report.warn('no-effect', `The ${what} ${quoted(word.text)} is not drawn.`, word, hint);
  return undefined;
}
