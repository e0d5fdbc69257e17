import { linesOf, type Outline, outlineOf } from '../../source/lines.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { type Slice, subSlice, trimSlice, unquote } from '../../source/span.js';
import { closest, didYouMean } from '../../source/suggest.js';

const KEY = /^([A-Za-z][\w -]{0,60}):/;
const COMMENT = /^(?:#|%%)/;
const BULLET = /^-(?:\s|$)/;
const FLOW_ENTRY = /\s*(?:"[^"]*"[^,]*|[^,]+)/g;
export const QUOTES = `"'`;

/** A `key: value` line and the lines under it. */
export interface Field {
  readonly key: Slice;
  readonly value: Slice;
  readonly children: readonly Outline[];
}

/** One entry of a list, without its dash, and the lines under it. */
export interface Entry {
  readonly text: Slice;
  readonly children: readonly Outline[];
}

export function isBullet({ line }: Outline): boolean {
  return BULLET.test(line.text);
}

/** The source's lines, nested. As in YAML, a list may stand at the indentation of its own key. */
export function readOutline(source: Slice, report: Reporter): Outline[] {
  const lines = linesOf(source)
    .filter(({ text }) => !COMMENT.test(text))
    .map((line) => (BULLET.test(line.text) ? { ...line, indent: line.indent + 0.5 } : line));
  return outlineOf(lines, (depth, line) => report.limit('depth', depth, line));
}

export function entryOf(outline: Outline): Entry {
  const text = isBullet(outline) ? trimSlice(subSlice(outline.line, 1)) : outline.line;
  return { text, children: outline.children };
}

export function fieldOf(text: Slice, children: readonly Outline[] = []): Field | undefined {
  const key = KEY.exec(text.text)?.[1];
  if (key === undefined) return undefined;
  return { key: trimSlice(subSlice(text, 0, key.length)), value: trimSlice(subSlice(text, key.length + 1)), children };
}

/** The entries under a key, or those of `key: [a, b]`. */
export function entriesOf({ key, value, children }: Field, report: Reporter): Entry[] {
  if (!value.text) return children.map(entryOf);
  if (!value.text.startsWith('[') || !value.text.endsWith(']') || children.length) {
    const hint = 'Put each entry on a line of its own, after "- ".';
    report.fail('expected-list', `${quoted(key.text)} must be a list.`, value, hint);
  }
  const inside = trimSlice(subSlice(value, 1, value.text.length - 1));
  return [...inside.text.matchAll(FLOW_ENTRY)].map((match) => ({
    text: trimSlice(subSlice(inside, match.index, match.index + match[0].length)),
    children: [],
  }));
}

/** The keys of a diagram or of one item. It remembers which were asked for, to warn of the rest. */
export class Fields {
  private readonly fields = new Map<string, Field>();
  private readonly asked = new Set<string>();

  constructor(private readonly report: Reporter) {}

  add(field: Field): void {
    const name = field.key.text.toLowerCase();
    if (this.fields.has(name)) this.report.error('duplicate-key', `${quoted(name)} is given twice.`, field.key);
    else this.fields.set(name, field);
  }

  /** The field with the first of these names that is present. */
  take(...names: string[]): Field | undefined {
    const name = names.find((candidate) => this.fields.has(candidate));
    for (const wanted of name ? [name] : names) this.asked.add(wanted);
    return name === undefined ? undefined : this.fields.get(name);
  }

  /** A value that is one line of text, with any quotes still on it. */
  text(...names: string[]): Slice | undefined {
    const field = this.take(...names);
    const [stray] = field?.children ?? [];
    if (field && stray) {
      const message = `${quoted(field.key.text)} takes one line of text, but this line is under it.`;
      this.report.error('unexpected-line', message, stray.line, 'Check its indentation, and the key above it.');
    }
    return field?.value.text ? field.value : undefined;
  }

  choice<Word extends string>(names: string[], words: readonly Word[]): Word | undefined {
    const written = this.text(...names);
    if (!written) return undefined;
    const { text } = unquote(written, QUOTES);
    const word = words.find((candidate) => candidate === text.toLowerCase());
    const message = `${quoted(text)} is not one of ${words.join(', ')}; it is ignored.`;
    if (!word) this.report.warn('bad-setting', message, written, didYouMean(text, words));
    return word;
  }

  /** A key that nothing has asked for and that looks like a misspelling of `name`. */
  misspelling(name: string): Slice | undefined {
    return [...this.fields].find(([written]) => !this.asked.has(written) && closest(written, [name]))?.[1].key;
  }

  /** Warns of each key that nothing asked for. `owner` completes "has no effect on". */
  warnUnused(owner: string): void {
    for (const [name, { key }] of this.fields) {
      if (this.asked.has(name)) continue;
      this.report.warn(
        'no-effect',
        `${quoted(key.text)} has no effect on ${owner}.`,
        key,
        didYouMean(name, this.asked),
      );
    }
  }
}
