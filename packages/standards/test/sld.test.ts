import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contains, grow, overlaps } from '../../core/src/layout/geometry.js';
import { boundsOf } from '../../core/src/scene/bounds.js';
import { boxOf, edgeOf, hookOf, hooks, routeOf, sceneOf, textFaults } from '../../core/test/support/scene.js';
import { voltagesIn } from '../src/sld/voltage.js';
import { findings, fixtureScene, kindsOf, middleOf, parse, shapesOf, words } from './marks.js';

test('a cable belongs to the conductor before it', () => {
  const { conductors } = parse('sld\na = bus\nb = fuse\nc = load\na -> b -> c [cable: "3#4, 20 m"]');
  expect(conductors.map(({ label }) => label)).toEqual([undefined, '3#4, 20 m']);
});

test.each([
  ['13.8kV', [13800]],
  ['33/11 kV', [33000, 11000]],
  ['480Y/277V', [480, 277]],
  ['1000 kVA, 4,160 V/480 V', [4160, 480]],
  ['high', []],
])('reads the voltages of %s', (text, volts) => {
  expect(voltagesIn(text)).toEqual(volts);
});

test.each([
  ['utility', ['rect', 'path'], []],
  ['generator', ['ellipse', 'path'], ['G']],
  ['motor', ['ellipse'], ['M']],
  ['fuse', ['rect', 'path'], []],
  ['load', ['path'], []],
])('draws the symbol for %s', (id, kinds, letters) => {
  const node = hookOf(fixtureScene('sld/symbols'), id);
  expect([kindsOf(node), words(node.items)]).toEqual([kinds, [...letters, id]]);
});

test('a transformer is two overlapping circles; a breaker has a cross where a switch has a bar', () => {
  const scene = fixtureScene('sld/symbols');
  const [primary, secondary] = shapesOf(hookOf(scene, 'transformer'));
  expect(overlaps(primary.box, secondary.box)).toBe(true);
  const contact = (id) => boundsOf([shapesOf(hookOf(scene, id))[1]]);
  expect([contact('breaker').height, contact('switch').height]).toEqual([8, 0]);
});

test('each device lies in the band of its voltage, and a transformer between two', () => {
  const scene = fixtureScene('sld/showcase');
  const bandsOf = (id) =>
    ['11 kV', '400 V'].filter((band) => contains(boxOf(hookOf(scene, band)), middleOf(scene, id)));
  for (const id of ['grid', 'HV', 'P1', 'Q1']) expect(bandsOf(id)).toEqual(['11 kV']);
  for (const id of ['Q2', 'G1', 'LV', 'M1']) expect(bandsOf(id)).toEqual(['400 V']);
  expect(bandsOf('T1')).toEqual([]);
});

test('bands follow the power when the voltage steps up', () => {
  const bands = hooks(fixtureScene('sld/step-up'), 'group').sort((a, b) => boxOf(a).y - boxOf(b).y);
  expect(bands.map(({ hook }) => hook.id)).toEqual(['1.5 kV', '690 V', '20 kV']);
});

test('conductors drop straight from a bus that spans them all', () => {
  const scene = fixtureScene('sld/showcase');
  for (const feeder of ['Q4', 'S1', 'F2']) {
    const [top, bottom, ...rest] = routeOf(edgeOf(scene, 'LV', feeder));
    expect(contains(boxOf(hookOf(scene, 'LV')), top)).toBe(true);
    expect([bottom.x, rest]).toEqual([top.x, []]);
  }
});

test('a network as deep as the limits allow is drawn', () => {
  const ids = Array.from({ length: 2000 }, (_, index) => index);
  const links = ids.slice(3).flatMap((id) => [`q${id - 1} -> q${id}`, `q${id - 3} -> q${id}`]);
  expect(findings(['sld', ...ids.map((id) => `q${id} = breaker`), ...links].join('\n'))).toEqual([]);
});

test('coupled buses lie side by side', () => {
  const scene = fixtureScene('sld/bus-coupler');
  expect(middleOf(scene, 'A').y).toBe(middleOf(scene, 'B').y);
  expect(contains(boxOf(hookOf(scene, 'B')), routeOf(edgeOf(scene, 'tie', 'B')).at(-1))).toBe(true);
});

test('in any network, rings included, nothing overlaps and every conductor meets both of its ends', () => {
  const types = fc.array(fc.constantFrom('bus', 'bus', 'breaker', 'transformer', 'motor'), {
    minLength: 8,
    maxLength: 8,
  });
  const pairs = fc.array(fc.tuple(fc.nat(7), fc.nat(7), fc.constantFrom('->', '->', '--')), { maxLength: 12 });
  const property = fc.property(types, pairs, (devices, links) => {
    const lines = [
      ...devices.map((type, index) => `d${index} = ${type} [voltage: ${index % 3 ? '400 V' : '11 kV'}]`),
      ...links.filter(([from, to]) => from !== to).map(([from, to, sign]) => `d${from} ${sign} d${to} [cable: copper]`),
    ];
    const scene = sceneOf(`sld\n${lines.join('\n')}`);
    const boxes = new Map(hooks(scene, 'node').map((node) => [node.hook.id, boundsOf(shapesOf(node))]));
    const all = [...boxes.values()];
    expect(all.filter((box) => all.some((other) => other !== box && overlaps(box, other)))).toEqual([]);
    expect(textFaults(scene)).toEqual([]);
    for (const edge of hooks(scene, 'edge')) {
      expect(contains(grow(boxes.get(edge.hook.from), 1), routeOf(edge)[0])).toBe(true);
      expect(contains(grow(boxes.get(edge.hook.to), 1), routeOf(edge).at(-1))).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test.each([
  ['a = braker', 'unknown-device-type 2:5'],
  ['a = bus\na -> b', 'unknown-device 3:6'],
  ['a = bus\na = bus', 'duplicate 3:1'],
  ['a = bus [voltage: high]', 'bad-value 2:19'],
  ['a = bus [voltage: 11 kV]\nb = bus [voltage: 400 V]\na -> b', 'voltage-mismatch 3:1'],
  ['a bus', 'syntax 2:3'],
])('reports a fault in %j', (body, finding) => {
  expect(findings(`sld\n${body}`)).toEqual([finding]);
});
