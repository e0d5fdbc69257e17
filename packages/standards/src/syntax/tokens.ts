import { didYouMean, quoted, type Reporter, type Scanner, type Slice } from '@inkfence/core/extend';

export const COMMENT = /^(?:#|\/\/|%%)/;
const ID = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*(?:[-.][\p{L}\p{M}\p{N}_]+)*/uy;

export function readId(scanner: Scanner, what: string): Slice {
  scanner.skipSpaces();
  return scanner.expect(ID, what);
}

/** The inside of a string in double quotes, if one comes next. `\n` breaks a line and `\"` is a quote. */
export function readString(scanner: Scanner): Slice | undefined {
  scanner.skipSpaces();
  const opener = scanner.eat('"');
  if (!opener) return undefined;
  let text = '';
  while (!scanner.eat('"')) {
    if (scanner.atLineEnd) scanner.report.fail('syntax', 'This " is never closed.', opener);
    const escaped = scanner.eat(/\\["\\n]/y)?.text.charAt(1);
    if (escaped) text += escaped === 'n' ? '\n' : escaped;
    else text += (scanner.eat(/[^"\\\n]+/y) ?? scanner.take(1)).text;
  }
  return { text, start: opener.start, end: scanner.offset };
}

/** Whether only spaces or a comment are left. */
export function atEnd(scanner: Scanner): boolean {
  scanner.skipSpaces();
  return scanner.done || COMMENT.test(scanner.peek() + scanner.peek(1));
}

export function endStatement(scanner: Scanner): void {
  if (!atEnd(scanner)) scanner.expected('the end of the line');
}

/** Fails on a word that is none of `known`, with the nearest of them, or else all. */
export function failUnknown(report: Reporter, noun: string, word: Slice, known: readonly string[]): never {
  const hint = didYouMean(word.text, known) ?? `Use one of: ${known.join(', ')}.`;
  return report.fail(`unknown-${noun.replaceAll(' ', '-')}`, `There is no ${noun} ${quoted(word.text)}.`, word, hint);
}

/** The entry of a table under an author's word, in any letter case. */
export function lookUp<Entry>(table: Readonly<Record<string, Entry>>, word: string): Entry | undefined {
  const key = word.toLowerCase();
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
