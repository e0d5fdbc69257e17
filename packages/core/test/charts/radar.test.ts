import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { centerOf } from '../../src/layout/geometry.js';
import { sceneOf, textFaults } from '../support/scene.js';
import { circles, problems, words } from './marks.js';

test('values lie on their spokes between min and max, clockwise from the top', () => {
  const [ring, ...dots] = circles(
    sceneOf('radar-beta\naxis a, b, c, d\ncurve x{20, 15, 10, 12}\nmin 10\nmax 20\nticks 1'),
  );
  const center = centerOf(ring!.box);
  const tenths = (length: number) => Math.round((20 * length) / ring!.box.width) + 0;
  const places = dots.map(({ box }) => [tenths(centerOf(box).x - center.x), tenths(centerOf(box).y - center.y)]);
  expect(places).toEqual([
    [0, -10],
    [5, 0],
    [0, 0],
    [-2, 0],
  ]);
});

test('values may be given by axis, before the axes, with several curves on a line', () => {
  expect(parse('radar\ncurve p["P"]{ b: 2, a: 1 }, q{3,\n4}\naxis a["A"], b')).toMatchObject({
    series: [{ name: [{ text: 'P' }], values: [1, 2] }, { values: [3, 4] }],
  });
});

test('the legend can be turned off', () => {
  const source = 'radar\naxis a, b, c\ncurve mine{1, 2, 3}';
  expect(words(sceneOf(source))).toContain('mine');
  expect(words(sceneOf(`${source}\nshowLegend false`))).not.toContain('mine');
});

test('the names of many axes do not meet', () => {
  const axes = Array.from({ length: 30 }, (_, index) => `a${index}["A capability with the number ${index}"]`);
  expect(textFaults(sceneOf(`radar\naxis ${axes}`))).toEqual([]);
});

test.each([
  ['radar\naxis a\ncurve x{ z: 1 }', '3:10 unknown-id'],
  ['radar\naxis a, b\ncurve x{1}', '3:7 value-count'],
  ['radar\ngraticule square', '2:11 syntax'],
  ['radar\nticks 1000000', '2:6 out-of-range'],
])('reports the place of the fault in %j', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});
