import { plainLabel } from '../../model/label.js';
import { parseColor } from '../../source/color-syntax.js';
import { isEmbeddableImage, isSafeLink } from '../../source/link-target.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Span } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import type { Schema } from './schema.js';
import type { JsonArray, JsonObject, JsonValue } from './syntax.js';

/** The named type that holds a value, and the value's key in it. */
interface Field {
  readonly owner: string;
  readonly key: string;
}

const NOUNS = {
  object: 'an object',
  array: 'a list',
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  null: 'null',
} as const;

/** Each gives the text as the model holds it, or nothing if it is not allowed. */
const FORMATS = {
  color: { noun: 'a CSS colour', read: parseColor },
  link: {
    noun: 'a relative link or one with a safe scheme',
    read: (href: string) => (isSafeLink(href) ? href : undefined),
  },
  image: {
    noun: 'a path on the same site or a data: URL',
    read: (href: string) => (isEmbeddableImage(href) ? href : undefined),
  },
} as const;

const LISTED_WORDS = 8;
const EDGE_LISTS: ReadonlySet<string> = new Set(['edges', 'flows', 'steps', 'values', 'notes']);
/** Lists that cost no more than their text, which has a limit of its own. */
const UNCOUNTED =
  /^(?:Label|Compartment|DaysOff|Style|Trace)\.|\.(?:classes|actors|after|options)$|^SequenceNote\.participants$/;
const WITH_SPAN: ReadonlySet<string> = new Set(['IconReference', 'IconInline', 'CustomIcon']);

function nounOf({ enum: words, type = 'object', format, minimum, maximum, minItems }: Schema): string {
  if (words && words.length > LISTED_WORDS) return `one of ${words.slice(0, LISTED_WORDS).join(', ')} and others`;
  if (words) return words.map((word) => JSON.stringify(word)).join(' or ');
  if (format) return FORMATS[format].noun;
  if (minItems) return `a list of ${minItems}`;
  return minimum === undefined ? NOUNS[type] : `${NOUNS[type]} from ${minimum} to ${maximum}`;
}

function hasTypeOf(json: JsonValue, { enum: words, type }: Schema): boolean {
  if (words) return 'value' in json && words.includes(json.value);
  return type === undefined || json.type === (type === 'integer' ? 'number' : type);
}

/** Builds plain data from JSON that fits a schema, and reports each place where it does not. */
export class Validator {
  private readonly sources = new WeakMap<object, JsonValue>();
  private readonly counts = new Map<string, number>();
  private readonly depths = new Map<string, number>();

  constructor(
    private readonly root: Schema,
    private readonly report: Reporter,
  ) {}

  /** Where a field or an entry of something that `read` gave was written. */
  spanOf(holder: object, key: string | number): Span | undefined {
    const json = this.sources.get(holder);
    if (json?.type === 'object') return (json.members.get(String(key))?.value ?? json).span;
    return json?.type === 'array' ? (json.items[Number(key)] ?? json).span : undefined;
  }

  /** The value, which is of use only if no error was reported. */
  read(json: JsonValue, schema: Schema = this.root, field: Field = { owner: '', key: 'document' }): unknown {
    if (schema.$ref) return this.readNamed(json, schema.$ref, field);
    if (schema.anyOf) return this.readChoice(json, schema.anyOf, field);
    if (!hasTypeOf(json, schema)) return this.refuse(json, [schema], field);
    if (json.type === 'object') return this.remember(this.readObject(json, schema, field), json);
    if (json.type === 'array') return this.remember(this.readArray(json, schema, field), json);
    const { value } = json;
    if (typeof value === 'string' && schema.format) {
      return FORMATS[schema.format].read(value) ?? this.refuse(json, [schema], field);
    }
    if (typeof value !== 'number') return value;
    const { minimum = -Number.MAX_VALUE, maximum = Number.MAX_VALUE, type } = schema;
    const fits = value >= minimum && value <= maximum && (type !== 'integer' || Number.isInteger(value));
    return fits ? value : this.refuse(json, [schema], field);
  }

  private remember(value: object, json: JsonValue): object {
    this.sources.set(value, json);
    return value;
  }

  private resolve(schema: Schema): Schema {
    return (schema.$ref && this.root.$defs?.[schema.$ref.slice(schema.$ref.lastIndexOf('/') + 1)]) || schema;
  }

