import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { centerOf } from '../../src/layout/geometry.js';
import type { JourneyDiagram } from '../../src/model/journey.js';
import { labelText } from '../../src/model/label.js';
import { findings } from '../support/findings.js';
import { boxOf, hookOf, sceneOf, texts, wordsOf } from '../support/scene.js';

test('steps have a score and share their actors', () => {
  const { sections, actors } = parse(
    'journey\nsection S\nStep 1: pay: 2.5: Me, Bank\nLeave: 5\nWait:3:Bank',
  ) as JourneyDiagram;
  expect(sections[0]!.steps.map((step) => [labelText(step.label), step.score, step.actors])).toEqual([
    ['Step 1: pay', 2.5, [0, 1]],
    ['Leave', 5, []],
    ['Wait', 3, [1]],
  ]);
  expect(actors.map(({ label }) => labelText(label))).toEqual(['Me', 'Bank']);
});

test.each([1, 4, 7])('a face with score %i stands over its step, at that level', (score) => {
  const scene = sceneOf(`journey\nsection S\nPay: ${score}: Me`);
  const face = centerOf(scene.items.find((item) => item.kind === 'ellipse')!.box);
  expect(face.x).toBeCloseTo(centerOf(boxOf(hookOf(scene, 'Pay'))).x);
  expect(face.y).toBeCloseTo(centerOf(texts(scene.items).find((text) => wordsOf(text) === `${score}`)!.box).y);
});

test('actors and sections take their colours from the config', () => {
  const source =
    '%%{init: {journey: {actorColours: ["red"], sectionFills: ["navy"]}}}%%\njourney\nsection S\nPay: 3: Me';
  expect(parse(source)).toMatchObject({ actors: [{ color: '#ff0000' }], sections: [{ style: { fill: '#000080' } }] });
});

test.each([
  ['Pay', 'error syntax 2:1'],
  ['Pay: great: Me', 'warning bad-score 2:6'],
  ['Pay: 0: Me', 'warning bad-score 2:6'],
  ['Pay: 1e999: Me', 'warning bad-score 2:6'],
])('%j gives %s', (body, finding) => {
  expect(findings(`journey\n${body}`)).toEqual([finding]);
});
