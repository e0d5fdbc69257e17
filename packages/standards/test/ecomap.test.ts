import { expect, test } from 'vitest';
import { contains, distance } from '../../core/src/layout/geometry.js';
import { boxOf, edgeOf, hookOf, routeOf, sceneOf } from '../../core/test/support/scene.js';
import { findings, fixtureScene, kindsOf, middleOf, parse, pointsOf, shapesOf, words } from './marks.js';

test.each([
  ['===', 'strong', 'none'],
  ['<===>', 'strong', 'both'],
  ['==>', 'moderate', 'forward'],
  ['---', 'ordinary', 'none'],
  ['<--', 'ordinary', 'back'],
  ['<->', 'ordinary', 'both'],
  ['- ->', 'tenuous', 'forward'],
  ['~~~', 'stressful', 'none'],
  ['-/-', 'broken', 'none'],
])('reads the link %s', (sign, kind, flow) => {
  expect(parse(`ecomap\ncenter: a\na ${sign} b`).links).toMatchObject([{ from: 'a', to: 'b', kind, flow }]);
});

test('strong is three lines, tenuous dashed, stressful jagged and broken cut by two bars', () => {
  const scene = fixtureScene('ecomap/lines');
  const parts = (id) => shapesOf(edgeOf(scene, 'client', id));
  expect(new Set(parts('strong').map((item) => pointsOf(item)[0].x)).size).toBe(3);
  expect(parts('tenuous').map(({ dash }) => Boolean(dash))).toEqual([true]);
  expect(pointsOf(parts('stressful')[0]).length).toBeGreaterThan(6);
  expect(parts('broken').filter((item) => Math.round(distance(...pointsOf(item))) === 14)).toHaveLength(2);
});

test('an arrowhead is at the end that energy flows to', () => {
  const scene = fixtureScene('ecomap/lines');
  const tipToCenter = (id) => {
    const head = shapesOf(edgeOf(scene, 'client', id)).find(({ fill }) => fill);
    return distance(pointsOf(head)[0], middleOf(scene, 'client'));
  };
  const radius = boxOf(hookOf(scene, 'client')).width / 2;
  expect(tipToCenter('ordinary')).toBeLessThan(radius + 4);
  expect(tipToCenter('fair')).toBeGreaterThan(radius + 50);
});

test('systems stand on one ring, clockwise from the top, with one tint for each category', () => {
  const scene = fixtureScene('ecomap/showcase');
  const center = middleOf(scene, 'client');
  const places = ['sister', 'bakery', 'clinic', 'landlord', 'choir', 'father'].map((id) => middleOf(scene, id));
  places.forEach(({ x, y }, index) => {
    expect(distance({ x, y }, center)).toBeCloseTo(distance(places[0], center));
    expect(Math.cos(Math.atan2(x - center.x, center.y - y) - (index * 2 * Math.PI) / 7)).toBeCloseTo(1);
  });
  const fill = (id) => hookOf(scene, id).items[0].fill.light;
  expect(fill('sister')).toBe(fill('father'));
  expect(fill('sister')).not.toBe(fill('bakery'));
});

test('a household is a genogram inside the centre, whose members have links of their own', () => {
  const scene = fixtureScene('ecomap/household');
  const radius = boxOf(hookOf(scene, 'home')).width / 2;
  for (const id of ['father', 'mother', 'son', 'daughter']) {
    expect(distance(middleOf(scene, id), middleOf(scene, 'home'))).toBeLessThan(radius - 20);
  }
  expect(kindsOf(hookOf(scene, 'father'))).toEqual(['rect']);
  expect(distance(routeOf(edgeOf(scene, 'mother', 'office'))[0], middleOf(scene, 'mother'))).toBeCloseTo(23, 0);
});

test('a link between opposite systems goes round the centre', () => {
  const scene = sceneOf('ecomap\ncenter: c [male]\nleft\nright\nleft --- right "refers"');
  const link = edgeOf(scene, 'left', 'right');
  expect(routeOf(link).filter((point) => contains(boxOf(hookOf(scene, 'c')), point))).toEqual([]);
  expect(words(link.items)).toEqual(['refers']);
});

test.each([
  ['work\nschool', 'missing-center 2:1'],
  ['center: a\ncenter: b', 'duplicate 3:1'],
  ['center: a\na +++ b', 'syntax 3:3'],
  ['center: a\nschool\na --- scool', 'undeclared-system 4:7'],
  ['center: a\nb [size: huge]', 'bad-value 3:10'],
])('reports a fault in %j', (body, finding) => {
  expect(findings(`ecomap\n${body}`)).toEqual([finding]);
});
