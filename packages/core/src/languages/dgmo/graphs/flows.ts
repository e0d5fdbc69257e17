import type { GraphDiagram, GraphNode } from '../../../model/graph.js';
import type { NamedHue } from '../../../model/hue.js';
import type { Shape } from '../../../model/shape.js';
import type { Slice } from '../../../source/span.js';
import { takeColor } from '../colors.js';
import { DIRECTION_OPTIONS } from '../direction.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import { inferRole, type Role } from '../roles.js';
import { cut, listOf, part } from '../text.js';
import { Network, type Thing } from './network.js';
import { StatementReader } from './statements.js';

const DELIMITERS: readonly (readonly [open: string, close: string, Shape])[] = [
  ['[[', ']]', 'subroutine'],
  ['[', '~]', 'document'],
  ['[', ']', 'rectangle'],
  ['(', ')', 'stadium'],
  ['<', '>', 'diamond'],
  ['/', '/', 'lean-right'],
];

const ANSWERS = new Map<string, NamedHue>([
  ['yes', 'green'],
  ['true', 'green'],
  ['success', 'green'],
  ['no', 'red'],
  ['false', 'red'],
  ['failure', 'red'],
]);

const BOX_LOOKS: Readonly<Partial<Record<Role, Partial<GraphNode>>>> = {
  database: { shape: 'cylinder' },
  cache: { shape: 'diamond' },
  queue: { shape: 'hexagon' },
  networking: { style: { width: 160 } },
  actor: { shape: 'stadium' },
  external: { style: { dash: [5, 4] } },
};

/** A step in the brackets of its shape. Its colour may stand inside them or after them. */
function readStep(written: Slice, group: Thing | undefined, network: Network): Thing | undefined {
  const { report } = network.reader;
  const outer = /[\])>/] ?\(\w+\)$/.test(written.text) ? takeColor(written, report) : { name: written };
  const { text } = outer.name;
  const [open, close, shape] = DELIMITERS.find(([start, end]) => text.startsWith(start) && text.endsWith(end)) ?? [];
  if (!open || !close) {
    const unclosed = DELIMITERS.findLast(([start]) => text.startsWith(start));
    return unclosed && report.fail('syntax', `Expected this step to end with "${unclosed[1]}".`, written);
  }
  const { name, hue = outer.hue } = takeColor(part(outer.name, open.length, -close.length), report);
  const step = network.node({ name, hue }, group);
  if (!step.drawn.shape || step.drawn.shape === 'rectangle') step.drawn.shape = shape;
  return step;
}

function parseFlowchart(reader: DgmoReader): GraphDiagram {
  const network = new Network(reader);
  new StatementReader(network, {
    end: (written, group) => readStep(written, group, network),
    // `[Name]` is a step, unless steps of their own are indented under it.
    opensGroup: ({ children: [first] }) => /^(?:[[(/]|<(?![-~]))/.test(first?.line.text ?? ''),
    edge: ({ label, hue }) => ({ hue: hue ?? ANSWERS.get(label.text.toLowerCase()) }),
    holdsTargets: true,
  }).read();
  return network.finish('flowchart', 'TB', '(Start) -> [Step]');
}

/** `[*]` is a start before an arrow and an end after one. Each group has its own. */
function parseState(reader: DgmoReader): GraphDiagram {
  const network = new Network(reader);
  new StatementReader(network, {
    opensGroup: ({ line }) => line.text !== '[*]',
    end: (written, group, role) => {
      if (written.text !== '[*]') return undefined;
      const id = `${group?.name.text ?? '[*]'}:${role === 'source' ? 'start' : 'end'}`;
      const terminal = network.node({ name: { ...written, text: id } }, group);
      Object.assign(terminal.drawn, { label: [], shape: role === 'source' ? 'start' : 'stop' });
      return terminal;
    },
  }).read();
  for (const { drawn } of network.nodes.values()) drawn.shape ??= 'rounded';
  return network.finish('state', 'TB', '[*] -> Idle');
}

/** `hide key` leaves that metadata off the nodes, and `hide key:value` leaves out the nodes that have it. */
function applyHiding(network: Network): void {
  const { reader, nodes, links } = network;
  const rules = reader.options.all('hide').flatMap(({ value }) => listOf(value));
  reader.report.limit('depth', rules.length, rules.at(-1));
  const hidden = new Set<Thing>();
  for (const [key, wanted] of rules.map((rule) => cut(rule, ':'))) {
    const tag = reader.tags.groupOf(key.text);
    const keys = tag?.keys ?? [key.text.toLowerCase()];
    for (const node of nodes.values()) {
      const value = node.metadata.peek(...keys)?.text ?? tag?.fallback?.name;
      if (!wanted && (!tag || tag !== reader.tags.active)) node.metadata.take(...keys);
      else if (wanted && value?.toLowerCase() === wanted.text.toLowerCase()) hidden.add(node);
    }
  }
  for (const { drawn } of hidden) nodes.delete(drawn.id);
  for (const link of links.splice(0)) if (!hidden.has(link.from) && !hidden.has(link.to)) links.push(link);
}

function parseBoxes(reader: DgmoReader): GraphDiagram {
  const network = new Network(reader);
  new StatementReader(network).read();
  applyHiding(network);
  // Shapes are always inferred, which is all that `mode shapes` asks for.
  if (reader.options.all('mode').some(({ value }) => value.text !== 'shapes')) {
    reader.report.warn('no-effect', 'The only mode is "shapes".', reader.options.value('mode'));
  }
  for (const { drawn } of network.nodes.values()) {
    const role = inferRole(drawn.id);
    Object.assign(drawn, role && BOX_LOOKS[role]);
  }
  return network.finish('boxes-and-lines', 'TB', 'API -> Database');
}

function parseSitemap(reader: DgmoReader): GraphDiagram {
  const network = new Network(reader);
  new StatementReader(network).read();
  applyHiding(network);
  return network.finish('sitemap', 'LR', 'Home');
}

export const FLOW_TYPES: readonly DgmoType[] = [
  { keywords: ['flowchart'], options: DIRECTION_OPTIONS, tagged: true, parse: parseFlowchart },
  { keywords: ['state'], options: DIRECTION_OPTIONS, tagged: true, parse: parseState },
  {
    keywords: ['boxes-and-lines'],
    options: { ...DIRECTION_OPTIONS, hide: 'value', mode: 'value' },
    tagged: true,
    parse: parseBoxes,
  },
  { keywords: ['sitemap'], options: { ...DIRECTION_OPTIONS, hide: 'value' }, tagged: true, parse: parseSitemap },
];
