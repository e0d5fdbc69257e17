import { describe, expect, test } from 'vitest';
import { check, parse } from '../../src/index.js';
import type { GraphDiagram } from '../../src/model/graph.js';
import { labelText } from '../../src/model/label.js';

const flow = (body: string) => parse(`flowchart TB\n${body}`) as GraphDiagram;
const problems = (body: string) => check(`flowchart TB\n${body}`);
const pairs = (body: string) => flow(body).edges.map(({ from, to }) => `${from}>${to}`);

describe('nodes', () => {
  test.each([
    ['a[x]', 'rectangle'],
    ['a(x)', 'rounded'],
    ['a([x])', 'stadium'],
    ['a[[x]]', 'subroutine'],
    ['a[(x)]', 'cylinder'],
    ['a((x))', 'circle'],
    ['a(((x)))', 'double-circle'],
    ['a(-x-)', 'ellipse'],
    ['a>x]', 'ribbon'],
    ['a{x}', 'diamond'],
    ['a{{x}}', 'hexagon'],
    ['a[/x/]', 'lean-right'],
    ['a[\\x\\]', 'lean-left'],
    ['a[/x\\]', 'trapezoid'],
    ['a[\\x/]', 'inverted-trapezoid'],
    ['a@{ shape: docs, label: "x" }', 'stacked-document'],
    ['a@{\n shape: manual-input\n label: x\n}', 'sloped-rectangle'],
  ])('%s is a %s', (source, shape) => {
    expect(flow(source).nodes).toEqual([{ id: 'a', shape, label: [{ kind: 'text', text: 'x' }] }]);
  });

  test.each([
    ['a["one (two) [three]"]', 'one (two) [three]'],
    ['a[call(x)]', 'call(x)'],
    ['a[/usr/bin]', '/usr/bin'],
    ['a["say "hi" now"]', 'say "hi" now'],
    ['a["Vec<i32> #quot;q#quot; #9829; &amp;"]', 'Vec<i32> "q" ♥ &'],
    ['a[first]\na[last]\na', 'last'],
    ['a["50%% done; really"]', '50%% done; really'],
  ])('%s reads as %s', (source, text) => {
    expect(labelText(flow(source).nodes[0]!.label)).toBe(text);
  });

  test('ids may be in any script, hold punctuation, or be a keyword', () => {
    const ids = ['受付', '🚀', 'api.v2', 'a-b', 'std::io', '__proto__', 'constructor', 'class', 'style', 'title'];
    expect(flow(ids.join(' --> ')).nodes.map(({ id }) => id)).toEqual(ids);
    expect(pairs('style --> class\nclick --> title')).toEqual(['style>class', 'click>title']);
  });

  test('an icon node has no label unless it is given one', () => {
    const [bare, captioned] = flow(
      'a@{ icon: "fa:user" }\nb@{ icon: "fa:user", label: "Me", pos: t, form: circle, h: 60 }',
    ).nodes;
    expect(bare!.label).toEqual([]);
    expect(captioned!.picture).toMatchObject({
      icon: { name: 'fa:user' },
      caption: 'above',
      frame: 'circle',
      height: 60,
    });
  });

  test('an image from another site is never requested', () => {
    const source = 'a@{ img: "https://example.com/a.png" }\nb@{ img: "./b.png" }';
    expect(flow(source).nodes.map(({ picture }) => picture?.image)).toEqual([undefined, './b.png']);
    expect(problems(source)).toMatchObject([{ code: 'remote-image', line: 2 }]);
  });
});

describe('links', () => {
  test.each([
    ['-->', 'solid', 'none', 'arrow', undefined],
    ['---', 'solid', 'none', 'none', undefined],
    ['---->', 'solid', 'none', 'arrow', 3],
    ['-----', 'solid', 'none', 'none', 3],
    ['==>', 'thick', 'none', 'arrow', undefined],
    ['====', 'thick', 'none', 'none', 2],
    ['-.->', 'dotted', 'none', 'arrow', undefined],
    ['-...-', 'dotted', 'none', 'none', 3],
    ['~~~', 'invisible', 'none', 'none', undefined],
    ['--o', 'solid', 'none', 'dot', undefined],
    ['x--x', 'solid', 'cross', 'cross', undefined],
    ['<-->', 'solid', 'arrow', 'arrow', undefined],
    ['<-.->', 'dotted', 'arrow', 'arrow', undefined],
    ['o==o', 'thick', 'dot', 'dot', undefined],
  ])('%s', (link, line, fromHead, toHead, length) => {
    expect(flow(`a ${link} b`).edges).toEqual([{ from: 'a', to: 'b', line, fromHead, toHead, length }]);
  });

  test.each(['-- re-try -->', '-->|re-try|', '--> |"re-try"|', '-. re-try .->', '== "re-try" ==>', '--re-try--->'])(
    '%s has text',
    (link) => {
      expect(labelText(flow(`a ${link} b`).edges[0]!.label)).toBe('re-try');
    },
  );

  test('& multiplies and chains go on', () => {
    expect(pairs('a & b --> c & d --> e')).toEqual(['a>c', 'a>d', 'b>c', 'b>d', 'c>e', 'd>e']);
  });

  test('a link needs no spaces, and may start a line', () => {
    expect(pairs('soak-->rinse-.->spin;spin==>dry\n  --> fold')).toEqual([
      'soak>rinse',
      'rinse>spin',
      'spin>dry',
      'dry>fold',
    ]);
  });

  test('an edge id takes a class and a curve, and is not a node', () => {
    const { nodes, edges } = flow('a e1@--> b\ne1@{ curve: linear }\nclass e1 hot\nclassDef hot stroke:red');
    expect(nodes).toHaveLength(2);
    expect(edges[0]).toMatchObject({ id: 'e1', curve: 'sharp', classes: ['hot'], style: { stroke: '#ff0000' } });
  });
});

