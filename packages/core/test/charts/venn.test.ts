import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { centerOf, distance, type Point } from '../../src/layout/geometry.js';
import type { Scene } from '../../src/scene/scene.js';
import { boxOf, hookOf, sceneOf, textFaults } from '../support/scene.js';
import { problems, textOf } from './marks.js';

function setsAt(scene: Scene, ids: string, point: Point) {
  const boxes = [...ids].map((id) => boxOf(hookOf(scene, id)));
  return [...ids].filter((_, index) => distance(centerOf(boxes[index]!), point) <= boxes[index]!.width / 2).join('');
}

test('circles and their overlap have areas in proportion to their sizes', () => {
  const scene = sceneOf('venn\nset A:20\nset B:10\nunion A,B:4');
  const areas: Record<string, number> = { '': 0, A: 0, B: 0, AB: 0 };
  for (let x = 0; x < scene.width; x += 5)
    for (let y = 0; y < scene.height; y += 5) areas[setsAt(scene, 'AB', { x, y })]!++;
  expect([areas.A! / areas.AB!, areas.B! / areas.AB!]).toEqual([expect.closeTo(4, 0), expect.closeTo(1.5, 1)]);
});

test('each label stands in exactly its own sets', () => {
  const scene = sceneOf('venn\nset A\nset B\nset C\nset D\nunion A,B[AB]\nunion B,C[BC]\nunion A,B,C[ABC]');
  for (const name of ['A', 'B', 'C', 'D', 'AB', 'BC', 'ABC']) {
    expect(setsAt(scene, 'ABCD', centerOf(textOf(scene, name).box))).toBe(name);
  }
});

test('a label with no room in its region stands outside the circles', () => {
  const scene = sceneOf('venn\nset A:100\nset B:100\nunion A,B["Hardly anything"]:0.2');
  expect(setsAt(scene, 'AB', centerOf(textOf(scene, 'Hardly anything').box))).toBe('');
  expect(textFaults(scene)).toEqual([]);
});

test('text joins the latest region or the one it names, and styles find a union in either order', () => {
  expect(parse('venn\nset A\n text one\nset B\nunion A,B\ntext A two["Two"]\nstyle B,A color:red')).toMatchObject({
    sets: [{ items: [{ label: [{ text: 'one' }] }, { label: [{ text: 'Two' }] }] }, { items: [] }],
    overlaps: [{ style: { color: '#ff0000' } }],
  });
});

test.each([
  ['venn\nset A\nunion A,B', '3:9 unknown-id'],
  ['venn\nset A\nunion A', '3:7 syntax'],
  ['venn\ntext lost', '2:6 syntax'],
])('reports the place of the fault in %j', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});
