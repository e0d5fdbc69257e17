import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { schemaFiles } from '../../../../scripts/model-schema/files.js';
import { check, convert, createRenderer, parse, render } from '../../src/index.js';
import { findings } from '../support/findings.js';
import { fixtures as everyFixture, packs } from '../support/fixtures.js';
import { bare, documentOf, fixtures } from './graphs.js';

const graph = (rest: object) => documentOf({ kind: 'graph', nodes: [{ id: 'a', label: 'A' }], ...rest });
const withNode = (node: object) => graph({ nodes: [{ id: 'a', label: 'A', ...node }] });

/** Each diagnostic as its code and the text that it points at. */
function marked(source: string): string[] {
  const lines = source.split('\n');
  return check(source, { language: 'json' }).map(
    ({ code, line, column, endColumn }) => `${code} ${lines[line - 1]!.slice(column - 1, endColumn - 1)}`,
  );
}

test('the schema is that of the types; "npm run schema" writes it', () => {
  for (const [path, text] of schemaFiles()) {
    const read = (content: string) => (path.endsWith('.json') ? JSON.stringify(JSON.parse(content)) : content);
    expect(read(readFileSync(path, 'utf8')) === read(text), path).toBe(true);
  }
});

test.each(fixtures)('$name draws the same from its JSON', ({ source, language }) => {
  const json = convert(source, { to: 'json', language }).text;
  const { svg, diagnostics } = render(json);
  expect(svg).toBe(render(source, { language }).svg);
  expect(diagnostics.filter(({ code }) => code === 'unknown-field')).toEqual([]);
});

