import { expect, test } from 'vitest';
import { labelText } from '../../src/model/label.js';
import { boxOf, hookOf, sceneOf } from '../support/scene.js';
import { reading } from './reading.js';

const { graph, node, labels, parents, problems } = reading('canvas');
const card = (id, x, y, more = {}) => ({ id, type: 'text', text: id, x, y, width: 100, height: 60, ...more });
const frame = (id, x, size) => ({ id, type: 'group', x, y: x, width: size, height: size });
const canvas = (nodes, edges = []) => JSON.stringify({ nodes, edges });

test('cards are drawn where the canvas has them, also left of the origin', () => {
  const scene = sceneOf(canvas([card('a', -400, -100), card('b', 0, 50)]));
  const [a, b] = [boxOf(hookOf(scene, 'a')), boxOf(hookOf(scene, 'b'))];
  expect([b.x - a.x, b.y - a.y]).toEqual([400, 150]);
  expect(a.x).toBeGreaterThanOrEqual(0);
});

test('the smallest group round a thing holds it', () => {
  const source = canvas([
    frame('in', 20, 200),
    card('a', 40, 40),
    card('b', 300, 300),
    card('c', 450, 0),
    frame('out', 0, 500),
  ]);
  expect(parents(source)).toEqual({ a: 'in', b: 'out', c: undefined, in: 'out', out: undefined });
});

test('text is Markdown, and a heading titles its card', () => {
  const { label, body } = node(canvas([card('a', 0, 0, { text: '## Plan\r\n- [[Note|one]]\n- [x] *two*' })]), 'a');
  expect([labelText(label), labelText(body, '\n')]).toEqual(['Plan', '• one\n☑ two']);
  expect(body?.at(-1)).toMatchObject({ text: 'two', italic: true });
});

test('files are named and links are linked', () => {
  const source = canvas([
    { id: 'f', type: 'file', file: 'a_b_c.md', subpath: '#Top' },
    { id: 'l', type: 'link', url: 'https://example.com' },
  ]);
  expect(labels(source)).toEqual(['a_b_c.md', 'https://example.com']);
  expect(node(source, 'l').link).toEqual({ href: 'https://example.com' });
});

test('edges keep their ends, labels and colours', () => {
  const edge = { id: 'e', fromNode: 'a', toNode: 'b', fromEnd: 'arrow', toEnd: 'none', label: 'x', color: '6' };
  const read = graph(canvas([card('a', 0, 0, { color: '#ff0000' }), card('b', 300, 0)], [edge]));
  expect(read.edges).toMatchObject([{ fromHead: 'arrow', toHead: 'none', hue: 'purple', label: [{ text: 'x' }] }]);
  expect(read.nodes[0].style?.stroke).toBe('#ff0000');
});

const A = '{"id": "a", "type": "text", "text": "A"}';
test.each([
  ['{"nodes": [\n{"id": "a", "type": "text"}]}', 'error 2:1 This node has no "text".'],
  ['{"nodes": [\n{"id": 1}]}', 'error 2:8 "id" must be a string.'],
  ['{"nodes": [\n{"x": 1e99}]}', 'error 2:7 "x" must be a number, of at most 1000000.'],
  ['{"nodes": [\n{"id": "a", "type": "txet"}]}', 'error 2:21 There is no node type "txet".'],
  [`{"nodes": [${A},\n${A}]}`, 'error 2:8 The id "a" is defined twice.'],
  [`{"nodes": [${A}\n${A}]}`, 'error 2:1 Expected "," or "]", but found "{"id":".'],
  [`{"nodes": [${A}], "edges": [\n{"fromNode": "a", "toNode": "z"}]}`, 'error 2:29 There is no node "z".'],
  [
    `{"nodes": [${A}], "edges": [\n{"fromSide": "top", "toSide": "top", "fromNode": "a", "toNode": "a"}]}`,
    'warning 2:2 "fromSide" and "toSide" have no effect on the picture.',
  ],
])('%j is reported', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});
