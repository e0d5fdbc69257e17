import { quoted, type Reporter } from '../../source/reporter.js';
import type { Span } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';

type Key<Holder> = Holder extends readonly unknown[] ? number : keyof Holder & string;

interface Member {
  readonly id: string;
  readonly parent?: string;
}

/** Checks what a schema cannot say of a model, and reports at the place where the field was written. */
export class Inspector {
  constructor(
    readonly report: Reporter,
    readonly spanOf: (holder: object, key: string | number) => Span | undefined,
  ) {}

  require<Holder extends object>(holds: boolean, holder: Holder, key: Key<Holder>, message: string): void {
    if (!holds) this.report.error('bad-value', message, this.spanOf(holder, key));
  }

  /** The values of `key`, each of which may be used once. */
  unique<Name extends string>(holders: readonly Readonly<Record<Name, string>>[], key: Name): Set<string> {
    const seen = new Set<string>();
    for (const holder of holders) {
      const id = holder[key];
      if (seen.has(id))
        this.report.error('duplicate-id', `The ${key} ${quoted(id)} is used twice.`, this.spanOf(holder, key));
      seen.add(id);
    }
    return seen;
  }

  /** The field, if present, must be one of `ids`, or a list of them. */
  refers<Holder extends object>(holder: Holder, key: Key<Holder>, ids: ReadonlySet<string>, what: string): void {
    const value: unknown = Reflect.get(holder, key);
    if (Array.isArray(value)) for (const index of value.keys()) this.refers(value, index, ids, what);
    else if (typeof value === 'string' && !ids.has(value)) {
      this.report.error(
        'unknown-id',
        `There is no ${what} ${quoted(value)}.`,
        this.spanOf(holder, key),
        didYouMean(value, ids),
      );
    }
  }

  /** Nodes and groups share one set of ids, which it gives. Every parent is a group, and none holds itself. */
  nesting(nodes: readonly Member[], groups: readonly Member[]): Set<string> {
    const members = [...nodes, ...groups];
    const ids = this.unique(members, 'id');
    const parents = new Map(groups.map(({ id, parent }) => [id, parent]));
    const groupIds = new Set(parents.keys());
    for (const member of members) this.refers(member, 'parent', groupIds, 'group');
    for (const group of groups) {
      const span = this.spanOf(group, 'parent');
      const lineage = new Set([group.id]);
      let above = group.parent;
      for (; above !== undefined && !lineage.has(above); above = parents.get(above)) {
        this.report.limit('depth', lineage.add(above).size, span);
      }
      if (above === group.id) this.report.error('cycle', `The group ${quoted(group.id)} is inside itself.`, span);
    }
    return ids;
  }
}
