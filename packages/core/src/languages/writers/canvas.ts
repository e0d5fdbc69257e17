import type { Geometry, PlacedBox } from '../../model/document.js';
import type { GraphDiagram, GraphEdge, GraphElement, GraphGroup, GraphNode } from '../../model/graph.js';
import { type Inline, type Label, labelText, stackLabels } from '../../model/label.js';
import { headingOf, rowsOf, wordingOf } from '../../model/node-text.js';
import type { Reporter } from '../../source/reporter.js';
import { FILE_ICON, LINK_ICON, PRESETS } from '../canvas/vocabulary.js';
import { freeId } from '../ids.js';
import { accentOf } from '../styling/accent.js';
import { type Capacity, edgeName, Losses } from './losses.js';
import { plainText } from './plain-text.js';

const COLORED = ['id', 'detail', 'hue', 'style'] as const;
const CAPACITY: Capacity = {
  diagram: ['direction', 'nodeSpacing', 'rankSpacing', 'wrapWidth'],
  node: [...COLORED, 'parent', 'shape', 'position', 'icon', 'link', 'record', 'compartments', 'stereotypes', 'body'],
  group: [...COLORED, 'parent', 'direction'],
  edge: [...COLORED, 'line', 'fromHead', 'toHead', 'length', 'backward'],
};
const HELD_STYLE = ['fill', 'stroke', 'width', 'height', 'align'];
const PRESET_OF_HUE = new Map<GraphElement['hue'], string>([...PRESETS].map(([preset, hue]) => [hue, preset]));
/** Canvas editors set larger text in wider margins, so a layout of ours needs this much more room. */
const ENLARGEMENT = 1.6;

type Box = Omit<PlacedBox, 'id'>;

/** Where everything stands on the canvas. A graph whose nodes all have positions keeps its own coordinates. */
function boxesOf({ nodes }: GraphDiagram, geometry: Geometry): Map<string, Box> {
  const origin = nodes.every(({ position }) => position) ? nodes[0] : undefined;
  const drawn = geometry.nodes.find(({ id }) => id === origin?.id);
  const scale = drawn ? 1 : ENLARGEMENT;
  const shift = (axis: 'x' | 'y'): number => (origin?.position?.[axis] ?? 0) - (drawn?.[axis] ?? 0);
  return new Map(
    [...geometry.groups, ...geometry.nodes].map(({ id, x, y, width, height }) => [
      id,
      {
        x: Math.round(x * scale + shift('x')),
        y: Math.round(y * scale + shift('y')),
        width: Math.round(width * scale),
        height: Math.round(height * scale),
      },
    ]),
  );
}

class CanvasWriter {
  private readonly edgeIds = new Set<string>();

  constructor(
    private readonly boxes: ReadonlyMap<string, Box>,
    private readonly losses: Losses,
  ) {}

  group(group: GraphGroup): object {
    const { id } = group;
    const label = plainText(this.losses, wordingOf(group), id) || undefined;
    return { id, type: 'group', label, ...this.boxes.get(id), color: this.color(group, id) };
  }

  node(node: GraphNode): object {
    const { id, shape = 'rectangle' } = node;
    if (shape !== 'rectangle' && shape !== 'rounded') this.losses.note('shapes', id, 'cards are written');
    return { id, ...this.content(node), ...this.boxes.get(id), color: this.color(node, id) };
  }

  edge(edge: GraphEdge, index: number): object[] {
    const { from, to, line, fromHead, toHead } = edge;
    const place = edgeName(edge);
    if (line === 'invisible') {
      this.losses.note('invisible edges', place);
      return [];
    }
    if (line !== 'solid') this.losses.note(`${line} lines`, place, 'solid ones are written');
    for (const head of [fromHead, toHead]) {
      if (head !== 'none' && head !== 'arrow') this.losses.note(`the head "${head}"`, place, 'an arrow is written');
    }
    const id = freeId(edge.id ?? `edge-${index + 1}`, (taken) => this.edgeIds.has(taken) || this.boxes.has(taken));
    this.edgeIds.add(id);
    const ends = { fromEnd: fromHead === 'none' ? undefined : 'arrow', toEnd: toHead === 'none' ? 'none' : undefined };
    const label = plainText(this.losses, wordingOf(edge), place) || undefined;
    return [{ id, fromNode: from, toNode: to, ...ends, label, color: this.color(edge, place) }];
  }

