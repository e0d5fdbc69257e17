import { didYouMean, quoted, type Reporter, type Scanner, type Slice } from '@inkfence/core/extend';
import { readString } from './tokens.js';

const KEY = /[a-z][\w-]{0,40}[ \t]{0,8}:/iy;
/** Commas inside parentheses belong to the value. */
const BARE_VALUE = /(?:\([^()\n]*\)|[^,\]\n])+/y;

/** A list such as `[female, 1961, label: "Mother"]`. What nothing asks for is warned of by `finish`. */
export class Attributes {
  /** The entries without a key, in order. */
  readonly words: Slice[] = [];
  private readonly values = new Map<string, { key: Slice; value: Slice }>();
  private readonly asked = new Set<string>();

  constructor(private readonly report: Reporter) {}

  set(key: Slice, value: Slice): void {
    const name = key.text.replace(/\s*:$/, '').toLowerCase();
    if (this.values.has(name)) this.report.warn('duplicate', `${quoted(name)} is given twice; the last counts.`, key);
    this.values.set(name, { key, value });
  }

  get(key: string): Slice | undefined {
    this.asked.add(key);
    return this.values.get(key)?.value;
  }

  text(key: string): string | undefined {
    return this.get(key)?.text;
  }

  number(key: string, min: number, max: number): number | undefined {
    const value = this.get(key);
    if (!value) return undefined;
    const number = /^-?(?:\d+(?:\.\d*)?|\.\d+)$/.test(value.text) ? Number(value.text) : Number.NaN;
    if (number >= min && number <= max) return number;
    return this.report.fail('bad-value', `"${key}" must be a number from ${min} to ${max}.`, value);
  }

  choice<Choice extends string>(key: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.get(key);
    const choice = choices.find((candidate) => candidate === value?.text.toLowerCase());
    if (!value || choice) return choice;
    const message = `"${key}" must be one of: ${choices.join(', ')}.`;
    return this.report.fail('bad-value', message, value, didYouMean(value.text, choices));
  }

  /** Takes the first entry without a key that is one of `choices`. */
  flag<Choice extends string>(choices: readonly Choice[]): Choice | undefined {
    for (const choice of choices) this.asked.add(choice);
    const word = this.take((text) => choices.some((choice) => choice === text));
    return choices.find((choice) => choice === word?.text.toLowerCase());
  }

  /** Takes the first entry without a key that passes the test, which sees it in lower case. */
  take(test: (text: string) => boolean): Slice | undefined {
    const at = this.words.findIndex(({ text }) => test(text.toLowerCase()));
    return at < 0 ? undefined : this.words.splice(at, 1)[0];
  }

  finish(): void {
    const unasked = [...this.values].filter(([name]) => !this.asked.has(name));
    for (const word of [...this.words, ...unasked.map(([text, { key }]) => ({ ...key, text }))]) {
      const hint = this.asked.has(word.text) ? undefined : didYouMean(word.text, this.asked);
      this.report.warn('unused-attribute', `${quoted(word.text)} has no effect here.`, word, hint);
    }
  }
}

export function readValue(scanner: Scanner): Slice {
  const string = readString(scanner);
  if (string) return string;
  const bare = scanner.expect(BARE_VALUE, 'a value');
  const text = bare.text.trimEnd();
  return { text, start: bare.start, end: bare.start + text.length };
}

/** Calls `readEntry` for each entry of a list in brackets, if one comes next. */
export function readList(scanner: Scanner, readEntry: () => void): void {
  scanner.skipSpaces();
  const opener = scanner.eat('[');
  if (!opener) return;
  for (scanner.skipWhitespace(); !scanner.eat(']'); scanner.skipWhitespace()) {
    if (scanner.done) scanner.report.fail('syntax', 'This [ is never closed.', opener);
    readEntry();
    scanner.skipWhitespace();
    if (!scanner.done && !scanner.sees(']')) scanner.expect(',', '"," or "]"');
  }
}

/** The list in brackets that comes next, or an empty one. */
export function readAttributes(scanner: Scanner): Attributes {
  const attributes = new Attributes(scanner.report);
  readList(scanner, () => {
    const key = scanner.eat(KEY);
    if (key) attributes.set(key, readValue(scanner));
    else attributes.words.push(readValue(scanner));
  });
  return attributes;
}

/** The label of a line: a string, or `[label: …]`. */
export function readLineLabel(scanner: Scanner): string | undefined {
  const string = readString(scanner);
  const attributes = readAttributes(scanner);
  const label = string?.text ?? attributes.text('label');
  attributes.finish();
  return label;
}
