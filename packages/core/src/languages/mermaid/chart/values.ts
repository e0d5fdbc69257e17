import { quoted } from '../../../source/reporter.js';
import type { Scanner } from '../../../source/scanner.js';
import type { Slice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';

export const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
/** A number that may have commas or underscores between its thousands, for where no list is expected. */
export const GROUPED_NUMBER = /[+-]?(?:\d+(?:[,_]\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
/** Sums, products and ratios of values within these bounds stay finite. */
const LARGEST = 1e100;
const SMALLEST = 1e-100;

/** Takes a number, and the spaces around it. */
export function takeNumber(scanner: Scanner, what = 'a number', pattern: RegExp = NUMBER): number {
  scanner.skipSpaces();
  const written = scanner.expect(pattern, what);
  const value = Number(written.text.replace(/[,_]/g, ''));
  if (Math.abs(value) > LARGEST || (value !== 0 && Math.abs(value) < SMALLEST)) {
    const message = `The number ${quoted(written.text)} is too ${Math.abs(value) > 1 ? 'large' : 'small'} to draw.`;
    scanner.report.fail('bad-value', message, written);
  }
  scanner.skipSpaces();
  return value || 0;
}

/** Takes a number that is drawn as a size, and so cannot be negative. `thing` names what has it: "A slice". */
export function takeAmount(scanner: Scanner, thing: string, pattern: RegExp = GROUPED_NUMBER): number {
  scanner.skipSpaces();
  const start = scanner.offset;
  const value = takeNumber(scanner, 'a number', pattern);
  if (value < 0) scanner.report.fail('bad-value', `${thing} cannot have a negative value.`, scanner.since(start));
  return value;
}

/** Takes a string in double or single quotes that closes on its line, and gives its inside. */
export function eatString(scanner: Scanner): Slice | undefined {
  const written = scanner.eat(/"(?:[^"\\\n]|\\.)*"|"[^"\n]*"|'[^'\n]*'(?![\p{L}\p{N}])/uy);
  if (!written && scanner.sees('"')) scanner.report.fail('syntax', 'This " is never closed.', scanner.here);
  return (
    written && {
      text: written.text.slice(1, -1).replaceAll('\\"', '"'),
      start: written.start + 1,
      end: written.end - 1,
    }
  );
}

/** Takes items with commas between them, up to and with `closer`. The list may span lines. */
export function takeList<Value>(scanner: Scanner, closer: string, takeItem: () => Value): Value[] {
  const items: Value[] = [];
  const skipBlanks = (): void => {
    for (scanner.skipWhitespace(); scanner.sees('%%'); scanner.skipWhitespace()) scanner.takeLine();
  };
  for (skipBlanks(); !scanner.eat(closer); skipBlanks()) {
    scanner.report.limit('nodes', items.length + 1, scanner.here);
    items.push(takeItem());
    const end = scanner.offset;
    skipBlanks();
    if (scanner.eat(',') || scanner.sees(closer)) continue;
    scanner.offset = end;
    scanner.expected(`"," or "${closer}"`);
  }
  return items;
}

export function expectEnd(scanner: Scanner): void {
  scanner.eat(/[\s;]+/y);
  if (!scanner.done) scanner.expected('the end of the line');
}

/** Fails at a statement that starts with none of the `keywords`. */
export function expectStatement(scanner: Scanner, keywords: readonly string[]): never {
  const start = scanner.offset;
  const hint = didYouMean(scanner.eat(/[\w-]+/y)?.text ?? '', keywords);
  scanner.offset = start;
  return scanner.expected(`${keywords.slice(0, -1).join(', ')} or ${keywords.at(-1)}`, hint);
}
