import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, parse } from '../../src/index.js';
import { overlaps } from '../../src/layout/geometry.js';
import { encloses } from '../../src/layout/routing/ports.js';
import type { GridDiagram } from '../../src/model/grid.js';
import { flatten } from '../../src/scene/path.js';
import { geometryFaults } from '../support/geometry-faults.js';
import { boxOf, hookOf, sceneOf, textFaults } from '../support/scene.js';

const gridOf = (body: string) => parse(`block-beta\n${body}`) as GridDiagram;
const placesOf = (body: string) =>
  gridOf(body).nodes.map(({ id, place }) => `${id} ${place?.column},${place?.row}x${place?.span}`);

test('blocks fill rows from the left, past spans and spaces', () => {
  expect(placesOf('columns 3\na b:2 space:4 c d')).toEqual(['a 0,0x1', 'b 1,0x2', 'c 1,2x1', 'd 2,2x1']);
  expect(placesOf('columns auto\na space b')).toEqual(['a 0,0x1', 'b 2,0x1']);
});

test('a span past the end of its row is cut there, with a warning', () => {
  expect(placesOf('columns 2\na b:3 c')).toEqual(['a 0,0x1', 'b 1,0x1', 'c 0,1x1']);
  expect(check('block\ncolumns 2\na b:3 c')).toMatchObject([{ code: 'too-wide', line: 3, column: 3 }]);
});

test('groups nest, with their own columns, span and title', () => {
  const { groups, nodes } = gridOf('block:g["Tier"]:2\n columns 1\n a\n block\n  b\n end\nend\nc');
  expect(groups).toMatchObject([
    { id: 'g', label: [{ text: 'Tier' }], place: { span: 2 }, extent: { columns: 1, rows: 2 } },
    { parent: 'g', label: [] },
  ]);
  expect(nodes.map(({ parent }) => parent)).toEqual(['g', groups[1]!.id, undefined]);
});

test('a later mention changes the text and shape but takes no cell', () => {
  const { nodes, edges } = gridOf('a space b\na("Go")-- "then" -->b[("Store")]\nb <-.-> a');
  expect(nodes).toMatchObject([
    { label: [{ text: 'Go' }], figure: { shape: 'rounded' } },
    { figure: { shape: 'cylinder' } },
  ]);
  expect(edges).toMatchObject([
    { label: [{ text: 'then' }], fromHead: 'none', toHead: 'arrow' },
    { line: 'dotted', fromHead: 'arrow' },
  ]);
});

test('ids may start like keywords, and hold hyphens and any letters', () => {
  expect(gridOf('spaceship endpoint blocker my-app größe').nodes.map(({ id }) => id)).toEqual([
    'spaceship',
    'endpoint',
    'blocker',
    'my-app',
    'größe',
  ]);
});

test('classes, styles and link styles apply', () => {
  const { nodes, edges } = gridOf(
    'a --> b:::hot\nclassDef hot fill:#f00;\nclass a hot;\nstyle a stroke:#00f\nlinkStyle 0 stroke:#0f0',
  );
  expect(nodes.map(({ style }) => style)).toEqual([{ fill: '#ff0000', stroke: '#0000ff' }, { fill: '#ff0000' }]);
  expect(edges[0]!.style).toEqual({ stroke: '#00ff00' });
});

test.each([
  ['right', 'x', 1],
  ['left', 'x', -1],
  ['up', 'y', -1],
  ['down', 'y', 1],
] as const)('a block arrow has its tip %s', (direction, axis, sign) => {
  const outline = hookOf(sceneOf(`block\na<["Go"]>(${direction})`), 'a').items.find((item) => item.kind === 'path')!;
  const points = flatten(outline.path);
  const breadthAtEnd = (end: number) => {
    const furthest = Math.max(...points.map((point) => point[axis] * end));
    const across = points
      .filter((point) => point[axis] * end > furthest - 0.5)
      .map((point) => point[axis === 'x' ? 'y' : 'x']);
    return Math.max(...across) - Math.min(...across);
  };
  expect(breadthAtEnd(sign)).toBeLessThan(5);
  expect(breadthAtEnd(-sign)).toBeGreaterThan(20);
});

test('a row is as tall as its tallest group', () => {
  const scene = sceneOf('block\ncolumns 2\nblock:tall\ncolumns 1\na b c\nend\nblock:short\nd\nend\nblock:low\ne\nend');
  const [tall, short, low] = ['tall', 'short', 'low'].map((id) => boxOf(hookOf(scene, id)));
  expect(short!.height).toBe(tall!.height);
  expect(overlaps(tall!, low!)).toBe(false);
});

test('in any diagram, groups hold their members and edges go round the blocks', () => {
  const forms = [
    '',
    '["A label of several words"]',
    '(("Round"))',
    '{"Which?"}',
    '[("Store")]',
    '{{"Six"}}',
    '<["Go"]>(x)',
    ':2',
  ];
  const steps = fc.array(fc.constantFrom(...forms, 'open', 'end', 'space'), { maxLength: 24, size: 'max' });
  const links = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), { maxLength: 6 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 4 }), steps, links, (columns, written, edges) => {
      const [lines, ids, open] = [[`block\ncolumns ${columns}\nfirst`], ['first'], [] as number[]];
      for (const [index, step] of written.entries()) {
        if (step === 'space') lines.push(step);
        else if (step === 'end') lines.push(open.pop() === undefined ? '' : 'end');
        else lines.push(step === 'open' ? `block:n${index}["Group title"]\ncolumns 2` : `n${index}${step}`);
        if (step === 'open') open.push(index);
        if (step !== 'space' && step !== 'end') ids.push(`n${index}`);
      }
      const joins = edges.map(
        ([from, to, named]) => `${ids[from % ids.length]} ${named ? '-- "uses" ' : ''}--> ${ids[to % ids.length]}`,
      );
      const source = [...lines, ...open.map(() => 'end'), ...joins].join('\n');
      const [scene, { nodes, groups }] = [sceneOf(source), parse(source) as GridDiagram];
      expect([...geometryFaults(scene), ...textFaults(scene)], source).toEqual([]);
      for (const { id, parent } of [...nodes, ...groups]) {
        if (parent) expect(encloses(boxOf(hookOf(scene, parent)), boxOf(hookOf(scene, id)))).toBe(true);
      }
    }),
    { seed: 4, numRuns: 40 },
  );
});

test.each([
  ['a - b', 2, 3, 'Expected a block'],
  ['a\nend', 3, 1, 'closes no block'],
  ['a\n  block:g\n b', 3, 3, 'never closed'],
  ['a<["x"]>(rihgt)', 2, 10, 'not a direction'],
  ['columns many', 2, 9, 'number of columns'],
  ['space:999999999', 2, 6, 'more than 2000 nodes'],
  ['block\n'.repeat(70), 66, 1, 'levels of nesting'],
])('%j is an error at %i:%i', (body, line, column, message) => {
  expect(check(`block\n${body}`)[0]).toMatchObject({
    severity: 'error',
    line,
    column,
    message: expect.stringContaining(message),
  });
});

test('columns that nothing fills take no room', () => {
  expect(sceneOf('block\ncolumns 999999999\na b').width).toBe(sceneOf('block\na b').width);
});
