import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { total } from '../../src/layout/geometry.js';
import type { GroupItem, PathItem } from '../../src/scene/items.js';
import { flatten } from '../../src/scene/path.js';
import { sceneOf } from '../support/scene.js';
import { configured, markBoxes, marks, problems, words } from './marks.js';

function areaOf({ items }: GroupItem) {
  const points = flatten((items[0] as PathItem).path);
  return (
    Math.abs(total(points.entries(), ([index, a]) => a.x * points.at(index - 1)!.y - a.y * points.at(index - 1)!.x)) / 2
  );
}

test.each([0, 0.6])('slices have areas in proportion to their values, with a hole of %d', (donutHole) => {
  const areas = marks(sceneOf(configured({ pie: { donutHole } }, 'pie\n"a": 10\n"b": 65\n"c": 25'))).map(areaOf);
  const sum = total(areas, (area) => area);
  expect(areas.map((area) => Math.round((100 * area) / sum))).toEqual([10, 65, 25]);
  expect(sum / (Math.PI * 140 ** 2)).toBeCloseTo(1 - donutHole ** 2, 1);
});

test("slices run clockwise from twelve o'clock in the order written", () => {
  const [first, second] = markBoxes(sceneOf('pie\n"a": 1\n"b": 1\n"c": 2'));
  expect(second!.x).toBeCloseTo(first!.x);
  expect(second!.y).toBeCloseTo(first!.y + first!.height);
});

test('the legend gives the share of a slice too thin to hold it, and values on request', () => {
  expect(words(sceneOf('pie showData\n"a": 9970\n"b": 30'))).toEqual([
    '99.7%',
    'a',
    '9,970',
    '99.7%',
    'b',
    '30',
    '0.3%',
  ]);
});

test('accepts bare and single-quoted labels, and a title on the first line', () => {
  expect(parse("pie showData title Pets\nCats: 3\n'Big dogs' : 1,200.5")).toMatchObject({
    title: [{ text: 'Pets' }],
    slices: [{ value: 3 }, { label: [{ text: 'Big dogs' }], value: 1200.5 }],
  });
});

test.each([
  ['pie\n"a" : -4', '2:7 bad-value'],
  ['pie\n"a" 4', '2:5 syntax'],
  ['pie\n"a : 4', '2:1 syntax'],
  ['pie\n"a": 1e400', '2:6 bad-value'],
])('reports the place of the fault in %j', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});
