import type { GraphDiagram, TableCell } from '../../../model/graph.js';
import { type Label, plainLabel } from '../../../model/label.js';
import { quoted } from '../../../source/reporter.js';
import { type Slice, trimSlice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import type { MermaidFamily } from '../family.js';
import { MermaidGraphDraft } from '../graph-draft.js';
import { mermaidLabel } from '../label.js';
import { type MermaidReader, withoutComment } from '../reader.js';
import { ELEMENT_FIELDS, type Field, oneOf, RELATIONSHIPS, REQUIREMENT_FIELDS, TYPES } from './vocabulary.js';

/** A name may hold spaces and hyphens; it ends before a relationship, a brace or a class. */
const NAME = /(?:[^\n{}<>:;%"-]|%(?!%)|-(?![^\S\n]|\w{1,20}[^\S\n]{0,20}->))+/y;
const DEFINITION = /\w+(?=[^\S\n]+(?:"[^"\n]*"|[^\n{<>"]{1,200})(?::::[^\n{]{1,200})?\s{0,200}\{)/y;
const VALUE = /(?:[^\n{}]|\{[^\n{}]*\})*/y;

function takeName({ scanner }: MermaidGraphDraft): Slice {
  scanner.skipSpaces();
  return scanner.eatQuoted() ?? trimSlice(scanner.expect(NAME, 'the name of a requirement or an element'));
}

function takeField({ scanner, report }: MermaidGraphDraft, fields: readonly Field[], values: Map<string, Label>): void {
  const keywords = fields.map(({ keyword }) => keyword);
  const written = scanner.expect(/\w+/y, `one of ${keywords.join(', ')}`);
  const name = oneOf(keywords, written, 'a field of this block', report);
  scanner.expect(/[^\S\n]*:[^\S\n]*/y, 'a colon');
  const inQuotes = scanner.eatQuoted();
  const value = inQuotes ?? withoutComment(trimSlice(scanner.expect(VALUE, 'a value')));
  const allowed = fields.find(({ keyword }) => keyword === name)?.values;
  if (values.has(name)) report.warn('no-effect', `${quoted(name)} is given twice; the later value is shown.`, written);
  if (allowed) values.set(name, plainLabel(oneOf(allowed, value, `a value of ${quoted(name)}`, report)));
  else values.set(name, mermaidLabel(value, report, inQuotes !== undefined));
}

function takeFields(draft: MermaidGraphDraft, fields: readonly Field[]): TableCell[][] {
  const { scanner, report } = draft;
  const brace = trimSlice(scanner.expect(/\s*\{/y, '"{"'));
  const values = new Map<string, Label>();
  for (scanner.skipWhitespace(); !scanner.eat('}'); scanner.skipWhitespace()) {
    if (scanner.done) report.fail('syntax', 'This block is never closed.', brace, 'Close it with "}".');
    if (scanner.sees(/%%|#/y)) scanner.takeLine();
    else {
      report.recover(
        () => takeField(draft, fields, values),
        () => scanner.eat(/[^\n}]+/y),
      );
    }
  }
  return fields.flatMap(({ keyword, caption }): TableCell[][] => {
    const label = values.get(keyword);
    return label?.length ? [[{ label: plainLabel(caption), tone: 'quiet' }, { label }]] : [];
  });
}

/** `functionalRequirement name:::class { fields }` */
function takeDefinition(draft: MermaidGraphDraft, written: Slice): void {
  const { report } = draft;
  let type = 'requirement';
  report.recover(() => {
    type = oneOf(TYPES, written, 'a type of requirement', report);
  });
  const name = takeName(draft);
  draft.eatClasses(name);
  const isElement = type === 'element';
  const rows = takeFields(draft, isElement ? ELEMENT_FIELDS : REQUIREMENT_FIELDS);
  if (draft.nodes.has(name.text)) {
    report.warn('no-effect', `${quoted(name.text)} is defined twice; the later definition is shown.`, name);
  }
  const stereotype = type.replace(/[A-Z]/, ' $&').replace(/^./, (letter) => letter.toUpperCase());
  const compartments = rows.length ? [{ rows, ruled: true }] : [];
  const node = { id: name.text, label: mermaidLabel(name, report, true), stereotypes: [stereotype], compartments };
  draft.addNode(isElement ? { ...node, hue: 1 } : node, name);
}

/** `a - satisfies -> b`, `b <- satisfies - a` or `a:::class`. Gives the names that it needs. */
function takeRelationship(draft: MermaidGraphDraft): Slice[] {
  const { scanner, report } = draft;
  const first = takeName(draft);
  if (scanner.sees(/[^\S\n]*:::/y)) {
    draft.eatClasses(first);
    return [];
  }
  scanner.skipSpaces();
  const pointsLeft = scanner.expect(/<-|-/y, 'a relationship, such as "- satisfies ->"').text === '<-';
  scanner.skipSpaces();
  const word = scanner.expect(/\w+/y, 'a type of relationship');
  const type = oneOf(RELATIONSHIPS, word, 'a type of relationship', report);
  scanner.skipSpaces();
  scanner.expect(pointsLeft ? '-' : '->', pointsLeft ? '"-"' : '"->"');
  const second = takeName(draft);
  const [from, to] = pointsLeft ? [second.text, first.text] : [first.text, second.text];
  const look =
    type === 'contains'
      ? ({ line: 'solid', fromHead: 'ring-plus', toHead: 'none' } as const)
      : ({ line: 'dashed', fromHead: 'none', toHead: 'open-arrow' } as const);
  draft.addEdge({ from, to, label: plainLabel(`«${type}»`), ...look }, word);
  return [first, second];
}

function parse(reader: MermaidReader): GraphDiagram {
  const draft = new MermaidGraphDraft(reader);
  const { scanner, report, nodes } = draft;
  const needed: Slice[] = [];
  draft.eachStatement(() => {
    const type = scanner.eat(DEFINITION);
    if (type) takeDefinition(draft, type);
    else if (scanner.sees('#')) scanner.takeLine();
    else if (!draft.eatDirection() && !draft.eatStyling()) needed.push(...takeRelationship(draft));
  });
  const defined = [...nodes.keys()];
  for (const name of needed) {
    if (nodes.has(name.text)) continue;
    const message = `${quoted(name.text)} is not defined; it is drawn as an empty box.`;
    report.warn('unknown-id', message, name, didYouMean(name.text, defined));
    draft.addNode({ id: name.text, label: plainLabel(name.text), compartments: [], hue: 'gray' }, name);
  }
  return draft.finish('requirement');
}

export const requirement: MermaidFamily = { keywords: ['requirementDiagram', 'requirement'], parse };
