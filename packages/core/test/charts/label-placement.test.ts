import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlaps } from '../../src/layout/geometry.js';
import { placeLabels } from '../../src/layout/label-placement.js';
import { spreadLabels } from '../../src/layout/spread-labels.js';

test('no label meets another or an anchor, however crowded', () => {
  const request = fc.tuple(fc.nat(120), fc.nat(80), fc.integer({ min: 10, max: 90 })).map(([x, y, width]) => ({
    anchor: { x, y, width: 8, height: 8 },
    size: { width, height: 16 },
  }));
  const isClear = fc.property(fc.array(request, { maxLength: 40, size: 'max' }), (requests) => {
    const boxes = placeLabels(requests, { bounds: { x: 0, y: 0, width: 200, height: 120 } }).map(({ box }) => box);
    const anchors = requests.map(({ anchor }) => anchor);
    return boxes.every((box, index) => ![...boxes.slice(index + 1), ...anchors].some((other) => overlaps(box, other)));
  });
  fc.assert(isClear, { seed: 4, numRuns: 30 });
});

test('labels that meet are spread about their mean, and the rest stay', () => {
  const labels = [10, 12, 100].map((center) => ({ center, length: 10 }));
  expect(spreadLabels(labels, 2)).toEqual([5, 17, 100]);
  expect(spreadLabels(labels, 2, 4)).toEqual([9, 21, 100]);
});
