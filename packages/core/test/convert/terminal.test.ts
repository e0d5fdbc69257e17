import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convert, parse } from '../../src/index.js';
import { labelText } from '../../src/model/label.js';
import { cellWidth } from '../../src/source/cell-width.js';
import { CORPUS_TIMEOUT, corpus, documentOf, fixtures, graphs, hasCorpus } from './graphs.js';
import { cellsOf, followEdges, showsWhole } from './read-picture.js';

const text = (source: string, options = {}) => convert(source, { to: 'text', ...options }).text;
const picture = (...rows: string[]) => `${rows.join('\n')}\n`;
const ESCAPE = '\x1b';

/** Each line of each label in a model that the picture does not show whole. */
function brokenLabels(source: string): string[] {
  const lines: string[] = [];
  JSON.stringify(parse(source), (key, value) => {
    if (/^(?:label|title|detail|body|fromLabel|toLabel)$/.test(key)) lines.push(...labelText(value, '\n').split('\n'));
    return value;
  });
  const rows = cellsOf(text(source));
  return lines.filter((line) => !showsWhole(rows, line));
}

describe('graphs', () => {
  test('are boxes joined by arrows, with labels on the lines', () => {
    expect(text('flowchart LR\n  a[Start] -->|yes| b(End)')).toMatchInlineSnapshot(`
      "┌───────┐          ╭─────╮
      │ Start ├── yes ──►│ End │
      └───────┘          ╰─────╯
      "
    `);
    expect(text('flowchart TB\n  a{Ready?} --> b & c', { to: 'ascii' })).toMatchInlineSnapshot(`
      " /---------\\
       | Ready?  |
       \\----+----/
        +---+---+
        v       v
      +---+   +---+
      | b |   | c |
      +---+   +---+
      "
    `);
  });

  test('every edge can be followed to its own target, and no other is suggested', () => {
    const edge = fc.record({ label: fc.constantFrom('', '', 'ok', 'two\nlines') });
    const node = fc.record({ detail: fc.constantFrom('', 'a wider box', 'x\ny') });
    fc.assert(
      fc.property(graphs(node, edge, 2), (graph) => {
        const drawn = text(documentOf(graph));
        const edges = new Set(graph.edges.map(({ from, to }) => `${from}>${to}`));
        expect(followEdges(drawn, graph.direction), drawn).toEqual(edges);
        expect(brokenLabels(documentOf(graph)), drawn).toEqual([]);
      }),
      { seed: 7, numRuns: 150 },
    );
  });

  test.each(['数据库', '한국어', '👩‍💻 dev', '⚙️ set', '🇯🇵', 'e\u0301te\u0301'])(
    'the box round %s lines up',
    (label) => {
      const rows = text(`flowchart LR\n  a["${label}"] --> b`).trimEnd().split('\n');
      expect(rows[1]).toContain(label);
      expect(new Set(rows.map(cellWidth)).size).toBe(1);
    },
  );

  test.each([
    ['数', 2],
    ['👩‍💻', 2],
    ['⚙️', 2],
    ['🇯🇵', 2],
    ['👍🏽', 2],
    ['e\u0301', 1],
    ['ｱ', 1],
    ['→', 1],
  ])('%s takes %i cells', (glyph, cells) => {
    expect(cellWidth(glyph)).toBe(cells);
  });

  test('a table has its columns, and a relation its counts', () => {
    expect(
      text('erDiagram\n  SHELF ||--o{ BOOK : holds\n  BOOK {\n int id PK\n string title\n }'),
    ).toMatchInlineSnapshot(`
      "      ┌───────┐
            │ SHELF │
            └───┬───┘
                │ 1
              holds
                │ 0..*
      ┌─────────┴─────────┐
      │       BOOK        │
      ├───────────────────┤
      │ int    id    PK   │
      │ string title      │
      └───────────────────┘
      "
    `);
  });

  test('what cannot be shown is told of', () => {
    const { diagnostics } = convert('flowchart LR\n  a[fa:fa-user Ann]', { to: 'text' });
    expect(diagnostics).toMatchObject([{ code: 'lossy', message: expect.stringContaining('icons') }]);
  });
});

test('an outline is an indented list', () => {
  const leaf = (id: string, children: object[] = []) => ({ id, label: id, children });
  const tree = {
    kind: 'tree',
    type: 'tree',
    style: 'outline',
    roots: [leaf('src', [leaf('lib', [leaf('a.ts')]), leaf('b.ts')])],
  };
  expect(text(documentOf(tree))).toBe(picture('src', '├── lib', '│   └── a.ts', '└── b.ts'));
});

