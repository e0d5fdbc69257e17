import { describe, expect, test } from 'vitest';
import { check, createRenderer, parse, render } from '../../src/index.js';
import { gridgram } from '../../src/languages/gridgram/index.js';
import type { GridDiagram } from '../../src/model/grid.js';
import { labelText } from '../../src/model/label.js';

const read = (source: string, frame?: number) => parse(source, { language: 'gg', frame }) as GridDiagram;
const problems = (source: string, frame?: number) =>
  check(source, { language: 'gg', frame }).map(
    ({ severity, line, column, message }) => `${severity} ${line}:${column} ${message}`,
  );
const cells = (source: string, frame?: number) =>
  read(source, frame).nodes.map(({ place }) => [place!.column, place!.row]);
const withoutSpans = (value: unknown) => JSON.stringify(value, (key, part) => (key === 'span' ? undefined : part));
const PAIR = 'icon :a\nicon :b\n';

describe('icons', () => {
  test.each([
    'icon "Oven" @B3 tabler/flame :o',
    "icon src=tabler/flame :o 'Oven' @2,3",
    'icon :o { src: "tabler/flame", label: "Oven", pos: [2, 3], /* why */ }',
    'icon { pos: { col: 2, row: 3 } } :o "Oven" tabler/flame // remark',
    "doc { nodes: [{ id: 'o', pos: 'b3', src: 'tabler/flame', label: 'Oven' }] }",
  ])('arguments come in any order and form: %s', (source) => {
    expect(withoutSpans(read(source).nodes)).toBe(withoutSpans(read('icon :o @B3 tabler/flame "Oven"').nodes));
    expect(problems(source)).toEqual([]);
  });

  test('those without a cell fill the rows, and step over cells that are taken', () => {
    expect(cells('doc { columns: 2 }\nicon; icon; icon; icon @B1')).toEqual([
      [0, 0],
      [0, 1],
      [1, 1],
      [1, 0],
    ]);
    expect(cells('icon @AA2')).toEqual([[26, 1]]);
  });

  test('size wins over sizeScale, text over src, and the later of two attributes', () => {
    const [node] = read('icon tabler/x text="1" sizeScale=3 size=0.9 color=red { color: "blue" }').nodes;
    expect(node!.figure).toMatchObject({ scale: 2, text: [{ text: '1' }] });
    expect(node!.figure).not.toHaveProperty('icon');
    expect(node!.tone).toEqual({ color: '#0000ff' });
  });

  test('a label keeps its escapes, hashes and markup as text', () => {
    expect(labelText(read('icon "a \\"#1\\"; <b>\\nz\\\\" # gone').nodes[0]!.label, '|')).toBe('a "#1"; <b>|z\\');
  });

  test('colours are slots with a hex alpha, or CSS', () => {
    const source = `doc { theme: { accent: '#112233' } }\ndoc { theme: { muted: 'teal' } }
      icon color=accent/8; icon color=muted; icon color=secondary/33; icon color=rgba(255, 0, 0, 0.2)`;
    expect(read(source).nodes.map(({ tone }) => tone)).toEqual([
      { role: 'accent', color: '#112233', alpha: 0x88 / 255 },
      { role: 'muted', color: '#008080' },
      { role: 'secondary', alpha: 0.2 },
      { color: '#ff0000', alpha: 0.2 },
    ]);
  });
});

test.each([
  ['-->', 'none arrow solid'],
  ['->', 'none arrow solid'],
  ['<--', 'arrow none solid'],
  ['<->', 'arrow arrow solid'],
  ['---', 'none none solid'],
  ['..>', 'none arrow dashed'],
  ['<..', 'arrow none dashed'],
  ['<..>', 'arrow arrow dashed'],
  ['...', 'none none dashed'],
])('the arrow %s, with or without spaces, and between ids that are keywords', (arrow, expected) => {
  const { edges } = read(`icon :note; icon :b-2\nnote ${arrow} b-2\nnote${arrow}b-2`);
  expect(edges.map((edge) => `${edge.to.id} ${edge.fromHead} ${edge.toHead} ${edge.line}`)).toEqual(
    Array(2).fill(`b-2 ${expected}`),
  );
});

test('a region is the union of its ranges, and a note has bold text and distinct targets', () => {
  const { regions, notes } = read(
    `${PAIR}a --> b id=ab\nregion @B2:A1 @2,2-3,2\nnote @A3 (a, ab, a) "**Hot** 2**3"\nnote @B3 [b] "x"`,
  );
  expect(regions![0]!.cells).toHaveLength(5);
  expect(notes!.map(({ targets }) => targets)).toEqual([['a', 'ab'], ['b']]);
  expect(notes![0]!.label).toMatchObject([{ text: 'Hot', bold: true }, { text: ' 2**3' }]);
});

describe('frames', () => {
  const STORY = `icon :a "A"\n[2, 4-] icon :b "B"\nicon :c "C"\nicon [3] :a "Late"\ndoc [3] { cols: 1 }\nicon :d "D" { frames: [[5, Infinity]] }`;
  const labels = (source: string, frame?: number) =>
    read(source, frame)
      .nodes.map(({ label }) => labelText(label))
      .join(' ');

  test('each shows what is tagged for it, merged by id; the first is the default', () => {
    expect([undefined, 2, 3, 4, 9].map((frame) => labels(STORY, frame))).toEqual([
      'A C',
      'A B C',
      'Late C',
      'A B C',
      'A B C D',
    ]);
    expect(cells(STORY, 3)).toEqual([
      [0, 0],
      [0, 1],
    ]);
  });

  test('the option wins over front matter', () => {
    expect([undefined, 3].map((frame) => labels(`---\nframe: 2\n---\n${STORY}`, frame))).toEqual(['A B C', 'Late C']);
  });

  test('a frame that nothing names warns, as does one for a language that has none', () => {
    expect(problems(PAIR, 7)).toEqual([
      'warning 1:1 Nothing is tagged with frame 7; only what every frame shares is drawn.',
    ]);
    expect(check('pie\n"a": 1', { frame: 2 })).toMatchObject([{ code: 'no-effect' }]);
    expect(createRenderer({ frame: 2 }).check('pie\n"a": 1')).toEqual([]);
  });
});

