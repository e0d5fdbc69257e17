import type { Head } from '../../model/base.js';
import { defined } from '../../model/fields.js';
import type { GraphDiagram, GraphEdge, GraphElement, GraphGroup, GraphNode, RecordField } from '../../model/graph.js';
import { type Label, stackLabels } from '../../model/label.js';
import { headingOf, rowsOf, wordingOf } from '../../model/node-text.js';
import type { Reporter } from '../../source/reporter.js';
import { DOT_HEADS, DOT_LINES, DOT_SHAPES, DOT_SPLINES, NEAREST_SHAPES } from './dot-names.js';
import { type Capacity, edgeName, Losses } from './losses.js';
import { type Entry, indented, nodesIn, outlineOf } from './outline.js';
import { plainText } from './plain-text.js';

/** Strings are already escaped. */
type Attributes = Readonly<Record<string, string | number | undefined>>;

const DECORATION = ['id', 'detail', 'style', 'classes', 'link', 'tooltip'] as const;
const CAPACITY: Capacity = {
  diagram: ['direction', 'title', 'subtitle', 'curve', 'nodeSpacing', 'rankSpacing'],
  node: [...DECORATION, 'parent', 'shape', 'record', 'compartments', 'stereotypes', 'body'],
  group: [...DECORATION, 'parent', 'variant'],
  edge: [...DECORATION, 'line', 'fromHead', 'toHead', 'fromLabel', 'toLabel', 'length', 'unranked'],
};
const HELD_STYLE = ['fill', 'stroke', 'strokeWidth', 'dash', 'color', 'fontSize', 'monospace'];
const GROUP_STYLES = { boundary: 'dashed', composite: 'rounded', region: 'dashed', invisible: 'invis' } as const;
const PIXELS_PER_INCH = 72;
const BARE_WORD = /^(?!(?:node|edge|graph|digraph|subgraph|strict)$)[a-z_]\w*$/i;

