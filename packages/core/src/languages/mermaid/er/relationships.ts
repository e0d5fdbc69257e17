import type { Head } from '../../../model/base.js';
import type { GraphEdge } from '../../../model/graph.js';
import type { Scanner } from '../../../source/scanner.js';

/** Each sign may face either way. A longer spelling comes before any that starts it. */
const CARDINALITIES: readonly (readonly [RegExp, Head])[] = [
  [/\|o|o\||(?:one or zero|zero or one)\b/iy, 'zero-or-one'],
  [/[}{]\||\|[{}]|one or (?:more|many)\b|many\(1\)|1\+/iy, 'one-or-more'],
  [/[}{]o|o[{}]|zero or (?:more|many)\b|many\(0\)|0\+|many\b/iy, 'zero-or-more'],
  [/\|\||only one\b|one\b|1(?!\d)/iy, 'one'],
  [/u(?=[-.]{2})/y, 'diamond'],
];
const HINT = 'Write || for exactly one, |o for zero or one, }| for one or more, or }o for zero or more.';

function takeCardinality(scanner: Scanner): Head {
  scanner.skipSpaces();
  const found = CARDINALITIES.find(([pattern]) => scanner.eat(pattern)) ?? scanner.expected('a cardinality', HINT);
  scanner.skipSpaces();
  return found[1];
}

export function seesCardinality(scanner: Scanner): boolean {
  return CARDINALITIES.some(([pattern]) => scanner.sees(pattern));
}

/** `||--o{`, or `only one optionally to zero or more` */
export function takeRelationship(scanner: Scanner): Pick<GraphEdge, 'fromHead' | 'toHead' | 'line'> {
  const fromHead = takeCardinality(scanner);
  const isIdentifying = scanner.eat(/--|to\b/iy);
  if (!isIdentifying) scanner.expect(/\.\.|\.-|-\.|optionally to\b/iy, '"--", "..", "to" or "optionally to"');
  return { fromHead, line: isIdentifying ? 'solid' : 'dashed', toHead: takeCardinality(scanner) };
}
