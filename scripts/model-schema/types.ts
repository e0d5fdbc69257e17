import { API, type Checker, SymbolFlags, type Type, TypeFlags, type Symbol as TypeSymbol } from 'typescript/sync';
import type { Schema } from '../../packages/core/src/languages/json/schema.js';
import { defaultOf, type Field, numberRule, stringRule } from './rules.js';

type Described = Schema & { readonly description?: string };

/** Places in the source mean nothing in another file. */
const SOURCE_PLACE = /:\s*Span;/;
const NO_FIELD: Field = { owner: '', name: '', declaration: '' };

function reference(name: string): Schema {
  return { $ref: `#/$defs/${name}` };
}

/** Turns types into schemas, with one definition for each named type. */
class Translator {
  readonly definitions = new Map<string, Described>();

  constructor(private readonly checker: Checker) {}

  translate(type: Type, field: Field): Schema {
    const symbol = type.getAliasSymbol() ?? (type.isClassOrInterface() ? type.getSymbol() : undefined);
    if (!symbol || type.getAliasTypeArguments().length) return this.structureOf(type, field);
    // A field that holds any diagram is typed by what all diagrams share.
    if (symbol.name === 'DiagramBase') return reference('Diagram');
    if (!this.definitions.has(symbol.name)) {
      this.definitions.set(symbol.name, {});
      const structure = this.structureOf(type, { ...NO_FIELD, owner: symbol.name });
      const schema = symbol.name === 'Label' ? { anyOf: [{ type: 'string' } as const, structure] } : structure;
      this.definitions.set(symbol.name, this.described(symbol, schema));
    }
    return reference(symbol.name);
  }

  private described(symbol: TypeSymbol, schema: Schema): Described {
    const description = symbol.getDocumentationComment(this.checker);
    return description ? { description, ...schema } : schema;
  }

  private structureOf(type: Type, field: Field): Schema {
    const { checker } = this;
    if (type.flags & TypeFlags.Unknown) return {};
    if (type.flags & TypeFlags.Null) return { type: 'null' };
    if (type.flags & TypeFlags.Boolean) return { type: 'boolean' };
    if (type.flags & TypeFlags.String) return stringRule(field);
    if (type.flags & TypeFlags.Number) return numberRule(field);
    if (type.isStringLiteralType() || type.isNumberLiteralType() || type.isBooleanLiteralType()) {
      return { enum: [type.value] };
    }
    if (type.isUnionType()) return this.unionOf(type.getTypes(), field);
    if (type.isTypeReference() && (checker.isArrayType(type) || checker.isTupleType(type))) {
      const members = checker.getTypeArguments(type);
      const length = checker.isTupleType(type) ? { minItems: members.length, maxItems: members.length } : {};
      return { type: 'array', items: this.unionOf([...new Set(members)], field), ...length };
    }
    if (type.isObjectType() || type.isIntersectionType()) return this.objectOf(type, field);
    throw new Error(`${field.owner}.${field.name} has a type that JSON cannot hold: ${checker.typeToString(type)}`);
  }

  private unionOf(types: readonly Type[], field: Field): Schema {
    const members = types.map((member) => this.translate(member, field));
    const words = members.flatMap((member) => member.enum ?? []);
    const choices = [...(words.length ? [{ enum: words }] : []), ...members.filter((member) => !member.enum)];
    return choices.length === 1 && choices[0] ? choices[0] : { anyOf: choices };
  }

  private objectOf(type: Type, outer: Field): Schema {
    const values = type.getStringIndexType();
    if (values) return { type: 'object', additionalProperties: this.translate(values, outer) };
    const properties: Record<string, Described> = {};
    const required: string[] = [];
    for (const property of type.getProperties()) {
      const declaration = property.declarations[0]?.resolve()?.getText() ?? '';
      if (SOURCE_PLACE.test(declaration)) continue;
      const field = { owner: outer.owner, name: property.name, declaration };
      const isOptional = Boolean(property.flags & SymbolFlags.Optional);
      const written = this.checker.getTypeOfSymbol(property);
      const schema = this.translate(isOptional ? written.getNonNullableType() : written, field);
      const fallback = isOptional ? undefined : defaultOf(field);
      properties[property.name] = this.described(property, { ...schema, default: fallback });
      if (!isOptional && fallback === undefined) required.push(property.name);
    }
    return { type: 'object', properties, ...(required.length ? { required } : {}), additionalProperties: false };
  }
}

/** The schema of a type that a module exports. */
export function schemaOfType(file: string, name: string): Schema {
  const api = new API();
  try {
    const program = api.createProgram([file], { strict: true, types: [], lib: ['lib.es2023.d.ts'] });
    const { checker } = program.getProject();
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    const symbol = module && checker.getExportsOfModule(module).find((candidate) => candidate.name === name);
    if (!symbol) throw new Error(`${file} does not export ${name}.`);
    const translator = new Translator(checker);
    const root = translator.translate(checker.getDeclaredTypeOfSymbol(symbol), NO_FIELD);
    return { ...root, $defs: Object.fromEntries([...translator.definitions].sort(([a], [b]) => (a < b ? -1 : 1))) };
  } finally {
    api.close();
  }
}
