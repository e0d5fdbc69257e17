import type { Editable } from '../../../model/fields.js';
import type { GraphDiagram, GraphEdge, GraphGroup, GraphNode } from '../../../model/graph.js';
import type { NamedHue } from '../../../model/hue.js';
import { type Slice, type Span, unquote } from '../../../source/span.js';
import { GraphDraft } from '../../graph-draft.js';
import type { Arrow } from '../arrows.js';
import { directionOf } from '../direction.js';
import { Metadata } from '../metadata.js';
import type { DgmoReader, Element } from '../reader.js';
import type { TagValue } from '../tags.js';
import { stacked } from '../text.js';

/** A node or a group, with what has been said of it on all its lines. */
export interface Thing<Drawn extends GraphNode | GraphGroup = GraphNode | GraphGroup> {
  readonly drawn: Editable<Drawn>;
  readonly metadata: Metadata;
  /** Where it was first named. */
  readonly name: Slice;
  /** Whether it has a line of its own, rather than only being pointed at. */
  isDeclared?: boolean;
}

export interface Link {
  readonly from: Thing;
  readonly to: Thing;
  readonly edge: Partial<Editable<GraphEdge>>;
  readonly metadata: Metadata;
  readonly span: Span;
}

/** The nodes, groups and links of any of the types that are graphs. Each is known by its name. */
export class Network {
  readonly nodes = new Map<string, Thing<GraphNode>>();
  /** While they are being read, groups have their names in brackets as ids, which no node's can meet. */
  readonly groups = new Map<string, Thing<GraphGroup>>();
  readonly links: Link[] = [];

  constructor(readonly reader: DgmoReader) {}

  /** The node with this name. `parent` holds it if this is its first mention. */
  node({ name, hue, metadata }: Pick<Element, 'name' | 'hue'> & Partial<Element>, parent?: Thing): Thing<GraphNode> {
    const id = unquote(name).text;
    if (!id) this.reader.report.fail('syntax', 'Expected a name.', name);
    const drawn = { id, label: this.reader.label(name), parent: parent?.drawn.id };
    return this.mention(this.nodes, { drawn, name, metadata: new Metadata() }, hue, metadata);
  }

  group({ name, hue, metadata }: Element): Thing<GraphGroup> {
    const drawn = { id: `[${name.text}]`, label: this.reader.label(name) };
    return this.mention(this.groups, { drawn, name, metadata: new Metadata() }, hue, metadata);
  }

  /** Gives something a line of its own inside `parent`. A group stays where it was first declared. */
  declare<Declared extends Thing>(thing: Declared, parent: Thing | undefined): Declared {
    const isSettled = thing.isDeclared && this.groups.has(thing.drawn.id);
    if (parent && !isSettled) thing.drawn.parent = parent.drawn.id;
    thing.isDeclared = true;
    return thing;
  }

  link(from: Thing, to: Thing, edge: Link['edge'], span: Span, metadata: Metadata = new Metadata()): void {
    this.reader.report.limit('edges', this.links.push({ from, to, edge, metadata, span }), span);
  }

  /** What an arrow says of its edge. */
  edgeOf({ label, hue, isAsync, isMutual }: Arrow): Link['edge'] {
    const line = isAsync ? 'dashed' : 'solid';
    return {
      label: label.text ? this.reader.label(label) : undefined,
      hue,
      line,
      fromHead: isMutual ? 'arrow' : 'none',
    };
  }

  parentOf({ drawn }: Thing): Thing<GraphGroup> | undefined {
    return this.groups.get(drawn.parent ?? '');
  }

  /** Colours everything by its tag, and writes the rest of its metadata under its name. */
  finish(type: string, usualDirection: 'TB' | 'LR', example: string): GraphDiagram {
    const { reader, nodes, groups } = this;
    const { tags } = reader;
    const draft = new GraphDraft(reader.report);
    // A name that is only pointed at, and that a group has, means the group.
    for (const [name, { isDeclared }] of nodes) if (!isDeclared && groups.has(`[${name}]`)) nodes.delete(name);
    const idOf = (id: string): string => (groups.has(id) && !nodes.has(id.slice(1, -1)) ? id.slice(1, -1) : id);
    const own = new Map([...groups.values(), ...nodes.values()].map((thing) => [thing, tags.take(thing.metadata)]));
    const tagOf = (thing: Thing | undefined): TagValue | undefined =>
      thing && (own.get(thing) ?? tagOf(this.parentOf(thing)));
    const placed = <Drawn extends GraphNode | GraphGroup>({ drawn, metadata }: Thing<Drawn>): Editable<Drawn> => {
      reader.ignoreCollapsed(metadata);
      const detail = stacked([drawn.detail, reader.prose(metadata.takeAll('description')), ...reader.facts(metadata)]);
      return { ...drawn, detail, parent: drawn.parent && idOf(drawn.parent) };
    };

    for (const [id, group] of groups) {
      const tag = own.get(group);
      draft.groups.set(idOf(id), { ...placed(group), id: idOf(id), hue: group.drawn.hue ?? (tag && tags.hueOf(tag)) });
    }
    for (const [id, node] of nodes) {
      const tagged = node.drawn.label.length ? tags.hueOf(tagOf(node)) : undefined;
      draft.nodes.set(id, { ...placed(node), hue: node.drawn.hue ?? tagged });
    }
    for (const { from, to, edge, metadata, span } of this.links) {
      const hue = edge.hue ?? tags.ownHue(metadata);
      const detail = stacked([edge.detail, ...reader.facts(metadata)]);
      draft.connect({ ...edge, from: idOf(from.drawn.id), to: idOf(to.drawn.id), hue, detail }, span);
    }
    if (tags.legend) for (const node of draft.nodes.values()) node.hue ??= node.label.length ? 'gray' : undefined;
    const legend = reader.legend?.map((entry) => (entry.hue ? entry : { ...entry, heading: true }));
    return draft.finish({ type, direction: directionOf(reader, usualDirection), legend }, example);
  }

  private mention<Drawn extends GraphNode | GraphGroup>(
    known: Map<string, Thing<Drawn>>,
    fresh: Thing<Drawn>,
    hue: NamedHue | undefined,
    metadata: Metadata | undefined,
  ): Thing<Drawn> {
    const thing = known.get(fresh.drawn.id) ?? fresh;
    known.set(fresh.drawn.id, thing);
    this.reader.report.limit('nodes', this.nodes.size + this.groups.size, fresh.name);
    if (hue) thing.drawn.hue = hue;
    for (const field of metadata?.takeRest() ?? []) thing.metadata.add(field);
    return thing;
  }
}
