import type { Head, LineKind } from '../../../model/base.js';
import type { GraphDiagram, GraphNode } from '../../../model/graph.js';
import type { NamedHue } from '../../../model/hue.js';
import { type Label, plainLabel } from '../../../model/label.js';
import type { Outline } from '../../../source/lines.js';
import { quoted } from '../../../source/reporter.js';
import { type Slice, subSlice, unquote } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { readChain } from '../arrows.js';
import { DIRECTION_OPTIONS } from '../direction.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import { cut, flatLines, listOf, part } from '../text.js';
import { type Link, Network, type Thing } from './network.js';

const MODIFIERS = new Map<string, NamedHue>([
  ['interface', 'blue'],
  ['abstract', 'purple'],
  ['enum', 'yellow'],
]);

function relation(line: LineKind, fromHead: Head, toHead: Head, backward?: boolean): Link['edge'] {
  return { line, fromHead, toHead, backward };
}

/** A parent is laid out above its children. */
const RELATIONS = new Map([
  ['--|>', relation('solid', 'none', 'triangle', true)],
  ['..|>', relation('dashed', 'none', 'triangle', true)],
  ['*--', relation('solid', 'diamond', 'none')],
  ['o--', relation('solid', 'hollow-diamond', 'none')],
  ['..>', relation('dashed', 'none', 'open-arrow')],
]);
const RELATION = /--\|>|\.\.\|>|\*--|(?<!\S)o--|\.\.>/;
const STATIC = '{static}';

/** The name that opens a text, and the label after it, with or without a colon. */
export function nameAndLabel(written: Slice): [Slice, Slice | undefined] {
  const end = written.text.startsWith('"') ? written.text.indexOf('"', 1) + 1 : written.text.search(/[\s:]|$/);
  const rest = part(written, end);
  const label = rest.text.startsWith(':') ? part(rest, 1) : rest;
  return [subSlice(written, 0, end), label.text ? label : undefined];
}

class ClassReader {
  readonly network: Network;
  private readonly members = new Map<Thing, Slice[]>();

  constructor(private readonly reader: DgmoReader) {
    this.network = new Network(reader);
  }

  read(): GraphDiagram {
    const { reader, network } = this;
    reader.each(reader.body, (outline) => this.statement(outline));
    for (const node of network.nodes.values()) {
      const labels = (this.members.get(node) ?? []).map(({ text }) => ({
        isMethod: /^[^:=]*\(/.test(text),
        label: memberLabel(text),
      }));
      const bands = [false, true]
        .map((wanted) => ({
          rows: labels.filter(({ isMethod }) => isMethod === wanted).map(({ label }) => [{ label }]),
        }))
        .filter(({ rows }) => rows.length);
      node.drawn.compartments = bands.length ? bands : [{ rows: [] }];
    }
    return network.finish('class', 'TB', 'Dog extends Animal');
  }

  private statement({ line, children }: Outline): void {
    if (this.relate(line)) {
      if (children[0])
        this.reader.report.fail('syntax', 'Members go under a class, not under a relationship.', children[0].line);
      return;
    }
    const owner = this.declare(line);
    const members = this.members.get(owner) ?? [];
    this.members.set(owner, members);
    this.reader.each(flatLines(children), (member) => {
      const opensWithArrow = /^(?:--\|>|\.\.|[*o]--|<-|->|~>|[-~][^\s(:][^(:]*[-~]>)/.test(member.text);
      if (!opensWithArrow || !this.relate(member, owner))
        this.reader.report.limit('nodes', members.push(member), member);
    });
  }

  /** `abstract Name extends Parent implements A, B [modifier] (colour)` */
  private declare(line: Slice): Thing {
    const { reader, network } = this;
    const { name: written, hue, metadata } = reader.element(line);
    const [plain, bracketed] = written.text.endsWith(']') ? cut(part(written, 0, -1), '[') : [written];
    const keyword = /^(interface|abstract|enum) (?:class )?/.exec(plain.text);
    const heading = part(plain, keyword?.[0].length ?? 0);
    const clauses = [...heading.text.matchAll(/ (extends|implements) /g)];
    const named = reader.element(part(heading, 0, clauses[0]?.index));
    const node = network.declare(network.node({ name: named.name, hue: hue ?? named.hue, metadata }), undefined);
    const modifier = bracketed?.text ?? keyword?.[1];
    if (bracketed && !MODIFIERS.has(bracketed.text)) {
      const message = `${quoted(bracketed.text)} is not interface, abstract or enum; it is shown as it is.`;
      reader.report.warn('unknown-modifier', message, bracketed, didYouMean(bracketed.text, MODIFIERS.keys()));
    }
    if (modifier) this.modify(node, modifier);
    clauses.forEach(({ 0: opening, 1: word, index }, at) => {
      for (const parent of listOf(part(heading, index + opening.length, clauses[at + 1]?.index))) {
        network.link(
          node,
          network.node({ name: parent }),
          { ...RELATIONS.get(word === 'extends' ? '--|>' : '..|>') },
          parent,
        );
      }
    });
    return node;
  }

  private modify({ drawn, name }: Thing<GraphNode>, modifier: string): void {
    drawn.stereotypes = [modifier];
    if (!this.reader.tags.active) drawn.hue ??= MODIFIERS.get(modifier);
    if (modifier === 'abstract') drawn.label = plainLabel(unquote(name).text, { italic: true });
  }

  /** Reads a relationship, if the line is one. Without a source, it starts from `owner`. */
  private relate(line: Slice, owner?: Thing): boolean {
    const { reader, network } = this;
    const sign = RELATION.exec(line.text)?.[0];
    const chain = sign ? undefined : readChain(line, reader.report);
    const [arrow] = chain?.arrows ?? [];
    const [source, target] = sign
      ? cut(line, RELATION)
      : [chain?.source, arrow && part(line, arrow.written.end - line.start)];
    if (!source || !target) return false;
    const from = source.text ? network.node({ name: source }) : owner;
    if (!from || !target.text)
      return reader.report.fail('syntax', 'Expected a class at each end of this relationship.', line);
    const [name, label] = nameAndLabel(target);
    const plain =
      arrow &&
      ({ ...network.edgeOf(arrow), fromHead: arrow.isMutual ? 'open-arrow' : 'none', toHead: 'open-arrow' } as const);
    const edge = { ...(sign ? RELATIONS.get(sign) : plain), ...(label && { label: reader.label(label) }) };
    network.link(from, network.node({ name }), edge, line);
    return true;
  }
}

/** UML underlines what is static. */
function memberLabel(text: string): Label {
  return text.endsWith(STATIC)
    ? plainLabel(text.slice(0, -STATIC.length).trimEnd(), { underline: true })
    : plainLabel(text);
}

export const classType: DgmoType = {
  keywords: ['class'],
  options: DIRECTION_OPTIONS,
  tagged: true,
  parse: (reader) => new ClassReader(reader).read(),
};
