import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, parse } from '../../src/index.js';
import { centerOf, grow, overlaps, union } from '../../src/layout/geometry.js';
import { encloses } from '../../src/layout/routing/ports.js';
import type { GridDiagram } from '../../src/model/grid.js';
import { geometryFaults } from '../support/geometry-faults.js';
import { boxOf, edgeOf, hookOf, routeOf, sceneOf, textFaults, texts } from '../support/scene.js';

const source = (ids: string, ...lines: string[]) =>
  ['architecture-beta', ...[...ids].map((id) => `service ${id}(server)[${id}]`), ...lines].join('\n');
/** Which way one service lies from another. */
function bearing(text: string, from: string, to: string) {
  const scene = sceneOf(text);
  const [a, b] = [from, to].map((id) => centerOf(boxOf(hookOf(scene, id))));
  return [Math.sign(Math.round(b!.x - a!.x)) + 0, Math.sign(Math.round(b!.y - a!.y)) + 0];
}

test('declarations take any titles, in any order', () => {
  const { nodes, groups } = parse(
    source(
      '',
      'service db-1(logos:x)[Read/write [ü]] in in2',
      'group in2[Inner] in out',
      'group out(cloud)["A ] B"]',
      'service t("PDF")',
      'junction j in out',
    ),
  ) as GridDiagram;
  expect(groups).toMatchObject([
    { id: 'out', label: [{ text: 'A ] B' }], icon: { name: 'cloud' } },
    { id: 'in2', parent: 'out' },
  ]);
  expect(nodes).toMatchObject([
    { id: 'db-1', parent: 'in2', label: [{ text: 'Read/write [ü]' }], figure: { icon: { name: 'logos:x' } } },
    { figure: { text: [{ text: 'PDF' }] } },
    { figure: { kind: 'junction' } },
  ]);
});

test('an edge has sides, heads and a title', () => {
  expect((parse(source('ab', 'a:T <-- L:b', 'a:R -[sync]-> B:b')) as GridDiagram).edges).toMatchObject([
    { from: { id: 'a', side: 'top' }, to: { id: 'b', side: 'left' }, fromHead: 'arrow', toHead: 'none' },
    { label: [{ text: 'sync' }], fromHead: 'none', toHead: 'arrow' },
  ]);
});

test.each([
  ['a:R -- L:b', 1, 0],
  ['a:L -- R:b', -1, 0],
  ['a:T -- B:b', 0, -1],
  ['a:T -- L:b', 1, -1],
  ['a:R -- T:b', 1, 1],
  ['a:R -- R:b', 0, 1],
  ['align column a b', 0, 1],
])('%s puts b at %i, %i from a', (line, x, y) => {
  expect(bearing(source('ab', line), 'a', 'b')).toEqual([x, y]);
});

test('a ring of edges closes in straight lines', () => {
  const ring = source('abcde', 'a:R -- L:b', 'b:R -- L:c', 'a:B -- T:d', 'd:R -- L:e', 'c:B -- T:e');
  expect([bearing(ring, 'd', 'e'), bearing(ring, 'c', 'e')]).toEqual([
    [1, 0],
    [0, 1],
  ]);
});

test('a {group} edge runs between the frames, level with its services', () => {
  const scene = sceneOf(
    source(
      '',
      'group g',
      'group h',
      'service a in g',
      'service x in g',
      'service b in h',
      'a:B -- T:x',
      'a{group}:R -- L:b{group}',
    ),
  );
  const [g, h, a] = ['g', 'h', 'a'].map((id) => boxOf(hookOf(scene, id)));
  const { y } = centerOf(a!);
  expect(routeOf(edgeOf(scene, 'g', 'h'))).toEqual([
    { x: g!.x + g!.width, y },
    { x: h!.x, y },
  ]);
});

test('a title makes way for a straight edge', () => {
  const scene = sceneOf(source('a', 'group g(cloud)[A rather long title]', 'service b(disk)[b] in g', 'a:B -- T:b'));
  const route = routeOf(edgeOf(scene, 'a', 'b'));
  expect(route).toHaveLength(2);
  expect(overlaps(grow(texts(hookOf(scene, 'g').items)[0]!.box, 4), union(route))).toBe(false);
});

test('in any diagram, a frame holds its members and nothing else, and edges go round the services', () => {
  const side = fc.constantFrom(...'LRTB');
  const homes = fc.array(fc.constantFrom('', ' in g', ' in h', ' in inner'), { minLength: 1, maxLength: 10 });
  const edges = fc.array(fc.tuple(fc.nat(), side, side, fc.nat(), fc.constantFrom('--', '-->', '-[calls]-')), {
    maxLength: 10,
  });
  fc.assert(
    fc.property(homes, edges, (services, links) => {
      const text = source(
        '',
        'group g(cloud)[First group]\ngroup h[Second]\ngroup inner[Inner] in g',
        ...services.map((home, index) => `service s${index}(disk)[Service ${index}]${home}`),
        ...links.map(
          ([a, from, to, b, link]) => `s${a % services.length}:${from} ${link} ${to}:s${b % services.length}`,
        ),
      );
      const scene = sceneOf(text);
      const box = (id: string) => boxOf(hookOf(scene, id));
      expect([...geometryFaults(scene), ...textFaults(scene)], text).toEqual([]);
      expect([encloses(box('g'), box('inner')), overlaps(box('g'), box('h'))]).toEqual([true, false]);
      for (const [index, home] of services.entries()) {
        for (const group of ['g', 'h', 'inner']) {
          const isMember = home === ` in ${group}` || (group === 'g' && home === ' in inner');
          expect((isMember ? encloses : overlaps)(box(group), box(`s${index}`)), text).toBe(isMember);
        }
      }
    }),
    { seed: 5, numRuns: 40 },
  );
});

test.each([
  ['service cache\na:R -- L:cahce', { code: 'unknown-id', line: 4, column: 10, hint: 'Did you mean "cache"?' }],
  ['service a', { code: 'duplicate-id', line: 3, column: 9 }],
  ['service b in a', { code: 'not-a-group', line: 3, column: 14 }],
  ['group g in h\ngroup h in g', { code: 'cycle', line: 4, column: 12 }],
  ['service b in g\ngroup g in g', { code: 'cycle', line: 4, column: 12 }],
  ['a:X -- L:a', { code: 'syntax', line: 3, column: 3 }],
  ['servce b', { code: 'syntax', hint: 'Did you mean "service"?' }],
  ['service b[Open', { code: 'syntax', line: 3, column: 10 }],
  ['a{group}:R -- L:a', { severity: 'warning', line: 3, column: 2 }],
])('%j is reported at its place', (line, diagnostic) => {
  expect(check(source('a', line))).toMatchObject([diagnostic]);
});

test('services and edges keep to the limits', () => {
  expect(check(source('abc'), { limits: { nodes: 2 } })).toMatchObject([{ code: 'limit', line: 4 }]);
  expect(check(source('ab', 'a:R -- L:b', 'a:T -- T:b'), { limits: { edges: 1 } })).toMatchObject([
    { code: 'limit', line: 5 },
  ]);
});
