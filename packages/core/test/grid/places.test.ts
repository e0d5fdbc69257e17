import { expect, test } from 'vitest';
import { KINDS } from '../../src/diagrams/index.js';
import type { GridDiagram } from '../../src/model/grid.js';
import { plainLabel } from '../../src/model/label.js';
import { attempt } from '../../src/pipeline/attempt.js';
import { drawDiagram } from '../../src/pipeline/draw.js';
import { boxOf, hookOf } from '../support/scene.js';

function drawn(places: number[][]) {
  const nodes = places.map(([column = 0, row = 0], index) => ({
    id: `n${index}`,
    label: plainLabel('Node'),
    figure: { kind: 'picture' } as const,
    place: { column, row },
  }));
  const edges = [
    { from: { id: 'n0' }, to: { id: nodes.at(-1)!.id }, line: 'solid', fromHead: 'none', toHead: 'arrow' } as const,
  ];
  const diagram: GridDiagram = { kind: 'grid', type: 'test', cells: 'shared', nodes, groups: [], edges };
  return attempt('', {}, (_text, report) => drawDiagram(diagram, KINDS, {}, report));
}

test('on a shared grid, nodes that all have places stand in them', () => {
  const { result, diagnostics } = drawn([
    [1, 1],
    [0, 1],
    [1, 0],
  ]);
  const [corner, left, above] = ['n0', 'n1', 'n2'].map((id) => boxOf(hookOf(result, id)));
  expect([left!.y, above!.x]).toEqual([corner!.y, corner!.x]);
  expect(left!.x).toBeLessThan(corner!.x);
  expect(above!.y).toBeLessThan(corner!.y);
  expect(diagnostics).toEqual([]);
});

test('a line that is past the budget of the router gives a warning', () => {
  const { diagnostics } = drawn(Array.from({ length: 300 }, (_, index) => [index, index]));
  expect(diagnostics).toMatchObject([{ severity: 'warning', code: 'crowded' }]);
});
