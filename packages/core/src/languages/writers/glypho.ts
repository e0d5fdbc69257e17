import type { GraphDiagram, GraphEdge, GraphNode } from '../../model/graph.js';
import { labelText, stackLabels } from '../../model/label.js';
import { headingOf, rowsOf, wordingOf } from '../../model/node-text.js';
import type { Shape } from '../../model/shape.js';
import type { Color } from '../../model/style.js';
import type { Reporter } from '../../source/reporter.js';
import { OPERATORS, SHAPES } from '../glypho/vocabulary.js';
import { freeId } from '../ids.js';
import { accentOf } from '../styling/accent.js';
import { type Capacity, edgeName, Losses } from './losses.js';
import { type Entry, indented, nodesIn, outlineOf } from './outline.js';
import { plainText } from './plain-text.js';

const CAPACITY: Capacity = {
  diagram: ['direction', 'title', 'subtitle'],
  node: [
    'id',
    'detail',
    'style',
    'classes',
    'parent',
    'shape',
    'position',
    'record',
    'compartments',
    'stereotypes',
    'body',
  ],
  group: ['id', 'detail', 'parent'],
  edge: ['id', 'detail', 'style', 'line', 'fromHead', 'toHead'],
};
const ID = /^[A-Za-z]\w*(?:-\w+)*$/;
const BARE_LABEL = /^\w[\w?!.%+]*$/;
const LETTERS = new Map([...SHAPES].map(([letter, shape]) => [shape, letter]));
const NEAREST_LETTERS: Readonly<Partial<Record<Shape, string>>> = {
  rounded: 'p',
  choice: 'd',
  'double-circle': 'c',
  start: 'c',
  stop: 'c',
  junction: 'c',
  cloud: 'o',
  cylinder: 'o',
  octagon: 'h',
};

