import type { GridAlignment, GridSide } from '../../../model/grid.js';
import type { Scanner } from '../../../source/scanner.js';
import { type Slice, trimSlice, unquote } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';

export interface Declaration {
  readonly kind: 'group' | 'service' | 'junction';
  readonly id: Slice;
  readonly icon?: Slice;
  /** Text in place of an icon. */
  readonly iconText?: Slice;
  readonly title?: Slice;
  readonly parent?: Slice;
}

export interface WrittenEnd {
  readonly id: Slice;
  readonly side: GridSide;
  /** Where `{group}` stands, if it does. */
  readonly atGroup?: Slice;
  readonly hasArrow: boolean;
}

export type Statement =
  | Declaration
  | { readonly kind: 'edge'; readonly from: WrittenEnd; readonly to: WrittenEnd; readonly title?: Slice }
  | { readonly kind: 'align'; readonly along: GridAlignment['along']; readonly ids: readonly Slice[] };

const ID = /[\p{L}\p{N}_](?:[\p{L}\p{N}_.]|-(?![-[]))*/uy;
const KINDS = ['group', 'service', 'junction'] as const;
const SIDES: Readonly<Record<string, GridSide>> = { L: 'left', R: 'right', T: 'top', B: 'bottom' };

function takeId(scanner: Scanner, what: string): Slice {
  scanner.skipSpaces();
  const id = scanner.expect(ID, what);
  scanner.skipSpaces();
  return id;
}

/** A title without its quotes, single or double, and without the backslashes before those inside. */
function unescaped(written: Slice): Slice {
  const trimmed = trimSlice(written);
  const inside = unquote(trimmed, `"'`);
  return inside === trimmed ? written : { ...inside, text: inside.text.replace(/\\(["'])/g, '$1') };
}

/** `[Title]` or `["Title"]` */
function eatTitle(scanner: Scanner): Slice | undefined {
  const opener = scanner.eat('[');
  if (!opener) return undefined;
  const text = scanner.eat(/[^\S\n]*"[^"\n]*"[^\S\n]*(?=\])|(?:[^[\]\n]|\[[^[\]\n]*\])*/y);
  if (!scanner.eat(']')) scanner.report.fail('syntax', 'This "[" is never closed with "]".', opener);
  scanner.skipSpaces();
  return text && unescaped(text);
}

function takeDeclaration(scanner: Scanner, kind: Declaration['kind']): Declaration {
  const id = takeId(scanner, `the id of the ${kind}`);
  let [icon, iconText]: (Slice | undefined)[] = [undefined, scanner.eatQuoted()];
  if (scanner.eat('(')) {
    iconText = scanner.eatQuoted();
    icon = iconText ? undefined : trimSlice(scanner.expect(/[^()[\]\n]*/y, 'an icon'));
    scanner.expect(')', '")" after the icon');
  }
  scanner.skipSpaces();
  const title = eatTitle(scanner);
  const parent = scanner.eatWord('in') && takeId(scanner, 'the id of a group');
  return { kind, id, icon, iconText, title, parent };
}

function takeSide(scanner: Scanner): GridSide {
  scanner.skipSpaces();
  const letter = scanner.expect(/[LRTB](?![\p{L}\p{N}])/iuy, 'a side: L, R, T or B');
  scanner.skipSpaces();
  return SIDES[letter.text.toUpperCase()] ?? 'left';
}

/** `a{group}:R <-[Title]-> L:b` */
function takeEdge(scanner: Scanner): Statement {
  const id = takeId(scanner, '"group", "service", "junction" or an edge');
  const atGroup = scanner.eat('{group}');
  const hint = didYouMean(id.text, KINDS) ?? 'An edge names a side at each end, as in "a:R -- L:b".';
  scanner.expect(/[^\S\n]*:/y, '":" and a side', hint);
  const from = { id, atGroup, side: takeSide(scanner), hasArrow: scanner.eat(/[<>][^\S\n]*/y) !== undefined };
  scanner.expect(/--?(?=[^\S\n]*\[)[^\S\n]*|--+/y, '"--" or "-[title]-"');
  const title = eatTitle(scanner);
  if (title) scanner.expect(/-+/y, '"-" after the title');
  const hasArrow = scanner.eat(/[^\S\n]*[<>]/y) !== undefined;
  const side = takeSide(scanner);
  scanner.expect(':', '":" after the side');
  const to = { side, hasArrow, id: takeId(scanner, 'the id of a service'), atGroup: scanner.eat('{group}') };
  return { kind: 'edge', from, to, title };
}

export function takeStatement(scanner: Scanner): Statement {
  const kind = KINDS.find((word) => scanner.sees(word) && scanner.sees(/\w+[^\S\n]+[^\s:]/y) && scanner.eatWord(word));
  if (kind) return takeDeclaration(scanner, kind);
  if (!scanner.eat(/align[^\S\n]+(?=\w)/y)) return takeEdge(scanner);
  const along = scanner.expect(/(?:row|column)\b/y, '"row" or "column"').text === 'row' ? 'row' : 'column';
  const ids = [takeId(scanner, 'the id of a service')];
  while (scanner.sees(ID)) ids.push(takeId(scanner, 'the id of a service'));
  return { kind: 'align', along, ids };
}
