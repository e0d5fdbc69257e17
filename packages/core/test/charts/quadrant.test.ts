import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { centerOf } from '../../src/layout/geometry.js';
import { sceneOf, textFaults } from '../support/scene.js';
import { circles, problems, textOf } from './marks.js';

test('points stand at their coordinates, with y upward', () => {
  const [low, high, point] = circles(sceneOf('quadrantChart\nA: [0, 0]\nB: [1, 1]\nC: [0.25, 0.6]')).map(({ box }) =>
    centerOf(box),
  );
  expect(high!.y).toBeLessThan(low!.y);
  expect((point!.x - low!.x) / (high!.x - low!.x)).toBeCloseTo(0.25);
  expect((point!.y - low!.y) / (high!.y - low!.y)).toBeCloseTo(0.6);
});

test('quadrants are numbered anticlockwise from the top right', () => {
  const scene = sceneOf('quadrantChart\nquadrant-1 a\nquadrant-2 b\nquadrant-3 c\nquadrant-4 d');
  const corners = [...'abcd'].map((name) => {
    const { x, y } = centerOf(textOf(scene, name).box);
    return `${y < scene.height / 2 ? 'top' : 'bottom'} ${x < scene.width / 2 ? 'left' : 'right'}`;
  });
  expect(corners).toEqual(['top right', 'top left', 'bottom left', 'bottom right']);
});

test("a point's own style wins over its class's", () => {
  expect(
    parse('quadrantChart\n"A: b":::big: [0.1, 0.2] color: #f00\nclassDef big color: blue, radius : 10'),
  ).toMatchObject({
    points: [{ label: [{ text: 'A: b' }], color: '#ff0000', radius: 10, classes: ['big'] }],
  });
});

test('the labels of points in one place do not meet', () => {
  const points = Array.from({ length: 40 }, (_, index) => `Proposal ${index}: [0.75, 0.97]`);
  expect(textFaults(sceneOf(`quadrantChart\nquadrant-1 Do it\n${points.join('\n')}`))).toEqual([]);
});

test.each([
  ['quadrantChart\nA: [0.5, 1.5]', '2:10 bad-value'],
  ['quadrantChart\nquadrant-5 No', '2:1 syntax'],
  ['quadrantChart\nA:::nope: [0, 0]', '2:5 unknown-class'],
])('reports the place of the fault in %j', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});
