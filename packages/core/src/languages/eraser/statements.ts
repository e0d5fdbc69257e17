import { quoted } from '../../source/reporter.js';
import type { Scanner } from '../../source/scanner.js';
import type { Slice } from '../../source/span.js';
import { AttributeList } from '../syntax/attribute-list.js';
import { takePhrase } from '../syntax/phrases.js';

/** A lone hyphen needs a space on each side, so that `api-gateway` is one name. */
const CONNECTOR = /<-->|-->|<--|<->|->|<-|<>|--|[<>]|(?<=\s)-(?=\s)/y;
const COMMENT = String.raw`(?<![^\s\]{}"])//`;
const NAME_END = new RegExp(String.raw`${CONNECTOR.source}|[[\]{},:]|${COMMENT}`, 'y');
const LABEL_END = new RegExp(String.raw`\[\s*\w+\s*:|${COMMENT}`, 'y');
/** For a label without braces of its own, which may be the last thing in a group. */
const PLAIN_LABEL_END = new RegExp(`${LABEL_END.source}|\\}`, 'y');
const SETTING =
  /(?:direction|colorMode|styleMode|typeface)(?=[^\S\n]+[\w-]+[^\S\n]*(?:$|\/\/))|title(?=[^\S\n]+[^\s[{<>,-])/my;
const HEADER =
  /(?:flow-?chart(?:-diagram)?|(?:cloud-architecture|sequence|entity-relationship|bpmn)-diagram)(?=[^\S\n]*$)/my;
const BRACKET = /\[/y;

export interface Mention {
  readonly name: Slice;
  readonly properties: AttributeList;
}

/** Lists of names with a connector between each list and the next. Without connectors, it only declares. */
export interface Chain {
  readonly kind: 'chain';
  readonly lists: readonly (readonly Mention[])[];
  readonly connectors: readonly Slice[];
  readonly label?: Slice;
  /** The properties after the label. */
  readonly properties?: AttributeList;
}

export type Statement =
  | Chain
  | { readonly kind: 'header'; readonly name: Slice }
  | { readonly kind: 'setting'; readonly key: Slice; readonly value: Slice }
  | ({ readonly kind: 'group'; readonly body: readonly Statement[] } & Mention)
  | { readonly kind: 'legend'; readonly properties: AttributeList; readonly entries: readonly AttributeList[] };

function skipBlanks(scanner: Scanner): void {
  while (scanner.eat(/[\s,]+|\/\/[^\n]*/y));
}

/** Reads entries up to the `}` that closes `brace`, or without one to the end of the text. */
function readEntries<Entry>(scanner: Scanner, brace: Slice | undefined, read: () => Entry[]): Entry[] {
  const entries: Entry[] = [];
  const { limits } = scanner.report;
  for (skipBlanks(scanner); !scanner.done; skipBlanks(scanner)) {
    if (brace && scanner.eat('}')) return entries;
    const start = scanner.offset;
    // Each entry declares a node or joins some.
    if (entries.length > limits.nodes + limits.edges) scanner.report.limit('nodes', entries.length, scanner.here);
    scanner.report.recover(
      () => entries.push(...read()),
      () => scanner.eat(brace && scanner.offset > start ? /[^\n}]*/y : /[^\n]*/y),
    );
  }
  if (brace) scanner.report.error('syntax', 'This { is never closed.', brace, 'End the group with }.');
  return entries;
}

function readList(scanner: Scanner, what: string): Mention[] {
  const mentions: Mention[] = [];
  do {
    const name = takePhrase(scanner, NAME_END);
    if (!name.text) scanner.expected(what);
    scanner.report.limit('nodes', mentions.length + 1, name);
    mentions.push({ name, properties: AttributeList.eat(scanner, BRACKET) });
  } while (scanner.eat(/,[^\S\n]*/y) && !scanner.atLineEnd && !scanner.sees(/\}|\/\//y));
  return mentions;
}

function readChain(scanner: Scanner, first: Mention[]): Chain {
  const lists = [first];
  const connectors: Slice[] = [];
  for (let connector = scanner.eat(CONNECTOR); connector; connector = scanner.eat(CONNECTOR)) {
    scanner.report.limit('edges', connectors.push(connector), connector);
    lists.push(readList(scanner, `a name after ${quoted(connector.text)}`));
  }
  const isLabelled = connectors.length > 0 && scanner.eat(':');
  const label = isLabelled ? takePhrase(scanner, scanner.sees(/[^\n{}]*\{/y) ? LABEL_END : PLAIN_LABEL_END) : undefined;
  const properties = isLabelled ? AttributeList.eat(scanner, BRACKET) : undefined;
  if (!scanner.atLineEnd && !scanner.sees(/\}|\/\//y)) {
    scanner.expected('a connection or the end of the line', 'Put a name that holds punctuation in double quotes.');
  }
  return { kind: 'chain', lists, connectors, label, properties };
}

function readStatement(scanner: Scanner, depth: number): Statement[] {
  if (scanner.sees('}')) scanner.report.fail('syntax', 'This } closes no group.', scanner.here);
  const header = depth === 0 && scanner.eat(HEADER);
  if (header) return [{ kind: 'header', name: header }];
  const key = scanner.eat(SETTING);
  if (key) return [{ kind: 'setting', key, value: takePhrase(scanner, new RegExp(COMMENT, 'y')) }];

  const list = readList(scanner, 'a name');
  const brace = scanner.eat('{');
  const last = brace && list.pop();
  if (!last) return [readChain(scanner, list)];
  const before: Chain = { kind: 'chain', lists: [list], connectors: [] };
  if (last.name.text === 'legend' && scanner.sees(/\s*\[/y)) {
    const readEntry = (): AttributeList[] => [
      scanner.sees('[') ? AttributeList.eat(scanner, BRACKET) : scanner.expected('"["'),
    ];
    return [before, { kind: 'legend', properties: last.properties, entries: readEntries(scanner, brace, readEntry) }];
  }
  return [before, { kind: 'group', ...last, body: readStatements(scanner, brace, depth + 1) }];
}

export function readStatements(scanner: Scanner, brace?: Slice, depth = 0): Statement[] {
  scanner.report.limit('depth', depth, brace);
  return readEntries(scanner, brace, () => readStatement(scanner, depth));
}
