import { closestMatch } from 'leven';

/** A sentence to append, with its leading space, when one of `names` is close to `typed`. */
export function suggestion(typed: string, names: readonly string[]): string {
  const match = closestMatch(typed, names, { maxDistance: typed.length > 4 ? 2 : 1 });
  return match ? ` Did you mean "${match}"?` : '';
}
