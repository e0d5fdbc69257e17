import { quoted, type Reporter } from '../../source/reporter.js';
import type { Span } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { numberOf, textOf, type Value } from './values.js';

/** The attributes of one thing. A value of the wrong type warns, and so does a key that nothing reads. */
export class Fields {
  private readonly asked = new Set<string>();

  constructor(
    private readonly values: ReadonlyMap<string, Value>,
    readonly span: Span,
    /** What they belong to, as in "an icon". */
    private readonly owner: string,
    readonly report: Reporter,
  ) {}

  value(key: string): Value | undefined {
    this.asked.add(key);
    return this.values.get(key);
  }

  spanOf(key: string): Span {
    return this.values.get(key)?.span ?? this.span;
  }

  text(key: string): string | undefined {
    return this.read(key, 'text', textOf);
  }

  number(key: string, least: number, most: number): number | undefined {
    return this.read(key, `a number from ${least} to ${most}`, (value) => {
      const number = numberOf(value);
      return number >= least && number <= most ? number : undefined;
    });
  }

  choice<Word extends string>(key: string, words: readonly Word[]): Word | undefined {
    return this.read(key, `one of ${words.join(', ')}`, (value) => words.find((word) => word === textOf(value)));
  }

  entries(key: string): ReadonlyMap<string, Value> {
    return this.read(key, 'an object', (value) => (value.kind === 'object' ? value.fields : undefined)) ?? new Map();
  }

  read<Result>(key: string, expected: string, convert: (value: Value) => Result | undefined): Result | undefined {
    const value = this.value(key);
    if (!value || (value.kind === 'scalar' && value.data === null)) return undefined;
    const result = convert(value);
    if (result === undefined)
      this.report.warn('bad-setting', `"${key}" must be ${expected}; it is ignored.`, value.span);
    return result;
  }

  warnUnused(): void {
    for (const [key, { span }] of this.values) {
      if (this.asked.has(key)) continue;
      this.report.warn(
        'no-effect',
        `${quoted(key)} has no effect on ${this.owner}.`,
        span,
        didYouMean(key, this.asked),
      );
    }
  }
}
