import fc from 'fast-check';
import { expect, test } from 'vitest';
import { centerOf, grow, overlaps } from '../../src/layout/geometry.js';
import { layoutTidyTree } from '../../src/layout/tidy-tree.js';

interface Node {
  width: number;
  height: number;
  gap: number;
  children: Node[];
}

const GAPS = { siblingGap: 8, cousinGap: 16 };
const box = (width: number, height: number, children: Node[] = []): Node => ({ width, height, gap: 20, children });
const forests = fc
  .array(fc.tuple(fc.integer({ min: 10, max: 200 }), fc.integer({ min: 10, max: 120 }), fc.nat()), {
    maxLength: 40,
    size: 'max',
  })
  .map((rows) => {
    const top = box(0, 0);
    const all = [top];
    for (const [width, height, parent] of rows) {
      const node = box(width, height);
      all[parent % all.length]!.children.push(node);
      all.push(node);
    }
    return top.children;
  });

test.each(['down', 'right', 'left'] as const)('growing %s, boxes stay apart and siblings stay in order', (grows) => {
  const across = grows === 'down' ? 'x' : 'y';
  fc.assert(
    fc.property(forests, (roots) => {
      const boxes = layoutTidyTree(roots, { grows, ...GAPS });
      const all = [...boxes.values()];
      expect(all.filter((a, index) => all.slice(index + 1).some((b) => overlaps(grow(a, 7.9), b)))).toEqual([]);
      for (const [node, own] of boxes) {
        const middles = node.children.map((child) => centerOf(boxes.get(child)!)[across]);
        if (!middles.length) continue;
        expect(middles).toEqual(middles.toSorted((a, b) => a - b));
        expect(Math.abs(centerOf(own)[across] - (middles[0]! + middles.at(-1)!) / 2)).toBeLessThan(2 * GAPS.cousinGap);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('a leaf stands midway between two large subtrees', () => {
  const large = () => box(40, 20, [box(200, 20), box(200, 20)]);
  const root = box(40, 20, [large(), box(40, 20), large()]);
  const boxes = layoutTidyTree([root], { grows: 'down', ...GAPS });
  const [first, leaf, last] = root.children.map((child) => boxes.get(child)!.x);
  expect(leaf! - first!).toBeCloseTo(last! - leaf!);
});

test('a subtree tucks under a shallow neighbour', () => {
  const root = box(40, 20, [box(40, 20), box(40, 20, [box(400, 20)])]);
  const boxes = layoutTidyTree([root], { grows: 'down', ...GAPS });
  expect(boxes.get(root.children[1]!)!.x - boxes.get(root.children[0]!)!.x).toBe(48);
});

test('a parent that is a little off its middle child stands over it', () => {
  const middle = box(100, 20);
  const root = box(40, 20, [box(180, 20), middle, box(100, 20)]);
  const boxes = layoutTidyTree([root], { grows: 'down', ...GAPS });
  expect(centerOf(boxes.get(root)!).x).toBe(centerOf(boxes.get(middle)!).x);
});
