import type { Notices } from '../../source/notices.js';
import { quoted } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { DASHES, readLiteral, refuseValue } from './literals.js';
import { type Attributes, builtInTypes, DEFAULT_TYPES, ROLES, type Role, type Type } from './schema.js';
import type { List, Value } from './values.js';

type Pair = List['pairs'][number];

/** Attributes of a stroke that may be written straight on what the stroke belongs to. */
const SHORTHANDS: Readonly<Partial<Record<Role, ReadonlyMap<string, readonly [group: string, key: string]>>>> = {
  arrow: new Map([
    ['color', ['stroke', 'color']],
    ['width', ['stroke', 'width']],
    ['style', ['stroke', 'style']],
  ]),
  fragment: new Map([['border_style', ['border_stroke', 'style']]]),
};

function inFull(pair: Pair, role: Role): Pair {
  const { key, value } = pair;
  const [group, inner] = SHORTHANDS[role]?.get(key.text) ?? [];
  const isRouting = key.text === 'style' && !(value.kind === 'string' && DASHES.has(value.text));
  if (!group || !inner || isRouting) return pair;
  const pairs = [{ key: { ...key, text: inner }, value }];
  return {
    key: { ...key, text: group },
    value: { kind: 'list', pairs, names: [], start: value.start, end: value.end },
  };
}

/** The types that one diagram knows: its own, then those of the diagram that holds it. */
export class TypeBook {
  private readonly types: Map<string, Type>;

  constructor(
    private readonly notices: Notices,
    private readonly outer?: TypeBook,
  ) {
    this.types = outer ? new Map() : builtInTypes();
  }

  define(name: Slice, spec: List & { readonly type: Slice }): void {
    const { report } = this.notices;
    if (!/^\p{Lu}/u.test(name.text)) {
      report.error('syntax', `The type name ${quoted(name.text)} must start with a capital letter.`, name);
    }
    if (this.types.has(name.text)) {
      report.warn('duplicate-type', `The type ${quoted(name.text)} is replaced from here on.`, name);
    }
    const base = this.named(spec.type);
    if (base) this.types.set(name.text, this.extend(base, spec));
  }

  /** What `spec` comes to where a type for `role` is wanted. Unless it names a type, it adds to `inherited`. */
  apply(spec: List, role: Role, inherited: Attributes = {}): Type {
    const { type: name } = spec;
    const plain = { role, base: DEFAULT_TYPES[role], attributes: inherited };
    const base = name ? this.named(name) : plain;
    if (base?.role === role) return this.extend(base, spec);
    if (base && name) {
      const message = `${quoted(name.text)} is a type for ${ROLES[base.role].noun}, not for ${ROLES[role].noun}.`;
      this.notices.report.error('wrong-type', message, name);
    }
    return plain;
  }

  private find(name: string): Type | undefined {
    return this.types.get(name) ?? this.outer?.find(name);
  }

  private names(): string[] {
    return [...this.types.keys(), ...(this.outer?.names() ?? [])];
  }

  private named(name: Slice): Type | undefined {
    const type = this.find(name.text);
    if (type) return type;
    const hint = didYouMean(name.text, this.names()) ?? 'Define it with "type" before it is used.';
    this.notices.report.error('unknown-type', `The type ${quoted(name.text)} is not defined.`, name, hint);
    return undefined;
  }

  private extend(type: Type, { pairs, names }: List): Type {
    for (const name of names) {
      this.notices.report.error('syntax', `Expected "=" and a value after ${quoted(name.text)}.`, name);
    }
    let { attributes } = type;
    for (const pair of pairs) {
      attributes = { ...attributes, ...this.read(inFull(pair, type.role), type.role, attributes) };
    }
    return { ...type, attributes };
  }

  private read({ key, value }: Pair, role: Role, before: Attributes): Attributes {
    const { noun, fields } = ROLES[role];
    const field = Object.hasOwn(fields, key.text) ? fields[key.text] : undefined;
    if (!field) {
      const hint = (): string =>
        didYouMean(key.text, Object.keys(fields)) ?? `Its attributes are ${Object.keys(fields).join(', ')}.`;
      const message = `${quoted(key.text)} is not an attribute of ${noun}; it is ignored.`;
      this.notices.warn('unknown-attribute', message, key, hint);
      return {};
    }
    if (field.takes === 'names') return { on: this.readNames(key, value) };
    if (field.takes === 'group') {
      // The schema gives a group only to the keys under which `Attributes` keeps one.
      const inherited = before[key.text as 'stroke'];
      if (value.kind === 'list') return { [key.text]: this.apply(value, field.role, inherited).attributes };
      refuseValue(key.text, `[…] or a ${DEFAULT_TYPES[field.role]} type`, value, this.notices.report);
      return {};
    }
    const checked = readLiteral(key.text, field, value, this.notices);
    return checked === undefined ? {} : { [field.takes === 'dash' ? 'dash' : key.text]: checked };
  }

  private readNames(key: Slice, value: Value): readonly Slice[] | undefined {
    if (value.kind !== 'list' || value.type || value.pairs.length) {
      return refuseValue(key.text, 'names in square brackets', value, this.notices.report);
    }
    return [...new Map(value.names.map((name) => [name.text, name])).values()];
  }
}
