import { quoted, type Reporter } from './reporter.js';
import type { Span } from './span.js';
import { didYouMean } from './suggest.js';

const BOOLEANS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);
const NAMED_IN_WARNING = 8;

interface Entry {
  readonly path: string;
  readonly value: unknown;
  readonly span: Span;
  used: boolean;
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `borderStyle`, `border-style` and `BorderStyle` are one key. */
function fold(path: string): string {
  return path.toLowerCase().replace(/[-_]/g, '');
}

/**
 * Values from front matter and directives, read by dotted path: `config.sequence.wrap`.
 * A value of the wrong type warns, and so does one that nothing reads.
 */
export class Settings {
  constructor(
    private readonly report: Reporter,
    private readonly entries: Map<string, Entry> = new Map(),
    private readonly prefix: string = '',
  ) {}

  /** The same settings, with every path taken under `path`. */
  under(path: string): Settings {
    return new Settings(this.report, this.entries, `${this.prefix}${path}.`);
  }

  /** Adds a tree of values; later ones win. `locate` finds the place of a key path. */
  add(tree: Readonly<Record<string, unknown>>, locate: (keys: readonly string[]) => Span): void {
    const visit = (record: Readonly<Record<string, unknown>>, above: readonly string[]): void => {
      for (const [key, value] of Object.entries(record)) {
        const keys = [...above, key];
        const path = this.prefix + keys.join('.');
        if (isRecord(value)) {
          this.report.limit('depth', keys.length, locate(keys));
          visit(value, keys);
        } else if (value !== null && value !== undefined) {
          this.entries.set(fold(path), { path, value, span: locate(keys), used: false });
        }
      }
    };
    visit(tree, []);
  }

  /** The value as written, whatever its type. */
  raw(path: string): unknown {
    const entry = this.entry(path);
    if (entry) entry.used = true;
    return entry?.value;
  }

  spanOf(path: string): Span | undefined {
    return this.entry(path)?.span;
  }

  string(path: string): string | undefined {
    return this.read(path, 'text', (value) => (Array.isArray(value) ? undefined : String(value)));
  }

  /** A finite number in a range. A `px` unit is allowed. */
  number(path: string, min = 0, max = 10_000): number | undefined {
    return this.read(path, `a number from ${min} to ${max}`, (value) => {
      const number = Number(String(value).replace(/px$/, '') || Number.NaN);
      return number >= min && number <= max ? number : undefined;
    });
  }

  boolean(path: string): boolean | undefined {
    return this.read(path, 'true or false', (value) => BOOLEANS.get(String(value).toLowerCase()));
  }

  /** A list, or text with commas between its items. */
  list(path: string): string[] | undefined {
    return this.read(path, 'a list', (value) => {
      const items: unknown[] = Array.isArray(value) ? value : (String(value).match(/(?:\([^()]*\)|[^,])+/g) ?? []);
      return items.some((item) => typeof item === 'object') ? undefined : items.map((item) => String(item).trim());
    });
  }

  /** One of a set of words, in any letter case. */
  choice<Word extends string>(path: string, words: readonly Word[]): Word | undefined {
    const convert = (value: unknown): Word | undefined => words.find((word) => fold(word) === fold(String(value)));
    return this.read(path, `one of ${words.join(', ')}`, convert, words);
  }

  /** Warns of the settings that nothing has read. */
  warnUnused(): void {
    const unused = [...this.entries.values()].filter((entry) => !entry.used);
    const [first] = unused;
    if (!first) return;
    const names = unused.slice(0, NAMED_IN_WARNING).map(({ path }) => quoted(path.replace(/^config\./, '')));
    const more = unused.length > names.length ? ` and ${unused.length - names.length} more` : '';
    const subject = unused.length > 1 ? `The settings ${names.join(', ')}${more} have` : `The setting ${names[0]} has`;
    this.report.warn('no-effect', `${subject} no effect on this picture.`, first.span);
  }

  private entry(path: string): Entry | undefined {
    return this.entries.size ? this.entries.get(fold(this.prefix + path)) : undefined;
  }

  private read<Value>(
    path: string,
    expected: string,
    convert: (value: unknown) => Value | undefined,
    words: readonly string[] = [],
  ): Value | undefined {
    const value = this.raw(path);
    if (value === undefined) return undefined;
    // An object from the source may have its own `toString` key, and then cannot be made text.
    const isPlain = !Array.isArray(value) || value.every((item) => typeof item !== 'object');
    const converted = isPlain ? convert(value) : undefined;
    if (converted === undefined) {
      const message = `The setting ${quoted(path)} must be ${expected}; it is ignored.`;
      this.report.warn(
        'bad-setting',
        message,
        this.spanOf(path),
        isPlain ? didYouMean(String(value), words) : undefined,
      );
    }
    return converted;
  }
}
