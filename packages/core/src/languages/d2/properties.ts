import type { Notices } from '../../source/notices.js';
import { quoted } from '../../source/reporter.js';
import { choiceHint, didYouMean } from '../../source/suggest.js';
import { type Board, type Field, keyOf, lineage, propertyAt, type Value } from './board.js';
import { STYLE_KEYWORDS } from './keywords.js';

/** What the readers of one diagram share. */
export interface Reading {
  readonly board: Board;
  readonly notices: Notices;
}

const MAX_SUGGESTED_CLASSES = 100;
const EDGE_KEYWORDS = ['label', 'style', 'class', 'link', 'tooltip', 'icon', 'source-arrowhead', 'target-arrowhead'];

function classesOf(field: Field, { notices, board }: Reading): Field[] {
  const definitions = lineage(field).flatMap((holder) => holder.properties.get('classes') ?? []);
  return (field.properties.get('class')?.values ?? []).flatMap((name) => {
    const found = definitions.flatMap((classes) => propertyAt(classes, [name.text]) ?? []).reverse();
    // A class that is not defined is a tag, for filters and style sheets, unless it looks like a slip.
    const known = definitions[0]?.properties;
    if (found.length || !known || known.size > MAX_SUGGESTED_CLASSES) return found;
    board.spend(known.size, name);
    const hint = didYouMean(name.text, known.keys());
    if (hint) notices.warn('unknown-class', `There is no class ${quoted(name.text)}.`, name, () => hint);
    return found;
  });
}

/** The properties of a shape or a connection, over those of its classes. It remembers which were read. */
export class Properties {
  /** The one that wins comes first. */
  private readonly layers: readonly Field[];
  private readonly read = new Set<string>(['class', 'classes', 'vars']);

  constructor(
    readonly field: Field,
    readonly reading: Reading,
  ) {
    this.layers = [field, ...new Set(classesOf(field, reading).reverse())];
  }

  list(path: string): readonly Value[] {
    this.read.add(path);
    const keys = path.split('.');
    const values = this.layers.map((layer) => propertyAt(layer, keys)?.values).find((set) => set?.length) ?? [];
    for (const value of values) this.reading.board.spend(value.text.length >> 1, value);
    return values;
  }

  get(path: string): Value | undefined {
    const [value, extra] = this.list(path);
    if (extra) this.reading.notices.report.error('bad-value', `"${path}" takes one value, not an array.`, extra);
    return value;
  }

  /** Its label, if one was given: after its key, or as `label`. */
  get label(): Value | undefined {
    const { values, setAt, properties } = this.field;
    const named = this.get('label');
    if (values[1])
      this.reading.notices.report.error('bad-value', 'A label cannot be an array.', values[0], 'Put it in quotes.');
    return setAt > (properties.get('label')?.setAt ?? -1) ? values[0] : named;
  }

  number(path: string, min: number, max: number): number | undefined {
    const value = this.get(path);
    if (!value) return undefined;
    const number = value.text.trim() ? Number(value.text) : Number.NaN;
    if (number >= min && number <= max) return number;
    this.reading.notices.report.error('bad-value', `"${path}" must be a number from ${min} to ${max}.`, value);
    return undefined;
  }

  /** What a word stands for in `table`. */
  choice<T>(path: string, table: Readonly<Record<string, T>>, code = 'bad-value'): T | undefined {
    const value = this.get(path);
    if (!value) return undefined;
    const word = value.text.toLowerCase();
    if (Object.hasOwn(table, word)) return table[word];
    const words = Object.keys(table);
    const hint = choiceHint(word, words);
    this.reading.notices.report.error(code, `${quoted(value.text)} is not a value of "${path}".`, value, hint);
    return undefined;
  }

  flag(path: string): boolean | undefined {
    return this.choice(path, { true: true, false: false });
  }

  /** Reports every property that nothing has read. `subject` says what it was set on. */
  finish(subject: string): void {
    for (const layer of this.layers) {
      for (const property of layer.properties.values()) this.check(property, '', subject, layer === this.field);
    }
  }

  private check(property: Field, prefix: string, subject: string, isOwn: boolean): void {
    const { notices, board } = this.reading;
    const { name, values, properties } = property;
    const key = keyOf(name);
    const path = prefix + key;
    board.spend(1, name);
    if (path === 'vars' || path === 'classes') return;
    if (!prefix && STYLE_KEYWORDS.includes(key)) {
      notices.report.error('misplaced-key', `"${key}" must be written "style.${key}".`, name);
    } else if (prefix.endsWith('style.') && !STYLE_KEYWORDS.includes(key)) {
      notices.report.error(
        'unknown-key',
        `There is no style ${quoted(name.text)}.`,
        name,
        didYouMean(key, STYLE_KEYWORDS),
      );
    } else if (key === 'style' && values[0]) {
      notices.report.error('bad-value', '"style" takes a map, such as "style.fill: red".', values[0]);
    } else if (!prefix && isOwn && !this.field.isShape && !EDGE_KEYWORDS.includes(key) && !values.length) {
      notices.report.error(
        'unknown-key',
        `A connection cannot hold ${quoted(name.text)}.`,
        name,
        didYouMean(key, EDGE_KEYWORDS),
      );
    } else if (!values.length && !properties.size && !/^style$|-arrowhead$/.test(key)) {
      const hint = 'It is a keyword. Put it in quotes to use it as a name.';
      notices.report.error('bad-value', `${quoted(path)} needs a value.`, name, hint);
    } else {
      const isIdle = values.length && !this.read.has(path) && values[0]?.text !== 'false';
      if (isIdle) notices.noEffect(`${quoted(path)} has no effect on ${subject}.`, name);
      for (const inner of properties.values()) this.check(inner, `${path}.`, subject, isOwn);
    }
  }
}
