import { expect, test } from 'vitest';
import { centerOf, grow } from '../../src/layout/geometry.js';
import { encloses } from '../../src/layout/routing/ports.js';
import { boundsOf } from '../../src/scene/bounds.js';
import { contrast } from '../../src/theme/color.js';
import { allItems, boxOf, edgeOf, hookOf, routeOf, sceneOf, textFaults, texts, wordsOf } from '../support/scene.js';
import { components, exchange } from './read.js';

const textOf = (scene, words) => texts(scene.items).find((item) => wordsOf(item) === words)!;
const filled = (scene, color) => allItems(scene.items).filter((item) => 'fill' in item && item.fill?.light === color);
const stroked = (scene, color) =>
  allItems(scene.items).filter((item) => 'stroke' in item && item.stroke?.light === color);

test.each([
  ['top', 0, -1],
  ['bottom', 0, 1],
  ['left', -1, 0],
  ['right', 1, 0],
])('a note aligned %s stands at that side of its component, or of the picture', (side, x, y) => {
  for (const on of ['a', '']) {
    const scene = sceneOf(components(`a: Rectangle; note [on=[${on}], align="${side}"]: "x";`));
    const [host, note] = ['a', 'note-1'].map((id) => centerOf(boxOf(hookOf(scene, id))));
    expect([note.x - host.x, note.y - host.y].map((gap) => Math.sign(Math.round(gap)) + 0)).toEqual([x, y]);
  }
});

test("a line ends on a boundary's wall", () => {
  const scene = sceneOf(components('a: Rectangle; b: Boundary; a -> b;'));
  const wall = boundsOf(hookOf(scene, 'b').items.filter(({ kind }) => kind === 'path')).x;
  expect(routeOf(edgeOf(scene, 'a', 'b')).at(-1)!.x).toBeLessThan(wall);
});

test("a participant's diagram is inside its box, above the first message", () => {
  const scene = sceneOf(
    exchange('d: Component embed diagram component { x: Oval; y: Oval; x -> y; }; a -> d: "call";'),
  );
  const host = boundsOf(hookOf(scene, 'd').items.filter(({ kind }) => kind === 'rect'));
  for (const id of ['d::x', 'd::y']) expect(encloses(host, boxOf(hookOf(scene, id)))).toBe(true);
  expect(textOf(scene, 'call').box.y).toBeGreaterThan(host.y + host.height);
  expect(textFaults(scene)).toEqual([]);
});

test.each([
  ['a node', components('a as "word": Rectangle STYLE;')],
  ['a sign', components('a as "word": Actor STYLE;')],
  ['a group', components('a as "word": Component STYLE { b: Oval; };')],
  ['an edge', components('a: Oval; b: Oval; a -> STYLE b: "word";')],
  ['a participant', exchange('d as "word": Control STYLE;')],
  ['a message', exchange('a -> STYLE b: "word";')],
  ['a note', exchange('note STYLE: "word";')],
])("a text's background is drawn on %s, in an ink that reads there", (_what, source) => {
  const scene = sceneOf(source.replace('STYLE', '[text=[background_color="navy"]]'));
  const { box, fill } = textOf(scene, 'word');
  expect(encloses(boundsOf(filled(scene, '#000080')), grow(box, 1))).toBe(true);
  expect(Math.min(contrast(fill.light, '#000080'), contrast(fill.dark, '#000080'))).toBeGreaterThan(4.5);
});

test("an author's dark text is kept on a light page and lightened on a dark one", () => {
  const scene = sceneOf(exchange('d: Actor [text=[color="navy"]]; a -> [text=[color="navy"]] b: "word";'));
  for (const { fill } of [textOf(scene, 'd'), textOf(scene, 'word')]) {
    expect(fill.light).toBe('#000080');
    expect(contrast(fill.dark, '#000000')).toBeGreaterThan(4.5);
  }
});

test('a translucent note hides the lifeline under it', () => {
  const scene = sceneOf(exchange('note [on=[a], background_color="rgba(255, 0, 0, 0.2)"]: "x";'));
  expect(filled(scene, '#ffcccc')).toHaveLength(1);
});

test("a fragment's padding, rules, operator and section tint are drawn", () => {
  const scene = sceneOf(
    exchange(`alt [content_padding=40, border_stroke=[color="red"], separator_stroke=[color="lime", width=3],
      operation_label_text=[font_size=24, color="blue"]] { a -> b: "one"; } else [background_color="#ffeeee"] { b -> a: "two"; };`),
  );
  const frame = boundsOf(stroked(scene, '#ff0000'));
  expect(routeOf(edgeOf(scene, 'a', 'b'))[0].x - frame.x).toBeGreaterThanOrEqual(40);
  expect(stroked(scene, '#00ff00')).toMatchObject([{ strokeWidth: 3 }]);
  expect(textOf(scene, 'alt')).toMatchObject({ block: { size: 24 }, fill: { light: '#0000ff' } });
  const tint = boundsOf(filled(scene, '#ffeeee'));
  expect(['one', 'two'].map((words) => encloses(tint, textOf(scene, words).box))).toEqual([false, true]);
  expect(textFaults(scene)).toEqual([]);
});

test('a title without an operator stands clear of an activation bar', () => {
  const scene = sceneOf(exchange('activate [fill_color="red"] a { par { a -> c; } par "word" { a -> c; }; };'));
  const bar = boundsOf(filled(scene, '#ff0000'));
  expect(textOf(scene, 'word').box.x).toBeGreaterThan(bar.x + bar.width);
});

test("lifelines take the diagram's stroke", () => {
  const scene = sceneOf('diagram sequence [lifeline=[color="red", width=2, style="4,1"]]; a: Oval;');
  expect(stroked(scene, '#ff0000')).toMatchObject([{ strokeWidth: 2, dash: [4, 1] }]);
});
