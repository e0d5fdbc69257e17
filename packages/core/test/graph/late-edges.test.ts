import { expect, test } from 'vitest';
import { centerOf } from '../../src/layout/geometry.js';
import { plainLabel } from '../../src/model/label.js';
import { geometryFaults } from '../support/geometry-faults.js';
import { boxOf, edgeOf, hookOf, routeOf, texts, wordsOf } from '../support/scene.js';
import { drawn, edge, node } from './models.js';

const NAMES = ['one', 'two', 'three'];
const cells = NAMES.map((name) => ({ label: plainLabel(name) }));
const middleOf = (scene, words) => centerOf(texts(scene.items).find((item) => wordsOf(item) === words)!.box);

test.each([
  ['a column of cells', 'LR', 'y', { record: { flow: 'column', fields: cells } }],
  ['a row of cells', 'TB', 'x', { record: { flow: 'row', fields: cells } }],
  [
    'a table',
    'LR',
    'y',
    { compartments: [{ rows: [[cells[0]]] }, { ruled: true, rows: cells.slice(1).map((cell) => [cell]) }] },
  ],
])('each edge leaves %s level with its own', (_what, direction, axis, parts) => {
  const scene = drawn({
    direction,
    nodes: [node('source', parts), ...NAMES.map((name) => node(`to ${name}`))],
    edges: NAMES.map((name, fromCell) => edge('source', `to ${name}`, { fromCell })),
  });
  for (const name of NAMES) {
    const [start] = routeOf(edgeOf(scene, 'source', `to ${name}`));
    expect(Math.abs(start[axis] - middleOf(scene, name)[axis])).toBeLessThan(2);
  }
  expect(geometryFaults(scene)).toEqual([]);
});

test('a cell that does not exist stands for its node', () => {
  const scene = drawn({ nodes: [node('a'), node('b')], edges: [edge('a', 'b', { toCell: 7 })] });
  expect(routeOf(edgeOf(scene, 'a', 'b')).length).toBeGreaterThan(1);
  expect(geometryFaults(scene)).toEqual([]);
});

test('an unranked edge leaves its nodes side by side, and goes round what is between them', () => {
  const scene = drawn({
    nodes: ['root', 'a', 'b', 'c'].map((id) => node(id)),
    edges: [
      ...['a', 'b', 'c'].map((id) => edge('root', id)),
      edge('a', 'c', { unranked: true, label: plainLabel('late') }),
    ],
  });
  expect(boxOf(hookOf(scene, 'c')).y).toBe(boxOf(hookOf(scene, 'a')).y);
  expect(texts(edgeOf(scene, 'a', 'c').items).map(wordsOf)).toEqual(['late']);
  expect(geometryFaults(scene)).toEqual([]);
});
