// biome-ignore-all lint/suspicious/noTemplateCurlyInString: D2 writes its variables so.
import { describe, expect, test } from 'vitest';
import { labelText } from '../../src/model/label.js';
import { graphOf, ids, labels, pairs } from './read.js';

const fills = (source: string) => graphOf(source).nodes.map(({ style }) => style?.fill);

describe('shapes', () => {
  test('have keys with spaces and dashes, in any case, and the last label wins', () => {
    const source = 'Web app: One; a-b # note\n"""\nx\n"""\nweb APP.label: Two\n\'it\'\'s\'; "x.y"; "label"; __proto__';
    expect(ids(source)).toEqual(['Web app', 'a-b', "it's", '"x.y"', 'label', '__proto__']);
    expect(labels(source)).toEqual(['Two', 'a-b', "it's", 'x.y', 'label', '__proto__']);
  });

  test('have labels that keep their punctuation and markup', () => {
    expect(labels('a: <b>1.5: "x" -> $y\\nnext\nb: "#{;}"\nc: ""')).toEqual(['<b>1.5: "x" -> $y/next', '#{;}', '']);
  });

  test('nest by maps and by dots, and reach outwards with _', () => {
    const source = 'a.b.c\na: A { direction: left; b: { c -> _.d; c -> _._.e } }';
    expect(graphOf(source).groups).toMatchObject([
      { id: 'a', direction: 'RL' },
      { id: 'a.b', parent: 'a' },
    ]);
    expect(pairs(source)).toEqual(['a.b.c>a.d', 'a.b.c>e']);
  });

  test('take outlines, styles, links and icons', () => {
    const source = 'a: {shape: Queue; width: 200; link: /x; icon: tabler:mail; style: {fill: "#f00"; bold: true}}';
    expect(graphOf(source).nodes[0]).toMatchObject({
      shape: 'horizontal-cylinder',
      style: { fill: '#ff0000', bold: true, width: 200 },
      link: { href: '/x' },
      icon: { name: 'tabler:mail' },
    });
    expect(graphOf('a.link: javascript:x').nodes[0]?.link).toBeUndefined();
  });

  test('are removed by null, with their connections', () => {
    expect(graphOf('a.x -> b -> c; a: null; b.style.fill: red; b.style.fill: null')).toMatchObject({
      nodes: [{ id: 'b' }, { id: 'c' }],
      edges: [{ from: 'b', to: 'c' }],
    });
    expect(fills('b.style.fill: red; b.style.fill: null')).toEqual([undefined]);
  });

  test('hold Markdown and code', () => {
    expect(labels('a: |md\n  # Top\n  one\n  *two*\n\n  - item\n|')).toEqual(['Top/one two/• item']);
    expect(labels('a: |`ts\n  x || y\n    z\n`|\nb: ||sh a | b ||')).toEqual(['x || y/\u00a0\u00a0z', 'a | b']);
  });

  test('kept at the top centre are the title', () => {
    const { title, nodes } = graphOf('t: Plan {near: top-center}\na');
    expect([labelText(title), nodes.length]).toEqual(['Plan', 1]);
  });
});

describe('connections', () => {
  test('chain, share their label, and run the way that they point', () => {
    const { edges } = graphOf('a -> b <- c <-> d -- e --\\\n  -> f: x');
    expect(
      edges.map((edge) => [edge.from, edge.fromHead, edge.toHead, edge.to, labelText(edge.label)].join(' ')),
    ).toEqual(['a none arrow b x', 'c none arrow b x', 'c arrow arrow d x', 'd none none e x', 'e none arrow f x']);
  });

  test('are picked by index', () => {
    const source =
      'g: {a -> b; a -> b; a -> b}\ng.(a -> b)[1]: mid\n(g.a -> g.b)[2].style.stroke-dash: 3\ng.(a -> b)[0]: null';
    expect(graphOf(source).edges).toMatchObject([{ label: [{ text: 'mid' }], line: 'solid' }, { line: 'dashed' }]);
  });

  test('have heads and end labels', () => {
    const source =
      'a <-> b: {source-arrowhead: 1 {shape: diamond; style.filled: true}; target-arrowhead.shape: cf-many}';
    expect(graphOf(source).edges[0]).toMatchObject({
      fromHead: 'diamond',
      toHead: 'zero-or-more',
      fromLabel: [{ text: '1' }],
    });
  });
});

test("a shape's own style wins over its classes, and a later class over an earlier", () => {
  const classes = 'classes: {r: {style.fill: red; label: R}; b.style.fill: blue}';
  const source = `x.class: [r; b]\ny: Y {class: r; style.fill: lime}\n${classes}`;
  expect(fills(source)).toEqual(['#0000ff', '#00ff00']);
  expect(labels(source)).toEqual(['R', 'Y']);
  expect(graphOf(source).nodes[0]?.classes).toEqual(['r', 'b']);
});

describe('variables', () => {
  test('come from the nearest scope, wherever they are written in it', () => {
    const source = 'a: ${n}-${m.k}\ng: {b: "${n}"; c: \'${n}\'; vars.n: in ${n}}\nvars: {m.k: ${n}!; n: out}';
    expect(labels(source)).toEqual(['out-out!', 'in out', '${n}']);
  });

  test('spread maps and arrays', () => {
    const source = 'vars: {look: {style.fill: red}; tags: [p; q]}\na: {...${look}; class: [o; ...${tags}]}';
    expect(graphOf(source).nodes[0]).toMatchObject({ style: { fill: '#ff0000' }, classes: ['o', 'p', 'q'] });
  });
});

describe('globs', () => {
  test('hold backwards and forwards, and what is written later wins', () => {
    expect(fills('a.style.fill: blue\n*.style.fill: red\nb\nc.style.fill: lime')).toEqual([
      '#ff0000',
      '#ff0000',
      '#00ff00',
    ]);
  });

  test('match parts of names, in their own scope unless doubled', () => {
    expect(fills('Tab; tub; g.tab; t*a*.style.fill: red')).toEqual(['#ff0000', undefined, undefined]);
    expect(fills('a; g.b; **.style.fill: red')).toEqual(['#ff0000', '#ff0000']);
  });

  test('connect each pair once, and restyle connections', () => {
    expect(pairs('a; b; * -> *; c')).toHaveLength(6);
    expect(graphOf('(* -> b)[*]: x\na -> b; a -> c').edges.map(({ label }) => labelText(label))).toEqual(['x', '']);
  });

  test('are narrowed by filters', () => {
    expect(fills('*: {&shape: circle; !&label: c; style.fill: red}\na; b.shape: circle; c.shape: circle')).toEqual([
      undefined,
      '#ff0000',
      undefined,
    ]);
  });

  test('do not feed on what they make', () => {
    expect(ids('a; **.x')).toEqual(['a.x']);
  });
});

describe('tables', () => {
  const rows = (source: string) =>
    graphOf(source).nodes[0]?.compartments?.map((band) =>
      band.rows.map((row) => row.map(({ label }) => labelText(label)).join('|')),
    );

  test('list columns with their constraints, and name a column that is connected', () => {
    const source = 't: {id: int {constraint: [primary_key; not null]}; shape: sql_table}\nu -> t.id';
    expect(rows(source)).toEqual([['id|int|PK, not null']]);
    expect(graphOf(source).edges[0]).toMatchObject({ to: 't', toCell: 0 });
  });

  test("part a class's fields from its methods", () => {
    expect(rows('c: {shape: class; \\#go(n int): (a, b); -x: "[]int"; y}')).toEqual([
      ['-|x|[]int', '+|y|'],
      ['#|go(n int)|(a, b)'],
    ]);
  });
});
