import { expect, test } from 'vitest';
import { labelText } from '../../src/model/label.js';
import { reading } from './reading.js';

const { graph, node, labels, edges, parents, problems } = reading('eraser');

test('a chain may give each node its properties', () => {
  const source = 'shop [icon: globe] > api-v2 [label: "The API"] > stock [icon: database, shape: cylinder]';
  expect(edges(source)).toEqual(['shop>api-v2', 'api-v2>stock']);
  expect(labels(source)).toEqual(['shop', 'The API', 'stock']);
  expect(node(source, 'stock')).toMatchObject({ shape: 'cylinder', icon: { name: 'database' } });
});

test('the six connectors', () => {
  expect(graph('a > b\na < b\na <> b\na - b\na -- b\na --> b').edges).toMatchObject([
    { from: 'a', line: 'solid', fromHead: 'none', toHead: 'arrow' },
    { from: 'b', to: 'a', toHead: 'arrow', backward: true },
    { fromHead: 'arrow', toHead: 'arrow' },
    { line: 'solid', toHead: 'none' },
    { line: 'dashed', toHead: 'none' },
    { line: 'dashed', toHead: 'arrow' },
  ]);
});

test('lists fan out, names hold spaces, and a label holds punctuation', () => {
  expect(edges('Web app, "a > b" > API: GET /u/{id} // why')).toEqual([
    'Web app>API: GET /u/{id}',
    'a > b>API: GET /u/{id}',
  ]);
});

test('a lone colour at the end belongs to the connection', () => {
  const { edges: lines, nodes } = graph(
    'a > b [color: red]\nc > d: go [color: blue]\ne [color: red] > f [color: green]',
  );
  expect(lines.map(({ hue }) => hue)).toEqual(['red', 'blue', undefined]);
  expect(nodes.flatMap(({ id, hue }) => (hue ? `${id} ${hue}` : []))).toEqual(['e red', 'f green']);
});

test('groups nest, may be joined before their block, and hold what they declare', () => {
  const source = 'x > Cloud\nx > b\nCloud [color: blue] {\n  Zone { a, b }\n  Other { c > a: hi }\n}';
  expect(parents(source)).toEqual({ x: undefined, a: 'Zone', b: 'Zone', c: 'Other', Zone: 'Cloud', Other: 'Cloud' });
  expect(edges(source)).toEqual(['x>Cloud', 'x>b', 'c>a: hi']);
});

test('settings apply to the whole diagram', () => {
  const read = graph('a\ntitle Two words\ndirection left\ncolorMode outline\ntypeface mono\nstyleMode shadow');
  expect(labelText(read.title)).toBe('Two words');
  expect(read).toMatchObject({
    direction: 'RL',
    appearance: { shadowStyle: 'soft' },
    nodes: [{ style: { fill: '#00000000', monospace: true } }],
  });
});

test('without a direction, icons run to the right and a flow chart runs down', () => {
  expect([graph('a [icon: user] > b').direction, graph('a > b').direction]).toEqual(['LR', 'TB']);
});

test('a legend lists colours and lines', () => {
  const { legend } = graph('a\nlegend {\n  [connection: -->, label: Later]\n  [color: red, label: Fails]\n}');
  expect(legend).toMatchObject([{ line: 'dashed' }, { hue: 'red', label: [{ text: 'Fails' }] }]);
});

test.each([
  ['a [icon: aws-s3]', `warning 1:10 General icons stand in for vendors' own, such as "aws-s3".`],
  ['a [size: 3]', 'warning 1:4 "size" has no effect on a node.'],
  ['a\nstyleMode watercolor', 'warning 2:11 The styleMode "watercolor" is not drawn.'],
  ['a [link: "javascript:x"]', 'warning 1:11 The link "javascript:x" is left out, because its scheme is not safe.'],
  ['G { a }\nH { a }', 'warning 2:5 "a" is drawn only in "G".'],
  ['G { a }\nG { b }', 'error 2:1 "G" is defined twice.'],
  ['a >', 'error 1:4 Expected a name after ">", but found the end of the line.'],
  ['a [icon: user', 'error 1:3 This [ is never closed.'],
  ['G {\na', 'error 1:3 This { is never closed.'],
  ['a\n}', 'error 2:1 This } closes no group.'],
  ['sequence-diagram\na > b', `error 1:1 Eraser's sequence diagrams are not drawn.`],
  ['a > b\nactivate b', `error 2:1 Eraser's sequence diagrams are not drawn.`],
  ['users {\nid string pk\n}\nusers.id < x', `error 4:1 Eraser's entity relationship diagrams are not drawn.`],
])('%j is reported', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});
