import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, parse } from '../../src/index.js';
import { SHAPES_BY_NAME } from '../../src/languages/mermaid/shape-names.js';
import type { GraphDiagram } from '../../src/model/graph.js';
import { labelText } from '../../src/model/label.js';
import { bare, CORPUS_TIMEOUT, corpus, documentOf, fixtures, graphs, hasCorpus } from './graphs.js';

const graphOf = (source: string, language?: string) => parse(source, { language }) as GraphDiagram;
const losses = (source: string, to: string) =>
  convert(source, { to })
    .diagnostics.filter(({ code }) => code === 'lossy')
    .map(({ message }) => message);

/** The order of groups and of class names may change. */
function contentOf({ direction, nodes, edges, groups }: GraphDiagram) {
  const sorted = nodes.map((one) => ({ ...one, classes: one.classes?.toSorted() }));
  return bare({ direction, nodes: sorted, edges, groups: groups.toSorted((a, b) => (a.id < b.id ? -1 : 1)) });
}

const TRICKY = [
  'a',
  'Zoë',
  '"',
  '<b>',
  '</i>',
  '&amp;',
  '#35;',
  '`',
  '\\n',
  '\\',
  '$$',
  '%%',
  '%%{init:{}}%%',
  'fa:fa-user',
  'icon:a:b',
  ']',
  ')',
  '}',
  '|',
  '-->',
  ';',
  '*',
  '数',
  '\u00a0x',
  'x y',
  'end',
  '{',
];
const word = fc.array(fc.constantFrom(...TRICKY), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
const run = fc.record(
  {
    kind: fc.constant('text'),
    text: word,
    bold: fc.constant(true),
    color: fc.constant('#aa0000'),
    href: fc.constant('/a?b=1'),
  },
  { requiredKeys: ['kind', 'text'] },
);
const label = fc
  .array(run, { minLength: 1, maxLength: 3 })
  .map((runs) => runs.flatMap((one, index) => (index ? [{ kind: 'break' }, one] : [one])));
const style = fc.record(
  { fill: fc.constant('#ffeecc'), strokeWidth: fc.constant(3), dash: fc.constant([4, 2]), bold: fc.boolean() },
  { requiredKeys: ['fill'] },
);
const node = fc.record(
  {
    label,
    shape: fc.constantFrom(...SHAPES_BY_NAME.values()),
    style,
    classes: fc.subarray(['hot', 'cold'], { minLength: 1 }),
  },
  { requiredKeys: ['label', 'shape'] },
);
const head = fc.constantFrom('none', 'arrow', 'dot', 'cross');
const edge = fc.record(
  {
    label,
    line: fc.constantFrom('solid', 'dotted', 'thick'),
    fromHead: head,
    toHead: head,
    length: fc.integer({ min: 2, max: 4 }),
    style,
  },
  { requiredKeys: [] },
);
const anyGraph = graphs(node, edge, 3);

describe('Mermaid', () => {
  test('is written as a person would write it', () => {
    const source =
      'graph LR\n a[Ask]:::hot --> b{Ok?}\n subgraph s[Shop]\n c\n end\n b -.->|no| c\n classDef hot fill:#fdd\n click c "/c"';
    expect(convert(source, { to: 'mermaid' }).text).toMatchInlineSnapshot(`
      "flowchart LR
        a["Ask"]
        b{"Ok?"}
        subgraph s ["Shop"]
          c
        end
        a --> b
        b -.->|"no"| c
        classDef hot fill:#ffdddd
        class a hot
        click c "/c"
      "
    `);
  });

  test('any flowchart comes back the same, without a warning', () => {
    fc.assert(
      fc.property(anyGraph, (graph) => {
        const { text, diagnostics } = convert(documentOf(graph), { to: 'mermaid' });
        expect(contentOf(graphOf(text)), text).toEqual(contentOf(graphOf(documentOf(graph))));
        expect(diagnostics).toEqual([]);
      }),
      { seed: 11, numRuns: 200 },
    );
  });

  test('keeps the title, the theme, the spacing and pictures', () => {
    const config =
      'config:\n  theme: forest\n  themeVariables: {lineColor: "#ff0000"}\n  flowchart: {curve: linear, nodeSpacing: 20}';
    const source = `---\ntitle: "A: b"\n${config}\n---\nflowchart TB\n  accTitle: Two\n  a@{ icon: "tabler:user", form: circle, label: "a_b *c", pos: t } e1@--> b[fa:fa-user Ann]`;
    expect(bare(parse(convert(source, { to: 'mermaid' }).text))).toEqual(bare(parse(source)));
  });

  test('an id that Mermaid cannot read is renamed, and keeps its label and its edges', () => {
    const ids = ['end', 'a b', 'a-->b', '', 'a_b_2', '"'];
    const source = documentOf({
      kind: 'graph',
      nodes: ids.map((id) => ({ id, label: `is ${id}.` })),
      edges: [{ from: 'a b', to: 'end' }],
    });
    const { nodes, edges } = graphOf(convert(source, { to: 'mermaid' }).text);
    expect(nodes.map((one) => labelText(one.label))).toEqual(ids.map((id) => `is ${id}.`));
    expect(edges).toMatchObject([{ from: nodes[1]!.id, to: nodes[0]!.id }]);
    expect(losses(source, 'mermaid')).toEqual([expect.stringContaining('renamed ("end", "a b", "a-->b" and 2 more)')]);
  });

  test('a class diagram keeps its words, and tells what changed', () => {
    const source = 'classDiagram\n  Animal <|-- Duck\n  Duck : +swim()';
    expect(labelText(graphOf(convert(source, { to: 'mermaid' }).text).nodes[1]!.label)).toBe('Duck +swim()');
    expect(losses(source, 'mermaid').join()).toMatch(/tables.*"Duck".*the head "triangle"/);
  });
});

describe('DOT', () => {
  const hasGraphviz = !spawnSync('dot', ['-V']).error;
  const readByGraphviz = (text: string) => {
    const { stdout, status } = spawnSync('dot', ['-Tjson'], { input: text, encoding: 'utf8' });
    expect(status, text).toBe(0);
    return JSON.parse(stdout);
  };

  test('has clusters, records, heads, and edges to groups', () => {
    const nodes = [
      { id: 'a b', label: 'Say "hi"\nnow', shape: 'diamond', style: { fill: 'pink' } },
      { id: 'node', label: 'T', parent: 'g', compartments: [{ rows: [[{ label: 'x|y' }]] }] },
    ];
    const edges = [{ from: 'a b', to: 'g', line: 'dashed', fromHead: 'diamond', toLabel: '*' }];
    const source = documentOf({ kind: 'graph', direction: 'LR', nodes, edges, groups: [{ id: 'g', label: 'G' }] });
    expect(convert(source, { to: 'dot' }).text).toMatchInlineSnapshot(`
      "digraph {
        rankdir=LR
        compound=true
        node [shape=box]
        "a b" [label="Say \\"hi\\"\\nnow", shape=diamond, style=filled, fillcolor="#ffc0cb"]
        subgraph cluster_g {
          label=G
          "node" [label="T|x\\|y\\l", shape=record]
        }
        "a b" -> "node" [headlabel="*", dir=both, arrowtail=diamond, lhead=cluster_g, style=dashed]
      }
      "
    `);
  });

  test('tells of each sort of loss once', () => {
    expect(losses('flowchart LR\n  a([<b>A</b>]) --x b([B])', 'dot')).toMatchInlineSnapshot(`
      [
        "The DOT output cannot hold the shape "stadium": the nearest is written ("a", "b").",
        "The DOT output cannot hold rich text: written as plain text ("a").",
        "The DOT output cannot hold the head "cross": the nearest is written ("a -> b").",
      ]
    `);
  });

  test.skipIf(!hasGraphviz)('Graphviz finds the same edges, and draws the same words', () => {
    fc.assert(
      fc.property(anyGraph, (graph) => {
        const model = graphOf(
          documentOf({ ...graph, nodes: graph.nodes.map((one) => ({ ...one, shape: 'rounded' })) }),
        );
        const { objects, edges = [] } = readByGraphviz(convert(documentOf(model), { to: 'dot' }).text);
        const pairs = edges.map(({ tail, head: tip }) => `${objects[tail].name}>${objects[tip].name}`);
        expect(pairs.sort()).toEqual(model.edges.map(({ from, to }) => `${from}>${to}`).sort());
        for (const { id, label: words } of model.nodes) {
          const drawn = objects.find(({ name }) => name === id)._ldraw_.flatMap((step) => step.text ?? []);
          expect(drawn.join('\n').trim()).toBe(labelText(words, '\n'));
        }
      }),
      { seed: 13, numRuns: 25 },
    );
  });
});

test('every graph among the fixtures keeps its counts in Mermaid', () => {
  for (const { name, source, language } of fixtures) {
    const graph = graphOf(source, language);
    if (graph.kind !== 'graph') continue;
    const counts = ({ nodes, edges, groups }: GraphDiagram) => [nodes.length, edges.length, groups.length];
    expect(counts(graphOf(convert(source, { to: 'mermaid', language }).text)), name).toEqual(counts(graph));
  }
});

test('a tree converts as a graph, and other kinds are refused', () => {
  expect(graphOf(convert('mindmap\n  a\n    b\n    c', { to: 'mermaid' }).text).edges).toHaveLength(2);
  expect(() => convert('pie\n  "a": 1', { to: 'dot' })).toThrow('A pie diagram cannot be converted to DOT');
  expect(() => convert('graph\n  a', { to: 'mermade' })).toThrow('Did you mean "mermaid"?');
});

test.skipIf(!hasCorpus).each(['mermaid', 'json'])(
  'every real flowchart comes back the same from %s',
  (to) => {
    const cases = corpus('flowchart');
    expect(cases.length).toBeGreaterThan(100);
    for (const { id, source } of cases)
      expect(contentOf(graphOf(convert(source, { to }).text)), id).toEqual(contentOf(graphOf(source)));
  },
  CORPUS_TIMEOUT,
);
