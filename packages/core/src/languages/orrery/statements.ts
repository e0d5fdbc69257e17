import type { Notices } from '../../source/notices.js';
import { quoted } from '../../source/reporter.js';
import { didYouMean } from '../../source/suggest.js';
import type { Component, Element, Fragment, Note, Relation, Section, Sheet } from './elements.js';
import { type Attributes, type Role, SHAPES } from './schema.js';
import type { Token, Tokens } from './tokens.js';
import { TypeBook } from './types.js';
import { readList } from './values.js';

const KINDS = ['component', 'sequence'] as const;
const ARROWS = ['->', '<-', '<->', '-'];
/** Each keyword that opens a fragment, with the one that opens a further section of it. */
const OPERATORS: ReadonlyMap<string, string | undefined> = new Map([
  ['alt', 'else'],
  ['par', 'par'],
  ['opt', undefined],
  ['loop', undefined],
  ['break', undefined],
  ['critical', undefined],
]);
const KEYWORDS = ['type', 'note', 'activate', 'deactivate', 'fragment', ...OPERATORS.keys()];
const MISPLACED: ReadonlyMap<string, string> = new Map([
  ['diagram', 'A text holds one diagram; another goes in a component, after "embed".'],
  ['section', 'A "section" belongs directly inside a "fragment".'],
  ['else', 'An "else" must follow the "}" of an "alt", with no ";" between them.'],
  ['import', 'An "import" is not supported, because no other file is read.'],
]);

interface Place {
  readonly tokens: Tokens;
  readonly notices: Notices;
  readonly types: TypeBook;
  readonly depth: number;
}

/** `@Type [attributes]`, either of which may be left out. */
function readInvocation({ tokens, types }: Place, role: Role): Attributes {
  const type = tokens.eat('@') && tokens.name('a type after "@"');
  return types.apply(readList(tokens, type), role).attributes;
}

function readString(tokens: Tokens, what: string): string {
  return (tokens.eatKind('string') ?? tokens.expected(`${what} in double quotes`)).text;
}

/** Reads statements up to a "}" or the end. One that fails is passed over, so that the next is checked too. */
function readEach<Item>(tokens: Tokens, read: () => readonly Item[]): Item[] {
  const items: (readonly Item[])[] = [];
  const readOne = (): void => {
    items.push(read());
    tokens.endStatement();
  };
  while (!tokens.done && !tokens.sees('}')) {
    if (!tokens.eat(';')) tokens.report.recover(readOne, () => tokens.skipStatement());
  }
  return items.flat();
}

function inBraces<Result>(place: Place, read: (inner: Place) => Result): Result {
  const { tokens, depth } = place;
  const opener = tokens.expect('{');
  tokens.report.limit('depth', depth + 1, opener);
  const result = read({ ...place, depth: depth + 1 });
  if (!tokens.eat('}')) tokens.report.fail('syntax', 'This "{" is never closed.', opener);
  return result;
}

function readElements(place: Place): Element[] {
  return readEach(place.tokens, () => readStatement(place));
}

function readHeading({ tokens, types }: Place): Omit<Sheet, 'body'> {
  const keyword = tokens.expect('diagram', '"diagram"', 'Start with "diagram component;" or "diagram sequence;".');
  const kind =
    KINDS.find((name) => tokens.eat(name)) ??
    tokens.expected('"component" or "sequence"', didYouMean(tokens.peek().text, KINDS));
  return { kind, keyword, attributes: types.apply(readList(tokens), 'diagram').attributes };
}

function readEmbedded(place: Place): Sheet {
  const heading = readHeading(place);
  return { ...heading, body: inBraces({ ...place, types: new TypeBook(place.notices, place.types) }, readElements) };
}

function readComponent(place: Place): Component {
  const { tokens, types } = place;
  const name = tokens.name('a name');
  const label = tokens.eat('as') ? readString(tokens, 'a display name') : name.text;
  tokens.expect(':', '":" and a type');
  const type = types.apply(readList(tokens, tokens.name('a type such as Rectangle')), 'shape');
  const opener = tokens.peek();
  const embedded = tokens.eat('embed') && readEmbedded(place);
  const body = !embedded && tokens.sees('{') ? inBraces(place, readElements) : [];
  if ((embedded || body.length) && !SHAPES.get(type.base)?.holds) {
    const hint = 'Only a Rectangle, an Oval or a Component can.';
    tokens.report.error('no-content', `${type.base} shapes cannot contain content.`, opener, hint);
  }
  return { kind: 'component', name, label, type, body, embedded };
}

function readRelation(place: Place): Relation {
  const { tokens } = place;
  const left = tokens.path('a statement');
  if (!ARROWS.some((sign) => tokens.sees(sign))) {
    tokens.expected(`":" or an arrow after ${quoted(left.text)}`, didYouMean(left.text, KEYWORDS));
  }
  const arrow = tokens.take();
  const attributes = readInvocation(place, 'arrow');
  const right = tokens.path(`a component after ${quoted(arrow.text)}`);
  const label = tokens.eat(':') ? readString(tokens, 'a label') : '';
  return { kind: 'relation', left, arrow, right, label, attributes };
}

