import type { GraphDiagram } from '../../../model/graph.js';
import { type Label, plainLabel } from '../../../model/label.js';
import { quoted } from '../../../source/reporter.js';
import { Scanner } from '../../../source/scanner.js';
import { type Slice, splitSlice, trimSlice } from '../../../source/span.js';
import type { MermaidFamily } from '../family.js';
import { keyword, takeRestOfLine } from '../graph-draft.js';
import { mermaidLabel } from '../label.js';
import { type MermaidReader, withoutComment } from '../reader.js';
import { takeNames } from '../styles.js';
import { ClassBook, type ClassName } from './classes.js';
import { type RelationEnd, takeRelation } from './relations.js';

const NAME = /(?:[\p{L}\p{N}\p{M}_$]|-(?!-)|\.(?!\.))+/uy;
/** A further word of a name. `o` before a line is the mark of an aggregation. */
const NEXT_WORD = /[^\S\n]+(?=[\p{L}\p{N}_])(?!o[^\S\n]*(?:--|\.\.))/uy;
/** `class One,Two name`, which gives a style as it does in a flowchart. */
const STYLING = /[^\s,{]+(?:,[^\S\n]*[^\s,{]+)*[^\S\n]+[\w-]+(?=[^\S\n]*(?:;|%%|$)(?!\s*\{))/my;
/** Type parameters end at the last tilde before anything that may follow a name. */
const GENERICS = /~(?:[^\n{:"<>|`.-]|[.-](?![.-])|::(?!:)){0,400}~/y;
const ANNOTATION = /<<[^<>\n]+>>/y;
const MEMBER = /(?:[^\n{}]|\{[^\n{}]*\})+|\{/y;

/** As in Mermaid, the spaces in a name are no part of its id. */
function takeWords(scanner: Scanner, what: string): ClassName {
  const start = scanner.offset;
  scanner.expect(NAME, what);
  while (scanner.eat(NEXT_WORD)) scanner.eat(NAME);
  const written = scanner.since(start);
  return { ...written, text: written.text.replace(/\s/g, ''), shown: written.text };
}

function takeName({ scanner }: ClassBook, what = 'the name of a class'): ClassName {
  scanner.skipSpaces();
  const name = scanner.eatQuoted('`') ?? scanner.eatQuoted() ?? takeWords(scanner, what);
  const generics = scanner.eat(GENERICS)?.text;
  scanner.skipSpaces();
  return { ...name, generics };
}

/** `["A label"]` */
function eatLabel({ scanner, report }: ClassBook): Label | undefined {
  if (!scanner.eat(/\[[^\S\n]*/y)) return undefined;
  const text = scanner.eatQuoted() ?? scanner.expect(/[^\]\n]+/y, 'a label');
  scanner.expect(/[^\S\n]*\][^\S\n]*/y, '"]" after the label');
  return mermaidLabel(text, report, true);
}

function takeBody(book: ClassBook, name: ClassName, brace: Slice): void {
  const { scanner, report } = book;
  for (scanner.skipWhitespace(); !scanner.eat('}'); scanner.skipWhitespace()) {
    if (scanner.done) report.fail('syntax', 'This class is never closed.', brace, 'Close it with "}".');
    if (scanner.sees('%%')) scanner.takeLine();
    else book.addMember(name, withoutComment(trimSlice(scanner.eat(ANNOTATION) ?? scanner.expect(MEMBER, 'a member'))));
  }
}

/** Takes the rest of `class Name style`, unless that reads better as a name of two words. */
function eatStyling({ scanner, styles, nodes }: ClassBook): boolean {
  const start = scanner.offset;
  const rest = scanner.eat(STYLING);
  const [first = '', ...others] = rest?.text.split(/[\s,]+/) ?? [];
  const name = others.at(-1) ?? '';
  const isStyling = nodes.has(first) && (others.length > 1 || styles.defines(name) || /^\p{Ll}/u.test(name));
  if (rest && isStyling) styles.readClass(rest);
  else scanner.offset = start;
  return isStyling;
}

/** `class Name~T~["Label"]:::style <<annotation>> { members }` */
function takeClass(book: ClassBook): void {
  const { scanner } = book;
  if (eatStyling(book)) return;
  const name = takeName(book);
  const particulars = book.classNamed(name);
  book.enclose(book.nodes.get(name.text));
  particulars.label = eatLabel(book) ?? particulars.label;
  book.eatClasses(name);
  for (scanner.skipSpaces(); scanner.sees('<<'); scanner.skipSpaces()) {
    book.addMember(name, scanner.expect(ANNOTATION, 'an annotation, closed with ">>"'));
  }
  const brace = scanner.eat(/\s*\{/y);
  if (brace) takeBody(book, name, trimSlice(brace));
  else book.expectEnd('"{" or the end of the line', 'Put a name with punctuation in backticks.');
}

function takeNamespace(book: ClassBook): void {
  const name = takeName(book, 'the name of a namespace');
  const label = eatLabel(book);
  book.openNamespace(
    { ...name, text: name.shown ?? name.text },
    label,
    trimSlice(book.scanner.expect(/\s*\{/y, '"{"')),
  );
}

/** `note "text"` or `note for Name "text"` */
function takeNote(book: ClassBook, opener: Slice): void {
  const { scanner, report } = book;
  const about = scanner.eatWord('for') && takeName(book);
  if (about) book.classNamed(about);
  const text = scanner.eatQuoted() ?? scanner.expected('the text of the note, in quotes');
  const note = book.addNote(mermaidLabel(text, report, true), opener, about?.text);
  if (!about) book.enclose(note);
}

/** `cssClass "One,Two" name` */
function takeCssClass({ scanner: outer, report, styles }: ClassBook): void {
  const scanner = new Scanner(takeRestOfLine(outer), report);
  const list = scanner.eatQuoted();
  const ids = list ? splitSlice(list, ',').map(trimSlice) : takeNames(scanner, 'the names of classes');
  for (const { text } of takeNames(scanner, 'a style class')) for (const id of ids) styles.addClass(id, text);
}

/** `callback Name "function" "tooltip"` */
function takeCallback({ scanner, styles }: ClassBook): void {
  const rest = takeRestOfLine(scanner);
  // Without its quotes the function's name is not taken for a link.
  styles.readClick({
    ...rest,
    text: rest.text.replace(/"([^"]*)"/, (_, name: string) => ` ${name.replace(/\W/g, '_')} `),
  });
}

function takeAnnotation(book: ClassBook): void {
  const annotation = book.scanner.expect(ANNOTATION, 'an annotation, closed with ">>"');
  book.addMember(takeName(book), annotation);
}

/** Each lollipop is an interface of its own, even where two have the same name. */
function idOfEnd(book: ClassBook, name: ClassName, { isLollipop }: RelationEnd): string {
  if (!isLollipop) {
    book.classNamed(name);
    return name.text;
  }
  return book.addNode(
    { id: book.freshId(`interface:${name.text}`), label: plainLabel(name.shown ?? name.text), shape: 'interface' },
    name,
  ).id;
}

function takeRelationLabel({ scanner, reader }: ClassBook): Label {
  const written = takeRestOfLine(scanner);
  return reader.label({ ...written, text: written.text.replace(/<<([^<>]+)>>/g, '«$1»') });
}

/** `Name : member`, or `One "1" --> "*" Two : label` */
function takeMemberOrRelation(book: ClassBook): void {
  const { scanner, report } = book;
  const first = takeName(book, 'a class, a relation or a keyword');
  book.eatClasses(first);
  scanner.skipSpaces();
  if (scanner.atLineEnd || scanner.sees(/;|%%/y)) {
    if (first.shown && first.shown !== first.text) {
      const hint = 'A class is declared with "class Name".';
      report.warn('syntax', `${quoted(first.shown)} is no statement, so it is drawn as a class.`, first, hint);
    }
    book.classNamed(first);
    return;
  }
  if (scanner.eat(':')) {
    book.addMember(first, takeRestOfLine(scanner));
    return;
  }
  const { link, line, from, to } = takeRelation(scanner);
  const second = takeName(book);
  book.eatClasses(second);
  const texts = {
    label: scanner.eat(/[^\S\n]*:/y) && takeRelationLabel(book),
    fromLabel: from.cardinality && mermaidLabel(from.cardinality, report),
    toLabel: to.cardinality && mermaidLabel(to.cardinality, report),
  };
  book.expectEnd('a colon and a label, or the end of the line');
  const ends = {
    from: idOfEnd(book, first, from),
    to: idOfEnd(book, second, to),
    fromHead: from.head,
    toHead: to.head,
  };
  const written = Object.fromEntries(Object.entries(texts).filter(([, label]) => label?.length));
  // A lollipop's caption is under it, so its line must come from above.
  book.addEdge({ ...ends, line, ...written, ...(from.isLollipop && !to.isLollipop ? { backward: true } : {}) }, link);
}

function closeNamespace({ open, report }: ClassBook, brace: Slice): void {
  if (!open.pop()) report.fail('syntax', 'This "}" has no class or namespace to close.', brace);
}

const STATEMENTS: readonly (readonly [RegExp, (book: ClassBook, opener: Slice) => void])[] = [
  [keyword('class'), takeClass],
  [keyword('namespace'), takeNamespace],
  [/note[^\S\n]*(?=")|note[^\S\n]+(?=for\s)/y, takeNote],
  [keyword('cssClass'), takeCssClass],
  [keyword('callback'), takeCallback],
  [keyword('click|link'), ({ scanner, styles }) => styles.readClick(takeRestOfLine(scanner))],
  [/(?=<<)/y, takeAnnotation],
  [/\}/y, closeNamespace],
];

function takeStatement(book: ClassBook): void {
  for (const [pattern, statement] of STATEMENTS) {
    const opener = book.scanner.eat(pattern);
    if (!opener) continue;
    statement(book, opener);
    return;
  }
  if (!book.eatDirection(book.groups.get(book.open.at(-1)?.id ?? '')) && !book.eatStyling()) takeMemberOrRelation(book);
}

function parse(reader: MermaidReader): GraphDiagram {
  const book = new ClassBook(reader);
  book.eachStatement(() => takeStatement(book));
  return book.finish();
}

export const classDiagram: MermaidFamily = { keywords: ['classDiagram', 'classDiagram-v2'], parse };