  private readNamed(json: JsonValue, $ref: string, { key }: Field): unknown {
    const owner = $ref.slice($ref.lastIndexOf('/') + 1);
    if (owner === 'Label' && json.type === 'string') return plainLabel(String(json.value));
    const depth = this.depths.get(owner) ?? 0;
    this.report.limit('depth', depth, json.span);
    this.depths.set(owner, depth + 1);
    const value = this.read(json, this.resolve({ $ref }), { owner, key });
    this.depths.set(owner, depth);
    return WITH_SPAN.has(owner)
      ? { ...(value as object), span: { start: json.span.start, end: json.span.end } }
      : value;
  }

  /** Objects are told apart by `kind`, or else by the fields that they must have. */
  private readChoice(json: JsonValue, choices: readonly Schema[], field: Field): unknown {
    const fitting = choices.filter((choice) => hasTypeOf(json, this.resolve(choice)));
    const [first] = fitting;
    if (!first) return this.refuse(json, choices, field);
    if (json.type !== 'object' || fitting.length === 1) return this.read(json, first, field);

    const kindsOf = (choice: Schema): readonly unknown[] => this.resolve(choice).properties?.kind?.enum ?? [];
    if (!kindsOf(first).length) {
      const isComplete = (choice: Schema): boolean =>
        (this.resolve(choice).required ?? []).every((key) => json.members.has(key));
      return this.read(json, fitting.find(isComplete) ?? first, field);
    }
    const kind = json.members.get('kind')?.value;
    if (!kind) return this.miss(json, 'kind', field);
    const chosen = fitting.find((choice) => hasTypeOf(kind, { enum: kindsOf(choice) }));
    if (chosen) return this.read(json, chosen, field);
    return this.refuse(kind, [{ enum: fitting.flatMap(kindsOf) }], { ...field, key: 'kind' });
  }

  private readArray(json: JsonArray, schema: Schema, field: Field): unknown[] {
    const { items = {}, minItems = 0, maxItems = Infinity } = schema;
    if (json.items.length < minItems || json.items.length > maxItems) this.refuse(json, [schema], field);
    const list = `${field.owner}.${field.key}`;
    if (!UNCOUNTED.test(list)) {
      const count = (this.counts.get(list) ?? 0) + json.items.length;
      this.counts.set(list, count);
      this.report.limit(EDGE_LISTS.has(field.key) ? 'edges' : 'nodes', count, json.span);
    }
    return json.items.map((item) => this.read(item, items, field));
  }

  private readObject(json: JsonObject, schema: Schema, field: Field): object {
    const { properties = {}, required = [], additionalProperties = {} } = schema;
    const entries: [string, unknown][] = [];
    for (const [key, { key: span, value }] of json.members) {
      const own = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
      // Many serialisers write null for what is absent.
      if (value.type === 'null' && !required.includes(key)) continue;
      if (own) entries.push([key, this.read(value, own, { owner: field.owner, key })]);
      else {
        const hint = didYouMean(key, Object.keys(properties));
        this.report.warn('unknown-field', `There is no field ${quoted(key)} here; it is ignored.`, span, hint);
      }
    }
    for (const key of required) if (!json.members.has(key)) this.miss(json, key, field);
    const object = Object.fromEntries(entries);
    for (const [key, { default: fallback }] of Object.entries(properties)) {
      if (fallback !== undefined) object[key] ??= Array.isArray(fallback) ? [] : fallback;
    }
    return object;
  }

  private miss(json: JsonObject, key: string, field: Field): undefined {
    this.report.error('missing-field', `This object in ${quoted(field.key)} needs the field "${key}".`, json.span);
  }

  private refuse(json: JsonValue, choices: readonly Schema[], { key }: Field): undefined {
    const wanted = choices.map((choice) => this.resolve(choice));
    const nouns = new Set(wanted.map((schema) => nounOf(schema.anyOf?.[0] ? this.resolve(schema.anyOf[0]) : schema)));
    const words = wanted.flatMap((schema) => schema.enum ?? []).map(String);
    const hint = json.type === 'string' ? didYouMean(String(json.value), words) : undefined;
    this.report.error('bad-value', `In ${quoted(key)}, expected ${[...nouns].join(' or ')}.`, json.span, hint);
  }
}
