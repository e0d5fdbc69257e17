import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { contains } from '../../src/layout/geometry.js';
import type { KanbanDiagram } from '../../src/model/kanban.js';
import { labelText } from '../../src/model/label.js';
import { findings } from '../support/findings.js';
import { boxOf, hookOf, sceneOf, textFaults } from '../support/scene.js';

const cardOf = (line: string, config = '') =>
  (parse(`${config}kanban\nTodo\n  ${line}`) as KanbanDiagram).columns[0]!.cards[0]!;

test.each([
  ['a[Write it]', 'a', 'Write it'],
  ['[Write it]', 'Write it', 'Write it'],
  ['Write it %% soon', 'Write it', 'Write it'],
  ['a("Use [x]")', 'a', 'Use [x]'],
  ['a[Fix list[0] (again)]', 'a', 'Fix list[0] (again)'],
  ['Fix login (urgent)', 'Fix login (urgent)', 'Fix login (urgent)'],
  ['a@{ label: "Named later" }', 'a', 'Named later'],
])('%s is a card', (line, id, text) => {
  const card = cardOf(line);
  expect([card.id, labelText(card.label)]).toEqual([id, text]);
});

test('metadata may span lines, and a ticket links to the base URL', () => {
  const config = '%%{init: {kanban: {ticketBaseUrl: "/t/#TICKET#"}}}%%\n';
  const card = cardOf("a[A]@{\n ticket: K-1\n assigned: Ops\n priority: 'Very Low'\n}\n  :::hot", config);
  expect(card).toMatchObject({
    ticket: [{ text: 'K-1', href: '/t/K-1' }],
    assignee: [{ text: 'Ops' }],
    priority: { level: 'very-low' },
    classes: ['hot'],
  });
});

test('a ticket cannot make a link that runs script', () => {
  const card = cardOf('a@{ ticket: "javascript:x" }', '%%{init: {kanban: {ticketBaseUrl: "#TICKET#"}}}%%\n');
  expect(card.ticket).toEqual([{ kind: 'text', text: 'javascript:x' }]);
});

test('cards at any depth lie in their column, in order', () => {
  const long = 'Supercalifragilistic'.repeat(4);
  const scene = sceneOf(`kanban\n todo\n  a[${long}]@{ ticket: ${long}, assigned: Ops }\n    b\n done\n  c`);
  const [todo, done, a, b, c] = ['todo', 'done', 'a', 'b', 'c'].map((id) => boxOf(hookOf(scene, id)));
  expect([contains(todo!, a!), contains(todo!, b!), contains(done!, c!)]).toEqual([true, true, true]);
  expect(b!.y).toBeGreaterThan(a!.y + a!.height);
  expect(textFaults(scene)).toEqual([]);
});

test.each([
  ['Todo\n  a[Open', 'error syntax 3:4'],
  [':::hot', 'error syntax 2:1'],
  ['Todo\n  a@{ asigned: Ops }', 'warning no-effect 3:4'],
])('%j gives %s', (body, finding) => {
  expect(findings(`kanban\n${body}`)).toEqual([finding]);
});
