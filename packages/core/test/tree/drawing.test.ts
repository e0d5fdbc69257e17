import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KINDS } from '../../src/diagrams/index.js';
import { render } from '../../src/index.js';
import { centerOf } from '../../src/layout/geometry.js';
import { plainLabel } from '../../src/model/label.js';
import type { TreeDiagram, TreeNode } from '../../src/model/tree.js';
import { attempt } from '../../src/pipeline/attempt.js';
import { drawDiagram } from '../../src/pipeline/draw.js';
import { geometryFaults } from '../support/geometry-faults.js';
import { boxOf, edgeOf, hookOf, hooks, sceneOf, textFaults } from '../support/scene.js';

const draw = (diagram: TreeDiagram) =>
  attempt('', undefined, (_text, report) => drawDiagram(diagram, KINDS, {}, report)).result;
const shapes = fc.constantFrom(undefined, undefined, undefined, 'circle', 'hexagon', 'cloud', 'bang', 'rounded');
const forests = fc
  .array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 9 }), shapes, fc.boolean()), {
    minLength: 1,
    maxLength: 36,
    size: 'max',
  })
  .map((rows) => {
    const lists: TreeNode[][] = [[]];
    for (const [index, [parent, words, shape, isRich]] of rows.entries()) {
      const children: TreeNode[] = [];
      const extras = isRich ? { description: plainLabel('a short remark'), icon: { name: 'builtin:cloud' } } : {};
      lists[parent % lists.length]!.push({
        id: `n${index}`,
        label: plainLabel('word '.repeat(words).trim()),
        shape,
        children,
        ...extras,
      });
      lists.push(children);
    }
    return { roots: lists[0]!, count: rows.length };
  });

test.each([
  ['tree', 'TB'],
  ['tree', 'LR'],
  ['orgchart', 'TB'],
  ['mindmap', 'TB'],
  ['outline', 'TB'],
  ['fishbone', 'TB'],
] as const)('any %s (%s) shows every node, with nothing in the way of anything else', (style, direction) => {
  fc.assert(
    fc.property(forests, ({ roots, count }) => {
      const scene = draw({ kind: 'tree', type: 'tree', style, direction, roots });
      expect(hooks(scene, 'node')).toHaveLength(count);
      expect([...textFaults(scene), ...geometryFaults(scene)]).toEqual([]);
    }),
    { seed: 3, numRuns: 25 },
  );
});

test('a mind map balances its sides by size, and gives each branch its own hue', () => {
  const scene = sceneOf('mindmap\n r\n  big\n   x\n   y\n   z\n  a\n  b\n  c');
  const side = (id: string) => Math.sign(centerOf(boxOf(hookOf(scene, id))).x - centerOf(boxOf(hookOf(scene, 'r'))).x);
  expect(['big', 'x', 'a', 'b', 'c'].map(side)).toEqual([1, 1, -1, -1, -1]);
  const stroke = (from: string, to: string) =>
    JSON.stringify(edgeOf(scene, from, to).items.map((item) => item.kind === 'path' && item.stroke));
  expect(stroke('big', 'x')).toBe(stroke('r', 'big'));
  expect(new Set(['big', 'a', 'b', 'c'].map((id) => stroke('r', id))).size).toBe(4);
});

test('a wide chart lists its leaves under their parent', () => {
  const node = (id: string, children: TreeNode[] = []): TreeNode => ({ id, label: plainLabel(id), children });
  const team = (name: string) =>
    node(
      name,
      Array.from({ length: 8 }, (_, index) => node(name + index)),
    );
  const scene = draw({ kind: 'tree', type: 'tree', style: 'orgchart', roots: [node('top', [team('a'), team('b')])] });
  expect(boxOf(hookOf(scene, 'a7')).x).toBe(boxOf(hookOf(scene, 'a0')).x);
  expect(scene.width).toBeLessThan(500);
});

test('bones take turns above and below the spine, behind the head', () => {
  const scene = sceneOf('ishikawa\n head\n a\n b\n c');
  const [head, ...bones] = ['head', 'a', 'b', 'c'].map((id) => centerOf(boxOf(hookOf(scene, id))));
  expect(bones.map(({ x, y }) => [x < head!.x, y < head!.y])).toEqual([
    [true, true],
    [true, false],
    [true, true],
  ]);
});

test('the description reads out the hierarchy', () => {
  expect(render('mindmap\n Tea\n  Green\n  Black').svg).toContain('A mind map of 3 items. Tea: Green, Black.');
});
