import { describe, expect, test } from 'vitest';
import { labelText } from '../../src/model/label.js';
import { boxOf, hookOf, sceneOf } from '../support/scene.js';
import { reading } from './reading.js';

const { graph, node, edges, parents, problems } = reading('dag');
const HEAD = 'dag: Tea\nversion: 1.0.0\nentry: Q1\n';
/** Its last line is the 14th. */
const TREE = `${HEAD}Q2: Milk?
  A: A little -> [WHITE]
  B: None -> BLACK
Q1: Thirsty?
  hint: Be honest. # why
  yes -> Q2
  no -> [BLACK]
[BLACK]: Black tea
  code: TEA_BLACK
  color: #804000 # brown
[WHITE]: White tea`;
/** Its last line is the 14th. */
const SIEVE = `${HEAD}mode: elimination
Q1: Hot?
  A: Yes [TEA, SOUP]
  B: No [JUICE]
Q2: Sweet?
  when: Q1=A
  A: Yes [TEA]
  B: No [SOUP]
[TEA]: Tea
[SOUP]: Soup
[JUICE]: Juice`;

describe('decision mode', () => {
  test('answers of both styles are edges, from the entry on', () => {
    expect(edges(TREE)).toEqual(['Q1>Q2: yes', 'Q1>BLACK: no', 'Q2>WHITE: A little', 'Q2>BLACK: None']);
    expect(problems(TREE)).toEqual([]);
  });

  test('metadata, hints, codes and colours are kept', () => {
    const source = `tags: a, b\ndescription: Choose\n${TREE}\n  description: With milk.`;
    const { title, subtitle, data } = graph(source);
    expect([labelText(title), labelText(subtitle)]).toEqual(['Tea', 'Choose']);
    expect(data).toEqual({ tags: 'a, b', version: '1.0.0', entry: 'Q1' });
    expect(labelText(node(source, 'Q1').detail)).toBe('Be honest.');
    expect(labelText(node(source, 'WHITE').body)).toBe('With milk.');
    expect(node(source, 'BLACK')).toMatchObject({ data: { code: 'TEA_BLACK' }, style: { stroke: '#804000' } });
  });

  test('a tree that has lost its indentation reads the same', () => {
    expect(graph(TREE.replace(/^ +/gm, ''))).toEqual(graph(TREE));
  });

  test('answers are drawn in their own order, not in that of the outcomes', () => {
    const scene = sceneOf(`${HEAD}Q1: On?\n  yes -> [B]\n  no -> [A]\n[A]: Off\n[B]: On`);
    expect(boxOf(hookOf(scene, 'B')).x).toBeLessThan(boxOf(hookOf(scene, 'A')).x);
  });

  test('routes that the tree bears out pass', () => {
    expect(problems(`${TREE}\nroutes:\n  Q1=yes, Q2=A -> [WHITE]\n  Q1=yes|no, Q2=B -> [BLACK]`)).toEqual([]);
  });
});

describe('elimination mode', () => {
  test('an answer stands between its question and what it keeps', () => {
    expect(edges(SIEVE).filter((edge) => edge.includes('Q1=A'))).toEqual([
      'Q1>Q1=A',
      'Q1=A>TEA',
      'Q1=A>SOUP',
      'Q1=A>Q2',
    ]);
    expect(problems(`${SIEVE}\nroutes:\n  Q1=A, Q2=B -> [SOUP]`)).toEqual([]);
  });

  test('a routes block means the same as inline lists', () => {
    const block = SIEVE.replace(
      '  A: Yes [TEA]\n  B: No [SOUP]',
      '  routes:\n    A: Yes -> [TEA]\n    B: No -> [SOUP]',
    );
    expect(block).not.toBe(SIEVE);
    expect(graph(block)).toEqual(graph(SIEVE));
  });

  test('with many outcomes, an answer lists them instead of pointing at them', () => {
    const more = [...'ABC'].map((letter) => `  ${letter}: Any [TEA, SOUP, JUICE]`).join('\n');
    const source = `${SIEVE}\nQ3: More?\n${more}`;
    expect(labelText(node(source, 'Q1=A').detail)).toBe('→ Tea, Soup');
    expect(edges(source)).not.toContain('Q1=A>TEA');
    expect(parents(source).TEA).toBe('[outcomes]');
  });
});

