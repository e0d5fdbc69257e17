import { quoted } from '../../source/reporter.js';
import { didYouMean } from '../../source/suggest.js';
import { type Board, type Field, lineage, propertyAt, type Value } from './board.js';
import type { Substitution, Written } from './strings.js';

function findVariable(path: readonly string[], scope: Field): Field | undefined {
  const candidates = lineage(scope).map((field) => propertyAt(field, ['vars', ...path]));
  // While `x: ${x}` is being set, the inner one is still empty, and the outer one is meant.
  return candidates.find((field) => field && (field.values.length || field.properties.size));
}

/** The variable that a substitution names, from the nearest `vars` that has it. */
export function variableOf(substitution: Substitution, scope: Field, { report }: Board): Field {
  const found = findVariable(substitution.path, scope);
  if (found) return found;
  const name = substitution.path.join('.');
  const known = lineage(scope).flatMap((field) => [...(field.properties.get('vars')?.properties.keys() ?? [])]);
  return report.fail(
    'unknown-variable',
    `There is no variable ${quoted(name)}.`,
    substitution,
    didYouMean(name, known),
  );
}

/** The variable that is the whole of a value, which may then be a map or an array. */
export function wholeVariable({ parts, quoted: inQuotes }: Written, scope: Field, board: Board): Field | undefined {
  const [only, ...others] = parts.filter((part) => part !== '');
  return typeof only === 'object' && !others.length && !inQuotes ? variableOf(only, scope, board) : undefined;
}

export function fillIn(written: Written, scope: Field, board: Board): Value {
  const { start, end, tag } = written;
  const counted = (text: string): string => {
    board.spend(text.length, written);
    return text;
  };
  const textOf = (part: Substitution): string => {
    const { values } = variableOf(part, scope, board);
    const message = `The variable ${quoted(part.path.join('.'))} is a map or an array, and cannot be part of a string.`;
    return (values.length === 1 ? values[0]?.text : undefined) ?? board.report.fail('bad-value', message, part);
  };
  const text = written.parts.map((part) => (typeof part === 'string' ? part : counted(textOf(part)))).join('');
  if (tag !== 'md' && tag !== 'markdown') return { text, tag, start, end };
  const inMarkdown = (whole: string, name: string): string =>
    counted(findVariable(name.split('.'), scope)?.values[0]?.text ?? whole);
  return { text: text.replace(/\$\{([^\n{}]+)\}/g, inMarkdown), tag, start, end };
}
