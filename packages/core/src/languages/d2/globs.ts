import type { Span } from '../../source/span.js';
import { type Board, type Connection, descendants, type Field, idOf, keyOf, propertyAt } from './board.js';
import type { Name } from './strings.js';
import type { Declaration, Filter } from './syntax.js';
import { fillIn } from './variables.js';

export function isGlob({ text, quoted }: Name): boolean {
  return !quoted && text.includes('*');
}

export function hasGlob({ path, arrows, index }: Declaration): boolean {
  return (
    index?.text === '*' || path.some(isGlob) || arrows.some(({ from, to }) => from.some(isGlob) || to.some(isGlob))
  );
}

/** Whether a text fits a pattern in which `*` stands for anything, in any letter case. */
function fits(written: string, pattern: string): boolean {
  const text = written.toLowerCase();
  const [first = '', ...rest] = pattern.toLowerCase().split('*');
  const last = rest.pop();
  if (last === undefined || !text.startsWith(first)) return text === first;
  let at = first.length;
  for (const piece of rest) {
    const found = text.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return text.endsWith(last) && text.length - last.length >= at;
}

export function isRecursive({ text }: Name): boolean {
  return /^\*{2,}$/.test(text);
}

/** The fields in `holder` that a glob names, but for those that its own statement made. */
export function matches(holder: Field, glob: Name, statement: Span, board: Board): Field[] {
  const own = holder.isShape ? holder.shapes : holder.properties;
  const candidates = isRecursive(glob) ? descendants(holder) : [...own.values()];
  board.spend(candidates.length * Math.ceil(glob.text.length / 16), glob);
  const isOwn = ({ name }: Field): boolean => name.start >= statement.start && name.end <= statement.end;
  return candidates.filter((field) => !isOwn(field) && fits(field.name.text, glob.text));
}

/** What a filter's key comes to on a field. It may be several things, as with classes. */
function factsOf(field: Field, keys: readonly string[]): string[] {
  const [key] = keys;
  if (key === 'leaf') return [String(!field.shapes.size)];
  if (key === 'connected') return [String(field.connections.size > 0)];
  if (key === 'level') return [String(field.depth - 1)];
  const set = propertyAt(field, keys)?.values.map(({ text }) => text);
  if (set?.length) return set;
  if (key === 'label') return [field.values[0]?.text ?? field.name.text];
  return key === 'shape' ? ['rectangle'] : [];
}

export function passes(filter: Filter, field: Field, board: Board, connection?: Connection): boolean {
  const [key = '', ...rest] = filter.path.map(keyOf);
  const end = key === 'src' ? connection?.from : key === 'dst' ? connection?.to : undefined;
  const facts = end ? (rest.length ? factsOf(end, rest) : [idOf(end)]) : factsOf(field, [key, ...rest]);
  const pattern = fillIn(filter.value, field, board).text;
  board.spend(facts.length, filter);
  return facts.some((fact) => fits(fact, pattern)) !== filter.negated;
}
