import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { part } from './text.js';

/**
 * - `toggle`: a bare word, or `no-` and the word.
 * - `value`: a word and what follows it.
 * - `either`: a toggle that may have a value.
 * - `block`: a word with a value, indented lines or both.
 */
export type OptionForm = 'toggle' | 'value' | 'either' | 'block';
export type OptionForms = Readonly<Record<string, OptionForm>>;

export interface Option {
  readonly name: string;
  readonly form: OptionForm;
  readonly line: Slice;
  readonly on: boolean;
  /** Empty when there is none. */
  readonly value: Slice;
  readonly block: Slice[];
}

const SWITCHES = new Map([
  ['', true],
  ['on', true],
  ['true', true],
  ['off', false],
  ['false', false],
]);

/** The option that a line sets, if it is one of `forms`. A colon after its name is allowed. */
export function optionOf(line: Slice, forms: OptionForms): Option | undefined {
  const [opening, no, name = ''] = /^(no-)?([a-z][a-z-]*)(?::|\s|$)/.exec(line.text) ?? [];
  const form = Object.hasOwn(forms, name) ? forms[name] : undefined;
  if (!opening || !form) return undefined;
  const value = part(line, opening.length);
  const option = { name, form, line, on: true, value, block: [] };
  const state = form === 'toggle' || form === 'either' ? SWITCHES.get(value.text) : undefined;
  if (state !== undefined) return { ...option, on: state && !no, value: part(value, value.text.length) };
  return no || form === 'toggle' || (form === 'value' && !value.text) ? undefined : option;
}

/** The options of a diagram. One that nothing reads gives a warning. */
export class Options {
  private readonly options: Option[] = [];
  private readonly read = new Set<string>();

  add(option: Option): void {
    this.options.push(option);
  }

  all(...names: string[]): Option[] {
    for (const name of names) this.read.add(name);
    return this.options.filter(({ name }) => names.includes(name));
  }

  last(...names: string[]): Option | undefined {
    return this.all(...names).at(-1);
  }

  flag(...names: string[]): boolean | undefined {
    return this.last(...names)?.on;
  }

  value(...names: string[]): Slice | undefined {
    const value = this.last(...names)?.value;
    return value?.text ? value : undefined;
  }

  warnUnread(type: string, report: Reporter): void {
    for (const { name, line } of this.options) {
      if (this.read.has(name)) continue;
      report.warn('no-effect', `The option ${quoted(line.text)} has no effect on a ${type} picture.`, line);
    }
  }
}
