import { describe, expect, it } from 'vitest';
import { check, parse } from '../../src/index.js';
import type { ConceptDiagram } from '../../src/model/concept.js';
import { labelText } from '../../src/model/label.js';
import type { TreeDiagram } from '../../src/model/tree.js';

const itemsOf = (source: string) => (parse(source) as ConceptDiagram).items;
const first = (entry: string) => itemsOf(`diagram: cycle\nsteps:\n  - ${entry}`)[0]!;

describe('entries', () => {
  it.each([
    ['Plan: Think it over: twice', 'Plan', 'Think it over: twice', undefined],
    ['Meet at 10:30 on https://example.com', 'Meet at 10:30 on https://example.com', '', undefined],
    ['"Ratio: 3"', 'Ratio: 3', '', undefined],
    ['"Ratio: 3": Too high', 'Ratio: 3', 'Too high', undefined],
    ["'Tis the season", "'Tis the season", '', undefined],
    ['計画：よく考える', '計画', 'よく考える', undefined],
    ['icon:builtin:cloud Host: Far away', 'Host', 'Far away', 'builtin:cloud'],
    ['Host [icon:builtin:cloud]', 'Host', '', 'builtin:cloud'],
    ['Host [icon:builtin:cloud]: Far away', 'Host', 'Far away', 'builtin:cloud'],
    ['title: Host\n    description: Far away\n    icon: builtin:cloud', 'Host', 'Far away', 'builtin:cloud'],
    ['Title: The heading', 'Title', 'The heading', undefined],
    ['Array [0]', 'Array [0]', '', undefined],
  ])('reads %j', (entry, label, description, icon) => {
    const item = first(entry);
    expect([labelText(item.label), labelText(item.description), item.icon?.name]).toEqual([label, description, icon]);
  });

  it('reads a named hue, an exact colour and an edge label', () => {
    expect(first('A\n    color: green')).toMatchObject({ hue: 'green' });
    expect(first('A\n    color: #f00')).toMatchObject({ color: '#ff0000' });
    expect(labelText(first('A\n    edge: then').edgeLabel)).toBe('then');
  });

  it('takes a list indented, level with its key, or in brackets', () => {
    for (const list of ['\n  - A\n  # note\n  - B, C', '\n- A\n- B, C', ' [A, "B, C"]']) {
      expect(itemsOf(`diagram: pyramid\nlevels:${list}`).map(({ id }) => id)).toEqual(['A', 'B, C']);
    }
  });

  it('gives repeated labels ids of their own', () => {
    const ids = itemsOf('diagram: snake\nsteps: [A, A-2, A, A, constructor]').map(({ id }) => id);
    expect(ids).toEqual(['A', 'A-2', 'A-3', 'A-4', 'constructor']);
  });

  it('nests segments with or without their key', () => {
    const pillars = itemsOf('diagram: pillars\npillars:\n- title: A\n  segments:\n  - x\n  - y\n- B\n  - z');
    expect(pillars.map(({ points }) => points?.map(({ id }) => id))).toEqual([['x', 'y'], ['z']]);
  });

  it('keeps blank cells in place and fills the matrix up', () => {
    const cells = itemsOf('diagram: matrix\nrows: [a, b]\ncolumns: [c, d]\ncells:\n  -\n  - X');
    expect(cells.map(({ label }) => labelText(label))).toEqual(['', 'X', '', '']);
  });

  it('reads a tree with colour groups', () => {
    const source = 'diagram: tree\nstyle: orgchart\ncolors:\n  ops: "#ffeeba"\ntree:\n  A: Boss\n    B [ops]\n    - C';
    expect(parse(source) as TreeDiagram).toMatchObject({
      style: 'orgchart',
      roots: [{ id: 'A', description: [{ text: 'Boss' }], children: [{ id: 'B', color: '#ffeeba' }, { id: 'C' }] }],
    });
  });
});

describe('diagnostics', () => {
  it.each([
    ['\ndiagram: pyramid', 'error', 2, 'needs "levels"'],
    ['diagram: radial\nitems: [A]', 'error', 1, 'needs "center"'],
    ['diagram: matrix\nrows: [A]', 'error', 1, 'needs "columns"'],
    ['diagram: tree', 'error', 1, 'needs "tree"'],
    ['diagram: piramid', 'error', 1, 'Did you mean "pyramid"?'],
    ['diagram: cycle\nsteps:', 'error', 2, 'has no entries'],
    ['diagram: cycle\nsteps: A', 'error', 2, 'must be a list'],
    ['diagram: cycle\nsteps:\n  - A\n  -', 'error', 4, 'has no label'],
    ['diagram: cycle\nsteps: [A]\nsteps: [B]', 'error', 3, 'given twice'],
    ['diagram: cycle\nsteps: [A]\nstray', 'error', 3, 'Expected "key: value"'],
    ['diagram: cycle\ntitle: T\n  - A\nsteps: [B]', 'error', 3, 'takes one line'],
    ['diagram: pillars\npillars:\n- A\n  - B\n    - C', 'error', 5, 'cannot nest'],
    ['diagram: funnel\nstages:\n- A\n  value: -1', 'error', 4, 'not a number'],
    ['diagram: matrix\nrows: [A]\ncolumns: [B]\ncells:\n- x\n- y', 'error', 6, '1 by 1 matrix holds 1'],
    ['diagram: cycle\nsteps: [A]\ntitel: T', 'warning', 3, 'Did you mean "title"?'],
    ['diagram: funnel\nstages:\n- A\n  edge: x', 'warning', 4, 'has no effect'],
    ['diagram: tablist\nlayout: stakced\ncategories: [A]', 'warning', 2, 'Did you mean "stacked"?'],
    ['diagram: tree\ncolors:\n  ops: red\ntree:\n  A [opps]', 'warning', 5, 'Did you mean "ops"?'],
  ])('reports %j', (source, severity, line, words) => {
    const [found, ...rest] = check(source);
    expect(found).toMatchObject({ severity, line });
    expect(`${found?.message} ${found?.hint}`).toContain(words);
    expect(rest).toEqual([]);
  });

  it('points at a misspelt list key', () => {
    expect(check('diagram: pyramid\nlevles: [A]')).toMatchObject([{ line: 2, hint: 'Did you mean "levels"?' }]);
  });

  it('refuses a matrix with too many cells before making them', () => {
    const names = (prefix: string) => Array.from({ length: 60 }, (_, index) => prefix + index).join(', ');
    expect(check(`diagram: matrix\nrows: [${names('r')}]\ncolumns: [${names('c')}]`)[0]?.code).toBe('limit');
  });
});
