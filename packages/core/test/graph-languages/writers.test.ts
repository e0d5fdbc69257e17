import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createRenderer } from '../../src/index.js';
import type { GraphDiagram } from '../../src/model/graph.js';
import { labelText } from '../../src/model/label.js';
import { fixtures } from '../support/fixtures.js';
import { reading } from './reading.js';

const { convert, parse } = createRenderer();
const [glypho, canvas] = [reading('glypho'), reading('canvas')];
const fixturesIn = (name) => fixtures.filter(({ language }) => language === name);
const graphs = fixtures.filter(({ name }) =>
  /^(?:flowchart|state|class|openflow|decision-tree|eraser|glypho|canvas)\//.test(name),
);
const losses = (source, to) => convert(source, { to }).diagnostics.map(({ message }) => message);

describe('to Glypho', () => {
  test('a flowchart is written tersely', () => {
    const source = 'flowchart LR\n  a([Go]) --> b{Full now?}\n  b -.->|no| c\n  subgraph g [Inner]\n    c\n  end';
    expect(convert(source, { to: 'glypho' })).toMatchObject({
      text: '>LR\na:p Go\nb:d "Full now?"\nc\na>b\nb~c no\n@g Inner {c}\n',
      diagnostics: [],
    });
    expect(convert('flowchart TB\n  a --> b', { to: 'glypho' }).text).toBe('a>b\n');
  });

  test.each(fixturesIn('glypho'))('$name comes back as the same model', ({ source }) => {
    const { text, diagnostics } = convert(source, { to: 'glypho' });
    expect(diagnostics).toEqual([]);
    expect(glypho.graph(text)).toEqual(glypho.graph(source));
  });

  test.each(graphs)('$name keeps its nodes and groups', ({ source, language }) => {
    const before = parse(source, { language }) as GraphDiagram;
    const after = glypho.graph(convert(source, { language, to: 'glypho' }).text);
    expect([after.nodes.length, after.groups.length]).toEqual([before.nodes.length, before.groups.length]);
  });

  test('ids that Glypho cannot spell are renamed, and stay apart', () => {
    const { text } = convert('flowchart TB\n  1 --> n1 --> a.b --> a_b', { to: 'glypho' });
    expect(glypho.labels(text)).toEqual(['1', 'n1', 'a.b', 'a_b']);
    expect(glypho.edges(text)).toEqual(['n1-2>n1', 'n1>a_b-2', 'a_b-2>a_b']);
  });

  test('what is changed is named', () => {
    expect(losses('flowchart TB\n  a[(Store)] --x b', 'glypho')).toEqual([
      expect.stringContaining('the shape "cylinder"'),
      expect.stringContaining('this line with these heads'),
    ]);
  });
});

describe('to JSON Canvas', () => {
  test.each(fixturesIn('canvas'))('$name keeps its content and its places', ({ source }) => {
    const { text, diagnostics } = convert(source, { to: 'canvas' });
    const contentOf = (json) => canvas.graph(json).nodes.map(({ style: _size, ...node }) => node);
    expect(diagnostics).toEqual([]);
    expect(contentOf(text)).toEqual(contentOf(source));
    expect(canvas.graph(text).edges).toEqual(canvas.graph(source).edges);
  });

  test.each(graphs)('$name keeps its edges and what its groups hold', ({ source, language }) => {
    const before = parse(source, { language }) as GraphDiagram;
    const after = canvas.graph(convert(source, { language, to: 'canvas' }).text);
    const ends = ({ edges }) => edges.filter(({ line }) => line !== 'invisible').map(({ from, to }) => [from, to]);
    const homes = ({ nodes }) => nodes.map(({ id, parent }) => [id, parent]);
    expect(ends(after)).toEqual(ends(before));
    expect(homes(after)).toEqual(homes(before));
  });

  test('every node has the fields that the format requires, in whole pixels', () => {
    const { nodes, edges } = JSON.parse(convert('a>b\n@g{a}', { to: 'canvas' }).text);
    expect(nodes.map(({ type }) => type)).toEqual(['group', 'text', 'text']);
    expect(nodes.flatMap(({ x, y, width, height }) => [x, y, width, height]).every(Number.isInteger)).toBe(true);
    expect(edges).toEqual([{ id: 'edge-1', fromNode: 'a', toNode: 'b' }]);
  });

  test('positions, sizes and colours survive the way from Glypho and back', () => {
    const source = 'a One #0a8\nb Two\na<>b both\na@40,20^120x60\nb@300,20^120x60\n';
    expect(convert(convert(source, { language: 'glypho', to: 'canvas' }).text, { to: 'glypho' }).text).toBe(source);
  });
});

test.each(['glypho', 'canvas'])('any label survives in %s', (to) => {
  const pieces = fc.constantFrom(
    'a',
    'é',
    ' b',
    '"',
    '\\',
    '\\n',
    '*',
    '_',
    '`',
    '[',
    ']',
    '{',
    '#',
    '# c',
    '- d',
    '//',
    '>',
  );
  const property = fc.property(fc.array(pieces, { minLength: 1, maxLength: 6 }), (parts) => {
    const label = parts.join('').trim();
    const { text } = convert(`x ${JSON.stringify(label)}`, { language: 'glypho', to });
    expect(labelText(reading(to).graph(text).nodes[0].label)).toBe(label);
  });
  fc.assert(property, { seed: 8, numRuns: 300 });
});
