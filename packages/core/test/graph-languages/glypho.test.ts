import { describe, expect, test } from 'vitest';
import { labelText } from '../../src/model/label.js';
import { boxOf, hookOf, sceneOf } from '../support/scene.js';
import { reading } from './reading.js';

const { graph, node, labels, edges, parents, problems } = reading('glypho');

describe('nodes and edges', () => {
  test('each letter is a shape', () => {
    const shapes = graph('a:r\nb:d\nc:c\nd:o\ne:p\nf:h\ng').nodes.map(({ shape }) => shape);
    expect(shapes).toEqual(['rectangle', 'diamond', 'circle', 'ellipse', 'stadium', 'hexagon', undefined]);
  });

  test('labels are bare, quoted with escapes, or triple-quoted and literal', () => {
    const source = 'a\nb:d Full? // why\nc 42\nd "x\\n\\"y\\" // z"\ne:r """<b>1\\n\n2""" #f00\nf and/or';
    expect(labels(source)).toEqual(['a', 'Full?', '42', 'x\n"y" // z', '<b>1\\n\n2', 'and/or']);
  });

  test('a chain may mix the five operators, and ids may hold hyphens', () => {
    const source = 'my-a>b~c=d--e-f<>g';
    expect(edges(source)).toEqual(['my-a>b', 'b>c', 'c>d', 'd>e-f', 'e-f>g']);
    expect(graph(source).edges.map(({ line, fromHead, toHead }) => `${fromHead} ${line} ${toHead}`)).toEqual([
      'none solid arrow',
      'none dashed arrow',
      'none thick arrow',
      'none solid none',
      'arrow solid arrow',
    ]);
  });

  test('an edge takes a label and a colour, and may name a node before its definition', () => {
    const source = '>RL\na > b "on time" #0a0\nb:c Done';
    expect(edges(source)).toEqual(['a>b: on time']);
    expect(graph(source)).toMatchObject({ direction: 'RL', edges: [{ style: { stroke: '#00aa00' } }] });
    expect(labels(source)).toEqual(['a', 'Done']);
  });
});

describe('groups, styles and positions', () => {
  test('groups nest, and the innermost holds a node that both name', () => {
    const source = '@out "Outer" {\n  a c // two\n  @in{a b}\n}';
    expect(parents(source)).toEqual({ a: 'in', b: 'in', c: 'out', in: 'out', out: undefined });
    expect(problems(source)).toEqual([]);
  });

  test('a group may share the id of a node', () => {
    const { groups, nodes } = graph('@auth{auth}');
    expect([groups[0].id, labelText(groups[0].label), nodes[0].parent]).toEqual(['@auth', 'auth', '@auth']);
  });

  test('the more specific style wins, whatever the order', () => {
    const rules = '$#c{fill:#333}\n$.hot{fill:#222}\n$:r{fill:#111 stroke-width:3}\n.hot{b c d}\na\nd #f00';
    const fills = ['a', 'b', 'c', 'd'].map((id) => node(rules, id).style?.fill);
    expect(fills).toEqual(['#111111', '#222222', '#333333', '#ff000033']);
    expect(node(rules, 'c')).toMatchObject({ classes: ['hot'], style: { strokeWidth: 3 } });
  });

  test('nodes are drawn at their positions and sizes', () => {
    const scene = sceneOf('a@10,20^120x60\nb@310,220^120x60\nb>a', { language: 'glypho' });
    const [a, b] = [boxOf(hookOf(scene, 'a')), boxOf(hookOf(scene, 'b'))];
    expect([b.x - a.x, b.y - a.y]).toEqual([300, 200]);
    expect(Math.abs(a.width - 120)).toBeLessThanOrEqual(2);
  });
});

test.each([
  ['1step', 'error 1:1 "1step" is not an id: an id starts with a letter from a to z.'],
  ['a>_b', 'error 1:3 "_b" is not an id: an id starts with a letter from a to z.'],
  ['a:r One\na:c Two', 'error 2:1 The node "a" is defined twice.'],
  ['a:r Two words', 'error 1:5 A label of several words needs quotes.'],
  ['a:r 日本語', 'error 1:5 A label that is not ASCII needs quotes.'],
  ['a:r A #red', 'error 1:7 "#red" is not a colour of 3 or 6 hex digits.'],
  ['a:x', 'error 1:3 There is no shape "x".'],
  ['a>b>c go', 'error 1:7 A chain of edges cannot have a label.'],
  ['a@1.5,2', 'error 1:3 A position or size must be a whole number.'],
  ['a@1,-2', 'error 1:5 A position or size cannot be negative.'],
  ['a^120x40', 'error 1:2 A size needs a position.'],
  ['@g{a} b>c', 'error 1:7 Expected the end of the line, but found "b>c".'],
  ['a->b', 'error 1:2 Glypho has no operator "->".'],
  ['a:r>b', 'error 1:4 An edge joins plain ids, without shapes.'],
  ['>UP', 'error 1:2 Expected LR, TB, RL or BT, but found "UP".'],
  ['a "open\nb', 'error 1:3 This " is never closed.'],
  ['@g{a\nb', 'error 1:3 This { is never closed.'],
  ['// nothing', 'error 1:1 The diagram has nothing to draw.'],
  ['a\n$:r{fill:red}', 'warning 2:10 "red" is not a hex colour, so grey is drawn.'],
  ['a\n$:r{font-family:"a b"}', 'warning 2:5 The property "font-family" has no effect.'],
  ['a\n$#b{fill:#fff}', 'warning 2:2 No node matches "#b".'],
  ['@g{a}\n@h{a b}', 'warning 2:4 "a" is drawn only in its first group, "g".'],
  [
    '@g{a b}\n@h{c d}\na@0,0',
    'warning 3:1 The positions have no effect, because most nodes are in groups and have none.',
  ],
])('%j is reported', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});

test('every bad line is reported', () => {
  expect(problems('a:x\nb>c\n2d')).toHaveLength(2);
});
