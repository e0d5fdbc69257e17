import type { Head, LineKind } from '../../model/base.js';
import type { GraphDiagram, GraphEdge, GraphGroup, GraphNode, NodePicture } from '../../model/graph.js';
import { type IconReference, joinLabels, type Label, plainLabel, stackLabels } from '../../model/label.js';
import { headingOf, rowsOf, wordingOf } from '../../model/node-text.js';
import type { Shape } from '../../model/shape.js';
import type { Reporter } from '../../source/reporter.js';
import { SHAPES_BY_NAME } from '../mermaid/shape-names.js';
import { type Capacity, edgeName, Losses } from './losses.js';
import { accessibleLines, COLOR_VARIABLES, CURVE_NAMES, frontMatterOf } from './mermaid-settings.js';
import { quoteLabel, writeStyle, writeUrl } from './mermaid-text.js';
import { type Entry, indented, nodesIn, outlineOf } from './outline.js';

const CAPACITY: Capacity = {
  diagram: [
    'direction',
    'title',
    'subtitle',
    'accessibleTitle',
    'accessibleDescription',
    'appearance',
    'curve',
    'nodeSpacing',
    'rankSpacing',
    'wrapWidth',
  ],
  node: [
    'id',
    'parent',
    'shape',
    'picture',
    'record',
    'compartments',
    'stereotypes',
    'detail',
    'body',
    'icon',
    'style',
    'classes',
    'link',
    'tooltip',
  ],
  group: ['id', 'parent', 'direction', 'detail', 'icon', 'style', 'classes', 'link', 'tooltip'],
  edge: ['id', 'line', 'fromHead', 'toHead', 'fromLabel', 'toLabel', 'detail', 'length', 'curve', 'style'],
};
const HELD_APPEARANCE = [
  'theme',
  'colors',
  'fontFamily',
  'fontSize',
  'transparent',
  'borderStyle',
  'fillStyle',
  'shadowStyle',
];

const BRACKETS: Readonly<Partial<Record<Shape, readonly [string, string]>>> = {
  rectangle: ['[', ']'],
  rounded: ['(', ')'],
  stadium: ['([', '])'],
  subroutine: ['[[', ']]'],
  cylinder: ['[(', ')]'],
  circle: ['((', '))'],
  'double-circle': ['(((', ')))'],
  diamond: ['{', '}'],
  hexagon: ['{{', '}}'],
  ribbon: ['>', ']'],
  'lean-right': ['[/', '/]'],
  'lean-left': ['[\\', '\\]'],
  trapezoid: ['[/', '\\]'],
  'inverted-trapezoid': ['[\\', '/]'],
};

const HEADS: Readonly<Partial<Record<Head, readonly [tail: string, tip: string]>>> = {
  none: ['', ''],
  arrow: ['<', '>'],
  cross: ['x', 'x'],
  dot: ['o', 'o'],
};

/** The line for a number of ranks. Without a tip, a solid or thick one needs one more character. */
const LINES: Readonly<Record<LineKind, (length: number, tip: string) => string>> = {
  solid: (length, tip) => '-'.repeat(length + 1) + (tip || '-'),
  thick: (length, tip) => '='.repeat(length + 1) + (tip || '='),
  dotted: (length, tip) => `-${'.'.repeat(length)}-${tip}`,
  dashed: (length, tip) => `-${'.'.repeat(length)}-${tip}`,
  invisible: (length) => '~'.repeat(length + 2),
};

