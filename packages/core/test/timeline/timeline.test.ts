import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { labelText } from '../../src/model/label.js';
import type { TimelineDiagram } from '../../src/model/timeline.js';
import { findings } from '../support/findings.js';
import { boxOf, hookOf, sceneOf, textFaults } from '../support/scene.js';

const periods = (source: string) => (parse(source) as TimelineDiagram).sections.flatMap((section) => section.periods);

test.each([
  ['2030 : a : b\n : c', ['2030', 'a', 'b', 'c']],
  ['10:30 : see https://example.com : ratio 3:1', ['10:30', 'see https://example.com', 'ratio 3:1']],
  ['2030:Launch', ['2030', 'Launch']],
  ['# a comment\n10:30', ['10:30']],
])('%j is one period', (body, expected) => {
  const words = periods(`timeline\n${body}`).map(({ label, events }) =>
    [label, ...events.map((event) => event.label)].map((text) => labelText(text)),
  );
  expect(words).toEqual([expected]);
});

test('hue follows the section, or the period where there is none', () => {
  const hues = (source: string) => periods(source).map(({ hue }) => hue);
  expect(hues('timeline\na\nb\nc')).toEqual([0, 1, 2]);
  expect(hues('timeline\nsection S\na\nb\nsection T\nc')).toEqual([0, 0, 1]);
  expect(hues('%%{init: {timeline: {disableMulticolor: true}}}%%\ntimeline\na\nb')).toEqual([0, 0]);
});

test("an author's label colour keeps the fill that it was chosen for", () => {
  const scene = sceneOf('%%{init: {themeVariables: {cScale0: "#003366", cScaleLabel0: "#ffffff"}}}%%\ntimeline\na : x');
  expect(hookOf(scene, 'x').items.slice(0, 2)).toMatchObject([
    { fill: { light: '#003366' } },
    { fill: { light: '#ffffff' } },
  ]);
});

test.each([
  ['LR', 'x'],
  ['TD', 'y'],
] as const)('periods run %s and events run down', (direction, axis) => {
  const scene = sceneOf(`timeline ${direction}\na : one : two\nb : three`);
  const [one, two, three] = ['one', 'two', 'three'].map((id) => boxOf(hookOf(scene, id)));
  expect(two!.y).toBeGreaterThan(one!.y + one!.height);
  expect(three![axis]).toBeGreaterThan(two![axis]);
});

test('a long timeline goes on in further rows', () => {
  const scene = sceneOf(`timeline\n${Array.from({ length: 30 }, (_, year) => `${year} : event ${year}`).join('\n')}`);
  expect(scene.width).toBeLessThan(1300);
  expect(boxOf(hookOf(scene, 'event 29')).y).toBeGreaterThan(boxOf(hookOf(scene, 'event 0')).y);
  expect(textFaults(scene)).toEqual([]);
});

test('an event needs a period, and events count towards the limit', () => {
  expect(findings('timeline\n  : early')).toEqual(['error syntax 2:3']);
  expect(findings(`timeline\na${' : x'.repeat(2000)}`)).toEqual(['error limit 2:1']);
});