/** Graphviz reads entities in every string. */
function escaped(text: string): string {
  return text
    .replace(/["\\]/g, '\\$&')
    .replace(/&(?=#?\w+;)/g, '&amp;')
    .replace(/\p{Cc}/gu, (control) => (control === '\n' ? '\\n' : ' '));
}

function word(value: string | number): string {
  return typeof value === 'number' ? String(Number(value.toFixed(3))) : BARE_WORD.test(value) ? value : `"${value}"`;
}

function assignments(attributes: Attributes): string[] {
  return Object.entries(attributes).flatMap(([key, value]) => (value === undefined ? [] : [`${key}=${word(value)}`]));
}

function statement(subject: string, attributes: Attributes): string {
  const list = assignments(attributes).join(', ');
  return list ? `${subject} [${list}]` : subject;
}

class DotWriter {
  /** An edge reaches a cluster by way of a node inside it. */
  private readonly anchors = new Map<string, string>();
  private readonly ends: ReadonlySet<string>;

  constructor(
    private readonly graph: GraphDiagram,
    private readonly losses: Losses,
  ) {
    this.ends = new Set(graph.edges.flatMap(({ from, to }) => [from, to]));
  }

  statements(): string[] {
    const { graph } = this;
    const members = this.members(outlineOf(graph));
    const title = this.text(stackLabels([graph.title, graph.subtitle]), 'title') || undefined;
    const inches = (pixels: number | undefined): number | undefined => pixels && pixels / PIXELS_PER_INCH;
    const settings = assignments({
      rankdir: graph.direction === 'TB' ? undefined : graph.direction,
      label: title,
      labelloc: title && 't',
      splines: graph.curve && DOT_SPLINES[graph.curve],
      nodesep: inches(graph.nodeSpacing),
      ranksep: inches(graph.rankSpacing),
      compound: this.anchors.size ? 'true' : undefined,
    });
    return [...settings, 'node [shape=box]', ...members, ...graph.edges.map((edge) => this.edge(edge))];
  }

  private text(label: Label | undefined, place: string): string {
    return escaped(plainText(this.losses, label ?? [], place));
  }

  private decoration(
    { style = {}, classes, link, tooltip }: GraphElement,
    place: string,
    styles: readonly (string | undefined)[],
  ): Attributes {
    this.losses.noteFields(style, HELD_STYLE, place, (key) => `the style "${key}"`);
    const words = new Set([...styles, style.fill && 'filled', style.dash?.length ? 'dashed' : undefined]);
    return {
      style: [...words].filter(Boolean).join(',') || undefined,
      fillcolor: style.fill,
      color: style.stroke,
      penwidth: style.strokeWidth,
      fontcolor: style.color,
      fontsize: style.fontSize,
      fontname: style.monospace ? 'monospace' : undefined,
      class: classes && escaped(classes.join(' ')),
      URL: link && escaped(link.href),
      target: link?.target,
      tooltip: tooltip && escaped(tooltip),
    };
  }

  private members(entries: readonly Entry[]): string[] {
    return entries.flatMap((entry) =>
      'node' in entry ? [this.node(entry.node)] : this.cluster(entry.group, entry.entries),
    );
  }

  private cluster(group: GraphGroup, entries: readonly Entry[]): string[] {
    const { id, variant } = group;
    const [first] = nodesIn(entries);
    if (this.ends.has(id)) this.anchors.set(id, first?.id ?? id);
    const settings = {
      label: this.text(wordingOf(group), id),
      ...this.decoration(group, id, [variant && GROUP_STYLES[variant]]),
    };
    // A cluster takes on the attributes of the one round it, and an empty one is not drawn.
    const resets = this.inheritedBy(group);
    const filler = first ? [] : [statement(word(escaped(id)), { shape: 'point', style: 'invis' })];
    const own = defined(settings);
    const body = [...assignments({ ...resets, ...own }), ...filler, ...this.members(entries)];
    return [`subgraph ${word(escaped(`cluster_${id}`))} {`, ...indented(body), '}'];
  }

  /** Empty values for what the enclosing cluster sets. */
  private inheritedBy({ parent }: GraphGroup): Attributes {
    const outer = this.graph.groups.find(({ id }) => id === parent);
    const set = outer ? this.decoration(outer, outer.id, [outer.variant && GROUP_STYLES[outer.variant]]) : {};
    return Object.fromEntries(Object.entries(set).map(([key, value]) => [key, value === undefined ? undefined : '']));
  }

  /** The label of a node of the shape `record`, whose outermost list runs across the ranks. */
  private record(node: GraphNode): string | undefined {
    const cell = (label: Label): string => this.text(label, node.id).replace(/[{}|<>]/g, '\\$&');
    const fieldOf = (field: RecordField): string =>
      'label' in field ? cell(field.label) : `{${field.fields.map(fieldOf).join('|')}}`;
    const bands = rowsOf(node).map((rows) => rows.map((row) => `${cell(row)}\\l`).join(''));
    const cells = node.record?.fields.map(fieldOf) ?? (node.compartments && [cell(headingOf(node)), ...bands]);
    const runsAcross = (node.record?.flow === 'row') === /TB|BT/.test(this.graph.direction);
    return cells && (runsAcross ? cells.join('|') : `{${cells.join('|')}}`);
  }

  private node(node: GraphNode): string {
    const { id, shape = 'rectangle' } = node;
    const record = this.record(node);
    if (!DOT_SHAPES[shape]) this.losses.note(`the shape "${shape}"`, id, 'the nearest is written');
    const [name = 'box', style] = DOT_SHAPES[NEAREST_SHAPES[shape] ?? shape] ?? [];
    const label = record ?? this.text(headingOf(node), id);
    return statement(word(escaped(id)), {
      label: label === id ? undefined : label,
      shape: record === undefined ? (name === 'box' ? undefined : name) : 'record',
      ...this.decoration(node, id, [style]),
    });
  }

  private head(head: Head, place: string): string {
    if (!DOT_HEADS[head]) this.losses.note(`the head "${head}"`, place, 'the nearest is written');
    return DOT_HEADS[head] ?? (head === 'cross' ? 'tee' : 'odot');
  }

  private edge(edge: GraphEdge): string {
    const { from, to } = edge;
    const place = edgeName(edge);
    const [tail, tip] = [this.head(edge.fromHead, place), this.head(edge.toHead, place)];
    const end = (id: string): string => word(escaped(this.anchors.get(id) ?? id));
    const cluster = (id: string): string | undefined => (this.anchors.has(id) ? escaped(`cluster_${id}`) : undefined);
    return statement(`${end(from)} -> ${end(to)}`, {
      label: this.text(wordingOf(edge), place) || undefined,
      taillabel: this.text(edge.fromLabel, place) || undefined,
      headlabel: this.text(edge.toLabel, place) || undefined,
      dir: tail === 'none' ? (tip === 'none' ? 'none' : undefined) : tip === 'none' ? 'back' : 'both',
      arrowtail: tail === 'none' || tail === 'normal' ? undefined : tail,
      arrowhead: tip === 'none' || tip === 'normal' ? undefined : tip,
      ltail: cluster(from),
      lhead: cluster(to),
      minlen: edge.length,
      constraint: edge.unranked ? 'false' : undefined,
      id: edge.id && escaped(edge.id),
      ...this.decoration(edge, place, [DOT_LINES[edge.line]]),
    });
  }
}

/** Any graph in Graphviz's DOT. */
export function writeDot(graph: GraphDiagram, report: Reporter): string {
  const losses = new Losses('DOT');
  losses.noteBeyond(CAPACITY, graph);
  const statements = new DotWriter(graph, losses).statements();
  losses.warn(report);
  return `${['digraph {', ...indented(statements), '}'].join('\n')}\n`;
}
