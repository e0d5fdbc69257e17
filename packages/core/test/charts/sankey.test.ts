import { expect, test } from 'vitest';
import { parse } from '../../src/index.js';
import { boundsOf } from '../../src/scene/bounds.js';
import { boxOf, edgeOf, hookOf, hooks, routeOf, sceneOf, textFaults } from '../support/scene.js';
import { configured, problems, words } from './marks.js';

test('nodes and bands share one scale, and bands fill their node without overlap', () => {
  const scene = sceneOf('sankey\nA,B,30\nA,C,10\nB,D,5');
  const [a, b, d] = ['A', 'B', 'D'].map((id) => boxOf(hookOf(scene, id)));
  const unit = a!.height / 40;
  expect([b!.height / unit, d!.height / unit]).toEqual([expect.closeTo(30), expect.closeTo(5)]);
  const edgesAtA = ['B', 'C'].map((to) =>
    routeOf(edgeOf(scene, 'A', to))
      .filter(({ x }) => Math.abs(x - a!.x - a!.width) < 0.01)
      .map(({ y }) => Math.round((y - a!.y) / unit) + 0),
  );
  expect(edgesAtA).toEqual([
    [0, 30, 0],
    [30, 40, 30],
  ]);
});

test('flows that close a cycle run under the picture', () => {
  const scene = sceneOf('sankey\nA,B,5\nB,C,5\nC,A,2\nB,B,1');
  const back = boundsOf(edgeOf(scene, 'C', 'A').items);
  const b = boxOf(hookOf(scene, 'B'));
  expect(hooks(scene, 'edge')).toHaveLength(4);
  expect(back.y + back.height).toBeGreaterThan(b.y + b.height);
});

test('the labels of many thin nodes do not meet', () => {
  const rows = Array.from({ length: 40 }, (_, index) => `Hub,A rather long name for destination number ${index},1`);
  expect(textFaults(sceneOf(`sankey\nSource,Hub,9000\n${rows.join('\n')}`))).toEqual([]);
});

test('reads CSV quoting and any script, and a node called title', () => {
  expect(parse('sankey-beta\n"Öl, ""roh""",熱,1.5\ntitle deeds,__proto__,2')).toMatchObject({
    nodes: [{ id: 'Öl, "roh"' }, { id: '熱' }, { id: 'title deeds' }, { id: '__proto__' }],
  });
});

test('honours the prefix, the suffix and the colours of nodes', () => {
  const scene = sceneOf(
    configured({ sankey: { prefix: '$', suffix: 'k', nodeColors: { B: 'red' } } }, 'sankey\nA,B,1200'),
  );
  expect(words(scene)).toContain('$1,200k');
  expect(hookOf(scene, 'B').items[0]).toMatchObject({ fill: { light: '#ff0000' } });
});

test.each([
  ['sankey\nA,B', '2:4 syntax'],
  ['sankey\nA,B,-1', '2:5 bad-value'],
  ['sankey\nA,B,1,2', '2:6 syntax'],
])('reports the place of the fault in %j', (source, problem) => {
  expect(problems(source)).toEqual([problem]);
});

test.each([
  ['left', 'A', 'B'],
  ['justify', 'A', 'D'],
  ['center', 'C', 'B'],
  ['right', 'C', 'D'],
])('aligned %s, a late source stands under %s and an early end under %s', (nodeAlignment, source, end) => {
  const scene = sceneOf(configured({ sankey: { nodeAlignment } }, 'sankey\nA,B,3\nB,C,3\nC,D,3\nLate,D,1\nA,Early,1'));
  const x = (id: string) => boxOf(hookOf(scene, id)).x;
  expect([x('Late'), x('Early')]).toEqual([x(source), x(end)]);
});