const CONTRADICTS = 'The tree contradicts this route:';
test.each(
  [
    [TREE.replace('dag: Tea', ''), 'error 1:1 The tree has no "dag" line.'],
    [TREE.replace('entry: Q1', ''), 'error 1:1 The tree has no "entry" line.'],
    [TREE.replace('version: 1.0.0', ''), 'warning 1:1 The tree has no "version" line.'],
    [TREE.replace('entry: Q1', 'entry: Q9'), 'error 3:8 There is no question "Q9".'],
    [`mode: quiz\n${TREE}`, 'error 1:7 There is no mode "quiz".'],
    [
      `image: https://example.com/a.png\n${TREE}`,
      'warning 1:8 The "image" is not drawn, because a picture loads nothing remote.',
    ],
    [TREE.replace('Be honest. # why', 'See #4 or 5'), 'warning 8:13 "#" starts a comment, so "#4 or 5" is not shown.'],
    [TREE.replace('-> BLACK', '-> Q1'), 'error 6:14 The questions form a cycle: Q1 -> Q2 -> Q1.'],
    [TREE.replace('-> BLACK', '-> [GREEN]'), 'error 6:15 There is no question or outcome "GREEN".'],
    [TREE.replace('-> BLACK', '[BLACK, WHITE]'), 'error 6:19 In decision mode, an answer leads to exactly one place.'],
    [TREE.replace(' -> BLACK', ''), 'error 6:3 The answer "B" leads nowhere.'],
    [TREE.replace('B: None', 'G: None'), `error 6:3 An answer's letter is a capital from A to F, not "G".`],
    [TREE.replace('B: None', 'b: None'), `error 6:3 An answer's letter is a capital from A to F, not "b".`],
    [TREE.replace('B: None', 'A: None'), 'error 6:3 "Q2" has the answer "A" twice.'],
    [TREE.replace('hint: Be honest.', 'when: Q2=A'), 'warning 8:9 "when" has an effect only in elimination mode.'],
    [TREE.replace('hint:', 'hnit:'), 'warning 8:3 "hnit" has no effect on a question.'],
    [`${TREE}\nQ1: Again?`, 'error 15:1 The id "Q1" is defined twice.'],
    [`${TREE}\nQ-3: Why?`, `error 15:1 "Q-3" is not a question's id, which has letters, digits and "_".`],
    [`${TREE}\nQ3: Why?`, 'error 15:1 The question "Q3" has no answers.'],
    [
      `${TREE}\n[green]: G`,
      `error 15:2 "green" is not an outcome's id, which has capital letters, digits, "_" and "-".`,
    ],
    [`${TREE}\n[GREEN]: G`, 'warning 15:2 No path from the entry reaches "GREEN".'],
    [`${TREE}\nQ3: Why?\n  yes -> [WHITE]`, 'warning 15:1 No path from the entry reaches "Q3".'],
    [`${TREE}\nroutes:\n  Q1=no -> [WHITE]`, `error 16:13 ${CONTRADICTS} its answers lead to BLACK.`],
    [`${TREE}\nroutes:\n  Q1=yes, Q2=A|B -> [WHITE]`, `error 16:22 ${CONTRADICTS} its answers lead to BLACK.`],
    [`${TREE}\nroutes:\n  Q1=yes -> [WHITE]`, `error 16:14 ${CONTRADICTS} it reaches Q2 and does not answer it.`],
    [`${TREE}\nroutes:\n  Q1=no, Q2=B -> [BLACK]`, `error 16:10 ${CONTRADICTS} its answers never lead to Q2.`],
    [`${TREE}\nroutes:\n  Q1=C -> [BLACK]`, 'error 16:6 "Q1" has no answer "C".'],
    [`${SIEVE}\nroutes:\n  Q1=A, Q2=A -> [SOUP]`, `error 16:18 ${CONTRADICTS} Q2=A rules out SOUP.`],
    [SIEVE.replace('Q1=A', 'Q1=A, Q1=B'), 'error 9:13 A question takes only one "when" clause.'],
    [SIEVE.replace('Q1=A', 'Q1=F'), 'error 9:12 "Q1" has no answer "F".'],
    [SIEVE.replace('Q1=A', 'Q2=A'), 'error 9:9 The questions form a cycle: Q2 -> Q2.'],
    [SIEVE.replace('[JUICE]: Juice', ''), 'warning 7:10 The outcome "JUICE" has no definition, so its id is shown.'],
  ].map(([source, problem]) => [problem, source]),
)('%s', (problem, source) => {
  expect(problems(source)).toEqual([problem]);
});
