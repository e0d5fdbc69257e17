import type { Head, LineKind } from '../../../model/base.js';
import type { Scanner } from '../../../source/scanner.js';
import type { Slice } from '../../../source/span.js';

export interface RelationEnd {
  readonly head: Head;
  /** Whether the name at this end is an interface drawn as a lollipop, and no class. */
  readonly isLollipop: boolean;
  readonly cardinality?: Slice;
}

export interface Relation {
  readonly link: Slice;
  readonly line: LineKind;
  readonly from: RelationEnd;
  readonly to: RelationEnd;
}

const HEADS = new Map<string, Head>([
  ['<|', 'triangle'],
  ['|>', 'triangle'],
  ['*', 'diamond'],
  ['o', 'hollow-diamond'],
  ['<', 'open-arrow'],
  ['>', 'open-arrow'],
]);
const MARK_BEFORE = /(?:<\||\|>|\(\)|[<>*o])[^\S\n]*(?=--|\.\.)/y;
const MARK_AFTER = /[^\S\n]*(?:<\||\|>|\(\)|[<>*]|o(?=[^\S\n]*["`]|[^\S\n]+[^\s:%]))|o(?=\p{Lu})/uy;
const HINT = 'The relations are <|--, *--, o--, -->, --, ..>, ..|> and .. in either direction.';

function endOf(mark: Slice | undefined, cardinality: Slice | undefined): RelationEnd {
  const written = mark?.text.trim() ?? '';
  return { head: HEADS.get(written) ?? 'none', isLollipop: written === '()', cardinality };
}

/** `"1" *-- "many"` */
export function takeRelation(scanner: Scanner): Relation {
  const before = scanner.eatQuoted();
  scanner.skipSpaces();
  const fromMark = scanner.eat(MARK_BEFORE);
  const link = scanner.expect(/--+|\.\.+/y, 'a relation, or a colon and a member', HINT);
  const toMark = scanner.eat(MARK_AFTER);
  scanner.skipSpaces();
  const after = scanner.eatQuoted();
  scanner.skipSpaces();
  const line = link.text.startsWith('.') ? 'dashed' : 'solid';
  return { link, line, from: endOf(fromMark, before), to: endOf(toMark, after) };
}
