import type { Head, LineKind } from '../../model/base.js';
import type { Scanner } from '../../source/scanner.js';
import { type Slice, trimSlice, unquote } from '../../source/span.js';

/** A link as written, such as `<-. text .->`. */
export interface WrittenLink {
  readonly line: LineKind;
  readonly fromHead: Head;
  readonly toHead: Head;
  /** The ranks that it asks to span, from its extra dashes or dots. */
  readonly length: number;
  /** Its text, without quotes. */
  readonly text?: Slice;
}

interface LinkForm {
  readonly line: LineKind;
  /** A whole link, which is also how one with text in its middle ends. */
  readonly whole: RegExp;
  /** How a link with text in its middle starts. */
  readonly opener?: RegExp;
  readonly example: string;
  lengthOf(link: string): number;
}

const MAX_LENGTH = 10;
const MAX_TEXT_LINES = 12;

const FORMS: readonly LinkForm[] = [
  { line: 'solid', whole: /--+[-xo>]/y, opener: /--/y, example: '-->', lengthOf: (link) => link.length - 2 },
  { line: 'thick', whole: /==+[=xo>]/y, opener: /==/y, example: '==>', lengthOf: (link) => link.length - 2 },
  {
    line: 'dotted',
    whole: /-?\.{1,64}-[xo>]?/y,
    opener: /-\./y,
    example: '.->',
    lengthOf: (link) => link.split('.').length - 1,
  },
  { line: 'invisible', whole: /~~~+/y, example: '~~~', lengthOf: (link) => link.length - 2 },
];

const HEADS = new Map<string, Head>([
  ['>', 'arrow'],
  ['<', 'arrow'],
  ['x', 'cross'],
  ['o', 'dot'],
]);

/** Takes the text in the middle of a link, up to where the link goes on. */
function takeMiddleText(scanner: Scanner, form: LinkForm, opener: Slice): Slice {
  const start = scanner.offset;
  for (let lines = 1; !scanner.sees(form.whole); ) {
    if (scanner.done || (scanner.atLineEnd && ++lines > MAX_TEXT_LINES)) {
      scanner.offset = start;
      scanner.report.fail(
        'syntax',
        `This link is never finished with "${form.example}".`,
        opener,
        'A plain link has three characters, as in "-->" or "---".',
      );
    }
    if (!scanner.eat(/"[^"]{0,10000}"/y)) scanner.take(1);
  }
  const text = scanner.since(start);
  // `a -- b` with another link on the next line is valid, but seldom what was meant.
  if (/^[^\S\n]*[^\s"]+[^\S\n]*\n\s*\S/.test(text.text)) {
    const message = 'The text of this link runs on into the next line.';
    scanner.report.warn(
      'run-on',
      message,
      opener,
      `If that is meant, put it in quotes; if not, write "${form.example}".`,
    );
  }
  return text;
}

function eatPipedText(scanner: Scanner): Slice | undefined {
  const opener = scanner.eat(/[^\S\n]*\|/y);
  if (!opener) return undefined;
  const text = scanner.eat(/\s*"[^"]*"\s*(?=\|)|[^|]*(?=\|)/y);
  if (!text || /\n.*-->/.test(text.text))
    return scanner.report.fail('syntax', 'This "|" is never closed.', trimSlice(opener));
  scanner.take(1);
  return text;
}

function withoutQuotes(text: Slice): Slice {
  const trimmed = trimSlice(text);
  const inside = unquote(trimmed);
  return inside.text.includes('"') && !inside.text.startsWith('`') ? trimmed : inside;
}

/** Takes a link in any of its forms, with its text, if one comes next. */
export function eatLink(scanner: Scanner): WrittenLink | undefined {
  const start = scanner.offset;
  const tail = scanner.eat(/[<xo](?=--|==|-?\.)/y)?.text ?? '';
  for (const form of FORMS) {
    const opener = form.opener && !scanner.sees(form.whole) ? scanner.eat(form.opener) : undefined;
    const middle = opener && takeMiddleText(scanner, form, opener);
    const link = scanner.eat(form.whole)?.text;
    if (!link) continue;
    const text = eatPipedText(scanner) ?? middle;
    return {
      line: form.line,
      fromHead: HEADS.get(tail) ?? 'none',
      toHead: HEADS.get(link.slice(-1)) ?? 'none',
      length: Math.min(MAX_LENGTH, form.lengthOf(link)),
      text: text && withoutQuotes(text),
    };
  }
  scanner.offset = start;
  return undefined;
}
