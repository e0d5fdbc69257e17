import type { Language } from '../language.js';
import { openingLines } from '../syntax/opening-lines.js';
import { GlyphoParser } from './parser.js';

const ID = String.raw`[A-Za-z](?:[\w-]*\w)?`;
/** Statements that are written so in no other language: a direction, a shape, an edge, a block, a position. */
const OWN_STATEMENT = new RegExp(
  [
    String.raw`^>(?:LR|TB|RL|BT)\b`,
    String.raw`^${ID}:[rdcoph](?:$| +(?:"|#|//|\S+(?: +[#/].*)?$))`,
    String.raw`^${ID}(?:>|~|<>)[A-Za-z][\w>~=<-]*(?:$|\s)`,
    String.raw`^(?:@|\.|\$[:.#])${ID}(?: +"[^"]*"| +\w+)? *\{`,
    String.raw`^${ID}@\d+,\d+`,
  ].join('|'),
);
/** Statements that may open Glypho, but that other languages have too. */
const SHARED_STATEMENT = new RegExp(`^${ID}(?:(?:=|--)[A-Za-z]| +")`);
const FOREIGN_STATEMENT = /^[^"/]*(?:->|[[;])/;

function detect(text: string): boolean {
  const lines = openingLines(text.replace(/""".*?(?:"""|$)/gs, '""'), /^\/\//);
  const [first = ''] = lines;
  if (OWN_STATEMENT.test(first)) return first.startsWith('>') || !lines.some((line) => FOREIGN_STATEMENT.test(line));
  const fits = (line: string): boolean => OWN_STATEMENT.test(line) || SHARED_STATEMENT.test(line);
  return lines.every(fits) && lines.some((line) => OWN_STATEMENT.test(line));
}

/** Glypho, the `.g` format: `id:shape Label` and `a>b`. */
export const glypho: Language = {
  names: ['glypho'],
  extensions: ['.g', '.glypho'],
  detect,
  parse: ({ source, report }) => new GlyphoParser(source, report).parse(),
};
