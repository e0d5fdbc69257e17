import { describe, expect, test } from 'vitest';
import { check, parse, type RenderOptions, render } from '../../src/index.js';
import type { GraphDiagram } from '../../src/model/graph.js';
import { findings } from '../support/findings.js';

const CHAIN =
  'flowchart LR\n  a --> b --> c[Checkout] --> d --> e\n  b ~~~ e\n  subgraph outer\n    subgraph inner\n      d\n    end\n  end';
const graphOf = (source: string, options?: RenderOptions) => parse(source, options) as GraphDiagram;
const idsOf = (source: string, options?: RenderOptions) => {
  const { nodes, groups } = graphOf(source, options);
  return [...nodes, ...groups].map(({ id }) => id).join(' ');
};

describe('edges', () => {
  const own = `---\nedges: sharp\n---\n${CHAIN}`;

  test('later wins: the option, the front matter, the override', () => {
    expect(graphOf(CHAIN, { edges: 'curved' }).curve).toBe('curved');
    expect(graphOf(own, { edges: 'curved' }).curve).toBe('sharp');
    expect(graphOf(own, { overrides: { edges: 'straight' } }).curve).toBe('straight');
  });

  test('each gives its own picture', () => {
    const pictures = (['rounded', 'sharp', 'curved', 'straight'] as const).map(
      (edges) => render('graph\n a --> b & c & d', { edges }).svg,
    );
    expect(new Set(pictures).size).toBe(4);
  });

  test('a wrong value warns, and so does the key where there is no graph', () => {
    expect(check(CHAIN, { edges: 'shrap' as 'sharp' })).toMatchObject([
      { code: 'bad-option', hint: 'Did you mean "sharp"?' },
    ]);
    expect(findings('---\nedges: sharp\n---\npie\n "a": 1')).toEqual(['warning no-effect 2:8']);
    expect(check('pie\n "a": 1', { edges: 'sharp' })).toEqual([]);
  });
});

describe('focus', () => {
  test('keeps neighbours in both directions, along visible edges, with the groups that hold them', () => {
    expect(idsOf(CHAIN, { focus: 'b' })).toBe('a b c');
    expect(idsOf(CHAIN, { focus: 'b', hops: 2 })).toBe('a b c d outer inner');
    expect(idsOf(CHAIN, { focus: 'b', hops: 0 })).toBe('b');
    expect(graphOf(CHAIN, { focus: 'b' }).edges.map(({ from, to }) => from + to)).toEqual(['ab', 'bc']);
  });

  test('on a group starts from all that it holds', () => {
    expect(idsOf(CHAIN, { focus: 'outer' })).toBe('c d e outer inner');
  });

  test('marks the node, and yields to an override', () => {
    const { nodes } = graphOf(`---\nfocus: e\nhops: 0\n---\n${CHAIN}`, { overrides: { focus: 'a' } });
    expect(nodes).toMatchObject([{ id: 'a', style: { bold: true } }]);
  });

  test('re-roots a tree at the highest node in reach', () => {
    const tree = parse('mindmap\n  r[R]\n    a[A]\n      b[B]\n        c[C]\n      z[Z]', { focus: 'b' });
    expect(tree).toMatchObject({ roots: [{ id: 'a', children: [{ id: 'b', children: [{ id: 'c' }] }] }] });
  });

  test('an unknown id is an error that suggests an id, also from a label', () => {
    expect(check(CHAIN, { focus: 'outre' })).toMatchObject([
      { severity: 'error', code: 'unknown-id', hint: 'Did you mean "outer"?' },
    ]);
    expect(check(CHAIN, { focus: 'checkout' })).toMatchObject([{ hint: 'Did you mean "c"?' }]);
    expect(findings(`---\nfocus: nowhere\n---\n${CHAIN}`)).toEqual(['error unknown-id 2:8']);
  });

  test('warns where it has no effect', () => {
    expect(check('pie\n "a": 1', { focus: 'a' })).toMatchObject([{ code: 'no-effect' }]);
    expect(check(CHAIN, { overrides: { hops: 2 } })).toMatchObject([{ code: 'no-effect' }]);
    expect(check(CHAIN, { focus: 'a', hops: -1 })).toMatchObject([{ code: 'bad-option' }]);
  });
});
