import { expect, test } from 'vitest';
import { RENAMED_ICONS, SERVICE_ICONS } from '../../src/languages/styling/foreign-icons.js';
import { labelText } from '../../src/model/label.js';
import { reading } from './reading.js';

const { graph, node, labels, edges, parents, problems } = reading('openflow');

test('the header gives a title, quoted or not, and a direction', () => {
  for (const title of ['"Sign up"', 'Sign up', '“Sign up” # why']) {
    const read = graph(`flow: ${title}\ndirection: RL\na -> b`);
    expect([labelText(read.title), read.direction]).toEqual(['Sign up', 'RL']);
  }
});

test('both syntaxes give the same node', () => {
  const typed = node('[decision] ok: In stock? { subLabel: "Any size", color: "emerald" }', 'ok');
  expect(typed).toMatchObject({ shape: 'diamond', hue: 'green', detail: [{ text: 'Any size' }] });
  expect(node('node ok [label: "In stock?", subLabel: Any size,\n  shape: diamond, color: emerald]', 'ok')).toEqual(
    typed,
  );
});

test('a type sets the shape and the hue', () => {
  const { nodes } = graph('[start] A\n[end] B\n[system] C\n[note] D\n[process] E');
  expect(nodes.map(({ shape, hue }) => [shape, hue])).toEqual([
    ['stadium', 'green'],
    ['stadium', 'red'],
    [undefined, 'purple'],
    ['note', 'yellow'],
    [undefined, undefined],
  ]);
});

test('an edge names its ends by id or by label, also before their declaration', () => {
  const source = 'Pay now ->|Card | ok -> Ship it\n[process] pay: Pay now\n[decision] ok: Paid?';
  expect(edges(source)).toEqual(['pay>ok: Card', 'ok>Ship it']);
  expect(labels(source)).toEqual(['Pay now', 'Paid?', 'Ship it']);
});

test('the four arrows differ, and attributes override them', () => {
  const read = graph('a->b\na --> b\na ..> b\na ==> b\na -> b { style: "dashed", color: "#f00" }\na -> b [label: "x"]');
  expect(read.edges).toMatchObject([
    { line: 'solid' },
    { curve: 'curved' },
    { line: 'dashed' },
    { line: 'thick' },
    { line: 'dashed', style: { stroke: '#ff0000' } },
    { label: [{ text: 'x' }] },
  ]);
});

test('groups nest, and hold the nodes that their edges make', () => {
  const source =
    'a -> x\ngroup "Out" {\n[section] in: Inner {\n[process] a: A\n}\na -> b\n}\n[process] c: C { parent: in }';
  expect(parents(source)).toEqual({ a: 'in', b: 'Out', c: 'in', x: undefined, in: 'Out', Out: undefined });
});

test('a node may be named like its group', () => {
  const source = 'group "API" {\n[system] API\n}\nweb -> API';
  const {
    nodes,
    edges: [edge],
  } = graph(source);
  expect(nodes.find(({ id }) => id === edge.to)).toMatchObject({ parent: 'API', label: [{ text: 'API' }] });
});

test('comments end a line, but a label keeps its own # and //', () => {
  const source = '# top\n[process] a: C# step #1 # why\n[process] See https://example.com // why\n[process] b: /u/{id}';
  expect(labels(source)).toEqual(['C# step #1', 'See https://example.com', '/u/{id}']);
});

test('Lucide names find their icons, in either spelling', () => {
  const names = ['LogIn', 'log-in', 'Trash2', 'RefreshCw', 'ShieldCheck', 'HardDrive', 'Globe', 'Image', 'Store', 'X'];
  const source = names.map((name, index) => `[process] n${index}: N { icon: "${name}" }`).join('\n');
  expect(problems(source)).toEqual([]);
  expect([node(source, 'n0').icon?.name, node(source, 'n1').icon?.name]).toEqual(['login', 'login']);
});

test('every stand-in icon exists', () => {
  const icons = `${RENAMED_ICONS} ${SERVICE_ICONS}`.split(/\s+/).map((row) => row.split(':')[0]);
  expect(problems(icons.map((name, index) => `node n${index} [icon: "tabler:${name}"]`).join('\n'))).toEqual([]);
});

test.each([
  ['[proces] A', 'warning 1:2 There is no node type "proces"; a process is drawn.'],
  ['[process] A { colour: "red" }', 'warning 1:15 "colour" has no effect on a node.'],
  ['node a [shape: blob]', 'warning 1:16 The shape "blob" is not drawn.'],
  [
    '[architecture] a: A { archResourceType: "compute-lambda" }\n[architecture] b: B { archProvider: "aws" }',
    `warning 1:42 General icons stand in for vendors' own, such as "compute-lambda".`,
  ],
  ['[process] a: A\n[end] a: B', 'error 2:7 "a" is declared twice.'],
  ['[start] A -> [end] B', 'error 1:9 A node cannot be declared inside an edge.'],
  ['direction: up\na -> b', 'error 1:12 Expected TB, LR, RL or BT, but found "up".'],
  ['a ->', 'error 1:5 Expected a node after "->", but found the end of the line.'],
  ['a ->|yes b', 'error 1:5 This | is never closed.'],
  ['just words', 'error 1:11 Expected an arrow, but found the end of the line.'],
  ['group "G" {\na -> b', 'error 1:11 This { is never closed.'],
  ['node a [label: "A"\na -> b', 'error 1:8 This [ is never closed.'],
  ['a -> b\n}', 'error 2:1 This } closes no group.'],
  ['node a [parent: g]', 'error 1:17 There is no group "g".'],
])('%j is reported', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});
