import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import type { PacketDiagram } from '../../src/model/packet.js';
import { findings } from '../support/findings.js';
import { boxOf, hookOf, hooks, sceneOf, textFaults, texts, wordsOf } from '../support/scene.js';

const packet = (config: string, body: string) => `%%{init: {packet: {${config}}}}%%\npacket-beta\n${body}`;

test('ranges, single bits and counts mix', () => {
  const { fields } = parse('packet\n0-3: "a"\n4: "b" %% one bit\n+8: "c"\n13 - 15: d') as PacketDiagram;
  expect(fields.map(({ first, last }) => [first, last])).toEqual([
    [0, 3],
    [4, 4],
    [5, 12],
    [13, 15],
  ]);
});

test('a field stands at its bits, and goes on in the next row', () => {
  const scene = sceneOf(packet('bitsPerRow: 8, bitWidth: 40, paddingX: 0', '+3: "a"\n+7: "b"'));
  const [a, head, tail] = ['0-2', '3-7', '8-9'].map((id) => boxOf(hookOf(scene, id)));
  expect([a!.width, head!.x - a!.x, head!.width, tail!.x - a!.x, tail!.width]).toEqual([120, 120, 200, 0, 80]);
  expect(tail!.y).toBeGreaterThan(head!.y + head!.height);
  expect(texts(hookOf(scene, '8-9').items).map(wordsOf)).toEqual(['8', '9', 'b']);
});

test('descending order starts a row on the right', () => {
  const scene = sceneOf(packet('bitOrder: descending', '+8: "low"\n+24: "high"'));
  expect(boxOf(hookOf(scene, '0-7')).x).toBeGreaterThan(boxOf(hookOf(scene, '8-31')).x);
});

test('bit numbers can be hidden', () => {
  expect(texts(sceneOf(packet('showBits: false', '+8: "a"')).items).map(wordsOf)).toEqual(['a']);
});

test('a field of a billion bits is one box', () => {
  const scene = sceneOf('packet\n0-1073741823: "payload"');
  expect(hooks(scene, 'node')).toHaveLength(1);
  expect(scene.height).toBeLessThan(400);
});

test('long names fit in single bits', () => {
  const scene = sceneOf('packet\n0: "Acknowledgement"\n1: "More fragments follow this one"\n2-4: "Congestion window"');
  expect(textFaults(scene)).toEqual([]);
});

test.each([
  ['5-2: "a"', 'error bad-range 2:1'],
  ['+0: "a"', 'error bad-range 2:1'],
  ['0-7: "a"\n7-9: "b"', 'error bad-range 3:1'],
  ['0-7: "a"\n12: "b"', 'warning bit-gap 3:1'],
  ['0-7 "a"', 'error syntax 2:5'],
  ['0-7: "a', 'error syntax 2:6'],
  ['0-99999999999999999999: "a"', 'error limit 2:3'],
])('%j gives %s', (body, finding) => {
  expect(findings(`packet\n${body}`)).toEqual([finding]);
});