function readType({ tokens, types }: Place): void {
  const name = tokens.name('a name for the type');
  tokens.expect('=');
  const type = tokens.name('the type that it extends');
  types.define(name, { ...readList(tokens, type), type });
}

function readNote(place: Place, keyword: Token): Note {
  const attributes = readInvocation(place, 'note');
  place.tokens.expect(':', '":" and the text of the note');
  return { kind: 'note', keyword, attributes, text: readString(place.tokens, 'the text of the note') };
}

function readActivation(place: Place, keyword: Token): Element[] {
  const { tokens } = place;
  const attributes = readInvocation(place, 'activation');
  const opening = { kind: 'activate', keyword, attributes, target: tokens.path('a participant') } as const;
  if (!tokens.sees('{')) return [opening];
  return [opening, ...inBraces(place, readElements), { ...opening, kind: 'deactivate' }];
}

function readSection(place: Place, operator: string): Section {
  const { tokens } = place;
  const title = tokens.eatKind('string')?.text ?? '';
  return { operator, title, body: inBraces(place, readElements) };
}

/** A section after the first, which may have a ground of its own. */
function readLaterSection(place: Place, operator: string): Section {
  const opener = place.tokens.peek();
  const { background_color: background, ...others } = readInvocation(place, 'fragment');
  for (const key of Object.keys(others)) {
    place.notices.noEffect(`${quoted(key)} has no effect on one section; set it on the whole fragment.`, opener);
  }
  return { ...readSection(place, operator), background };
}

function readOperator(place: Place, keyword: Token): Fragment {
  const attributes = readInvocation(place, 'fragment');
  const sections = [readSection(place, keyword.text)];
  const further = OPERATORS.get(keyword.text);
  while (further && place.tokens.eat(further))
    sections.push(readLaterSection(place, further === 'else' ? further : ''));
  if (place.tokens.sees('else')) {
    const message = `Only an "alt" can have an "else", not ${quoted(keyword.text)}.`;
    place.tokens.report.fail('syntax', message, place.tokens.peek());
  }
  return { kind: 'fragment', keyword, attributes, sections };
}

function readFragment(place: Place, keyword: Token): Fragment {
  const { tokens } = place;
  if (tokens.peek().kind === 'word' && OPERATORS.has(tokens.peek().text)) return readOperator(place, tokens.take());
  const attributes = readInvocation(place, 'fragment');
  const operator = readString(tokens, 'an operation');
  const [first, ...rest] = inBraces(place, (inner) =>
    readEach(tokens, () => {
      tokens.expect('section');
      return [readLaterSection(inner, '')];
    }),
  );
  if (!first && !tokens.report.hasErrors) {
    tokens.report.error('syntax', 'A fragment needs at least one section.', keyword, 'Add section "title" { … };');
  }
  return { kind: 'fragment', keyword, attributes, sections: first ? [{ ...first, operator }, ...rest] : [] };
}

/** No word is reserved: what follows the first one tells a name from a keyword. */
function readStatement(place: Place): Element[] {
  const { tokens } = place;
  const isNote = tokens.sees('note') && tokens.sees(':', 1) && tokens.peek(2).kind !== 'word';
  const isNamed = tokens.sees('as', 1) && !tokens.sees(';', 2) && !tokens.sees('{', 2);
  if (!isNote && (tokens.sees(':', 1) || isNamed)) return [readComponent(place)];
  const first = tokens.peek();
  if (first.kind !== 'word' || [...ARROWS, '::'].some((sign) => tokens.sees(sign, 1))) return [readRelation(place)];
  const misplaced = MISPLACED.get(first.text);
  if (misplaced) tokens.report.fail('syntax', misplaced, first);
  if (!KEYWORDS.includes(first.text)) return [readRelation(place)];
  const keyword = tokens.take();
  switch (keyword.text) {
    case 'type':
      readType(place);
      return [];
    case 'note':
      return [readNote(place, keyword)];
    case 'activate':
      return readActivation(place, keyword);
    case 'deactivate':
      return [{ kind: 'deactivate', keyword, attributes: {}, target: tokens.path('a participant') }];
    case 'fragment':
      return [readFragment(place, keyword)];
    default:
      return [readOperator(place, keyword)];
  }
}

/** Reads a whole text. */
export function readSheet(tokens: Tokens, notices: Notices): Sheet {
  const place = { tokens, notices, types: new TypeBook(notices), depth: 0 };
  const heading = readHeading(place);
  tokens.endStatement();
  const parts = [readElements(place)];
  while (!tokens.done) {
    tokens.report.error('syntax', 'This "}" closes nothing.', tokens.take());
    parts.push(readElements(place));
  }
  return { ...heading, body: parts.flat() };
}
