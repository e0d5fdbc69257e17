import { quoted } from '../../../source/reporter.js';
import type { Scanner } from '../../../source/scanner.js';
import { type Slice, trimSlice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';

/** A macro's arguments by the names of its parameters. An empty argument is left out. */
export type Arguments = ReadonlyMap<string, Slice>;

const BARE = /(?:[^,()\n]|\([^()\n]*\))*/y;
/** A quote ends an argument only before a comma or the closing bracket, so that inner ones stay. */
const IN_QUOTES = /(?:[^"]|"(?![^\S\n]*[,)\n]))*/y;

function takeValue(scanner: Scanner): Slice {
  const opener = scanner.eat('"');
  if (!opener) return trimSlice(scanner.expect(BARE, 'an argument'));
  const inside = scanner.expect(IN_QUOTES, 'an argument');
  if (!scanner.eat('"')) scanner.report.fail('syntax', 'This " is never closed.', opener);
  return inside;
}

/** `(first, "second", $name="value")` */
export function takeArguments(scanner: Scanner, macro: Slice, parameters: readonly string[]): Arguments {
  const { report } = scanner;
  const values = new Map<string, Slice>();
  scanner.expect(/[^\S\n]*\(/y, `"(" after ${macro.text}`);
  let position = 0;
  do {
    scanner.skipWhitespace();
    const named = scanner.eat(/\$\w+(?=[^\S\n]*=)/y);
    if (named) scanner.eat(/[^\S\n]*=[^\S\n]*/y);
    const value = takeValue(scanner);
    const name = named ? parameters.find((known) => `$${known}` === named.text) : parameters[position++];
    if (name && value.text) values.set(name, value);
    else if (!name && value.text) {
      const message = `${macro.text} has no ${named ? `parameter ${quoted(named.text)}` : 'more parameters'}; this is ignored.`;
      report.warn('no-effect', message, named ?? value, named && didYouMean(named.text.slice(1), parameters));
    }
  } while (scanner.eat(/\s*,/y));
  scanner.expect(/\s*\)/y, 'a comma or ")"');
  return values;
}
