import { expect, test } from 'vitest';
import { boundsOf } from '../../core/src/scene/bounds.js';
import { boxOf, edgeOf, hookOf, routeOf, sceneOf, texts, wordsOf } from '../../core/test/support/scene.js';
import { findings, fixtureScene, parse, pointsOf, shapesOf, words } from './marks.js';

const wave = (written, options = '') => hookOf(sceneOf(`timing ${options}\nS: ${written}`), 'S');

/** The corners of the solid trace, measured from its top left. */
function corners(written) {
  const trace = shapesOf(wave(written))[0];
  const { x, y } = boundsOf([trace]);
  return [...new Set(pointsOf(trace).map((point) => `${point.x - x},${point.y - y}`))].join(' ');
}

test('dots prolong a state, and each data character takes the next value', () => {
  const [{ segments, gaps }] = parse('timing\nBUS[7:0]: 00.==|x data: ["A", B]').signals;
  expect(segments.map(({ state, start, end, data }) => [state, start, end, data])).toEqual([
    ['0', 0, 3, undefined],
    ['=', 3, 4, 'A'],
    ['=', 4, 6, 'B'],
    ['x', 6, 7, undefined],
  ]);
  expect(gaps).toEqual([5.5]);
});

test.each([
  ['p', '0,24 0,0 20,0 20,24 40,24'],
  ['n', '0,0 0,24 20,24 20,0 40,0'],
  ['p period: 2', '0,24 0,0 40,0 40,24 80,24'],
  ['01', '0,24 37,24 43,0 80,0'],
  ['lh', '0,24 40,24 40,0 80,0'],
])('draws %s', (written, expected) => {
  expect(corners(written)).toBe(expected);
});

test('high impedance lies halfway, and a weak pull is dotted', () => {
  const [high, low, floating] = ['1', '10', '10z'].map((text) => pointsOf(shapesOf(wave(text))[0]).at(-1).y);
  expect(floating).toBe((high + low) / 2);
  expect(shapesOf(wave('0u')).map(({ dash }) => Boolean(dash))).toEqual([false, true]);
});

test('capital letters mark each active edge with an arrow in its direction', () => {
  const directions = (written) =>
    shapesOf(wave(written))
      .filter(({ fill }) => fill)
      .map(pointsOf)
      .map(([tip, base]) => (tip.y < base.y ? 'up' : 'down'));
  expect(directions('P.')).toEqual(['up', 'up']);
  expect(directions('N')).toEqual(['down']);
  expect(directions('lHL')).toEqual(['up', 'down']);
  expect(directions('p.')).toEqual([]);
});

test('each data digit has its own fill, and unknown is hatched', () => {
  expect(new Set(shapesOf(wave('23456789')).map(({ fill }) => fill.light)).size).toBe(8);
  expect(shapesOf(wave('x'))[1].path.filter(({ kind }) => kind === 'move').length).toBeGreaterThan(5);
});

test('hscale widens a cycle, and so does a value that would not fit', () => {
  expect(boxOf(wave('01', '[hscale: 3]')).width).toBe(240);
  const bus = wave('== data: ["instruction fetch", B]');
  const [outline, value] = [boundsOf([shapesOf(bus)[0]]), texts(bus.items)[1].box];
  expect(value.x).toBeGreaterThan(outline.x);
  expect(value.x + value.width).toBeLessThan(outline.x + outline.width);
});

test('a phase moves a wave earlier', () => {
  const scene = sceneOf('timing\nA: 01\nB: 01 phase: 0.5');
  expect(boxOf(hookOf(scene, 'A')).x - boxOf(hookOf(scene, 'B')).x).toBe(20);
});

test('groups nest by indentation, or run to the next group or spacer', () => {
  const spans = (source) => parse(source).groups.map(({ name, first, last, depth }) => [name, first, last, depth]);
  expect(spans('timing\n[G]\nA: 0\nB: 0\n[H]\nC: 0\n---\nD: 0')).toEqual([
    ['G', 0, 1, 0],
    ['H', 2, 2, 0],
  ]);
  const scene = fixtureScene('timing/nested-groups');
  const [outer, inner, signal, outside] = ['Serial port', 'Out', 'COPI', 'IRQ'].map((id) => boxOf(hookOf(scene, id)));
  expect(outer.x).toBeLessThan(inner.x);
  expect(inner.y + inner.height).toBeGreaterThan(signal.y + signal.height);
  expect(outer.y + outer.height).toBeLessThan(outside.y);
});

test('an arrow joins its moments, under the numbers of their cycles', () => {
  const scene = fixtureScene('timing/showcase');
  const tick = (number) => texts(scene.items).find((item) => wordsOf(item) === number).box;
  const arrow = edgeOf(scene, 'REQ', 'ACK');
  expect(routeOf(arrow)[0].x).toBe(tick('1').x + tick('1').width / 2);
  expect(pointsOf(arrow.items[1]).map(({ x }) => x)).toContain(tick('3').x + tick('3').width / 2);
  expect(words(arrow.items)).toEqual(['2 cycles']);
});

test.each([
  ['A: 01q', 'unknown-wave 2:6'],
  ['A 01', 'syntax 2:5'],
  ['A: 0= data: [a, b]', 'unused-data 2:17'],
  ['A: 01 period: 0', 'bad-value 2:15'],
  ['A: 01 perod: 2', 'unused-attribute 2:7'],
  ['A: 01 node: a\na -> b', 'unknown-node 3:6'],
  ['A: 0\n[G]', 'empty-group 3:2'],
  [`A: p${'.'.repeat(100)} period: 64`, 'limit 2:4'],
])('reports a fault in %j', (body, finding) => {
  expect(findings(`timing\n${body}`)).toEqual([finding]);
});