test('a sequence has messages, activations, notes, frames, and lifelines that begin and end', () => {
  const source = `sequenceDiagram
    autonumber
    box Shop
      participant A
    end
    A->>+B: ask
    alt found
      B-->>-A: answer
    else
      B->>B: think
    end
    Note over A,B: done
    create participant C
    B->>C: make
    destroy C
    A-xC: stop`;
  expect(text(source)).toMatchInlineSnapshot(`
    "╔═ Shop ═╗
    ║ ┌───┐  ║      ┌───┐
    ║ │ A │  ║      │ B │
    ║ └─┬─┘  ║      └─┬─┘
    ║   │ 1. ask      │
    ║   ├────────────►┃
    ║ ╔═ alt [found] ════════════════╗
    ║ ║ │   2. answer ┃              ║
    ║ ║ │◄╌╌╌╌╌╌╌╌╌╌╌╌┫              ║
    ║ ╟╌ else ╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╌╢
    ║ ║ │    ║        ├───┐ 3. think ║
    ║ ║ │    ║        │◄──┘          ║
    ║ ╚══════════════════════════════╝
    ║ ╭─────────────────╮
    ║ │      done       │
    ║ ╰─────────────────╯
    ║   │    ║        │ 4. make     ┌───┐
    ║   │    ║        ├────────────►│ C │
    ║   │    ║        │             └─┬─┘
    ║   │ 5. stop     │               │
    ║   ├────────────────────────────×│
    ║   │    ║        │               ×
    ║   │    ║        │
    ╚════════╝
    "
  `);
});

describe('colour', () => {
  const source = 'flowchart LR\n  a --> b\n  style b fill:#fdd';

  test('is added only on request, and changes no character', () => {
    const coloured = text(source, { color: true });
    expect(coloured).toContain(`${ESCAPE}[34m┌`);
    expect(coloured).toContain(`${ESCAPE}[31m┌`);
    expect(coloured.replace(new RegExp(`${ESCAPE}\\[[\\d;]*m`, 'g'), '')).toBe(text(source));
  });

  test("no control character of an author's reaches the terminal, in any target", () => {
    const label = `a${ESCAPE}[2Jb\x07\x9b\r\u202ec`;
    const nodes = [{ id: label, label, tooltip: label, stereotypes: [label], classes: [label], link: { href: label } }];
    const graph = {
      kind: 'graph',
      title: label,
      accessibleTitle: label,
      nodes,
      edges: [{ from: label, to: label, label, toLabel: label }],
    };
    const steps = [
      {
        kind: 'fragment',
        sections: [{ operator: label, label, steps: [{ kind: 'message', from: 'a', to: 'a', label, number: label }] }],
      },
    ];
    const sequence = { kind: 'sequence', participants: [{ id: 'a', label }], steps };
    expect(text(documentOf(graph)) + text(documentOf(sequence))).not.toMatch(/[^\P{Cc}\n]|\p{Bidi_Control}/u);
    for (const to of ['json', 'mermaid', 'dot'])
      expect(text(documentOf(graph), { to }), to).not.toMatch(/[^\P{Cc}\n]/u);
  });
});

test('ASCII output adds nothing but ASCII to any fixture', () => {
  const drawn = fixtures.filter(({ source, language }) =>
    /^(?:graph|tree|sequence)$/.test(parse(source, { language }).kind),
  );
  expect(drawn.length).toBeGreaterThan(5);
  for (const { name, source, language } of drawn) {
    const model = JSON.stringify(parse(source, { language }));
    const added = [...text(source, { to: 'ascii', language }).matchAll(/\P{ASCII}/gu)].filter(
      ([glyph]) => !model.includes(glyph),
    );
    expect(
      added.map(([glyph]) => glyph),
      name,
    ).toEqual([]);
  }
});

test('other kinds say that they have no text', () => {
  expect(() => text('pie\n  "a": 1')).toThrow('A pie diagram has no text output.');
});

test('a picture too large for any terminal is refused', () => {
  const participants = Array.from({ length: 900 }, (_, index) => `participant p${index}`);
  expect(() => text(['sequenceDiagram', ...participants, ...Array(900).fill('p0->>p899: x')].join('\n'))).toThrow(
    'would take more than',
  );
});

test.skipIf(!hasCorpus).each(['flowchart', 'sequence'])(
  'nineteen in twenty real %s diagrams show every label whole',
  (family) => {
    const cases = corpus(family);
    const broken = cases.map(({ id, source }) => [id, ...brokenLabels(source)]).filter((entry) => entry.length > 1);
    expect(broken.length / cases.length, broken.join('\n')).toBeLessThan(0.05);
  },
  CORPUS_TIMEOUT,
);
