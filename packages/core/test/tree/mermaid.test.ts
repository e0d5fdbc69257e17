import { describe, expect, test } from 'vitest';
import { check, parse } from '../../src/index.js';
import { labelText } from '../../src/model/label.js';
import type { TreeDiagram, TreeNode } from '../../src/model/tree.js';

const treeOf = (source: string) => parse(source) as TreeDiagram;
const outline = (nodes: readonly TreeNode[]): string =>
  nodes.map(({ label, children }) => labelText(label) + (children.length ? `<${outline(children)}>` : '')).join(',');
const topic = (line: string) => treeOf(`mindmap\n  ${line}`).roots[0]!;

describe('mindmap', () => {
  test('a topic belongs to the nearest earlier one that is indented less', () => {
    expect(outline(treeOf('mindmap\nTrip\n    Bags\n        Coat\n      Map\n\n    %% later\n    Money').roots)).toBe(
      'Trip<Bags<Coat,Map>,Money>',
    );
  });

  test.each([
    ['x[Tea]', 'rectangle'],
    ['x(Tea)', 'rounded'],
    ['((Tea))', 'circle'],
    ['x))Tea((', 'bang'],
    ['x)Tea(', 'cloud'],
    ['x{{"Tea"}} %% hot', 'hexagon'],
    ['Tea', undefined],
  ])('%s has the shape %s', (line, shape) => {
    expect([topic(line).shape, labelText(topic(line).label)]).toEqual([shape, 'Tea']);
  });

  test.each([
    ['Call (twice) today', 'Call (twice) today'],
    ['"Costs (net)"', 'Costs (net)'],
    ['x[list[0] (first)]', 'list[0] (first)'],
    ['1) Plan', '1) Plan'],
    ['title of the book', 'title of the book'],
  ])('%s is shown as %s', (line, shown) => {
    expect(labelText(topic(line).label)).toBe(shown);
  });

  test('a Markdown string may span lines', () => {
    const { label } = topic('x["`**Hot**\n  tea`"]');
    expect(label).toMatchObject([{ text: 'Hot', bold: true }, { kind: 'break' }, { text: 'tea' }]);
  });

  test('icons and classes go to the topic before them', () => {
    const [root] = treeOf(
      'mindmap\n a\n  b\n  ::icon(fa-solid fa-book fa-lg)\n  :::new big\n  c[C] ::icon(mdi mdi-map-marker)',
    ).roots;
    expect(root!.children).toMatchObject([
      { icon: { name: 'fa:book' }, classes: ['new', 'big'] },
      { icon: { name: 'mdi:map-marker' } },
    ]);
  });

  test('repeated names get ids of their own', () => {
    const [root] = treeOf('mindmap\n a\n  a\n  a-1\n  a\n  __proto__').roots;
    expect(new Set([root!, ...root!.children].map(({ id }) => id)).size).toBe(5);
  });

  test('words that become an id are not lost in silence', () => {
    expect(check('mindmap\n a\n  Net costs (EUR)')).toMatchObject([{ code: 'hidden-text', line: 3, column: 3 }]);
  });

  test('an icon without a topic is an error at its place', () => {
    expect(check('mindmap\n  ::icon(fa fa-book)')).toMatchObject([{ severity: 'error', line: 2, column: 3 }]);
  });
});

describe('treeView', () => {
  test('names may be quoted or bare, and are never markup', () => {
    expect(outline(treeOf('treeView-beta\n "my docs"\n   __init__.py\n   a <b> c\n .env').roots)).toBe(
      'my docs<__init__.py,a <b> c>,.env',
    );
  });

  test('the lines that `tree` prints count as indentation', () => {
    expect(outline(treeOf('treeView\nr/\n├── a/\n│   └── b\n│\n└── c/\n    └── d').roots)).toBe('r/<a/<b>,c/<d>>');
  });

  test('a row takes a class, an icon and a description', () => {
    const [row] = treeOf('treeView\n a b.ts :::highlight icon(tabler:star) ## the start').roots;
    expect(row).toMatchObject({
      id: 'a b.ts',
      highlighted: true,
      icon: { name: 'tabler:star' },
      description: [{ text: 'the start' }],
    });
  });

  test('icons follow the name, then the ending, then the kind of row', () => {
    const config =
      '{treeView: {showIcons: true, defaultIconPack: p, filenameIcons: {x.ts: own}, extensionIcons: {.ts: ts, .txt: none}}}';
    const { roots } = treeOf(`---\nconfig: ${config}\n---\ntreeView\n x.ts\n y.ts\n z.txt\n w\n v/`);
    expect(roots.map(({ icon }) => icon?.name)).toEqual(['p:own', 'p:ts', undefined, 'tabler:file', 'tabler:folder']);
  });

  test('text after a quoted name is an error at its place', () => {
    expect(check('treeView\n "a" b')).toMatchObject([{ severity: 'error', line: 2, column: 6 }]);
  });
});

test('the first line of an ishikawa diagram is the effect, however it is indented', () => {
  expect(outline(treeOf('ishikawa-beta\n      Late\n  Road\n    Ice\n  Car').roots)).toBe('Late<Road<Ice>,Car>');
});

test.each(['mindmap', 'treeView', 'ishikawa'])('%s keeps to the limits, and may be empty', (keyword) => {
  const deep = Array.from({ length: 70 }, (_, depth) => `${' '.repeat(depth)}n`).join('\n');
  expect(check(`${keyword}\n${deep}`)).toMatchObject([{ code: 'limit', line: 66 }]);
  expect(check(`${keyword}\na\n b\n c`, { limits: { nodes: 2 } })).toMatchObject([{ code: 'limit', line: 4 }]);
  expect(check(keyword).filter(({ code }) => code === 'internal')).toEqual([]);
});
