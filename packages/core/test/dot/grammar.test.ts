import { describe, expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { dot } from '../../src/languages/dot/index.js';
import { fixtures } from '../support/fixtures.js';
import { digraph, graphOf, messages, pairs } from './read.js';

describe('names', () => {
  test('are words, numerals, strings or HTML, and quotes make no difference', () => {
    const { nodes } = digraph('größe; -.5; 2.; "größe"; "node"; <b>; __proto__');
    expect(nodes.map(({ id }) => id)).toEqual(['größe', '-.5', '2.', 'node', 'b', '__proto__']);
  });

  test('in quotes are joined by +, continued by a backslash, and keep other escapes', () => {
    expect(digraph('"a\\"b" /* c */ + "c\\\nd\\\\"').nodes[0]?.id).toBe('a"bcd\\\\');
  });

  test('comments are skipped, except in strings; keywords have any case', () => {
    expect(pairs(graphOf('# 1 "x"\nSTRICT DiGraph { // a\n "//" /* -> c\n */ -> "#" }'))).toEqual(['//>#']);
  });
});

describe('edges', () => {
  test('join every node of one operand to every node of the next', () => {
    expect(pairs(digraph('a -> {b; subgraph s {c}} -> d, e'))).toEqual(['a>b', 'a>c', 'b>d', 'b>e', 'c>d', 'c>e']);
  });

  test('from a subgraph that is opened again take all its nodes', () => {
    expect(pairs(digraph('subgraph s {a} subgraph s {b} -> c'))).toEqual(['a>c', 'b>c']);
  });

  test('are merged in a strict graph, either way round if it is undirected', () => {
    expect(graphOf('strict graph {a -- b; b -- a [color=red]}').edges).toMatchObject([
      { toHead: 'none', style: { stroke: '#ff0000' } },
    ]);
    expect(pairs(graphOf('strict digraph {a -> b; a -> b; b -> a}'))).toEqual(['a>b', 'b>a']);
  });

  test('are otherwise merged only by their key', () => {
    expect(digraph('a -> b; a -> b; a -> b [key=k]; a -> b [key=k]').edges).toHaveLength(3);
  });

  test('with compass points join the nodes, with one warning', () => {
    expect(pairs(digraph('a:p:ne -> b:s'))).toEqual(['a>b']);
    expect(messages('digraph {a:ne -> b:s}')).toEqual([expect.stringMatching(/^warning 1:12 Compass/)]);
  });
});

test('a default holds for what is made after it, until its subgraph ends', () => {
  const { nodes } = digraph('a; node [shape=box]; b; {node [shape=star]; c; a} d; e [shape=""]');
  expect(nodes.map(({ shape }) => shape)).toEqual(['stadium', 'rectangle', 'star', 'rectangle', 'stadium']);
});

test.each([
  ['flowchart {}', '1:1 Expected "digraph" or "graph", but found "flowchart".'],
  ['digraph a b {}', '1:11 Expected "{", but found "b".'],
  ['digraph {\n a -> b', '1:9 This { is never closed.'],
  ['digraph {\n a -- b }', '2:4 The edges of a digraph are written "->", not "--".'],
  ['graph {\n a -> b }', '2:4 The edges of a graph are written "--", not "->".'],
  ['digraph { a -> }', '1:16 Expected a node or a subgraph after "->", but found "}".'],
  ['digraph { a -> node }', '1:16 Expected a node or a subgraph after "->", but found "node".'],
  ['digraph { edge -> a }', '1:16 Expected "[" after "edge", but found "->".'],
  ['digraph { a [color] }', '1:19 Expected "=" and a value, but found "]".'],
  ['digraph { a [color=] }', '1:20 Expected a value, but found "]".'],
  ['digraph { a [color=red }', '1:24 Expected an attribute or "]", but found "}".'],
  ['digraph { a: }', '1:14 Expected a port or a compass point, but found "}".'],
  ['digraph { "a }', '1:11 This " is never closed.'],
  ['digraph { "a" + b }', '1:17 Expected a quoted string after "+", but found "b".'],
  ['digraph { <a<b> }', '1:11 This < is never closed.'],
  ['digraph { /* a }', '1:11 This comment is never closed.'],
  ['digraph {} }', '1:12 Expected nothing after the graph, but found "}".'],
])('%j is an error', (source, expected) => {
  expect(messages(source)).toEqual([`error ${expected}`]);
});

test.each([
  ['digraph { 2nd }', '1:11 The number 2 runs into what follows, and they are read as two names.'],
  ['digraph {a} graph {b}', '1:13 Only the first graph is drawn.'],
  ['digraph {a -> b [weight=2]; b -> c [weight=3]}', '1:18 The attribute "weight" has no effect on this picture.'],
  ['digraph {a [dir=back]}', '1:13 The attribute "dir" has no effect on a node.'],
  ['digraph {a [colour=red]}', '1:13 The attribute "colour" is not one of DOT\'s; it is ignored.'],
  ['digraph {a [color=rde]}', '1:19 "rde" is not a colour that can be drawn; it is ignored.'],
  ['digraph {a [shape=bxo]}', '1:19 There is no shape "bxo"; a box is drawn.'],
  ['digraph {a [shape=egg]}', '1:19 The shape "egg" is drawn as "ellipse".'],
  ['digraph {a [style=dahsed]}', '1:19 "dahsed" is not a style; it is ignored.'],
  ['digraph {a [width=wide]}', '1:19 "width" must be a number, so "wide" is ignored.'],
  ['digraph {rankdir=up; a}', '1:18 "up" is not a value of "rankdir"; it is ignored.'],
  ['digraph {a -> b [arrowhead=x]}', '1:28 There is no arrowhead "x"; a normal one is drawn.'],
  ['digraph {a [shape=record label="{b"]}', '1:32 The braces of this record do not pair, so it is shown as text.'],
  [
    'digraph {subgraph cluster1 {a} subgraph cluster2 {a b}}',
    '1:41 A node that is named in two clusters stays in the first.',
  ],
  ['digraph {compound=true; a -> b [lhead=c]}', '1:39 There is no cluster "c".'],
])('%j gives one warning', (source, expected) => {
  expect(messages(source)).toEqual([`warning ${expected}`]);
});

const many = (prefix: string) => Array.from({ length: 900 }, (_, index) => prefix + index).join(' ');

test.each([
  ['a product of subgraphs', `{${many('a')}} -> {${many('b')}}`],
  ['deep subgraphs', '{'.repeat(50_000)],
  ['a deep record', `a [shape=record label="${'{'.repeat(5000)}"]`],
  ['a long default label', `node [label="${'x'.repeat(5000)}"] ${many('a')}`],
  ['a long name in many edges', `${'x'.repeat(5000)} -> {${many('a')}}`],
])('%s is refused before it is expanded', (_name, body) => {
  expect(check(`digraph {${body}}`, { language: 'dot' }).map(({ code }) => code)).toEqual(['limit']);
});

describe('detection', () => {
  test.each(['digraph{a}', '/* x */\n// y\nstrict graph "a b"\n{', 'graph G {\n}', 'graph\n{ a -- b }'])(
    'claims %j',
    (text) => {
      expect(dot.detect(text)).toBe(true);
    },
  );

  test.each(['graph TD\n  A{Choice}', 'graph LR {', 'graphics {', 'graph: {'])('leaves %j', (text) => {
    expect(dot.detect(text)).toBe(false);
  });

  test('claims the DOT fixtures and no others', () => {
    expect(fixtures.filter(({ source }) => dot.detect(source))).toEqual(
      fixtures.filter(({ language }) => language === 'dot'),
    );
  });
});
