import { defined } from '../../../model/fields.js';
import type { Label } from '../../../model/label.js';
import type { SequenceDiagram } from '../../../model/sequence.js';
import type { Line } from '../../../source/lines.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import { Scanner } from '../../../source/scanner.js';
import { type Slice, splitSlice, subSlice, trimSlice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { readColor } from '../../styling/color.js';
import { type MermaidReader, TITLE } from '../reader.js';
import { readSignal } from './arrows.js';
import { Blocks } from './blocks.js';
import { Cast, leadingColor } from './cast.js';
import { readSettings, type SequenceSettings } from './settings.js';
import {
  isStatement,
  KEYWORDS,
  type Keyword,
  keywordOf,
  readText,
  splitAt,
  statementsOf,
  withoutHashComment,
} from './statements.js';

const NUMBER = /\d{1,12}(?:\.\d+)?|\.\d+/y;
/** Notes, blocks and activations count towards the limit on messages, at this many to one. */
const STATEMENTS_PER_EDGE = 4;

export class SequenceParser {
  private readonly report: Reporter;
  private readonly settings: SequenceSettings;
  private readonly cast: Cast;
  private readonly blocks: Blocks;
  private readonly numbering: { shown: boolean; next: number; step: number };
  /** How many activations each participant has open. */
  private readonly active = new Map<string, number>();
  /** Those that `create` and `destroy` have named, until their message comes. */
  private readonly unborn = new Map<string, Slice>();
  private readonly doomed = new Set<string>();
  private boxWord: Slice | undefined;
  private subtitle: Label | undefined;
  private indent = 0;
  private messages = 0;
  private statements = 0;

  constructor(private readonly reader: MermaidReader) {
    this.report = reader.report;
    this.settings = readSettings(reader);
    this.cast = new Cast(this.report, this.settings.styles.participant);
    this.blocks = new Blocks(this.report);
    this.numbering = { shown: this.settings.numbered, next: 1, step: 1 };
  }

  parse(): SequenceDiagram {
    this.reader.eachLine((line) => this.readLine(line), { title: false, isProse: true });
    this.blocks.reportUnclosed();
    if (this.boxWord) this.report.error('syntax', 'This "box" is never closed with "end".', this.boxWord);
    for (const [id, name] of this.unborn) {
      this.report.warn('no-effect', `No message creates ${quoted(id)}, so it is there from the start.`, name);
    }
    for (const participant of this.doomed) this.blocks.add({ kind: 'destroy', participant });
    return {
      kind: 'sequence',
      type: 'sequence',
      ...(this.subtitle && { subtitle: this.subtitle }),
      participants: this.cast.list(this.settings.hideUnused),
      groups: this.cast.groups,
      steps: this.blocks.steps,
      ...defined(this.settings.layout),
    };
  }

  private readLine(line: Line): void {
    const statements = statementsOf(line);
    this.statements += statements.length;
    this.report.limit('edges', this.statements / STATEMENTS_PER_EDGE, line);
    const mayContinue =
      statements.length > 0 &&
      line.indent > this.indent &&
      !statements.some(isStatement) &&
      !line.text.includes('->') &&
      !new Scanner(line, this.report).sees(TITLE);
    if (mayContinue && this.blocks.extendNote(readText(line, this.report).label)) return;
    this.indent = line.indent;
    for (const statement of statements) this.readStatement(statement);
  }

  private readStatement(statement: Slice): void {
    const scanner = new Scanner(statement, this.report);
    const opening = keywordOf(statement);
    if (opening) this.readKeyword(opening.keyword, opening.word, opening.rest);
    else if (scanner.eat(TITLE)) this.reader.headings.title = this.reader.label(scanner.takeRest());
    else this.readMessage(statement);
  }

  private readKeyword(keyword: Keyword, word: Slice, rest: Slice): void {
    const bare = withoutHashComment(rest);
    switch (keyword) {
      case 'participant':
      case 'actor':
        this.cast.declare(keyword, rest);
        break;
      case 'create':
        this.readCreate(rest);
        break;
      case 'destroy':
        this.doomed.add(this.cast.use(bare));
        break;
      case 'activate':
        this.activate(this.cast.use(bare));
        break;
      case 'deactivate':
        this.deactivate(this.cast.use(bare), bare);
        break;
      case 'note':
        this.readNote(rest);
        break;
      case 'autonumber':
        this.readNumbering(bare);
        break;
      case 'subtitle':
        this.subtitle = this.reader.label(rest.text.startsWith(':') ? subSlice(rest, 1) : rest);
        break;
      case 'link':
      case 'links':
        this.cast.addLinks(rest, keyword === 'links');
        break;
      case 'properties':
      case 'details':
        this.cast.declare('participant', splitAt(rest, ':')[0]);
        this.report.warn('no-effect', `${quoted(word.text)} has no effect on a static picture.`, word);
        break;
      default:
        this.readBlockLine(keyword, word, bare);
    }
  }

  private readBlockLine(keyword: Keyword, word: Slice, rest: Slice): void {
    if (keyword === 'end') {
      if (this.boxWord) [this.boxWord, this.cast.openGroup] = [undefined, undefined];
      else this.blocks.close(word);
      if (isStatement(rest)) this.readStatement(rest);
      else if (/^[^#%]/.test(rest.text)) new Scanner(rest, this.report).expected('the end of the line after "end"');
    } else if (this.boxWord) {
      this.report.fail('syntax', 'A box holds only participants.', word, 'Close the box with "end" first.');
    } else if (keyword === 'box') {
      this.cast.openBox(rest);
      this.boxWord = word;
    } else if (keyword === 'rect') {
      const { color, rest: extra } = leadingColor(rest);
      const fill = color ?? (rest.text ? readColor(rest.text, rest, this.report) : undefined);
      if (color && extra.text) this.report.warn('no-effect', 'A "rect" shows no text.', extra);
      this.blocks.openHighlight(word, fill ? { fill } : undefined);
    } else if (keyword === 'else' || keyword === 'and' || keyword === 'option') {
      this.blocks.addSection(word, keyword, readText(rest, this.report).label);
    } else {
      if (keyword === 'par_over') this.report.warn('no-effect', '"par_over" is drawn as "par".', word);
      const operator = keyword === 'par_over' ? 'par' : keyword;
      this.blocks.openFragment(word, operator, readText(rest, this.report).label, this.settings.styles.fragment);
    }
  }

  private readMessage(statement: Slice): void {
    const [head, text] = splitAt(statement, ':');
    const signal = readSignal(head) ?? this.refuse(statement);
    if (/^[<>]/.test(signal.to.text) || /[<-]$/.test(signal.from.text)) {
      const hint = 'The arrows are ->, ->>, <<->>, -x and -), each with one dash or two.';
      this.report.fail(
        'syntax',
        'This is not an arrow.',
        { start: signal.from.end - 1, end: signal.to.start + 1 },
        hint,
      );
    }
    if (!text && /\s/.test(signal.to.text)) {
      this.report.fail('syntax', 'Expected ":" between the receiver and the text of the message.', signal.to);
    }
    this.report.limit('edges', ++this.messages, statement);
    const [from, to] = [this.cast.use(signal.from), this.cast.use(signal.to)];
    const { numbering, settings } = this;
    this.blocks.add({
      kind: 'message',
      from,
      to,
      ...signal.arrow,
      ...(settings.wrap && { wrap: true }),
      ...readText(text, this.report),
      ...(numbering.shown && { number: String(Math.round(numbering.next * 100) / 100) }),
      ...(from !== to && this.unborn.delete(to) && { creates: true }),
      ...(settings.styles.message && { style: settings.styles.message }),
    });
    numbering.next += numbering.step;
    if (this.unborn.delete(from))
      this.report.fail('syntax', `${quoted(from)} must receive the message that creates it.`, signal.from);

    if (signal.activation?.text === '+') this.activate(to);
    else if (signal.activation) this.deactivate(from, signal.activation);
    for (const participant of [from, to]) {
      if (this.doomed.delete(participant)) this.blocks.add({ kind: 'destroy', participant });
    }
  }

  private refuse(statement: Slice): never {
    const [word = ''] = statement.text.split(/\s/, 1);
    const hint = didYouMean(word, KEYWORDS) ?? 'A message looks like "Alice->>Bob: Hello".';
    const message = `Expected a message or a keyword, but found ${quoted(statement.text)}.`;
    return this.report.fail('syntax', message, statement, hint);
  }

  private readCreate(written: Slice): void {
    const scanner = new Scanner(written, this.report);
    const type = scanner.expect(/(?:participant|actor)\b/iy, '"participant" or "actor" after "create"');
    const rest = scanner.takeLine();
    const id = this.cast.declare(type.text, rest);
    if (this.cast.isUsed(id)) {
      const hint = 'Give the new one another id, and use "as" to show the same name.';
      this.report.fail('syntax', `${quoted(id)} has already taken part, so it cannot be created here.`, rest, hint);
    }
    this.unborn.set(id, rest);
  }

  private readNote(written: Slice): void {
    const scanner = new Scanner(written, this.report);
    const place = scanner.expect(/(?:(?:left|right)\s+of|over)\b/iy, '"left of", "right of" or "over"').text;
    const [names, text] = splitAt(scanner.takeLine(), ':');
    if (!text) scanner.expected('":" and the text of the note');
    const { wrap, styles } = this.settings;
    this.blocks.add({
      kind: 'note',
      placement: /^l/i.test(place) ? 'left' : /^r/i.test(place) ? 'right' : 'over',
      participants: splitSlice(names, ',').map((name) => this.cast.use(trimSlice(name))),
      ...(wrap && { wrap }),
      ...readText(text, this.report),
      ...(styles.note && { style: styles.note }),
    });
  }

  private readNumbering(written: Slice): void {
    const scanner = new Scanner(written, this.report);
    this.numbering.shown = !scanner.eatWord('off');
    const start = scanner.eat(NUMBER);
    scanner.skipSpaces();
    const step = scanner.eat(NUMBER);
    if (!scanner.done && !scanner.sees('#')) scanner.expected('a first number and a step, or "off"');
    if (start) [this.numbering.next, this.numbering.step] = [Number(start.text), Number(step?.text ?? 1)];
  }

  private activate(participant: string): void {
    const style = this.settings.styles.activation;
    this.active.set(participant, (this.active.get(participant) ?? 0) + 1);
    this.blocks.add({ kind: 'activate', participant, ...(style && { style }) });
  }

  private deactivate(participant: string, written: Slice): void {
    const open = this.active.get(participant) ?? 0;
    if (open) {
      this.active.set(participant, open - 1);
      this.blocks.add({ kind: 'deactivate', participant });
    } else {
      this.report.warn('no-effect', `${quoted(participant)} is not active here, so nothing ends.`, written);
    }
  }
}
