import { expect, test } from 'vitest';
import { contains } from '../../core/src/layout/geometry.js';
import { boundsOf } from '../../core/src/scene/bounds.js';
import { boxOf, edgeOf, hookOf, routeOf, sceneOf, texts } from '../../core/test/support/scene.js';
import { findings, fixtureScene, kindsOf, middleOf, parse, pointsOf, shapesOf, words } from './marks.js';

const draw = (body) => sceneOf(`genogram\n${body}`);
const leftToRight = (scene, ids) => ids.toSorted((a, b) => middleOf(scene, a).x - middleOf(scene, b).x);

test('reads sex, years and flags in any order, and adds to a person written twice', () => {
  const { people } = parse(
    'genogram\nmary_ann [1901-1980, index, female]\nmary_ann [note: nurse]\nb [male, 1900, 1950]',
  );
  expect(people).toMatchObject([
    { label: 'Mary Ann', sex: 'female', born: 1901, died: 1980, status: 'deceased', index: true, note: 'nurse' },
    { sex: 'male', born: 1900, died: 1950 },
  ]);
});

test.each([
  ['male', ['rect']],
  ['female', ['ellipse']],
  ['unknown', ['path']],
  ['index', ['ellipse', 'ellipse']],
  ['deceased', ['rect', 'path', 'path']],
  ['stillborn', ['rect', 'path', 'path']],
  ['miscarriage', ['ellipse']],
  ['abortion', ['path', 'path']],
])('draws the symbol for %s', (id, kinds) => {
  expect(kindsOf(hookOf(fixtureScene('genogram/symbols'), id))).toEqual(kinds);
});

test('a condition fills its region of the symbol', () => {
  const [square, fill] = shapesOf(hookOf(draw('a [male, conditions: drinking(half-bottom)]'), 'a'));
  const { x, y, width, height } = boundsOf([fill]);
  expect([x - square.box.x, y - square.box.y, width, height].map(Math.round).map(Math.abs)).toEqual([0, 20, 40, 20]);
});

test.each([
  ['--', 0, false],
  ['-/-', 1, false],
  ['-x-', 2, false],
  ['~', 0, true],
])('joins a couple written %s below them, with %i slashes', (sign, slashes, dashed) => {
  const scene = draw(`wife [female] ${sign} husband [male]`);
  const [line, ...marks] = shapesOf(edgeOf(scene, 'wife', 'husband'));
  const [start, left, right, end] = pointsOf(line);
  expect([start.x, end.x]).toEqual([middleOf(scene, 'husband').x, middleOf(scene, 'wife').x]);
  expect(left.y).toBe(right.y);
  expect(left.y).toBeGreaterThan(start.y);
  expect([marks.length, Boolean(line.dash)]).toEqual([slashes, dashed]);
});

test('each generation has one row, and a couple sits between its two families', () => {
  const scene = fixtureScene('genogram/showcase');
  const rows = [
    ['grandpa', 'grandma', 'grandad', 'granny'],
    ['aunt', 'father', 'mother', 'uncle'],
    ['brother', 'client', 'sister'],
  ];
  const heights = rows.map((row) => [...new Set(row.map((id) => middleOf(scene, id).y))]);
  expect(heights.map(({ length }) => length)).toEqual([1, 1, 1]);
  expect(heights.flat()).toEqual(heights.flat().sort((a, b) => a - b));
  for (const row of rows) expect(leftToRight(scene, row)).toEqual(row);
});

test('in-laws line up though one family goes further back', () => {
  const scene = draw('great [male]\n  gran [female]\n    dad [male]\nnan [female]\n  mum [female]\ndad -- mum');
  expect(middleOf(scene, 'nan').y).toBe(middleOf(scene, 'gran').y);
});

test('children are centred under their parents, oldest first', () => {
  const scene = draw('a [male] -- b [female]\n  young [male, 2001]\n  old [male, 1990]');
  const between = (ids) => (middleOf(scene, ids[0]).x + middleOf(scene, ids[1]).x) / 2;
  expect(leftToRight(scene, ['young', 'old'])).toEqual(['old', 'young']);
  expect(between(['old', 'young'])).toBeCloseTo(between(['a', 'b']), 0);
});

test('twins hang from one point, a foster child from a dotted line, and a third union runs lower', () => {
  const scene = fixtureScene('genogram/remarriage');
  expect(routeOf(edgeOf(scene, 'ivan rosa', 'mira'))[0]).toEqual(routeOf(edgeOf(scene, 'ivan rosa', 'vera'))[0]);
  expect(edgeOf(scene, 'rosa sam', 'kit').items[0].dash).toBeDefined();
  expect(leftToRight(scene, ['rosa', 'paul', 'ivan', 'sam'])).toEqual(['ivan', 'rosa', 'paul', 'sam']);
  expect(routeOf(edgeOf(scene, 'rosa', 'sam'))[1].y).toBeGreaterThan(routeOf(edgeOf(scene, 'rosa', 'paul'))[1].y);
});

test.each([
  ['close', 2],
  ['fused', 3],
  ['close-hostile', 3],
  ['hostile', 1],
  ['abuse', 2],
])('a %s tie has %i parts', (tie, parts) => {
  expect(shapesOf(edgeOf(draw(`a [male]\nb [male]\na -${tie}- b`), 'a', 'b'))).toHaveLength(parts);
});

test('a tie goes round the people and names in its way, and is explained in the key', () => {
  const scene = fixtureScene('genogram/emotional-ties');
  const dina = hookOf(scene, 'dina');
  const boxes = [boxOf(dina), ...texts(dina.items).map(({ box }) => box)];
  const route = routeOf(edgeOf(scene, 'yusuf', 'samir'));
  expect(route.filter((point) => boxes.some((box) => contains(box, point)))).toEqual([]);
  expect(words(scene.items)).toContain('Conflict');
  expect(words(sceneOf('genogram [key: off]\na [male] -x- b [male]').items)).toEqual(['A', 'B']);
});

test.each([
  ['a [male]\nb [male]\na -clsoe- b', 'unknown-tie 4:3'],
  ['a [male]\na -close- b', 'unknown-person 3:11'],
  ['a [femal]', 'unused-attribute 2:4'],
  ['a [1990, 1950]', 'bad-value 2:4'],
  ['a [male] -- b', 'undescribed-person 2:13'],
  ['a\n  c\nb\n  c', 'duplicate 5:3'],
  ['a\n  b\nb\n  a', 'cycle 4:1'],
  ['a [male', 'syntax 2:3'],
])('reports a fault in %j', (body, finding) => {
  expect(findings(`genogram\n${body}`)).toEqual([finding]);
});
