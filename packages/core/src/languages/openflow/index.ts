import type { Language } from '../language.js';
import { openingLines } from '../syntax/opening-lines.js';
import { GROUP_TYPES, NODE_TYPES } from './elements.js';
import { OpenFlowParser } from './parser.js';

/**
 * Statements that are written so in no language without a header: a direction, a node in either syntax, a piped
 * label.
 */
const OWN_STATEMENT = new RegExp(
  [
    String.raw`^direction: *(?:TB|TD|BT|LR|RL)\b`,
    String.raw`^\[(?:${[...NODE_TYPES.keys(), ...GROUP_TYPES.keys()].join('|')})\] +["\p{L}\p{N}]`,
    String.raw`^node +[\w.-]+ *\[ *\w+ *:`,
    String.raw`^[^|[\]{}:;>]+(?:-|\.\.|==)>\|[^|]+\| *[^\s|]`,
  ].join('|'),
  'u',
);
/** Statements that may open OpenFlow, but that other languages have too. */
const SHARED_STATEMENT = /^(?:flow *:|group +"[^"]*" *\{|node +[\w.-]+$|[^[\]{}:;>]+(?:-|\.\.|==)> )/;

function detect(text: string): boolean {
  const lines = openingLines(text, /^(?:#|\/\/)/);
  const [first = ''] = lines;
  return (OWN_STATEMENT.test(first) || SHARED_STATEMENT.test(first)) && lines.some((line) => OWN_STATEMENT.test(line));
}

/** The OpenFlow DSL, in both its syntaxes: `node id [label: …]` and `[type] id: Label { … }`. */
export const openflow: Language = {
  names: ['openflow', 'flowmind'],
  extensions: ['.openflow'],
  detect,
  parse: ({ source, report }) => new OpenFlowParser(source, report).parse(),
};
