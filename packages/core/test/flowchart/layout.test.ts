import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Box, centerOf, contains, grow, overlaps, type Point, union } from '../../src/layout/geometry.js';
import { layOutLayered } from '../../src/layout/layered/index.js';
import type { LayeredGraph } from '../../src/layout/layered/types.js';
import { boxOf, edgeOf, hookOf, routeOf, sceneOf } from '../support/scene.js';

const FLOWS = ['TB', 'BT', 'LR', 'RL'] as const;
const size = (min: number, max: number) =>
  fc.record({ width: fc.integer({ min, max }), height: fc.integer({ min: 20, max: 70 }) });
const index = fc.nat(40);

const graphs = fc
  .record({
    direction: fc.constantFrom(...FLOWS),
    groups: fc.array(
      fc.record({
        parent: index,
        direction: fc.option(fc.constantFrom(...FLOWS), { nil: undefined }),
        title: size(20, 160),
      }),
      { maxLength: 4 },
    ),
    nodes: fc.array(fc.record({ parent: index, size: size(48, 180), pointed: fc.boolean() }), {
      minLength: 1,
      maxLength: 12,
    }),
    edges: fc.array(
      fc.record({
        from: index,
        to: index,
        label: fc.option(size(20, 90), { nil: undefined, freq: 2 }),
        length: fc.constantFrom(1, 1, 1, 2),
        bundle: fc.constantFrom('a', 'a', 'b', undefined),
      }),
      { maxLength: 18, size: 'max' },
    ),
  })
  .map(({ direction, groups, nodes, edges }): LayeredGraph => {
    const groupId = (pick: number, among: number) =>
      pick % (among + 1) < among ? `g${pick % (among + 1)}` : undefined;
    const ids = [...nodes.map((_, at) => `n${at}`), ...groups.map((_, at) => `g${at}`)];
    return {
      direction,
      groups: groups.map((group, at) => ({ ...group, id: `g${at}`, parent: groupId(group.parent, at) })),
      nodes: nodes.map(({ parent, size, pointed }, at) => ({
        ...size,
        pointed,
        id: `n${at}`,
        parent: groupId(parent, groups.length),
      })),
      edges: edges.map(({ from, to, bundle, ...rest }) => ({
        ...rest,
        from: ids[from % ids.length]!,
        to: ids[to % ids.length]!,
        fromEnd: { bundle, reach: 0 },
        toEnd: { bundle: bundle && `${bundle}>`, reach: 8 },
      })),
      spacing: { node: 24, rank: 36, padding: 16 },
    };
  });

const onBorder = (box: Box, point: Point) => contains(grow(box, 0.1), point) && !contains(grow(box, -0.1), point);
const stretches = (points: readonly Point[]) => points.slice(1).map((point, at) => union([points[at]!, point]));

test('any graph gets boxes that nest and never overlap, and orthogonal edges that avoid them', () => {
  const property = fc.property(graphs, (graph) => {
    const { boxes, titles, routes } = layOutLayered(graph);
    const things = [...graph.nodes, ...graph.groups];
    for (const { id, parent } of things) {
      const box = boxes.get(id)!;
      if (parent) expect(union([box, boxes.get(parent)!]).width).toBeCloseTo(boxes.get(parent)!.width);
      if (parent) expect(union([box, boxes.get(parent)!]).height).toBeCloseTo(boxes.get(parent)!.height);
      expect(
        things.filter((other) => other.id !== id && other.parent === parent && overlaps(box, boxes.get(other.id)!)),
      ).toEqual([]);
    }
    const obstacles = [...graph.nodes.map(({ id }) => boxes.get(id)!), ...titles.values()].map((box) =>
      grow(box, -0.5),
    );
    graph.edges.forEach(({ from, to, label }, at) => {
      const route = routes[at]!;
      expect(onBorder(boxes.get(from)!, route.points[0]!)).toBe(true);
      expect(onBorder(boxes.get(to)!, route.points.at(-1)!)).toBe(true);
      for (const stretch of stretches(route.points)) {
        expect(Math.min(stretch.width, stretch.height)).toBeLessThan(0.1);
        expect(obstacles.filter((box) => overlaps(box, stretch))).toEqual([]);
      }
      if (!label) return;
      const patch = grow({ ...route.label!, width: 0, height: 0 }, label.width / 2, label.height / 2);
      expect(obstacles.filter((box) => overlaps(box, patch))).toEqual([]);
      if (from !== to)
        expect(stretches(route.points).some((stretch) => contains(grow(stretch, 0.1), route.label!))).toBe(true);
    });
  });
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 120) });
});

function centres(source: string, ids: string) {
  const scene = sceneOf(source);
  return [...ids].map((id) => centerOf(boxOf(hookOf(scene, id))));
}

describe('the look', () => {
  test('a chain is one straight line, whatever passes it by', () => {
    const xs = centres(
      'flowchart TB\na[Short] --> b[A much longer label] -->|go| c{Why?} --> d\na --> d\nd --> b',
      'abcd',
    ).map(({ x }) => x);
    for (const x of xs) expect(x).toBeCloseTo(xs[0]!);
  });

  test('a parent is centred over its children, which keep source order', () => {
    const [a, b, c, d, e] = centres('flowchart TB\na --> b & c\nc --> d & e', 'abcde');
    expect(a!.x).toBeCloseTo((b!.x + c!.x) / 2);
    expect(c!.x).toBeCloseTo((d!.x + e!.x) / 2);
    expect(b!.x).toBeLessThan(c!.x);
    expect(d!.x).toBeLessThan(e!.x);
  });

  test.each([
    ['TB', 'y', 1],
    ['BT', 'y', -1],
    ['LR', 'x', 1],
    ['RL', 'x', -1],
  ] as const)('in a %s cycle the first node written comes first', (direction, axis, sign) => {
    const [a, b, c] = centres(`flowchart ${direction}\na --> b --> c --> a`, 'abc').map(
      (centre) => sign * centre[axis],
    );
    expect(a).toBeLessThan(b!);
    expect(b).toBeLessThan(c!);
  });

  test('a subgraph keeps its direction when edges cross its border', () => {
    const source = 'flowchart LR\nsubgraph g\ndirection TB\na --> b\nend\no --> a\nb --> p';
    const [a, b] = centres(source, 'ab');
    expect(a!.x).toBeCloseTo(b!.x);
    expect(a!.y).toBeLessThan(b!.y);
    const scene = sceneOf(source);
    expect(contains(grow(boxOf(hookOf(scene, 'a')), 8), routeOf(edgeOf(scene, 'o', 'a')).at(-1)!)).toBe(true);
  });

  test('extra dashes make a link longer', () => {
    const gap = (link: string) =>
      centres(`flowchart TB\na ${link} b`, 'ab').reduce((first, second) => ({ x: 0, y: second.y - first.y })).y;
    expect(gap('---->')).toBeGreaterThan(gap('-->') * 1.8);
  });

  test('an edge starts on the slanted side of its shape, not on its box', () => {
    const scene = sceneOf('flowchart LR\na[/Input/] --> b');
    const box = boxOf(hookOf(scene, 'a'));
    expect(routeOf(edgeOf(scene, 'a', 'b'))[0]!.x).toBeLessThan(box.x + box.width - 3);
  });

  test('unconnected nodes pack into a rectangle, not a row', () => {
    const { width, height } = sceneOf(`flowchart TB\n${Array.from({ length: 24 }, (_, at) => `node${at}`).join('\n')}`);
    expect(width / height).toBeGreaterThan(1);
    expect(width / height).toBeLessThan(3);
  });
});