test.each([
  ['icon @1A', '1:6 Invalid cell address "1A".'],
  ['icon @A0', '1:6 Invalid cell address "A0".'],
  ['icon @ "x"', '1:6 Invalid cell address "".'],
  ['icon @0,1', '1:6 Grid coordinate is 1-based: the top left cell is A1, or 1,1.'],
  ['icon { pos: [1.5, 1] }', '1:13 A column and a row must be whole numbers.'],
  ['doc { cols: 2 }\nicon @C1', '2:6 The cell C1 is outside the grid, which has 2 columns.'],
  ['doc { cols: 1, rows: 1 }\nicon\nicon', '3:1 The cell A2 is outside the grid, which has 1 row.'],
  ['doc { rows: 2 }\nregion @A1:A3', '2:8 The cell A3 is outside the grid, which has 2 rows.'],
  ['region @A1 @B2', '1:1 This region is disjoint: its cells must touch along their sides.'],
  ['region "x"', '1:1 This region has no cells.'],
  ["icon :a\ndoc { nodes: [{ id: 'a' }] }", '2:21 Duplicate icon id "a": it is first declared on line 1.'],
  ['icon :a @B2\n[3] icon :b @B2', '2:13 Duplicate cell B2: icon "a" and icon "b" (frame 3).'],
  ['icon :a @A1\nnote @A1 "n"', '2:6 Duplicate cell A1: icon "a" and note "n".'],
  ['icon :a\na --> b', '2:7 There is no icon with the id "b".'],
  ['icon :a\n[2] icon :b\na --> b', '3:7 There is no icon with the id "b" (frame 1).'],
  ['icon :a\nnote @B1 (a, z) "n"', '2:14 There is no icon or connector with the id "z".'],
  ['note "n"', '1:1 This note has no cell.'],
  ['note @A1', '1:1 This note has no text.'],
  ['[2] icon [2] :a', '1:10 This statement names its frames twice.'],
  ['[5-2] icon', '1:1 The frame range 5-2 runs backwards.'],
  ['[0] icon', '1:1 A frame is a whole number from 1.'],
  ['icn :a', '1:1 There is no command named "icn".'],
  ['icon :1a', '1:7 Expected an id after ":", but found "1a".'],
  ['icon :__n1', '1:7 The id "__n1" is kept for things that have no name.'],
  ['icon "open\nicon', '1:6 This " is never closed.'],
  ['icon tabler/x Word', '1:15 This icon already has its picture.'],
  [`${PAIR}a --> b : "old"`, '3:9 Expected a label, but found ":".'],
  [`${PAIR}a ==> b`, '3:3 Expected an arrow, but found "==>".'],
  ['doc {\n  cols: 2\n  rows: 3,\n}\nicon', '3:3 Expected "," or "}", but found "rows:".'],
  ['doc { theme: { bg: white } }', '1:20 "white" is not a JSON5 value.'],
  ['doc { cols: 2,', '1:5 This { is never closed.'],
  ['doc', '1:4 Expected "{" after "doc", but found the end of the line.'],
  ['doc { cols: 2 }', '1:1 The diagram has no icon, region or note.'],
  ['region @A1:ZZ900', '1:8 The diagram has more than 2000 nodes.'],
  ['icon @A99999999999', '1:6 The diagram has more than 2000 nodes.'],
])('%j is refused', (source, expected) => {
  expect(problems(source)).toEqual([`error ${expected}`]);
});

test.each([
  ['icon colr=red', '1:11 "colr" has no effect on an icon.'],
  ['doc { cellSize: 90 }\nicon', '1:17 "cellSize" has no effect on this picture.'],
  ['icon sizeScale=big', '1:16 "sizeScale" must be a number from 0.1 to 10; it is ignored.'],
  ['icon color=acent', '1:12 "acent" is not a colour that can be drawn; it is ignored.'],
  ["icon { badges: ['chek'] }", '1:17 There is no badge named "chek"; it is left out.'],
  ['icon style="glow: 2"', '1:12 "glow" has no effect on an icon\'s style.'],
  ['icon tabler/flamme', '1:6 There is no icon named "tabler/flamme"; a placeholder is drawn.'],
  ['icon flame', '1:6 The icon "flame" is not one that the diagram defines; a placeholder is drawn.'],
  ['icon ./a.svg', '1:6 The icon "./a.svg" is a file, and none is read here; a placeholder is drawn.'],
])('%j is drawn with a warning', (source, expected) => {
  expect(problems(source)).toEqual([`warning ${expected}`]);
});

test('only text that is plainly Gridgram is detected', () => {
  for (const source of [
    '# top\nicon tabler/user "U"',
    'doc { cols: 2 }\nicon :a "A"',
    'a --> b\nicon :a @A1\nicon :b @B1',
  ]) {
    expect(render(source).type).toBe('gridgram');
  }
  const others = [
    'a --> b',
    'icon: tabler/user',
    'note "x"',
    'doc {\n  a -> b\n}',
    'flowchart LR\nicon @A1',
    'region -> icon: "tabler/x"',
  ];
  expect(others.filter(gridgram.detect)).toEqual([]);
});
