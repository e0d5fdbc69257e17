import { expect, test } from 'vitest';
import { centerOf, contains } from '../../src/layout/geometry.js';
import { boxOf, hookOf, sceneOf, textFaults } from '../support/scene.js';
import { configured, problems, words } from './marks.js';

test('tiles have areas in proportion to their values, inside their section', () => {
  const scene = sceneOf(configured({ treemap: { padding: 0 } }, 'treemap\n"S"\n  "a": 10\n  "b": 60\n  "c": 30'));
  const tiles = [...'abc'].map((id) => boxOf(hookOf(scene, id)));
  const [a, b, c] = tiles.map(({ width, height }) => width * height);
  expect([b! / a!, c! / a!]).toEqual([expect.closeTo(6), expect.closeTo(3)]);
  expect(tiles.every((tile) => contains(boxOf(hookOf(scene, 'S')), centerOf(tile)))).toBe(true);
  expect(words(scene)).toContain('100');
});

test('a tile too small for its name is listed under the map', () => {
  const scene = sceneOf('treemap\n"Whale": 100000\n"Plankton": 1\n"Nothing": 0');
  expect(words(scene)).toEqual(expect.arrayContaining(['Plankton', 'Nothing']));
  expect(textFaults(scene)).toEqual([]);
});

test('a class styles only the tile that has it, even if another has the same name', () => {
  const scene = sceneOf('treemap\n"a": 1\n"a": 2:::hot\nclassDef hot fill:red;');
  expect(hookOf(scene, 'a').classes).toBeUndefined();
  expect(hookOf(scene, 'a-2')).toMatchObject({ classes: ['hot'], items: { 0: { fill: { light: '#ff0000' } } } });
});

test.each([
  [',', '12,345.678'],
  ['$0,0', '$12,345.678'],
  ['$,.2f', '$12,345.68'],
  ['.1f', '12345.7'],
  ['.1%', '1234567.8%'],
  ['.2s', '12k'],
  [',d', '12,346'],
])('the format %s gives %s', (valueFormat, shown) => {
  expect(words(sceneOf(configured({ treemap: { valueFormat } }, 'treemap\n"a": 12345.678')))).toEqual(['a', shown]);
});

test.each([
  ['treemap\n"a": -1', '2:6 bad-value'],
  ['treemap\n"a": many', '2:6 syntax'],
])('reports the place of the fault in %j', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});