function words(parts: readonly (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

function quote(text: string): string {
  if (BARE_LABEL.test(text)) return text;
  return `"${text.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, (control) => (control === '\n' ? '\\n' : ' '))}"`;
}

function asId(name: string): string {
  return ID.test(name) ? name : name.replace(/\W+/g, '_').replace(/^(?![A-Za-z])/, 'n');
}

class GlyphoWriter {
  private readonly ids = new Map<string, string>();
  /** An edge to a group goes to the first node inside it. */
  private readonly anchors = new Map<string, string | undefined>();

  constructor(
    private readonly graph: GraphDiagram,
    private readonly losses: Losses,
  ) {
    const members = [...graph.nodes, ...graph.groups];
    const taken = new Set(members.map(({ id }) => id).filter((id) => ID.test(id)));
    for (const { id } of members) {
      const written = taken.has(id) ? id : freeId(asId(id), (candidate) => taken.has(candidate));
      if (written !== id) losses.note('ids with such characters', id, 'renamed');
      taken.add(written);
      this.ids.set(id, written);
    }
  }

  lines(): string[] {
    const { direction, title, subtitle, nodes, edges } = this.graph;
    const heading = labelText(stackLabels([title, subtitle]), '\n');
    if (heading) this.losses.note('a title', undefined, 'written as a comment');
    const groups = outlineOf(this.graph).flatMap((entry) => ('group' in entry ? this.member(entry) : []));
    return [
      ...(heading ? heading.split(/\p{Cc}/u).map((line) => `// ${line}`) : []),
      ...(direction === 'TB' ? [] : [`>${direction}`]),
      ...this.definitions(),
      ...edges.flatMap((edge) => this.edge(edge) ?? []),
      ...groups,
      ...this.classes(),
      ...this.positions(),
      ...nodes.flatMap((node) => this.rule(node) ?? []),
    ];
  }

  private id(id: string): string {
    return this.ids.get(id) ?? id;
  }

  private color(color: Color | undefined, place: string): string | undefined {
    if (color?.length === 9) this.losses.note('see-through colours', place);
    return color?.length === 7 ? color.replace(/^#(.)\1(.)\2(.)\3$/, '#$1$2$3') : undefined;
  }

  /** Bare ids at the end are left to the edges, if those bring them up in the same order. */
  private definitions(): string[] {
    const { nodes, edges } = this.graph;
    const lines = nodes.map((node) => this.definition(node));
    const needed = lines.findLastIndex((line) => !ID.test(line)) + 1;
    const rest = new Set(nodes.slice(needed).map(({ id }) => id));
    const mentioned = [...new Set(edges.flatMap(({ from, to }) => [from, to]))].filter((id) => rest.has(id));
    const isImplied = [...rest].every((id, index) => id === mentioned[index]) && !this.graph.groups.length;
    return isImplied ? lines.slice(0, needed) : lines;
  }

  private definition(node: GraphNode): string {
    const { shape } = node;
    const id = this.id(node.id);
    if (shape && !LETTERS.has(shape)) this.losses.note(`the shape "${shape}"`, node.id, 'the nearest is written');
    if (node.compartments || node.record) this.losses.note('tables and records', node.id, 'written as lines of text');
    const letter = shape && (LETTERS.get(shape) ?? NEAREST_LETTERS[shape] ?? 'r');
    const text = plainText(this.losses, stackLabels([headingOf(node), ...rowsOf(node).flat()]), node.id);
    return words([
      letter ? `${id}:${letter}` : id,
      text === id ? undefined : quote(text),
      this.color(accentOf(node.style), id),
    ]);
  }

  private edge(edge: GraphEdge): string | undefined {
    const place = edgeName(edge);
    const ends = [edge.from, edge.to].map((id) => (this.anchors.has(id) ? this.anchors.get(id) : id));
    if (ends[0] !== edge.from || ends[1] !== edge.to)
      this.losses.note('edges to groups', place, 'led to a member, if any');
    if (edge.line === 'invisible') this.losses.note('invisible edges', place);
    const isReversed = edge.fromHead !== 'none' && edge.toHead === 'none';
    const [from, to] = isReversed ? ends.toReversed() : ends;
    if (from === undefined || to === undefined || edge.line === 'invisible') return undefined;
    this.losses.noteFields(edge.style ?? {}, ['stroke'], place, (key) => `the style "${key}"`);
    const text = plainText(this.losses, wordingOf(edge), place);
    const operator = this.operator(isReversed ? { ...edge, fromHead: 'none', toHead: edge.fromHead } : edge, place);
    return words([this.id(from) + operator + this.id(to), text && quote(text), this.color(edge.style?.stroke, place)]);
  }

  private operator({ line, fromHead, toHead }: GraphEdge, place: string): string {
    const oneWay = line === 'solid' ? '>' : line === 'thick' ? '=' : '~';
    const operator = toHead === 'none' ? '--' : fromHead === 'none' ? oneWay : '<>';
    const held = { line: 'solid', fromHead: 'none', toHead: 'arrow', ...OPERATORS.get(operator) };
    // Glypho's one broken line stands for dots as well as for dashes.
    if (held.line !== (line === 'dotted' ? 'dashed' : line) || held.fromHead !== fromHead || held.toHead !== toHead) {
      this.losses.note('this line with these heads', place, 'the nearest is written');
    }
    return operator;
  }

  private member(entry: Entry): string[] {
    if ('node' in entry) return [this.id(entry.node.id)];
    const { group, entries } = entry;
    this.anchors.set(group.id, nodesIn(entries)[0]?.id);
    const [id, text] = [this.id(group.id), plainText(this.losses, wordingOf(group), group.id)];
    const opening = text === id ? `@${id}{` : `@${id} ${quote(text)} {`;
    const members = entries.flatMap((inner) => this.member(inner));
    return entries.every((inner) => 'node' in inner)
      ? [`${opening}${members.join(' ')}}`]
      : [opening, ...indented(members), '}'];
  }

  private classes(): string[] {
    const members = new Map<string, Set<string>>();
    for (const { id, classes = [] } of this.graph.nodes) {
      for (const name of classes.map(asId))
        members.set(name, (members.get(name) ?? new Set<string>()).add(this.id(id)));
    }
    return [...members].map(([name, ids]) => `.${name}{${[...ids].join(' ')}}`);
  }

  /** Glypho has no negative coordinates, so the whole picture moves to be rid of them. */
  private positions(): string[] {
    const { nodes } = this.graph;
    const least = (axis: 'x' | 'y'): number =>
      nodes.reduce((low, { position }) => Math.min(low, position?.[axis] ?? 0), 0);
    const [left, top] = [least('x'), least('y')];
    return nodes.flatMap(({ id, position, style: { width, height } = {} }) => {
      if (!position) return [];
      const size = width || height ? `^${Math.round(width ?? 0)}x${Math.round(height ?? 0)}` : '';
      return `${this.id(id)}@${Math.round(position.x - left)},${Math.round(position.y - top)}${size}`;
    });
  }

  private rule({ id, position, style = {} }: GraphNode): string | undefined {
    const held = ['fill', 'stroke', 'strokeWidth', ...(position ? ['width', 'height'] : [])];
    this.losses.noteFields(style, held, id, (key) => `the style "${key}"`);
    const colors = accentOf(style) ? {} : { fill: this.color(style.fill, id), stroke: this.color(style.stroke, id) };
    const properties = Object.entries({ ...colors, 'stroke-width': style.strokeWidth });
    const list = words(properties.map(([name, value]) => (value === undefined ? undefined : `${name}:${value}`)));
    return list ? `$#${this.id(id)}{${list}}` : undefined;
  }
}

/** Any graph in Glypho. */
export function writeGlypho(graph: GraphDiagram, report: Reporter): string {
  const losses = new Losses('Glypho');
  losses.noteBeyond(CAPACITY, graph);
  const lines = new GlyphoWriter(graph, losses).lines();
  losses.warn(report);
  return `${lines.join('\n')}\n`;
}
