import type { Direction } from '../../model/base.js';
import type { GraphDiagram, GraphEdge, GraphLegendEntry } from '../../model/graph.js';
import type { Label } from '../../model/label.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { GraphDraft } from '../graph-draft.js';
import { type AttributeList, readChoice } from '../syntax/attribute-list.js';
import { CONNECTORS, DIRECTIONS, PropertyReader } from './properties.js';
import type { Chain, Mention, Statement } from './statements.js';

const OTHER_KINDS = new Map([
  ['sequence-diagram', 'sequence diagrams'],
  ['entity-relationship-diagram', 'entity relationship diagrams'],
  ['bpmn-diagram', 'BPMN diagrams'],
]);

/**
 * Properties after the last name of `a > b [color: red]` are the connection's when they give only a colour
 * and no other name in the chain has any. Otherwise they are that node's.
 */
function connectionProperties({ lists, connectors, properties }: Chain): AttributeList | undefined {
  if (properties || !connectors.length) return properties;
  const mentions = lists.flat();
  const last = mentions.pop()?.properties;
  const isAlone = mentions.every((mention) => !mention.properties.keys.length);
  return isAlone && last?.keys.join() === 'color' ? last : undefined;
}

export class EraserGraph {
  private readonly draft: GraphDraft;
  private readonly properties: PropertyReader;
  private readonly legend: GraphLegendEntry[] = [];
  /** Nodes that a declaration has placed, which a connection in a group then leaves where they are. */
  private readonly declared = new Set<string>();
  private title?: Label;
  private direction?: Direction;
  private usualDirection?: Direction;

  constructor(private readonly report: Reporter) {
    this.draft = new GraphDraft(report);
    this.properties = new PropertyReader(report);
  }

  build(statements: readonly Statement[]): GraphDiagram {
    this.addFrame(statements, undefined);
    this.addContent(statements, undefined);
    const nodes = [...this.draft.nodes.values()];
    const isArchitecture = nodes.some(({ icon }) => icon) && nodes.every(({ shape }) => shape !== 'diamond');
    const heading = {
      type: 'eraser',
      title: this.title,
      direction: this.direction ?? this.usualDirection ?? (isArchitecture ? 'LR' : 'TB'),
      legend: this.legend.length ? this.legend : undefined,
      appearance: this.properties.appearance,
    };
    return this.draft.finish(heading, 'a > b');
  }

  /** Settings and groups come first, because a connection may name a group before its block. */
  private addFrame(statements: readonly Statement[], parent: string | undefined): void {
    for (const statement of statements) {
      if (statement.kind === 'header') this.setKind(statement.name);
      if (statement.kind === 'setting') this.set(statement.key, statement.value, parent);
      if (statement.kind !== 'group') continue;
      const { name, body } = statement;
      if (this.draft.has(name.text)) this.report.error('duplicate', `${quoted(name.text)} is defined twice.`, name);
      this.addFrame(body, this.draft.group(name, parent).id);
    }
  }

  private setKind(name: Slice): void {
    const other = OTHER_KINDS.get(name.text);
    if (other) this.refuse(other, name);
    this.usualDirection = name.text.startsWith('cloud') ? 'LR' : 'TB';
  }

  private refuse(kind: string, span: Slice): never {
    const hint = 'Only its flow charts and architecture diagrams are. Write this one in Mermaid.';
    return this.report.fail('unsupported', `Eraser's ${kind} are not drawn.`, span, hint);
  }

  private set(key: Slice, value: Slice, parent: string | undefined): void {
    if (key.text === 'title') this.title = this.properties.label(value);
    else if (key.text !== 'direction') this.properties.set(key, value);
    else {
      const direction = readChoice(value, 'direction', DIRECTIONS, this.report);
      const group = parent === undefined ? undefined : this.draft.groups.get(parent);
      if (group) group.direction = direction;
      else this.direction = direction;
    }
  }

  private addContent(statements: readonly Statement[], parent: string | undefined): void {
    for (const statement of statements) {
      if (statement.kind === 'chain') this.addChain(statement, parent);
      if (statement.kind === 'group') {
        const { name, properties, body } = statement;
        const fields = { label: this.properties.label(name), ...this.properties.box(properties, 'group') };
        Object.assign(this.draft.group(name, parent), fields);
        this.addContent(body, name.text);
      }
      if (statement.kind === 'legend') {
        statement.properties.warnUnused('a legend');
        this.report.limit('nodes', this.legend.length + statement.entries.length);
        for (const entry of statement.entries) this.legend.push(this.properties.legendEntry(entry));
      }
    }
  }

  private addChain(chain: Chain, parent: string | undefined): void {
    const { lists, connectors } = chain;
    const own = connectionProperties(chain);
    for (const { name, properties } of lists.flat()) {
      this.mention(name, properties === own ? undefined : properties, parent);
      if (!connectors.length) this.declare(name, parent);
    }
    const fields = { label: this.properties.label(chain.label), ...(own && this.properties.edge(own)) };
    connectors.forEach((connector, index) => {
      this.connect(lists[index] ?? [], lists[index + 1] ?? [], connector, fields);
    });
  }

  private connect(
    left: readonly Mention[],
    right: readonly Mention[],
    connector: Slice,
    fields: Partial<GraphEdge>,
  ): void {
    const form = CONNECTORS.get(connector.text);
    this.report.limit('edges', left.length * right.length, connector);
    for (const first of left) {
      for (const second of right) {
        const [from, to] = form?.backward ? [second, first] : [first, second];
        this.draft.connect({ ...form, ...fields, from: from.name.text, to: to.name.text }, connector);
      }
    }
  }

  private mention(name: Slice, properties: AttributeList | undefined, parent: string | undefined): void {
    const { draft } = this;
    const group = draft.groups.get(name.text);
    const isNew = !draft.has(name.text);
    if (isNew && draft.groups.has(/^(.+)\.\w+$/.exec(name.text)?.[1] ?? '') && parent === undefined) {
      this.refuse('entity relationship diagrams', name);
    }
    if (isNew && draft.nodes.has(/^(?:de)?activate (.+)/.exec(name.text)?.[1] ?? '')) {
      this.refuse('sequence diagrams', name);
    }
    const element = group ?? draft.node(name);
    if (isNew) Object.assign(element, { label: this.properties.label(name), parent }, this.properties.plainBox());
    if (!properties?.keys.length) return;
    const { style, ...fields } = this.properties.box(properties, group ? 'group' : 'node');
    Object.assign(element, fields, style && { style: { ...element.style, ...style } });
  }

  private declare(name: Slice, parent: string | undefined): void {
    const node = this.draft.nodes.get(name.text);
    if (!node) return;
    if (!this.declared.has(node.id) || node.parent === undefined) {
      node.parent = parent ?? node.parent;
    } else if (parent !== undefined && parent !== node.parent) {
      const hint = `Names are unique. For a second node that reads the same, write: Other [label: ${quoted(node.id)}]`;
      this.report.warn('duplicate', `${quoted(node.id)} is drawn only in ${quoted(node.parent)}.`, name, hint);
    }
    this.declared.add(node.id);
  }
}