// Stored documents must open for good: add lines to this file, and never change one.
test('documents that were written in version 1 still open', () => {
  const stored = readFileSync(new URL('version-1.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  expect(stored.length).toBeGreaterThan(20);
  for (const json of stored) {
    const faults = check(json).filter(({ severity, code }) => severity === 'error' || code === 'unknown-field');
    expect(faults, JSON.parse(json).diagram.type).toEqual([]);
  }
});

test('the geometry is that of the picture', () => {
  const source = 'flowchart LR\n  subgraph g\n    a\n  end\n  a --- b';
  const { format, version, geometry } = JSON.parse(convert(source, { to: 'json' }).text);
  const {
    nodes: [a, b],
    groups: [g],
    edges: [edge],
  } = geometry;
  expect({ format, version }).toEqual({ format: 'inkfence', version: 1 });
  expect(render(source)).toMatchObject({ width: geometry.width, height: geometry.height });
  expect([a.id, b.id, g.id, edge.from, edge.to]).toEqual(['a', 'b', 'g', 'a', 'b']);
  expect(g.x).toBeLessThan(a.x);
  expect(edge.points[0][0]).toBeCloseTo(a.x + a.width, 0);
  expect(edge.points.at(-1)[0]).toBeCloseTo(b.x, 0);
});

test('a short document is filled in', () => {
  expect(bare(parse(graph({ title: null, edges: [{ from: 'a', to: 'a', style: { stroke: 'red' } }] })))).toMatchObject({
    type: 'flowchart',
    direction: 'TB',
    nodes: [{ label: [{ kind: 'text', text: 'A' }] }],
    edges: [{ line: 'solid', fromHead: 'none', toHead: 'arrow', style: { stroke: '#ff0000' } }],
    groups: [],
  });
});

test("a pack's own kind is written, with a warning that it is not read back", () => {
  const { text, diagnostics } = createRenderer({ packs }).convert(
    everyFixture.find(({ language }) => language === 'timing')!.source,
    { to: 'json', language: 'timing' },
  );
  expect(JSON.parse(text).diagram.kind).toBe('timing');
  expect(diagnostics).toMatchObject([{ code: 'lossy' }]);
});

test('ordinary JSON is not claimed', () => {
  const { fences, extensions } = createRenderer();
  expect(fences).toContain('inkfence-json');
  expect(fences).not.toContain('json');
  expect(extensions.has('.json')).toBe(false);
  expect(findings('{ "name": "app" }')).toEqual(['error unknown-language 1:1']);
});

describe('a fault is reported where it is written', () => {
  test.each([
    ['{ "format": "inkfence", }', 'syntax }'],
    ['{ "format": "inkfence", "format": "inkfence", "version": 2 }', 'syntax "format"', 'unsupported-version 2'],
    ['{ "a": "b\\x" }', 'syntax \\x"'],
    ['[1]', 'missing-field ['],
    [graph({ kind: 'grpah' }), 'bad-value "grpah"'],
    [graph({ nodes: [{ id: 'a' }] }), 'missing-field {'],
    [graph({ nodes: [{ id: 1, label: 'A' }] }), 'bad-value 1'],
    [graph({ groups: [{ id: 'a', label: '' }] }), 'duplicate-id "a"'],
    [graph({ edges: [{ from: 'a', to: 'zz' }] }), 'unknown-id "zz"'],
    [
      graph({
        groups: [
          { id: 'g', label: '', parent: 'h' },
          { id: 'h', label: '', parent: 'g' },
        ],
      }),
      'cycle "h"',
      'cycle "g"',
    ],
    [withNode({ parent: 'a' }), 'unknown-id "a"'],
    [withNode({ shape: 'dimond' }), 'bad-value "dimond"'],
    [withNode({ style: { fill: 'red;}</style>' } }), 'bad-value "red;}</style>"'],
    [withNode({ style: { fontSize: 1e9 } }), 'bad-value 1000000000'],
    [withNode({ link: { href: 'javascript:go()' } }), 'bad-value "javascript:go()"'],
    [withNode({ label: [{ kind: 'text', text: 'x', href: 'data:text/html,x' }] }), 'bad-value "data:text/html,x"'],
    [
      withNode({ picture: { image: '//example.com/a.png', width: 9, height: 9, caption: 'below' } }),
      'bad-value "//example.com/a.png"',
    ],
    [withNode({ icon: { name: 'tabler:no-such' } }), 'unknown-icon {'],
    [withNode({ colour: 'red' }), 'unknown-field "colour"'],
    [
      withNode({ embedded: { kind: 'graph', nodes: [], edges: [{ from: 'a', to: 'a' }] } }),
      'unknown-id "a"',
      'unknown-id "a"',
    ],
    [withNode({ constructor: 1 }), 'unknown-field "constructor"'],
  ])('%#', (source, ...expected) => {
    expect(marked(source)).toEqual(expected);
  });

  test('with the word that was meant', () => {
    expect(check(withNode({ shape: 'dimond' }))).toMatchObject([{ hint: 'Did you mean "diamond"?' }]);
  });
});

test('the limits hold', () => {
  const nodes = Array.from({ length: 2001 }, (_, index) => ({ id: `n${index}`, label: '' }));
  const deep = nodes.slice(0, 70).reduce((child, node) => ({ ...node, children: [child] }));
  const groups = nodes.slice(0, 70).map((group, index) => ({ ...group, parent: index ? `n${index - 1}` : null }));
  const sources = [
    graph({ nodes }),
    graph({ groups }),
    documentOf({ kind: 'tree', type: 'tree', style: 'tree', roots: [deep] }),
    '['.repeat(100_000),
  ];
  for (const source of sources) expect(check(source, { language: 'json' })).toMatchObject([{ code: 'limit' }]);
});

test('no change to a valid document breaks the drawing', () => {
  const models = fixtures.map(({ source, language }) => bare(parse(source, { language })));
  const places = (value: unknown): [object, string][] =>
    typeof value === 'object' && value
      ? Object.entries(value).flatMap(([key, inner]) => [[value, key], ...places(inner)])
      : [];
  const NUMBERS = [0, 1, -1, 0.5, 2, 100, 9999, 1e6, 2e14, 1e100, -1e100, 1e-300];
  const changed = (value: unknown, choice: number, others: unknown[]) => {
    if (typeof value === 'number') return NUMBERS[choice % NUMBERS.length];
    if (typeof value === 'boolean') return !value;
    if (Array.isArray(value))
      return [[], value.slice(0, 1), value.toReversed(), [...value, ...value], undefined][choice % 5];
    return typeof value === 'string' ? ['', '__proto__', ...others][choice % (others.length + 2)] : undefined;
  };
  fc.assert(
    fc.property(
      fc.nat(),
      fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 }),
      (which, changes) => {
        const model = structuredClone(models[which % models.length]);
        for (const [name, place, choice] of changes) {
          const all = places(model);
          const names = [...new Set(all.map(([, key]) => key))];
          const alike = all.filter(([, key]) => key === names[name % names.length]);
          const [holder, key] = alike[place % alike.length]!;
          holder[key] = changed(
            holder[key],
            choice,
            alike.map(([other]) => other[key]),
          );
        }
        const faults = check(documentOf(model)).filter(({ code }) => code === 'internal');
        expect(faults, JSON.stringify(model)).toEqual([]);
      },
    ),
    { seed: 17, numRuns: 600, endOnFailure: true },
  );
});
