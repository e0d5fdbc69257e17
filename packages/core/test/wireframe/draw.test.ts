import { describe, expect, test } from 'vitest';
import { check, render } from '../../src/index.js';
import { grow, overlaps } from '../../src/layout/geometry.js';
import { boundsOf } from '../../src/scene/bounds.js';
import { boxOf, hookOf, hooks, sceneOf, textFaults, texts, wordsOf } from '../support/scene.js';

const options = { language: 'wireframe' };
const END = '--- END ---';

function boxes(source: string, ...ids: string[]) {
  const scene = sceneOf(source, options);
  return ids.map((id) => boxOf(hookOf(scene, id)));
}
const right = (box: { x: number; width: number }) => Math.round(box.x + box.width);

/** Every widget, `count` times over. */
function everything(label: string, count: number): string {
  const times = (text: string, separator = '\n') => Array(count).fill(text.replaceAll('$', label)).join(separator);
  const controls =
    '[ $ ](#a)\n[ $ ]\n[ text: $ ]\n[v] $\n[x] $\n( ) $\n[on] $\n(( $ ))\n[ IMG: $ ]\n[ IMG: $ (round) ]\n$';
  return [
    `wireframe: ${label}\n::: HEADER :::\n# ${label}\n${times('[ IMG: $ ]')}\n${END}`,
    `|[ ${label} ]| ${times('$', ' | ')} |\n`,
    `=== ROW ===\n${times(controls)}\n${END}`,
    `=== ROW ===\n${times(`::: CARD: $ :::\n${controls}\n${END}`)}\n${END}`,
    `| ${times('$', ' | ')} |\n|${times('-', '|')}|\n| ${times('[ $ ]', ' | ')} |`,
    times(`1. $\n::: BUBBLE USER :::\n$\n${END}\n::: MODAL: $ :::\n~~~\n$\n~~~\n${END}`),
    `::: FOOTER :::\n${times('[ $ ]')}\n${END}`,
  ].join('\n');
}

describe.each([
  ['few', 'Save', 2],
  ['many', 'Order history', 12],
  ['long', 'Review every outstanding purchase request before the quarterly reconciliation closes on Friday', 3],
  ['unbroken', 'x'.repeat(120), 2],
  ['CJK', '四半期ごとの照合が終了する前にすべての購入申請を確認してください', 4],
])('%s labels', (_name, label, count) => {
  test.each([{}, { fontSize: 22, spacing: 2, radius: 32 }])(
    'stay whole, apart and inside the window with %j',
    (theme) => {
      const scene = sceneOf(everything(label, count), { ...options, theme });
      expect(textFaults(scene)).toEqual([]);
      const shown = texts(scene.items).map((text) => wordsOf(text).replace(/\s/g, ''));
      expect(new Set(shown)).toEqual(new Set([label.replace(/\s/g, ''), '1.']));
      const nodes = hooks(scene, 'node').map((node) => grow(boundsOf([node]), -0.5));
      expect(nodes.filter((a, index) => nodes.slice(index + 1).some((b) => overlaps(a, b)))).toEqual([]);
      expect(boundsOf(scene.items)).toEqual(boxOf(hookOf(scene, 'screen')));
    },
  );
});

test('fields, pictures and cards in a column share both margins', () => {
  const all = boxes(
    `[ text: A ]\n[v] B\n[ IMG: C ]\n::: CARD :::\nD\n${END}`,
    'input-1',
    'dropdown-1',
    'image-1',
    'card-1',
  );
  expect(new Set(all.map((box) => `${box.x} ${box.width}`)).size).toBe(1);
});

test('controls in a row share their top and height, and the field takes the spare width', () => {
  const [full, input, button] = boxes('[ text: A ]\n[ text: B ] [ Go ]', 'input-1', 'input-2', 'button-1');
  expect([button!.y, button!.height]).toEqual([input!.y, input!.height]);
  expect([input!.x, right(button!)]).toEqual([full!.x, right(full!)]);
});

test('cards in a row are the same size, and wrap into aligned columns', () => {
  const cards = Array.from(
    { length: 8 },
    (_, index) => `::: CARD :::\nA card of some width\n${index ? '' : 'Taller\n'}${END}`,
  );
  const [first, second, fifth] = boxes(`=== ROW ===\n${cards.join('\n')}\n${END}`, 'card-1', 'card-2', 'card-5');
  expect({ ...second, x: 0 }).toEqual({ ...first, x: 0 });
  expect(fifth!.x).toBe(first!.x);
  expect(fifth!.y).toBeGreaterThan(first!.y);
});

test.each([
  ['a hint for the next widget', '> align right\n[ Go ]'],
  ['a hint for a row', `=== ROW ===\n> align items right\n[ Go ]\n${END}`],
  ['space between', `=== ROW ===\n> space between\nText\n[ Go ]\n${END}`],
  ['a heading that leads a row', `=== ROW ===\n# Title\n[ Go ]\n${END}`],
])('%s sends a button to the right margin', (_name, source) => {
  const [field, button] = boxes(`[ text: A ]\n${source}`, 'input-1', 'button-1');
  expect(right(button!)).toBe(right(field!));
});

test('bubbles keep to their speaker’s side', () => {
  const source = `[ text: A ]\n::: BUBBLE USER :::\nHi\n${END}\n::: BUBBLE AGENT :::\nHi\n${END}`;
  const [field, user, agent] = boxes(source, 'input-1', 'user-bubble-1', 'agent-bubble-1');
  expect([agent!.x, right(user!)]).toEqual([field!.x, right(field!)]);
  expect(user!.x).toBeGreaterThan(right(agent!));
});

test('a primary button is filled with the accent, and a secondary one with the ground', () => {
  const scene = sceneOf('[ A ](#a) [ B ]', { ...options, theme: 'dracula' });
  expect(hookOf(scene, 'button-1').items[0]).toMatchObject({ fill: scene.theme.colors.accent });
  expect(hookOf(scene, 'button-2').items[0]).toMatchObject({ fill: scene.theme.colors.background });
});

test('the description reads out states and options', () => {
  expect(render('[x] Agree\n[v] Size {S, M}', options).svg).toContain('Checkbox: Agree (on). Dropdown: Size (S, M).');
});

test('any three lines of syntax draw or are refused, without an internal fault', () => {
  const lines = [
    '=== ROW ===',
    '::: HEADER :::',
    '- ::: MODAL :::',
    END,
    '|',
    '|-|',
    '> grid-3',
    '[v]',
    '```',
    '[ IMG: ]',
  ];
  const sources = lines.flatMap((a) => lines.flatMap((b) => lines.map((c) => `${a}\n${b}\n${c}`)));
  expect(sources.filter((source) => check(source, options).some(({ code }) => code === 'internal'))).toEqual([]);
});