describe('subgraphs', () => {
  test('nest, keep their direction, and claim nodes mentioned earlier', () => {
    const { nodes, groups } = flow(
      'a --> b\nsubgraph outer [Outer]\nsubgraph inner\ndirection RL\nb\nend\nb --> c\nend',
    );
    expect(groups).toMatchObject([{ id: 'outer' }, { id: 'inner', parent: 'outer', direction: 'RL' }]);
    expect(nodes.map(({ parent }) => parent)).toEqual([undefined, 'inner', 'outer']);
  });

  test('can be the end of an edge', () => {
    const { nodes, edges } = flow('a --> box\nsubgraph box\nb\nend');
    expect(nodes.map(({ id }) => id)).toEqual(['a', 'b']);
    expect(edges[0]!.to).toBe('box');
  });

  test('never hold each other', () => {
    const { groups } = flow('subgraph a\nb\nend\nsubgraph b\na\nend');
    expect(groups.map(({ parent }) => parent)).toEqual([undefined, 'a']);
  });
});

describe('styles', () => {
  test('default, then classes, then the node’s own style', () => {
    const source =
      'a:::big --> b\nstyle a stroke:#00f\nclassDef default fill:#eee,stroke:#111\nclassDef big,other font-size:12pt,fill:rgb(1, 2, 3);';
    const [a, b] = flow(source).nodes;
    expect(a).toMatchObject({ classes: ['big'], style: { fill: '#010203', stroke: '#0000ff', fontSize: 16 } });
    expect(b!.style).toEqual({ fill: '#eeeeee', stroke: '#111111' });
  });

  test('linkStyle counts links from 0, over a default', () => {
    const { edges } = flow(
      'a --> b --> c\nlinkStyle 1 stroke:red,stroke-dasharray: 9\\,5\nlinkStyle default stroke:blue',
    );
    expect(edges.map(({ style }) => style)).toEqual([{ stroke: '#0000ff' }, { stroke: '#ff0000', dash: [9, 5] }]);
  });

  test('click gives a link and a tooltip; a callback or script warns', () => {
    const source =
      'a & b & c\nclick a href "/x;y" "Tip" _blank\nclick b call run() "Other"\nclick c "javascript:alert(1)"';
    const [a, b, c] = flow(source).nodes;
    expect(a).toMatchObject({ link: { href: '/x;y', target: '_blank' }, tooltip: 'Tip' });
    expect([b!.link, b!.tooltip, c!.link]).toEqual([undefined, 'Other', undefined]);
    expect(problems(source).map(({ code }) => code)).toEqual(['no-effect', 'unsafe-link']);
  });
});

describe('problems', () => {
  test.each([
    ['a[open --> b\nb --> c', 'error', 2, 2, 'never closed'],
    ['a -> b', 'error', 2, 3, 'Did you mean "-->"'],
    ['a -- text b', 'error', 2, 3, 'never finished'],
    ['a -->', 'error', 2, 6, 'a node after the link'],
    ['a@{ shape: cylnder }', 'error', 2, 12, 'Did you mean "cylinder"'],
    ['subgraph one\na', 'error', 2, 1, 'never closed'],
    ['a\nend', 'error', 3, 1, 'no subgraph'],
    ['alpha\nstyle alpah fill:red', 'warning', 3, 7, 'Did you mean "alpha"'],
    ['a\nstyle a fill:reed', 'warning', 3, 14, 'Did you mean "red"'],
    ['a e@--> b\ne@{ animate: true }', 'warning', 3, 5, 'no effect'],
    ['a --> b\nlinkStyle 3 stroke:red', 'warning', 3, 11, 'no such link'],
  ])('%j', (source, severity, line, column, words) => {
    const [first] = problems(source);
    expect(first).toMatchObject({ severity, line, column });
    expect(`${first!.message} ${first!.hint}`).toContain(words);
  });

  test('several errors are found in one go', () => {
    expect(problems('a -> b\nc --> d\ne => f').map(({ line }) => line)).toEqual([2, 4]);
  });
});
