import type { Direction } from '../../model/base.js';
import type { GraphDiagram, GraphEdge, GraphNode } from '../../model/graph.js';
import { type Label, labelText } from '../../model/label.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import type { Slice, Span } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { GraphDraft } from '../graph-draft.js';
import { freeId } from '../ids.js';
import { AttributeList } from '../syntax/attribute-list.js';
import { takePhrase } from '../syntax/phrases.js';
import { ARROWS, ElementReader, GROUP_TYPES, NODE_TYPES } from './elements.js';

const ARROW = /-->|->|—>|\.\.>|==>/y;
const ANY_COMMENT = /(?:#|\/\/)[^\n]*/y;
/** After free text, `#` needs a space on each side, so that "Step #1" and "C#" stay whole. */
const COMMENT = String.raw`(?<=\s)(?:#(?!\S)|//)`;
const ATTRIBUTES = String.raw`[[{]\s*["'“]?[\w-]+["'”]?[^\S\n]*:|\{\s*\}`;
const BLOCK = String.raw`\{[^\S\n]*(?:$|#|//)`;
const TITLE_END = new RegExp(COMMENT, 'y');
const LABEL_END = new RegExp(`${COMMENT}|${ATTRIBUTES}|${BLOCK}`, 'my');
const NAME_END = new RegExp(`${COMMENT}|[[{]|${ARROW.source}`, 'y');
const OPENS_BLOCK = new RegExp(BLOCK, 'my');
const OPENERS = /[[{]/y;
const ID = /[\p{L}\p{N}_][\p{L}\p{N}_.-]*/uy;
const ID_AND_COLON = new RegExp(String.raw`${ID.source}[^\S\n]*:(?!//|\d)`, 'uy');
const NODE_KEYWORD = new RegExp(String.raw`node[^\S\n]+(?=${ID.source}[^\S\n]*(?:$|[[{#]|//))`, 'muy');
const GROUP_KEYWORD = /group[^\S\n]+(?=["“]|[^\n{>]*\{)/y;

interface WrittenEdge {
  readonly from: Slice;
  readonly to: Slice;
  readonly fields: Partial<GraphEdge>;
  /** The group in whose block it stands, which takes any node that it makes. */
  readonly parent?: string;
}

export class OpenFlowParser {
  private readonly scanner: Scanner;
  private readonly draft: GraphDraft;
  private readonly elements: ElementReader;
  private readonly open: { id: string; brace: Span }[] = [];
  private readonly edges: WrittenEdge[] = [];
  private readonly memberships: { id: string; group: Slice }[] = [];
  private readonly idsByLabel = new Map<string, string>();
  /** Groups without an id of the author's. They yield their name to a node that wants it. */
  private readonly nameless = new Set<string>();
  private title?: Label;
  private direction: Direction = 'TB';

  constructor(
    source: Slice,
    private readonly report: Reporter,
  ) {
    this.scanner = new Scanner(source, report);
    this.draft = new GraphDraft(report);
    this.elements = new ElementReader(report);
  }

  parse(): GraphDiagram {
    const { scanner, draft, report } = this;
    for (scanner.skipWhitespace(); !scanner.done; scanner.skipWhitespace()) {
      if (scanner.eat(ANY_COMMENT)) continue;
      report.recover(
        () => this.readStatement(),
        () => scanner.takeLine(),
      );
    }
    for (const { brace } of this.open)
      report.error('syntax', 'This { is never closed.', brace, 'End the group with }.');
    for (const { from, to, fields, parent } of this.edges) {
      draft.connect({ ...fields, from: this.resolve(from, parent), to: this.resolve(to, parent) }, from);
    }
    this.applyMemberships();
    return draft.finish({ type: 'openflow', title: this.title, direction: this.direction }, 'a -> b');
  }

  private get parent(): string | undefined {
    return this.open.at(-1)?.id;
  }

  private readStatement(): void {
    const { scanner } = this;
    if (scanner.eat(/flow[^\S\n]*:/iy)) this.title = this.elements.label(takePhrase(scanner, TITLE_END));
    else if (scanner.eat(/direction[^\S\n]*:[^\S\n]*/iy)) this.readDirection();
    else if (scanner.sees('}')) this.closeGroup();
    else if (scanner.sees('[')) this.readTyped();
    else if (scanner.eat(NODE_KEYWORD)) this.readNodeStatement();
    else if (scanner.eat(GROUP_KEYWORD)) this.readGroup();
    else this.readEdges();
    scanner.skipSpaces();
    scanner.eat(ANY_COMMENT);
    if (!scanner.atLineEnd) scanner.expected('the end of the line', 'Write one statement on each line.');
  }

  private readDirection(): void {
    const word = this.scanner.expect(/(?:TB|TD|BT|LR|RL)\b/iy, 'TB, LR, RL or BT').text.toUpperCase();
    this.direction = word === 'TD' ? 'TB' : (word as Direction);
  }

  private closeGroup(): void {
    const brace = this.scanner.take(1);
    if (!this.open.pop()) this.report.fail('syntax', 'This } closes no group.', brace);
  }

  /** `[type] id: Label { … }`, in which the id and the attributes are optional. */
  private readTyped(): void {
    const { scanner } = this;
    scanner.eat(/\[[^\S\n]*/y);
    const type = scanner.expect(/[\w-]+/y, 'a node type', 'Write a node as "[process] id: Label".');
    scanner.expect(/[^\S\n]*\][^\S\n]*/y, '"]" after the type');
    const id = scanner.sees(ID_AND_COLON) ? scanner.eat(ID) : undefined;
    if (id) scanner.eat(/[^\S\n]*:/y);
    const text = takePhrase(scanner, LABEL_END);
    if (!id && !text.text) scanner.expected('a label');
    if (!id && /(?:->|\.\.>|==>) *\[\w+\]/.test(text.text)) {
      this.report.fail(
        'syntax',
        'A node cannot be declared inside an edge.',
        text,
        'Declare both, then join their ids.',
      );
    }
    const isGroup = GROUP_TYPES.has(type.text.toLowerCase());
    const attributes = isGroup ? this.eatGroupAttributes() : AttributeList.eat(scanner, OPENERS);
    this.declare(type, id, text, attributes);
  }

  /** `node id [label: …]`. */
  private readNodeStatement(): void {
    const id = this.scanner.expect(ID, "the node's id");
    const attributes = AttributeList.eat(this.scanner, OPENERS);
    this.declare(attributes.get('type') ?? { ...id, text: 'process' }, id, id, attributes);
  }

  private readGroup(): void {
    const name = takePhrase(this.scanner, NAME_END);
    const attributes = this.eatGroupAttributes();
    if (!this.scanner.sees('{')) this.scanner.expected(`"{" after the group's name`);
    this.declare({ ...name, text: 'group' }, undefined, name, attributes);
  }

  private eatGroupAttributes(): AttributeList {
    const { scanner } = this;
    return scanner.sees(OPENS_BLOCK) ? new AttributeList(this.report) : AttributeList.eat(scanner, OPENERS);
  }

  private declare(type: Slice, given: Slice | undefined, text: Slice, attributes: AttributeList): void {
    const { draft, elements, parent } = this;
    const groupType = GROUP_TYPES.get(type.text.toLowerCase());
    const id = this.claimId(given ?? text, !given && Boolean(groupType));
    const label = elements.label(text.text ? text : id);
    if (groupType) {
      const group = Object.assign(draft.group(id, parent), groupType, { label }, elements.group(attributes));
      const brace = this.scanner.eat('{');
      if (brace) this.open.push({ id: group.id, brace });
    } else {
      const group = attributes.get('parent');
      if (group) this.memberships.push({ id: id.text, group });
      Object.assign(draft.node(id), this.nodeType(type), { label, parent }, elements.node(attributes));
    }
    const shown = labelText((draft.nodes.get(id.text) ?? draft.groups.get(id.text))?.label);
    const holder = this.idsByLabel.get(shown);
    if (holder === undefined || (draft.groups.has(holder) && !groupType)) this.idsByLabel.set(shown, id.text);
  }

  private claimId(wanted: Slice, isNameless: boolean): Slice {
    const { draft } = this;
    if (draft.has(wanted.text) && !isNameless && !this.nameless.has(wanted.text)) {
      const hint = 'Give each an id of its own, as in "[process] id: Label".';
      this.report.error('duplicate', `${quoted(wanted.text)} is declared twice.`, wanted, hint);
    }
    const text = freeId(wanted.text, (id) => draft.has(id));
    if (isNameless) this.nameless.add(text);
    else if (text !== wanted.text) this.idsByLabel.set(wanted.text, text);
    return { ...wanted, text };
  }

  private nodeType(type: Slice): Partial<GraphNode> | undefined {
    const fields = NODE_TYPES.get(type.text.toLowerCase());
    if (fields) return fields;
    const types = [...NODE_TYPES.keys(), ...GROUP_TYPES.keys()];
    const hint = didYouMean(type.text, types) ?? `The types are ${types.join(', ')}.`;
    this.report.warn('unknown-type', `There is no node type ${quoted(type.text)}; a process is drawn.`, type, hint);
    return undefined;
  }

  /** `a ->|label| b -> c { … }`. The attributes go to every edge of the chain. */
  private readEdges(): void {
    const { scanner, parent } = this;
    const chain: WrittenEdge[] = [];
    let from = this.readName('a node or an edge');
    if (!scanner.sees(ARROW)) {
      scanner.expected('an arrow', 'The arrows are ->, -->, ..> and ==>. Declare a node as "[process] id: Label".');
    }
    for (let arrow = scanner.eat(ARROW); arrow; arrow = scanner.eat(ARROW)) {
      const label = this.eatPipedLabel();
      const to = this.readName(`a node after ${quoted(arrow.text)}`);
      chain.push({ from, to, parent, fields: { ...ARROWS.get(arrow.text), ...(label && { label }) } });
      this.report.limit('edges', this.edges.length + chain.length, arrow);
      from = to;
    }
    const shared = this.elements.edge(AttributeList.eat(scanner, OPENERS));
    for (const edge of chain) this.edges.push({ ...edge, fields: { ...edge.fields, ...shared } });
  }

  private eatPipedLabel(): Label | undefined {
    const { scanner } = this;
    scanner.skipSpaces();
    const pipe = scanner.eat('|');
    if (!pipe) return undefined;
    const text = takePhrase(scanner, /\|/y);
    if (!scanner.eat('|')) this.report.fail('syntax', 'This | is never closed.', pipe);
    return this.elements.label(text);
  }

  private readName(what: string): Slice {
    const name = takePhrase(this.scanner, NAME_END);
    return name.text ? name : this.scanner.expected(what);
  }

  /** An edge names its ends by id, or else by label. Any other name makes a process. */
  private resolve(name: Slice, parent: string | undefined): string {
    if (this.draft.has(name.text) && !this.nameless.has(name.text)) return name.text;
    const known = this.idsByLabel.get(name.text);
    if (known !== undefined) return known;
    if (!this.draft.has(name.text)) Object.assign(this.draft.node(name), { label: this.elements.label(name), parent });
    return name.text;
  }

  private applyMemberships(): void {
    const { nodes, groups } = this.draft;
    for (const { id, group } of this.memberships) {
      const holder = groups.get(group.text) ?? groups.get(this.idsByLabel.get(group.text) ?? '');
      const node = nodes.get(id);
      if (holder && node) node.parent = holder.id;
      else this.report.error('unknown-id', `There is no group ${quoted(group.text)}.`, group);
    }
  }
}
