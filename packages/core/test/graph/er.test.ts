import { describe, expect, it } from 'vitest';
import { labelText } from '../../src/model/label.js';
import { nodeIn, problems, read, rowsOf } from './models.js';

const HEADER = 'erDiagram';
const SPELLINGS = {
  'zero-or-one': ['|o', 'o|', 'one or zero', 'zero or one'],
  one: ['||', 'only one', '1', 'one'],
  'zero-or-more': ['}o', 'o{', 'zero or more', 'zero or many', 'many(0)', '0+', 'many'],
  'one-or-more': ['}|', '|{', 'one or more', 'one or many', 'many(1)', '1+'],
};

describe('entity relationship diagrams', () => {
  it.each(Object.entries(SPELLINGS).flatMap(([head, all]) => all.map((written) => [written, head])))(
    'reads %s as %s, at its own end',
    (written, head) => {
      const [other, otherHead] = head === 'one' ? ['}o', 'zero-or-more'] : ['||', 'one'];
      const { edges } = read(HEADER, `A ${written} to ${other} B : x`, `A ${other}..${written} B : x`);
      expect(edges).toMatchObject([
        { from: 'A', to: 'B', fromHead: head, toHead: otherHead, line: 'solid' },
        { from: 'A', to: 'B', fromHead: otherHead, toHead: head, line: 'dashed' },
      ]);
    },
  );

  it('reads names with hyphens, spaces and aliases', () => {
    const { nodes, edges } = read(
      HEADER,
      'LINE-ITEM||--o{"Gift card" : "paid by"',
      'p["A person"] 1 optionally to 1 客 : is',
    );
    expect(nodes.map(({ label }) => labelText(label))).toEqual(['LINE-ITEM', 'Gift card', 'A person', '客']);
    expect(edges.map(({ label, line }) => `${labelText(label)} ${line}`)).toEqual(['paid by solid', 'is dashed']);
  });

  it('makes a row of type, name, keys and comment for each attribute', () => {
    const lines = [
      'A {',
      'decimal(10, 2) price PK,FK "net, in euros"',
      'text[] tags int pkg',
      '}',
      'A { Set~int~ ids uk }',
    ];
    expect(rowsOf(nodeIn(read(HEADER, ...lines), 'A'))).toEqual([
      ['decimal(10, 2)|price|PK, FK|net, in euros', 'text[]|tags||', 'int|pkg||', 'Set<int>|ids|UK|'],
    ]);
  });

  it('lays classes over the default class', () => {
    const lines = ['A:::one,two ||--|| B : x', 'classDef default fill:#111,stroke:#222', 'classDef two fill:#333'];
    expect(read(HEADER, ...lines).nodes.map(({ style }) => style)).toEqual([
      { fill: '#333333', stroke: '#222222' },
      { fill: '#111111', stroke: '#222222' },
    ]);
  });

  it.each([
    [['A ||--> B : x'], /^error 2:7 Expected a cardinality/],
    [['A ||==|| B : x'], /^error 2:5 Expected "--"/],
    [['A {', '  int {', '  int n', '}'], /^error 3:7 Expected the name of the attribute/],
    [['A {', 'int n'], /^error 2:3 This entity is never closed/],
  ])('reports %j', (lines, expected) => {
    expect(problems(HEADER, ...lines)).toEqual([expect.stringMatching(expected)]);
  });
});
