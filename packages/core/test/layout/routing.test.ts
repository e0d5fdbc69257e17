import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Box, boxAround, contains, grow, overlaps, type Point, union } from '../../src/layout/geometry.js';
import { type Route, routeOrthogonally, type Side } from '../../src/layout/routing/index.js';

const cell = (column: number, row: number): Box => ({ x: column * 120, y: row * 100, width: 80, height: 50 });
const stretches = ({ points }: Route) => points.slice(1).map((point, index) => union([points[index]!, point]));
const join = (from: Box, to: Box) => ({ from: { box: from }, to: { box: to } });
const sideAt = ({ x, y, width, height }: Box, point: Point) =>
  Object.entries({
    left: point.x - x,
    right: point.x - x - width,
    top: point.y - y,
    bottom: point.y - y - height,
  }).find(([, gap]) => Math.abs(gap) < 0.01)?.[0];

test('facing boxes are joined by a straight line, at the middle of the smaller', () => {
  const [small, wide] = [cell(2, 0), { ...cell(0, 1), width: 400 }];
  const [route] = routeOrthogonally([join(wide, small)], { boxes: [small, wide] });
  expect(route!.points).toEqual([
    { x: 280, y: 100 },
    { x: 280, y: 50 },
  ]);
});

test('a line goes round a box in two bends', () => {
  const boxes = [cell(0, 0), cell(1, 0), cell(2, 0)];
  expect(routeOrthogonally([join(boxes[0]!, boxes[2]!)], { boxes })[0]!.points).toHaveLength(4);
});

test('lines are orthogonal, end on the sides asked for and meet no box', () => {
  const side = fc.option(fc.constantFrom<Side>('top', 'right', 'bottom', 'left'), { nil: undefined });
  const places = fc.uniqueArray(fc.tuple(fc.nat(24), fc.nat(12), fc.nat(20)), {
    minLength: 2,
    maxLength: 20,
    selector: ([at]) => at,
  });
  fc.assert(
    fc.property(places, fc.array(fc.tuple(fc.nat(), fc.nat(), side, side), { maxLength: 12 }), (cells, edges) => {
      const boxes = cells.map(([at, dx, dy]) => ({
        ...cell(at % 5, Math.floor(at / 5)),
        width: 80 - dx,
        height: 50 - dy,
      }));
      const requests = edges.map(([from, to, fromSide, toSide]) => ({
        from: { box: boxes[from % boxes.length]!, side: fromSide },
        to: { box: boxes[to % boxes.length]!, side: toSide },
      }));
      for (const [index, route] of routeOrthogonally(requests, { boxes }).entries()) {
        const { from, to } = requests[index]!;
        for (const [end, point] of [
          [from, route.points[0]!],
          [to, route.points.at(-1)!],
        ] as const) {
          expect(contains(grow(end.box, 0.01), point)).toBe(true);
          expect(sideAt(end.box, point)).toEqual(end.side ?? expect.any(String));
        }
        for (const stretch of stretches(route)) {
          expect(Math.min(stretch.width, stretch.height)).toBeLessThan(0.01);
          expect(boxes.filter((box) => overlaps(grow(box, -0.1), stretch))).toEqual([]);
        }
      }
    }),
    { seed: 2, numRuns: 150 },
  );
});

test('lines that take the same way run apart and do not cross', () => {
  const [a, b] = [cell(0, 0), cell(3, 0)];
  const over = (from: Box, to: Box) => ({
    from: { box: from, side: 'top' as const },
    to: { box: to, side: 'top' as const },
  });
  const routes = routeOrthogonally([over(a, b), over(b, a), over(a, b)], { boxes: [a, cell(1, 0), b] });
  for (const [index, route] of routes.entries()) {
    const others = routes.slice(index + 1).flatMap(stretches);
    expect(stretches(route).filter((own) => others.some((other) => overlaps(grow(own, 2), other)))).toEqual([]);
  }
});

test('a line passes through its waypoints', () => {
  const [a, b] = [cell(0, 0), cell(2, 0)];
  const waypoints = [
    { x: 100, y: 200 },
    { x: 220, y: 140 },
  ];
  const [route] = routeOrthogonally([{ ...join(a, b), waypoints }], { boxes: [a, b] });
  for (const point of waypoints) expect(stretches(route!).some((stretch) => contains(stretch, point))).toBe(true);
});

test('a line stays out of a frame that holds neither of its ends', () => {
  const [a, b, frame] = [cell(0, 0), cell(3, 0), grow(cell(1.5, 0), 30)];
  const [route] = routeOrthogonally([join(a, b)], { boxes: [a, b], frames: [frame] });
  expect(stretches(route!).some((stretch) => overlaps(stretch, frame))).toBe(false);
});

test('a line from a frame to a box in it stays inside', () => {
  const frame = grow(cell(0, 0), 40);
  const [route] = routeOrthogonally([join(frame, cell(0, 0))], { boxes: [cell(0, 0)], frames: [frame] });
  expect(route!.points).toHaveLength(2);
  expect(route!.points.every((point) => contains(frame, point))).toBe(true);
});

test('labels keep clear of boxes and of each other', () => {
  const boxes = [cell(0, 0), cell(2, 0)];
  const label = { width: 50, height: 20 };
  const routes = routeOrthogonally(
    [0, 1].map((at) => ({ ...join(boxes[at]!, boxes[1 - at]!), label })),
    { boxes },
  );
  const [first, second] = routes.map(({ labelAt }) => boxAround(labelAt!, label));
  expect([...boxes, second!].some((box) => overlaps(box, first!))).toBe(false);
  expect(boxes.some((box) => overlaps(box, second!))).toBe(false);
});

test('a box that is walled in still gets an orthogonal line', () => {
  const [inner, outer] = [cell(0, 0), cell(3, 3)];
  const ring = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => ({ ...inner, x: x * 80, y: y * 50 })));
  const [route] = routeOrthogonally([join(inner, outer)], { boxes: [...ring, outer] });
  expect(sideAt(outer, route!.points.at(-1)!)).toBeDefined();
  expect(stretches(route!).every(({ width, height }) => !width || !height)).toBe(true);
});
