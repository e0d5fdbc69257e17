import { expect, test } from 'vitest';
import { check } from '../../src/index.js';
import { centerOf } from '../../src/layout/geometry.js';
import { boundsOf } from '../../src/scene/bounds.js';
import type { Scene } from '../../src/scene/scene.js';
import { boxOf, hookOf, sceneOf, textFaults, texts, wordsOf } from '../support/scene.js';

const PLAN = 'gantt\nA : a, 2030-03-04, 2d\nB : b, after a, 6d\nM : milestone, m, 2030-03-06, 6d';
const box = (scene: Scene, id: string) => boxOf(hookOf(scene, id));
const tickLabels = (scene: Scene) => texts(scene.items.filter(({ kind }) => kind === 'text'));
const lines = (scene: Scene) => scene.items.filter((item) => item.kind === 'path');

test('bars lie on one scale with the ticks, and a milestone in the middle of its time', () => {
  const scene = sceneOf(PLAN);
  const [a, b] = [box(scene, 'a'), box(scene, 'b')];
  expect(b.x).toBeCloseTo(a.x + a.width);
  expect(b.width).toBeCloseTo(3 * a.width);
  expect(centerOf(box(scene, 'm')).x).toBeCloseTo(centerOf(b).x);
  expect(centerOf(tickLabels(scene).find((tick) => wordsOf(tick) === '2030-03-06')!.box).x).toBeCloseTo(b.x);
});

test.each([
  ['tickInterval 1week\nweekday tuesday\naxisFormat %a %-d', '2030-03-04, 10d', ['Tue 5', 'Tue 12']],
  ['tickInterval 3month', '2030-02-01, 9M', ['2030-04', '2030-07', '2030-10']],
  ['dateFormat HH:mm\ntickInterval 15minute', '10:05, 45m', ['10:15', '10:30', '10:45']],
  ['axisFormat %Y', '2030-01-01, 2y', ['2030', '2031', '2032']],
])('the ticks of %j', (settings, task, expected) => {
  expect(tickLabels(sceneOf(`gantt\n${settings}\nA : ${task}`)).map(wordsOf)).toEqual(expected);
});

test('crowded ticks keep their lines and lose some labels', () => {
  const scene = sceneOf('gantt\ntickInterval 1day\nA : 2030-01-01, 60d');
  expect(lines(scene)).toHaveLength(61);
  expect(textFaults(scene)).toEqual([]);
});

test('an interval that would give millions of ticks is replaced, with a warning', () => {
  const source = 'gantt\ntickInterval 1millisecond\nexcludes weekends\nA : 0001-01-01, 9000-01-01';
  expect(sceneOf(source).items.length).toBeLessThan(50);
  expect(check(source).map(({ code }) => code)).toEqual(['no-effect']);
});

test('compact mode shares a row only between tasks that do not meet', () => {
  const scene = sceneOf(`---\ndisplayMode: compact\n---\n${PLAN}`);
  expect(box(scene, 'b').y).toBe(box(scene, 'a').y);
  expect(box(scene, 'm').y).toBeGreaterThan(box(scene, 'a').y + box(scene, 'a').height);
});

test('today is marked only when the caller names a day of the chart', () => {
  const plain = lines(sceneOf(PLAN)).length;
  const scene = sceneOf(PLAN, { today: '2030-03-04' });
  expect(lines(scene)).toHaveLength(plain + 1);
  expect(centerOf(boundsOf(lines(scene).slice(-1))).x).toBeCloseTo(box(scene, 'a').x + box(scene, 'a').width / 4);
  expect(lines(sceneOf(PLAN, { today: '2031-01-01' }))).toHaveLength(plain);
  expect(lines(sceneOf(`${PLAN}\ntodayMarker off`, { today: '2030-03-04' }))).toHaveLength(plain);
  const styled = sceneOf(`${PLAN}\ntodayMarker stroke-width:4px,stroke:#0a0`, { today: '2030-03-04' });
  expect(lines(styled).at(-1)).toMatchObject({ strokeWidth: 4, stroke: { light: '#00aa00' } });
});

test('a weekend is shaded in the gap that it leaves', () => {
  const scene = sceneOf('gantt\nexcludes weekends\nsection S\nA : a, 2030-03-04, 5d\nB : b, after a, 2d');
  const shades = scene.items.filter((item) => item.kind === 'rect');
  expect(shades).toHaveLength(1);
  expect(shades[0]!.box.x).toBeCloseTo(box(scene, 'a').x + box(scene, 'a').width);
  expect(shades[0]!.box.x + shades[0]!.box.width).toBeCloseTo(box(scene, 'b').x);
});

test('theme variables colour the bars by their tags', () => {
  const init = '%%{init: {themeVariables: {taskBkgColor: "#112233", doneTaskBkgColor: "#445566"}}}%%';
  const scene = sceneOf(`${init}\ngantt\nA : a, 2030-03-04, 1d\nB : done, b, after a, 1d`);
  expect(['a', 'b'].map((id) => hookOf(scene, id).items[0])).toMatchObject([
    { fill: { light: '#112233' } },
    { fill: { light: '#445566' } },
  ]);
});
