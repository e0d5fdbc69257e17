import { quoted, type Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import { type Slice, type Span, splitSlice, subSlice, trimSlice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { type Frames, readFrameTag, readFrameValue } from './frames.js';
import { eatString, itemsOf, readBody, scalar, type Value } from './values.js';

export type Command = 'doc' | 'icon' | 'region' | 'note' | 'connector';

/** A statement or an item of a `doc` list. Arguments are filed under the keys that a body would use. */
export interface Declaration {
  readonly command: Command;
  readonly span: Span;
  readonly fields: ReadonlyMap<string, Value>;
  readonly frames?: Frames;
}

interface Draft {
  readonly command: Command;
  readonly fields: Map<string, Value>;
  readonly spans: Value[];
  frames?: Frames;
}

const KEYWORDS = ['doc', 'icon', 'region', 'note'] as const;
const LISTS: ReadonlyMap<string, Command> = new Map([
  ['nodes', 'icon'],
  ['connectors', 'connector'],
  ['regions', 'region'],
  ['notes', 'note'],
]);
/** Short attribute names, and the keys of a body that mean the same. */
const LONG_NAMES = new Map([
  ['connector width', 'strokeWidth'],
  ['region radius', 'borderRadius'],
  ['note label', 'text'],
  ['doc columns', 'cols'],
]);
const ESCAPES = new Map([
  ['n', '\n'],
  ['t', '\t'],
]);

/** A hyphen belongs to a name unless it starts an arrow. */
const NAME = /[\p{L}_](?:[\p{L}\p{N}_]|-(?!-?>|--))*/uy;
const ARROW = /<\.\.>|<->|-->|<--|---|\.\.>|<\.\.|\.\.\.|->/y;
const FRAME_TAG = /\[(?:[^[\]\n]|\[[^[\]\n]*\])*\]/y;
const TARGETS = /\([^()\n]*\)|\[ *[\p{L}_][^[\]\n]*\]/uy;
const WORD = /[^\s;{("']+/y;
const ATTRIBUTE_VALUE = /[^\s;{("']+(?:\([^()\n]*\))?/y;
const STATEMENT_END = /[\n;#]|\/\/|$/y;

function readString(scanner: Scanner): Value | undefined {
  const token = eatString(scanner);
  const text = token?.text.slice(1, -1).replace(/\\([nt"'\\])/g, (_, letter: string) => ESCAPES.get(letter) ?? letter);
  return token && scalar(text ?? '', token);
}

function set({ command, fields }: Draft, key: string, value: Value): void {
  fields.set(LONG_NAMES.get(`${command} ${key}`) ?? key, value);
}

function finish(draft: Draft, span: Span, report: Reporter): Declaration {
  const { command, fields, spans } = draft;
  const written = fields.get('frames');
  fields.delete('frames');
  if (written && draft.frames) report.fail('syntax', 'This statement names its frames twice.', written.span);
  if (spans.length) fields.set('spans', { kind: 'list', span, items: [...spans, ...itemsOf(fields.get('spans'))] });
  return { command, span, fields, frames: written ? readFrameValue(written, report) : draft.frames };
}

class StatementReader {
  private readonly report: Reporter;
  /** Where the body that is being read opened. */
  private bodyStart: number | undefined;

  constructor(private readonly scanner: Scanner) {
    this.report = scanner.report;
  }

  read(): Declaration {
    const { scanner } = this;
    const start = scanner.offset;
    const tag = scanner.sees('[') ? scanner.expect(FRAME_TAG, 'frames, as in [2]') : undefined;
    const frames = tag && readFrameTag(tag, this.report);
    scanner.skipSpaces();
    const draft = { ...this.readOpening(), frames };
    let end = scanner.offset;
    let hasBody = false;
    for (scanner.skipSpaces(); !scanner.sees(STATEMENT_END); scanner.skipSpaces()) {
      hasBody ||= scanner.sees('{');
      this.readArgument(draft);
      end = scanner.offset;
    }
    if (draft.command === 'doc' && !hasBody) scanner.expected('"{" after "doc"');
    return finish(draft, { start, end }, this.report);
  }

  /** Moves past a statement that failed, and past the whole of its body if the fault was in there. */
  skip(): void {
    const { scanner } = this;
    const failedAt = scanner.offset;
    scanner.offset = this.bodyStart ?? failedAt;
    this.bodyStart = undefined;
    for (let depth = 0; !scanner.done && (depth > 0 || !scanner.atLineEnd || scanner.offset < failedAt); ) {
      const { text } = scanner.eat(/"[^"\n]*"?|'[^'\n]*'?|[^{}"'\n]+/y) ?? scanner.take(1);
      depth += Number(text === '{') - Number(text === '}');
    }
  }

  private readOpening(): Draft {
    const { scanner } = this;
    const first = scanner.expect(NAME, 'doc, icon, region, note or a connector');
    scanner.skipSpaces();
    const arrow = scanner.sees(/\.\.\.?\//y) ? undefined : scanner.eat(ARROW);
    if (arrow) {
      scanner.skipSpaces();
      const to = scanner.expect(NAME, `the id of an icon after "${arrow.text}"`);
      const fields = new Map([
        ['from', scalar(first.text, first)],
        ['to', scalar(to.text, to)],
      ]);
      const [atStart, atEnd] = [arrow.text.startsWith('<'), arrow.text.endsWith('>')];
      const heads = atStart ? (atEnd ? 'both' : 'start') : atEnd ? 'end' : 'none';
      fields.set('arrow', scalar(heads, arrow));
      if (arrow.text.includes('.')) fields.set('dash', scalar('6 3', arrow));
      return { command: 'connector', fields, spans: [] };
    }
    const command = KEYWORDS.find((keyword) => keyword === first.text);
    if (command) return { command, fields: new Map(), spans: [] };
    if (scanner.sees(/[-<=.>~]/y))
      scanner.expected('an arrow', 'The arrows are -->, ->, <--, <->, ---, ..>, <.., <..> and ...');
    const hint = didYouMean(first.text, KEYWORDS) ?? 'A statement is doc, icon, region, note, or a connector: a --> b.';
    return this.report.fail('syntax', `There is no command named ${quoted(first.text)}.`, first, hint);
  }

  private readArgument(draft: Draft): void {
    const { scanner, report } = this;
    const { command } = draft;
    if (scanner.sees('{')) {
      this.bodyStart = scanner.offset;
      for (const [key, value] of readBody(scanner).fields) set(draft, key, value);
      this.bodyStart = undefined;
    } else if (command === 'note' && scanner.sees(TARGETS)) {
      this.readTargets(draft, scanner.expect(TARGETS, 'targets'));
    } else if (scanner.sees('[')) {
      const tag = scanner.expect(FRAME_TAG, 'frames, as in [2]');
      if (draft.frames) report.fail('syntax', 'This statement names its frames twice.', tag);
      draft.frames = readFrameTag(tag, report);
    } else if (command === 'doc') {
      scanner.expected('"{" after "doc"');
    } else if (scanner.sees(/["']/y)) {
      this.setOnce(draft, command === 'note' ? 'text' : 'label', readString(scanner), 'label');
    } else if (scanner.sees(/[A-Za-z_][\w-]*=/y)) {
      const key = scanner.expect(/[\w-]+=/y, 'an attribute').text.slice(0, -1);
      set(draft, key, readString(scanner) ?? this.word(ATTRIBUTE_VALUE, `a value after "${key}="`));
    } else if (scanner.sees(':')) {
      if (command === 'connector' && !scanner.sees(/:[\p{L}_]/uy))
        scanner.expected('a label', 'A label has no ":" before it.');
      scanner.take(1);
      this.setOnce(draft, 'id', this.word(NAME, 'an id after ":"', 'An id starts with a letter or "_".'), 'id');
    } else if (command !== 'connector' && scanner.sees(/@(?![\w-]+\/)/y)) {
      const place = scanner.expect(/@(?:\d+, +(?=\d))?[^\s;{("'[]*/y, 'a cell');
      const value = scalar(place.text.slice(1).replaceAll(' ', ''), place);
      if (command === 'region') draft.spans.push(value);
      else this.setOnce(draft, 'pos', value, 'cell');
    } else if (command === 'icon') {
      this.setOnce(draft, 'src', this.word(WORD, 'an argument of the icon'), 'picture');
    } else {
      const hint = scanner.sees(ARROW) ? 'A connector joins two icons; write one for each pair.' : undefined;
      scanner.expected(`a quoted label, name=value or "{" in this ${command}`, hint);
    }
  }

  private word(pattern: RegExp, what: string, hint?: string): Value {
    const token = this.scanner.expect(pattern, what, hint);
    return scalar(token.text, token);
  }

  private setOnce({ command, fields }: Draft, key: string, value: Value | undefined, noun: string): void {
    if (!value) return;
    const hint = key === 'src' ? 'A label goes in quotes.' : undefined;
    if (fields.has(key)) this.report.fail('syntax', `This ${command} already has its ${noun}.`, value.span, hint);
    fields.set(key, value);
  }

  private readTargets(draft: Draft, list: Slice): void {
    const names = splitSlice(subSlice(list, 1, list.text.length - 1), ',').map(trimSlice);
    const items = names.filter(({ text }) => text).map((name) => scalar(name.text, name));
    this.setOnce(draft, 'targets', { kind: 'list', span: list, items }, 'targets');
  }
}

/** A `doc` statement's settings, followed by the icons, connectors, regions and notes that it lists. */
function unfold(doc: Declaration, report: Reporter): Declaration[] {
  const declarations = [
    { ...doc, fields: new Map([...doc.fields].filter(([key]) => !LISTS.has(key))) },
  ] as Declaration[];
  for (const [key, list] of doc.fields) {
    const command = LISTS.get(key);
    if (!command) continue;
    for (const item of itemsOf(list)) {
      if (item.kind !== 'object') report.fail('syntax', `Each item of "${key}" must be an object.`, item.span);
      const draft: Draft = { command, fields: new Map(), spans: [] };
      for (const [name, value] of item.fields) set(draft, name, value);
      const declaration = finish(draft, item.span, report);
      declarations.push({ ...declaration, frames: declaration.frames ?? doc.frames });
    }
  }
  return declarations;
}

/** Every declaration of every frame, in source order. */
export function readStatements(source: Slice, report: Reporter): Declaration[] {
  const scanner = new Scanner(source, report);
  const reader = new StatementReader(scanner);
  const declarations: Declaration[] = [];
  while (!scanner.done) {
    if (scanner.eat(/[\s;]+|(?:#|\/\/).*/y)) continue;
    report.recover(
      () => {
        const statement = reader.read();
        for (const part of statement.command === 'doc' ? unfold(statement, report) : [statement])
          declarations.push(part);
      },
      () => reader.skip(),
    );
  }
  return declarations;
}
