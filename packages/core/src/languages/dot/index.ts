import type { Appearance } from '../../model/base.js';
import { isHorizontal } from '../../model/direction.js';
import { present } from '../../model/fields.js';
import type { GraphDiagram } from '../../model/graph.js';
import { Notices } from '../../source/notices.js';
import type { Language, ParseContext } from '../language.js';
import { groundAppearance } from '../styling/ground.js';
import { type Attributes, choiceIn, numberIn, valueIn } from './attributes.js';
import { Clusters } from './clusters.js';
import { readEdge } from './edges.js';
import { Labels } from './labels.js';
import { colorIn } from './looks.js';
import { type NodeSetting, readNode } from './nodes.js';
import { cellAt } from './ports.js';
import { groupRanks } from './ranks.js';
import { shapeIn } from './shapes.js';
import { readGraph } from './statements.js';
import { BLANK } from './tokens.js';

const DIRECTIONS = { TB: 'TB', TD: 'TB', BT: 'BT', LR: 'LR', RL: 'RL' } as const;
const SPLINES = {
  true: undefined,
  spline: undefined,
  ortho: undefined,
  compound: undefined,
  curved: 'curved',
  polyline: 'sharp',
  line: 'straight',
  false: 'straight',
} as const;
/** Graphviz's default gaps are a quarter and a half of an inch, and come out near the theme's. */
const SPACING_PER_INCH = { nodesep: 130, ranksep: 100 };
/** Authors of DOT break their own lines, so labels wrap late; listings aligned with `\l` later still. */
const WRAP_WIDTH = { prose: 240, listing: 480 };
const HEADER = /^(?:strict )?(?:di)?graph(?: ?(?:[\w.\u0080-\uffff]+|"(?:[^"\\]|\\.)*"))? ?\{/i;
const HEADER_LENGTH = 400;

/** White is Graphviz's own ground, so it is left to the theme. */
function appearanceOf(attributes: Attributes, notices: Notices): Appearance | undefined {
  const background = colorIn(attributes, 'bgcolor', notices).exact;
  return background === '#ffffff' ? undefined : groundAppearance(background);
}

function parse({ source, report }: ParseContext): GraphDiagram {
  const notices = new Notices(report);
  const labels = new Labels(notices);
  const graph = readGraph(source, notices);
  const attributes = graph.root.attributes.graph;
  const names = { G: graph.root.name?.text ?? '' };
  const direction = choiceIn(attributes, 'rankdir', DIRECTIONS, notices) ?? 'TB';
  const clusters = new Clusters(graph, labels);
  groupRanks(graph, clusters, direction, notices);

  // A stadium is as round as DOT's default ellipse and far more compact, but the two must not stand side by side.
  const hasEllipse = graph.nodes.some((node) => shapeIn(node.attributes, notices) === 'ellipse');
  const flow = isHorizontal(direction) ? 'column' : 'row';
  const setting: NodeSetting = {
    labels,
    names,
    flow,
    defaultShape: hasEllipse ? 'ellipse' : 'stadium',
    ports: new Map(),
  };
  const nodes = graph.nodes.map((node) => present({ ...readNode(node, setting), parent: clusters.parentOf(node) }));
  const edges = graph.edges.map((written) => {
    const edge = readEdge(written, graph.directed, names, labels);
    const [tail, head] = [clusters.endOf(written, 'ltail'), clusters.endOf(written, 'lhead')];
    const cellOf = (end: 'from' | 'to', name: string): number | undefined =>
      cellAt(valueIn(written.attributes, name), setting.ports.get(written[end]), notices);
    return present({
      ...edge,
      from: tail ?? edge.from,
      to: head ?? edge.to,
      fromCell: tail ? undefined : cellOf('from', 'tailport'),
      toCell: head ? undefined : cellOf('to', 'headport'),
    });
  });
  const spacing = (name: 'nodesep' | 'ranksep'): number | undefined => {
    const inches = numberIn(attributes, name, [0.2, 4], notices);
    return inches && inches * SPACING_PER_INCH[name];
  };
  return present({
    kind: 'graph',
    type: 'dot',
    title: labels.label(attributes.get('label'), names),
    appearance: appearanceOf(attributes, notices),
    direction,
    nodes,
    edges,
    groups: clusters.groups,
    curve: choiceIn(attributes, 'splines', SPLINES, notices),
    nodeSpacing: spacing('nodesep'),
    rankSpacing: spacing('ranksep'),
    wrapWidth: source.text.includes('\\l') ? WRAP_WIDTH.listing : WRAP_WIDTH.prose,
  });
}

function detect(text: string): boolean {
  let start = 0;
  for (BLANK.lastIndex = 0; BLANK.test(text); ) start = BLANK.lastIndex;
  const opening = text.slice(start, start + HEADER_LENGTH).replace(/\/\*.*?\*\/|\/\/[^\n"]*\n/gs, ' ');
  const header = opening.replace(/\s+/g, ' ');
  // In Mermaid, `graph` and a direction open a flowchart.
  return HEADER.test(header) && /^(?:strict |digraph\b|graph\b(?! (?:TB|TD|BT|LR|RL)\b))/i.test(header);
}

/** Graphviz's DOT. */
export const dot: Language = { names: ['dot', 'graphviz'], extensions: ['.dot', '.gv'], detect, parse };
