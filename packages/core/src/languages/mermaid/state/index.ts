import type { GraphDiagram } from '../../../model/graph.js';
import type { Label } from '../../../model/label.js';
import type { Shape } from '../../../model/shape.js';
import { quoted } from '../../../source/reporter.js';
import { type Slice, trimSlice, unquote } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import type { MermaidFamily } from '../family.js';
import { keyword, takeRestOfLine } from '../graph-draft.js';
import { mermaidLabel } from '../label.js';
import type { MermaidReader } from '../reader.js';
import { StateMachine } from './machine.js';

const ID = /(?:[^\s:;{}%<[-]|-(?!-|>)|%(?!%)|<(?!<)|\[(?!\[))+/y;
const KIND = /<<[^\S\n]*\w+[^\S\n]*>>|\[\[\w+\]\]/y;
const KINDS = new Map<string, Shape>([
  ['choice', 'choice'],
  ['fork', 'bar'],
  ['join', 'bar'],
]);
/** Lines without a transition or another note, up to `end note`. */
const NOTE_GOES_ON = /.*(?:\n(?![^\S\n]*note\s|.*-->).*){0,40}?\n[^\S\n]*end[^\S\n]+note\b/iy;
const KEYWORDS = {
  state: /state[^\S\n]+(?![\s:]|-->)/iy,
  note: /note[^\S\n]+(?=(?:left|right)\s+of\s|")/iy,
  click: keyword('click'),
};

function labelOf(written: Slice, { report }: StateMachine): Label {
  return mermaidLabel(written, report, true);
}

function takeId(machine: StateMachine, what = 'the name of a state'): Slice {
  machine.scanner.skipSpaces();
  const id = machine.scanner.expect(ID, what);
  machine.scanner.skipSpaces();
  return id;
}

/** A state or `[*]`, with its classes. */
function takeEnd(machine: StateMachine, role: 'start' | 'end'): Slice {
  const { scanner } = machine;
  scanner.skipSpaces();
  const star = scanner.eat('[*]');
  const id = star ? machine.terminal(role, star) : takeId(machine);
  if (!star) machine.mention(id);
  machine.eatClasses(id);
  scanner.skipSpaces();
  return id;
}

function eatText(machine: StateMachine): Label | undefined {
  return machine.scanner.eat(':') && labelOf(takeRestOfLine(machine.scanner), machine);
}

/** `a`, `a : description` or `a --> b : event` */
function takeStateOrTransition(machine: StateMachine): void {
  const { scanner } = machine;
  let from = takeEnd(machine, 'start');
  if (scanner.sees(/->|--(?!>)|-\.|==>/y)) scanner.expected('the arrow "-->"');
  if (!scanner.sees('-->')) {
    const brace = scanner.eat('{');
    if (brace) machine.openComposite(from, brace);
    else machine.describe(from, eatText(machine) ?? []);
  }
  for (let arrow = scanner.eat('-->'); arrow; arrow = scanner.eat('-->')) {
    const to = takeEnd(machine, 'end');
    const label = eatText(machine);
    const ends = { from: from.text, to: to.text, fromHead: 'none', toHead: 'arrow' } as const;
    machine.addEdge({ ...ends, line: 'solid', ...(label?.length ? { label } : {}) }, arrow);
    from = to;
  }
}

function setKind(machine: StateMachine, id: Slice, written: Slice): void {
  const name = written.text.slice(2, -2).trim();
  const shape = KINDS.get(name.toLowerCase());
  const node = machine.nodes.get(id.text);
  if (node && shape) Object.assign(node, { shape, label: [] });
  else if (node) node.stereotypes = [name];
  if (shape) return;
  const hint = didYouMean(name, KINDS.keys()) ?? 'The kinds are choice, fork and join.';
  machine.report.warn(
    'unknown-shape',
    `${quoted(name)} is not a kind of state; it is shown as a stereotype.`,
    written,
    hint,
  );
}

/** `state "Description" as id`, `state id <<fork>>` or `state id {` */
function takeDeclaration(machine: StateMachine): void {
  const { scanner } = machine;
  let description = scanner.eatQuoted();
  scanner.skipSpaces();
  const id = description && !scanner.eatWord('as') ? description : takeId(machine);
  if (!description && scanner.eat(/as[^\S\n]+(?=")/y)) description = scanner.eatQuoted();
  machine.mention(id);
  machine.eatClasses(id);
  if (description) machine.describe(id, labelOf(description, machine));
  scanner.skipSpaces();
  const kind = scanner.eat(KIND);
  if (kind) setKind(machine, id, kind);
  const brace = scanner.eat(/\s*\{/y);
  if (brace) machine.openComposite(id, trimSlice(brace));
  else machine.describe(id, eatText(machine) ?? []);
}

function takeNoteLines(machine: StateMachine, opener: Slice): Slice {
  const { scanner, report } = machine;
  const start = scanner.offset;
  while (!scanner.done) {
    const text = scanner.since(start);
    if (scanner.eat(/[^\S\n]*end[^\S\n]+note\b/iy)) return text;
    scanner.takeLine();
    scanner.eat('\n');
  }
  return report.fail('syntax', 'This note is never closed.', opener, 'Close it with a line of "end note".');
}

/** `note left of id : text`, the same with lines up to `end note`, or `note "text" as id` */
function takeNote(machine: StateMachine, opener: Slice): void {
  const { scanner } = machine;
  const floating = scanner.eatQuoted();
  if (floating) {
    scanner.expect(/\s*as\b/y, '"as" and a name for the note');
    const id = takeId(machine, 'a name for the note');
    Object.assign(machine.find(id), { shape: 'note', label: labelOf(floating, machine) });
    return;
  }
  const side = scanner.eatWord('left') ? 'left' : 'right';
  scanner.expect(/(?:right)?\s+of/iy, '"of"');
  scanner.skipSpaces();
  const star = scanner.eat(/\[\*\][^\S\n]*/y);
  const id = star ? machine.terminal('start', star) : takeId(machine);
  machine.find(id);
  const text =
    scanner.eat(':') && !scanner.sees(NOTE_GOES_ON) ? takeRestOfLine(scanner) : takeNoteLines(machine, opener);
  machine.addNote(labelOf(unquote(trimSlice(text)), machine), opener, id.text, side);
}

function takeStatement(machine: StateMachine): void {
  const { scanner, report } = machine;
  const { here } = scanner;
  const note = scanner.eat(KEYWORDS.note);
  if (note) takeNote(machine, trimSlice(note));
  else if (scanner.eat(KEYWORDS.state)) takeDeclaration(machine);
  else if (scanner.eat(KEYWORDS.click)) machine.styles.readClick(takeRestOfLine(scanner));
  else if (scanner.eat(/--+(?![->])/y)) machine.divide(here);
  else if (scanner.sees('#')) scanner.takeLine();
  else if (scanner.eat('}'))
    machine.open.pop() ?? report.fail('syntax', 'This "}" has no composite state to close.', here);
  else if (scanner.sees(/scale\s+\d+\s+width|hide empty description/iy)) {
    const statement = scanner.takeLine();
    report.warn('no-effect', `${quoted(statement.text)} has no effect on this picture.`, statement);
  } else if (!machine.eatDirection(machine.composite) && !machine.eatStyling()) takeStateOrTransition(machine);
}

function parse(reader: MermaidReader): GraphDiagram {
  const machine = new StateMachine(reader);
  machine.eachStatement(() => takeStatement(machine));
  return machine.finish();
}

export const state: MermaidFamily = { keywords: ['stateDiagram', 'stateDiagram-v2'], parse };