  private content(node: GraphNode): object {
    const { id, icon, link, label, detail, body } = node;
    if (icon?.name === FILE_ICON)
      return { type: 'file', file: labelText(label), subpath: labelText(detail) || undefined };
    if (icon?.name === LINK_ICON && link?.href === labelText(label)) return { type: 'link', url: link.href };
    if (icon) this.losses.note('icons', id);
    if (link) this.losses.note('links on whole nodes', id);
    const rows = rowsOf(node).flat();
    if (!body?.length) return { type: 'text', text: this.markdown(stackLabels([headingOf(node), ...rows]), id) };
    const heading = this.markdown(
      label.map((inline) => ({ ...inline, bold: false })),
      id,
    ).replaceAll('\n', ' ');
    const rest = stackLabels([headingOf({ ...node, label: [] }), ...rows]);
    return { type: 'text', text: `### ${heading}\n${this.markdown(rest, id)}` };
  }

  private markdown(label: Label, place: string): string {
    return label.map((inline) => this.inline(inline, place)).join('');
  }

  private inline(inline: Inline, place: string): string {
    if (inline.kind === 'icon') this.losses.note('icons', place);
    if (inline.kind !== 'text') return inline.kind === 'break' ? '\n' : '';
    const { kind: _kind, text, bold, italic, strike, code, href, ...others } = inline;
    this.losses.noteFields(others, [], place, (key) => `the text style "${key}"`);
    const words = text.trim();
    const escaped = code
      ? `\`${words}\``
      : words
          .replace(/[\\*_~`[\]]/g, '\\$&')
          .replace(/^[#+-](?=#* )/, '\\$&')
          .replace(/^• /, '- ');
    const emphasis = '*'.repeat((bold ? 2 : 0) + (italic ? 1 : 0));
    const marked = emphasis + (href ? `[${escaped}](${href})` : escaped) + emphasis;
    return words ? text.replace(words, () => (strike ? `~~${marked}~~` : marked)) : text;
  }

  /** A canvas gives each thing one colour. */
  private color({ hue, style = {} }: GraphElement, place: string): string | undefined {
    const { fill, stroke } = style;
    this.losses.noteFields(style, HELD_STYLE, place, (key) => `the style "${key}"`);
    if (fill && stroke && !accentOf(style))
      this.losses.note('two colours for one thing', place, "the outline's is written");
    const color = (stroke ?? fill)?.slice(0, 7) ?? PRESET_OF_HUE.get(hue);
    if (!color && hue !== undefined) this.losses.note('this colour of the theme', place);
    return color;
  }
}

function list(entries: readonly object[]): string {
  return entries.length ? `[\n${entries.map((entry) => `    ${JSON.stringify(entry)}`).join(',\n')}\n  ]` : '[]';
}

/** Any graph as JSON Canvas, placed as in its picture. */
export function writeCanvas(graph: GraphDiagram, geometry: Geometry, report: Reporter): string {
  const losses = new Losses('JSON Canvas');
  losses.noteBeyond(CAPACITY, graph);
  const boxes = boxesOf(graph, geometry);
  const writer = new CanvasWriter(boxes, losses);
  for (const { id } of graph.groups) if (!boxes.has(id)) losses.note('invisible groups', id);
  const groups = graph.groups.filter(({ id }) => boxes.has(id)).map((group) => writer.group(group));
  const nodes = graph.nodes.map((node) => writer.node(node));
  const edges = graph.edges.flatMap((edge, index) => writer.edge(edge, index));
  losses.warn(report);
  return `{\n  "nodes": ${list([...groups, ...nodes])},\n  "edges": ${list(edges)}\n}\n`;
}
