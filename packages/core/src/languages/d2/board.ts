import type { Reporter } from '../../source/reporter.js';
import type { Slice, Span } from '../../source/span.js';
import { isKeyword } from './keywords.js';
import type { Name } from './strings.js';
import type { Arrow } from './syntax.js';

/** A string with its variables filled in. */
export interface Value extends Slice {
  /** The language of a block string. */
  readonly tag?: string;
}

/** A shape, a connection's own map, or a property of either. Keys are in lower case, as D2 ignores case. */
export interface Field {
  readonly name: Name;
  readonly parent?: Field;
  /** The map in which it was first written. */
  readonly scope?: Field;
  readonly depth: number;
  /** True for the board too. */
  readonly isShape: boolean;
  readonly shapes: Map<string, Field>;
  readonly properties: Map<string, Field>;
  /** The connections that start or end at it. */
  readonly connections: Set<Connection>;
  values: readonly Value[];
  /** Where in the source its value was set. The latest wins, so a glob can be applied at any time. */
  setAt: number;
}

export interface Connection {
  readonly from: Field;
  readonly to: Field;
  readonly arrow: Arrow;
  readonly scope: Field;
  readonly field: Field;
}

/** The connections of one pair of shapes: `--`, `->`, `<-` and `<->` are each counted apart. */
type ByHeads = readonly [Connection[], Connection[], Connection[], Connection[]];

/** No diagram that is written out in full costs more than this. */
const WORK_PER_CHARACTER = 2;

function newField(name: Name, isShape: boolean, parent?: Field, scope?: Field): Field {
  const depth = parent ? parent.depth + 1 : 0;
  const maps = { shapes: new Map(), properties: new Map(), connections: new Set<Connection>() };
  return { name, parent, scope, depth, isShape, ...maps, values: [], setAt: -1 };
}

export function keyOf(name: Name): string {
  return name.text.toLowerCase();
}

/** The field and all that hold it, innermost first. */
export function lineage(field: Field | undefined): Field[] {
  const fields: Field[] = [];
  for (let at = field; at; at = at.parent) fields.push(at);
  return fields;
}

export function propertyAt(field: Field | undefined, path: readonly string[]): Field | undefined {
  return path.reduce((at, key) => at?.properties.get(key.toLowerCase()), field);
}

/** Every shape inside a field, each before those that it holds. */
export function descendants(field: Field): Field[] {
  return [...field.shapes.values()].flatMap((shape) => [shape, ...descendants(shape)]);
}

/** The dotted key from the board, or from `base`. A part is in quotes where a dot in it could mislead. */
export function idOf(field: Field, base?: Field): string {
  const names = lineage(field).slice(0, field.depth - (base?.depth ?? 0));
  return names
    .map(({ name: { text } }) => (/[."]|^$/.test(text) ? JSON.stringify(text) : text))
    .reverse()
    .join('.');
}

/** A shape's whole key is repeated in each shape that it holds and in each of its connections. */
function idCost(field: Field): number {
  return field.isShape ? lineage(field).reduce((sum, { name }) => sum + name.text.length, 0) >> 2 : 0;
}

/** The shapes and connections of a diagram, held within the limits. */
export class Board {
  readonly root = newField({ text: '', quoted: false, start: 0, end: 0 }, true);
  readonly connections = new Set<Connection>();
  private readonly pairs = new Map<Field, Map<Field, ByHeads>>();
  private shapeCount = 0;
  private connectionCount = 0;
  private work = 0;

  constructor(readonly report: Reporter) {}

  /** Globs and variables multiply what is written, so the work that they cause is counted as source. */
  spend(amount: number, span: Span): void {
    this.work += amount;
    this.report.limitExpansion('Globs and variables', this.work / WORK_PER_CHARACTER, span);
  }

  private mapFor(holder: Field, name: Name): Map<string, Field> {
    return holder.isShape && !isKeyword(name) ? holder.shapes : holder.properties;
  }

  find(holder: Field, name: Name): Field | undefined {
    return this.mapFor(holder, name).get(keyOf(name));
  }

  ensure(holder: Field, name: Name, scope: Field): Field {
    const known = this.find(holder, name);
    if (known) return known;
    const map = this.mapFor(holder, name);
    const field = newField(name, map === holder.shapes, holder, scope);
    this.report.limit('depth', field.depth, name);
    if (field.isShape) this.report.limit('nodes', ++this.shapeCount, name);
    this.spend(name.text.length + idCost(holder), name);
    map.set(keyOf(name), field);
    return field;
  }

  connect(from: Field, to: Field, arrow: Arrow, scope: Field): Connection {
    this.report.limit('edges', ++this.connectionCount, arrow);
    this.spend(idCost(from) + idCost(to), arrow);
    const field = newField({ text: '', quoted: false, start: arrow.start, end: arrow.end }, false, scope);
    const connection = { from, to, arrow, scope, field };
    for (const set of [this.connections, from.connections, to.connections]) set.add(connection);
    this.between(from, to, arrow).push(connection);
    return connection;
  }

  /** The shapes that a connection from `from` has reached. */
  targetsOf(from: Field): ReadonlyMap<Field, unknown> {
    return this.pairs.get(from) ?? new Map();
  }

  /** The connections from one shape to another that have this arrow's heads, in source order. */
  between(from: Field, to: Field, { atFrom, atTo }: Arrow): Connection[] {
    const targets = this.pairs.get(from) ?? new Map<Field, ByHeads>();
    const lists = targets.get(to) ?? [[], [], [], []];
    this.pairs.set(from, targets.set(to, lists));
    return lists[atFrom ? (atTo ? 3 : 2) : atTo ? 1 : 0];
  }

  disconnect(connection: Connection): void {
    const { from, to, arrow } = connection;
    if (!this.connections.delete(connection)) return;
    for (const end of [from, to]) end.connections.delete(connection);
    const list = this.between(from, to, arrow);
    list.splice(list.indexOf(connection), 1);
  }

  remove(field: Field): void {
    if (field.parent) this.mapFor(field.parent, field.name).delete(keyOf(field.name));
    for (const shape of [field, ...descendants(field)]) for (const known of shape.connections) this.disconnect(known);
  }
}
