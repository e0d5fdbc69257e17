import { expect, test } from 'vitest';
import { xychart } from '../../src/diagrams/xychart/index.js';
import { dataOf } from '../../src/diagrams/xychart/marks.js';
import { parse } from '../../src/index.js';
import { centerOf, contains } from '../../src/layout/geometry.js';
import type { XyDiagram } from '../../src/model/xychart.js';
import { sceneOf, textFaults } from '../support/scene.js';
import { circles, configured, markBoxes, problems, textOf, words } from './marks.js';

test('bars reach from zero to the tick of their value, over their category', () => {
  const scene = sceneOf('xychart\nx-axis [a, b]\nbar [40, -20]');
  const [up, down] = markBoxes(scene);
  const at = (label: string) => centerOf(textOf(scene, label).box);
  expect(up!.y).toBeCloseTo(at('40').y);
  expect(up!.y + up!.height).toBeCloseTo(at('0').y);
  expect(down!.y).toBeCloseTo(at('0').y);
  expect(down!.y + down!.height).toBeCloseTo(at('−20').y);
  expect(centerOf(down!).x).toBeCloseTo(at('b').x);
});

test("horizontal bars run right from the start of the author's range, the first on top", () => {
  const [first, second] = markBoxes(sceneOf('xychart horizontal\ny-axis 100 --> 200\nbar [125, 200]'));
  expect(second!.width / first!.width).toBeCloseTo(4);
  expect(first!.x).toBeCloseTo(second!.x);
  expect(first!.y).toBeLessThan(second!.y);
});

test("a line's points are spread over a numeric x axis", () => {
  const scene = sceneOf('xychart\nx-axis Year 2000 --> 2020\nline [1, 5, 3]');
  const middle = centerOf(circles(scene)[1]!.box);
  expect(middle.x).toBeCloseTo(centerOf(textOf(scene, '2010').box).x);
  expect(middle.y).toBeCloseTo(centerOf(textOf(scene, '5').box).y);
});

test('bars stand side by side only when one would hide another', () => {
  expect(parse('xychart\nbar [5, 5]\nbar [2, 3]')).toMatchObject({ bars: 'overlaid' });
  expect(parse('xychart\nbar [5, 0]\nbar [0, 9]')).toMatchObject({ bars: 'overlaid' });
  const [first, , second] = markBoxes(sceneOf('xychart\nbar [5, 5]\nbar [2, 8]'));
  expect(second!.x).toBeGreaterThan(first!.x + first!.width);
});

test('stacked bars start where the last of their sign ended', () => {
  const diagram: XyDiagram = { ...(parse('xychart\nbar [5]\nbar [-2]\nbar [3]') as XyDiagram), bars: 'stacked' };
  expect(dataOf(diagram).flat()).toMatchObject([
    { from: 0, to: 5 },
    { from: 0, to: -2 },
    { from: 5, to: 8 },
  ]);
  expect(xychart.describe(diagram)).toContain('Series 3: 3');
});

test.each([false, true])('values stand outside their bars: %s', (showDataLabelOutsideBar) => {
  const scene = sceneOf(
    configured({ xyChart: { showDataLabel: true, showDataLabelOutsideBar } }, 'xychart\nbar [37, 53]'),
  );
  expect(contains(markBoxes(scene)[0]!, centerOf(textOf(scene, '37').box))).toBe(!showDataLabelOutsideBar);
});

test('every one of many categories is named, and none meets the next', () => {
  const names = Array.from({ length: 70 }, (_, index) => `Department ${index}`);
  const scene = sceneOf(`xychart\nx-axis [${names}]\nbar [${names.map((name) => name.length)}]`);
  expect(words(scene)).toEqual(expect.arrayContaining(names));
  expect(textFaults(scene)).toEqual([]);
});

test('reads signed numbers, lists over several lines, and several statements on a line', () => {
  expect(parse('xychart-beta\nline "a" [+1.3,\n .6, -.34]  bar b [1]; y-axis Cost')).toMatchObject({
    series: [{ values: [1.3, 0.6, -0.34] }, { mark: 'bar', name: [{ text: 'b' }] }],
    y: { title: [{ text: 'Cost' }] },
  });
});

test.each([
  ['xychart\nbar [1, two]', '2:9 syntax'],
  ['xychart\nbarr [1]', '2:1 syntax'],
  ['xychart\ny-axis [a, b]', '2:8 syntax'],
  ['xychart\nbar [1, 2', '2:10 syntax'],
  ['xychart\ny-axis 0 --> 5\nline [9]', '3:1 out-of-range'],
  ['xychart\nx-axis [a]\nbar [1, 2]', '3:1 extra-values'],
])('reports the place of the fault in %j', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});