const SAFE_ID = /^(?:[^\s\p{C}[\](){}<>|";@~=.,%`:-]|[-.:](?![-.:]|$))+$/u;
const KEYWORD =
  /^(?:end|subgraph|graph|flowchart|style|class|classDef|click|linkStyle|direction|accTitle|accDescr)(?::|$)|^[-.:&]/;
const CLASS_NAME = /^[\p{L}\p{N}_-]+$/u;

function withIcon(icon: IconReference | undefined, label: Label): Label {
  return joinLabels([icon && [{ kind: 'icon', name: icon.name }], label], ' ');
}

function pictureData({ icon, image, width, height, frame, caption }: NodePicture): string[] {
  return [
    image === undefined ? `icon: "${writeUrl(icon?.name ?? '')}"` : `img: "${writeUrl(image)}"`,
    ...(frame ? [`form: ${frame}`] : []),
    ...(caption === 'above' ? ['pos: t'] : []),
    `w: ${width}, h: ${height}`,
  ];
}

class FlowchartWriter {
  private readonly renamed = new Map<string, string>();

  constructor(
    private readonly graph: GraphDiagram,
    private readonly losses: Losses,
  ) {
    const taken = new Set([...graph.nodes, ...graph.groups].map(({ id }) => id));
    for (const id of [...taken].filter((name) => !SAFE_ID.test(name) || KEYWORD.test(name))) {
      const stem = id.replace(/[^\p{L}\p{N}]+/gu, '_');
      let name = `${stem}_${this.renamed.size + 1}`;
      while (taken.has(name)) name += '_';
      taken.add(name);
      this.renamed.set(id, name);
      losses.note('such ids', id, 'renamed');
    }
  }

  statements(): string[] {
    const { nodes, edges } = this.graph;
    const outline = outlineOf(this.graph);
    // The order of nodes decides the layout. Where nesting would change it, they are all declared first.
    const keepsOrder = nodesIn(outline).every((node, index) => node === nodes[index]);
    const members = keepsOrder
      ? this.members(outline, (node) => this.node(node))
      : [
          ...nodes.map((node) => this.node(node)),
          ...this.members(
            outline.filter((entry) => 'group' in entry),
            ({ id }) => this.id(id),
          ),
        ];
    return [...members, ...edges.flatMap((edge) => this.edge(edge)), ...this.styles(), ...this.clicks()];
  }

  private id(id: string): string {
    return this.renamed.get(id) ?? id;
  }

  private members(entries: readonly Entry[], mention: (node: GraphNode) => string): string[] {
    return entries.flatMap((entry) => {
      if ('node' in entry) return [mention(entry.node)];
      const { group } = entry;
      const direction = group.direction ? [`direction ${group.direction}`] : [];
      const opener = `subgraph ${this.id(group.id)} [${quoteLabel(withIcon(group.icon, wordingOf(group)))}]`;
      return [opener, ...indented([...direction, ...this.members(entry.entries, mention)]), 'end'];
    });
  }

  private node(node: GraphNode): string {
    const { shape, picture } = node;
    const id = this.id(node.id);
    if (node.record || node.compartments)
      this.losses.note('tables in a flowchart', node.id, 'written as lines of the label');
    const label = withIcon(node.icon, stackLabels([headingOf(node), ...rowsOf(node).flat()]));
    const text = quoteLabel(label);
    if (picture)
      return `${id}@{ ${[...pictureData(picture), ...(label.length ? [`label: ${text.replace(/[\\*_~[]/g, (mark) => `#${mark.charCodeAt(0)};`)}`] : [])].join(', ')} }`;

    const [open, close] = BRACKETS[shape ?? 'rectangle'] ?? [];
    const isBare = text === `"${id}"`;
    if (open) return isBare && !shape ? id : `${id}${open}${text}${close}`;
    const name = [...SHAPES_BY_NAME].find(([, named]) => named === shape)?.[0];
    if (!name) this.losses.note(`the shape "${shape}"`, node.id, 'written as a rectangle');
    return `${id}${isBare && name ? '' : `[${text}]`}${name ? `@{ shape: ${name} }` : ''}`;
  }

  private head(head: Head, edge: GraphEdge): readonly [tail: string, tip: string] {
    const known = HEADS[head];
    if (known) return known;
    const isCount = /one|more|many/.test(head);
    const outcome = isCount
      ? 'written in the label'
      : head.startsWith('ring')
        ? 'written as a dot'
        : 'written as an arrow';
    this.losses.note(`the head "${head}" in a flowchart`, edgeName(edge), outcome);
    return isCount ? ['', ''] : head.startsWith('ring') ? ['o', 'o'] : ['<', '>'];
  }

  private edge(edge: GraphEdge): string[] {
    const { line, length = 1, fromLabel, toLabel, curve } = edge;
    const [from, to] = [this.head(edge.fromHead, edge), this.head(edge.toHead, edge)];
    if (line === 'dashed') this.losses.note('dashed lines', edgeName(edge), 'written as dotted');
    if (fromLabel || toLabel) this.losses.note('labels at the ends of an edge', edgeName(edge), 'written in the label');
    const countAt = (head: Head): Label | undefined =>
      !HEADS[head] && /one|more|many/.test(head) ? plainLabel(head.replaceAll('-', ' ')) : undefined;
    const label = joinLabels(
      [countAt(edge.fromHead), fromLabel, wordingOf(edge), toLabel, countAt(edge.toHead)],
      ' : ',
    );

    // Mermaid draws no head at the start alone, so such an edge of another language is turned round.
    const turns = this.graph.type !== 'flowchart' && from[0] && !to[1] && !fromLabel && !toLabel;
    const [source, target] = turns ? [edge.to, edge.from] : [edge.from, edge.to];
    if (turns) this.losses.note('a head at the start alone', edgeName(edge), 'the edge is turned round');
    const link =
      (turns || line === 'invisible' ? '' : from[0]) + LINES[line](Math.max(1, length), turns ? from[1] : to[1]);
    const id = edge.id !== undefined && /^[\w-]+$/.test(edge.id) && !this.isMember(edge.id) ? edge.id : undefined;
    if (edge.id !== id) this.losses.note('such ids of edges', edgeName(edge));
    const curveName = id && curve && CURVE_NAMES[curve];
    if (curve && !curveName) this.losses.note('this curve on a single edge', edgeName(edge));
    return [
      `${this.id(source)} ${id ? `${id}@` : ''}${link}${label.length ? `|${quoteLabel(label)}|` : ''} ${this.id(target)}`,
      ...(curveName ? [`${id}@{ curve: ${curveName} }`] : []),
    ];
  }

  private isMember(id: string): boolean {
    return [this.graph.nodes, this.graph.groups].some((members) => members.some((member) => this.id(member.id) === id));
  }

  /** A class whose members all have one style gets it as its definition; other styles are written one by one. */
  private styles(): string[] {
    const members = [...this.graph.nodes, ...this.graph.groups];
    const classes = new Map<string, { ids: string[]; styles: Set<string> }>();
    for (const { id, classes: names = [], style } of members) {
      for (const name of names) {
        const entry = classes.get(name) ?? { ids: [], styles: new Set() };
        entry.ids.push(this.id(id));
        entry.styles.add(writeStyle(style));
        if (CLASS_NAME.test(name)) classes.set(name, entry);
        else this.losses.note('such class names', name);
      }
    }
    const definitionOf = (name: string): string => {
      const [style = '', other] = classes.get(name)?.styles ?? [];
      // These two names would reach every node.
      return other === undefined && name !== 'default' && name !== 'node' ? style : '';
    };
    const own = ({ id, classes: names = [], style }: GraphNode | GraphGroup): string[] =>
      writeStyle(style) && !names.some(definitionOf) ? [`style ${this.id(id)} ${writeStyle(style)}`] : [];
    return [
      ...[...classes.keys()].filter(definitionOf).map((name) => `classDef ${name} ${definitionOf(name)}`),
      ...[...classes].map(([name, { ids }]) => `class ${ids.join(',')} ${name}`),
      ...members.flatMap(own),
      ...this.graph.edges.flatMap(({ style }, index) =>
        writeStyle(style) ? [`linkStyle ${index} ${writeStyle(style)}`] : [],
      ),
    ];
  }

  private clicks(): string[] {
    return [...this.graph.nodes, ...this.graph.groups].flatMap(({ id, link, tooltip }) => {
      if (tooltip && !link) this.losses.note('a tooltip without a link', id);
      if (!link) return [];
      const tip = tooltip && `"${tooltip.replaceAll('"', "'").replace(/\p{Cc}|%(?=%)/gu, ' ')}"`;
      return [['click', this.id(id), `"${writeUrl(link.href)}"`, tip, link.target].filter(Boolean).join(' ')];
    });
  }
}

/** Any graph as a Mermaid flowchart. */
export function writeMermaid(graph: GraphDiagram, report: Reporter): string {
  const losses = new Losses('Mermaid');
  losses.noteBeyond(CAPACITY, graph);
  losses.noteFields(graph.appearance ?? {}, HELD_APPEARANCE, undefined, (key) => `the theme's "${key}"`);
  losses.noteFields(
    graph.appearance?.colors ?? {},
    Object.keys(COLOR_VARIABLES),
    undefined,
    (role) => `the colour "${role}"`,
  );
  const statements = [...accessibleLines(graph), ...new FlowchartWriter(graph, losses).statements()];
  losses.warn(report);
  return `${[...frontMatterOf(graph), `flowchart ${graph.direction}`, ...indented(statements)].join('\n')}\n`;
}
