import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check, render } from '../../src/index.js';
import { centerOf, contains, distance, overlaps, toward } from '../../src/layout/geometry.js';
import { allItems, boxOf, edgeOf, hookOf, hooks, routeOf, sceneOf, textFaults, texts } from '../support/scene.js';

const draw = (source: string) => sceneOf(source, { language: 'gg' });
const middle = (scene, id: string) => centerOf(boxOf(hookOf(scene, id)));
const captionOf = (scene, id: string) => texts(hookOf(scene, id).items)[0]!.box;
const along = (edge) =>
  routeOf(edge).flatMap((to, index, all) => {
    const from = all[index - 1] ?? to;
    return Array.from({ length: Math.ceil(distance(from, to) / 4) }, (_, step) => toward(from, to, step * 4));
  });

test('cells line up, and a line runs from ring to ring', () => {
  const scene = draw('icon :a @A1; icon :b @B1 sizeScale=1.5; icon :c @B2; a --> b; a --- c');
  expect(middle(scene, 'a').y).toBe(middle(scene, 'b').y);
  expect(middle(scene, 'b').x).toBe(middle(scene, 'c').x);
  expect(boxOf(hookOf(scene, 'b')).width).toBe(1.5 * boxOf(hookOf(scene, 'a')).width);
  const route = routeOf(edgeOf(scene, 'a', 'c'));
  expect(distance(route[0]!, middle(scene, 'a'))).toBeCloseTo(30);
  expect(distance(route.at(-1)!, middle(scene, 'c'))).toBeCloseTo(30);
});

test('a line passes through its waypoints, unless an icon stands on one', () => {
  const source = 'icon :a @A1; icon :b @C1; icon :m @B1; icon :low @A2\na --> b { waypoints: [{ col: 2, row: ROW }] }';
  const scene = draw(source.replace('ROW', '2'));
  const waypoint = { x: middle(scene, 'm').x, y: middle(scene, 'low').y };
  expect(along(edgeOf(scene, 'a', 'b')).some((point) => distance(point, waypoint) < 6)).toBe(true);
  const blocked = draw(source.replace('ROW', '1'));
  expect(along(edgeOf(blocked, 'a', 'b')).every((point) => distance(point, middle(blocked, 'm')) > 28)).toBe(true);
});

test('a caption is below its icon, moves off a line, and can be pinned', () => {
  const scene = draw('icon :a @A1 "A"; icon :b @A2 "B"; icon :c @B1 "C" style="label-direction: left-center"; a --> b');
  expect(captionOf(scene, 'a').y).toBeLessThan(middle(scene, 'a').y);
  expect(captionOf(scene, 'b').y).toBeGreaterThan(middle(scene, 'b').y);
  expect(captionOf(scene, 'c').x).toBeLessThan(middle(scene, 'c').x - 28);
});

test('a region is one outline round its cells, with a hole where it has one', () => {
  const scene = draw('icon :in @A1; icon :out @D1\nregion @A1:C1 @A1:A3 @C1:C3 @A3:C3 "Ring"');
  const [region] = hooks(scene, 'group');
  expect(contains(boxOf(region!), middle(scene, 'in'))).toBe(true);
  expect(contains(boxOf(region!), middle(scene, 'out'))).toBe(false);
  expect(
    render('region @A1:C1 @A1:A3 @C1:C3 @A3:C3')
      .svg.match(/ d="([^"]*)"/)![1]!
      .match(/M/g),
  ).toHaveLength(2);
});

test("a note's leaders reach an icon and a connector's label", () => {
  const scene = draw('icon :a @A2; icon :b @B2; a --> b "go" id=ab\nnote @A1 (a, ab) "Why"');
  expect(distance(routeOf(edgeOf(scene, '__note1', 'a')).at(-1)!, middle(scene, 'a'))).toBeCloseTo(32);
  const label = centerOf(texts(edgeOf(scene, 'a', 'b').items)[0]!.box);
  expect(distance(routeOf(edgeOf(scene, '__note1', 'ab')).at(-1)!, label)).toBeLessThan(16);
});

test('badges sit on their corners', () => {
  const scene = draw("icon :a { badges: ['check', { preset: 'lock', position: 'bottom-left' }] }");
  const { x, y } = middle(scene, 'a');
  const marks = allItems(hookOf(scene, 'a').items).flatMap((item) =>
    item.kind === 'icon' ? [centerOf(item.box)] : [],
  );
  expect(marks.map((mark) => [Math.sign(mark.x - x), Math.sign(mark.y - y)])).toEqual([
    [1, -1],
    [-1, 1],
  ]);
});

test('a missing icon is a red ring with no glyph; one with no picture is not', () => {
  const scene = draw('icon :lost tabler/no-such-thing; icon :plain');
  const red = scene.theme.namedHue('red').solid;
  expect(hookOf(scene, 'lost').items).toMatchObject([{ kind: 'ellipse', stroke: red }]);
  expect(hookOf(scene, 'plain').items).not.toMatchObject([{ stroke: red }]);
});

test('a board that is too crowded to route says so', () => {
  const icons = Array.from({ length: 200 }, (_, index) => `icon :n${index} @${index + 1},${index + 1}`);
  const source = [...icons, 'n0 --> n199'].join('\n');
  expect(check(source, { language: 'gg' })).toMatchObject([{ severity: 'warning', code: 'crowded' }]);
});

test('on any small board, lines go round icons and no words collide', () => {
  const board = fc.record({
    cells: fc.uniqueArray(fc.nat(15), { minLength: 2, maxLength: 9 }),
    links: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), { maxLength: 6 }),
  });
  const holds = fc.property(board, ({ cells, links }) => {
    const scene = draw(
      [
        'region @A1:B4 "Left side"',
        ...cells.map((cell, index) => `icon :n${index} @${(cell % 4) + 1},${(cell >> 2) + 1} "Station ${index}"`),
        ...links.map(([a, b, named]) => `n${a % cells.length} --> n${b % cells.length} ${named ? '"sends"' : ''}`),
      ].join('\n'),
    );
    const discs = hooks(scene, 'node').map(boxOf);
    const points = hooks(scene, 'edge').flatMap(along);
    expect(hooks(scene, 'edge').filter((edge) => routeOf(edge).length > 1)).toHaveLength(links.length);
    expect(points.filter((point) => discs.some((disc) => distance(point, centerOf(disc)) < 28))).toEqual([]);
    expect(discs.filter((a) => discs.some((b) => a !== b && overlaps(a, b)))).toEqual([]);
    expect(textFaults(scene)).toEqual([]);
  });
  fc.assert(holds, { seed: 8, numRuns: 100, endOnFailure: true });
});

test('no run of its tokens breaks the reader or the picture', () => {
  const tokens = `icon|note|region|doc|:a|:__proto__|a|-->|<..>|@A1|@B2:C3|@9,9|"x"|'|{|}|[2]|[|(a)|(|;|\n|\n|size=1|color=bg/0|{ waypoints: [[1, 1], [0.2, 7]] }|{ badges: [{}, 3] }|{ spans: [[]] }|a --> a|icon :a\n`;
  const holds = fc.property(fc.array(fc.constantFrom(...tokens.split('|')), { maxLength: 12 }), (parts) => {
    const found = check(parts.join(' '), { language: 'gg' });
    expect(found.map(({ code }) => code)).not.toContain('internal');
    if (found.some(({ severity }) => severity === 'error')) return;
    expect(render(parts.join(' '), { language: 'gg' }).svg).not.toMatch(/NaN|Infinity|undefined/);
  });
  fc.assert(holds, { seed: 8, numRuns: 600 });
});
