import { describe, expect, test } from 'vitest';
import { centerOf } from '../../src/layout/geometry.js';
import type { ConceptDiagram } from '../../src/model/concept.js';
import { labelText } from '../../src/model/label.js';
import type { PlotDiagram } from '../../src/model/plot.js';
import type { SankeyDiagram } from '../../src/model/sankey.js';
import type { VennDiagram } from '../../src/model/venn.js';
import type { XyDiagram } from '../../src/model/xychart.js';
import { boundsOf } from '../../src/scene/bounds.js';
import type { GroupItem, RectItem } from '../../src/scene/items.js';
import { contrast } from '../../src/theme/color.js';
import { allItems, textFaults } from '../support/scene.js';
import { diagnostics, model, problems, scene } from './support.js';

/** The marks of a chart, by the name that opens their tooltips. */
function marksOf(source: string): Record<string, GroupItem> {
  const marks = allItems(scene(source).items).filter(
    (item): item is GroupItem => item.kind === 'group' && !!item.tooltip,
  );
  return Object.fromEntries(marks.map((mark) => [mark.tooltip!.split(':')[0], mark]));
}

describe('rows', () => {
  test('the last numbers are the values, however they are parted', () => {
    const chart = model<XyDiagram>('line\nseries A(red), B\nDay 1 1,200 -3.5\n2020 4, 5\nQ3: 6,7');
    expect(chart.categories!.map((label) => labelText(label))).toEqual(['Day 1', '2020', 'Q3']);
    expect(chart.series).toMatchObject([{ hue: 'red', values: [1200, 4, 6] }, { values: [-3.5, 5, 7] }]);
  });

  test('bars are as long as their values, and may have their own colour', () => {
    const { A, B } = marksOf('bar\nA 10\nB(red) 30');
    expect(boundsOf([B!]).height / boundsOf([A!]).height).toBeCloseTo(3);
    expect(B!.items[0]).toMatchObject({ fill: scene('bar\nA 1').theme.namedHue('red').solid });
  });

  test('an era spans labels with spaces, and carries a counted axis on', () => {
    const chart = model<XyDiagram>('line\nera Day 2 -> Day 4 Plan 9 (teal)\nDay 1 5\nDay 2 6');
    expect(chart.bands).toMatchObject([{ from: 1, to: 3, hue: 'teal', label: [{ text: 'Plan 9' }] }]);
    expect(labelText(chart.categories!.at(-1))).toBe('Day 4');
  });

  test.each([
    ['bar-stacked\nseries A, B\nJan 1', 'error syntax 3:1'],
    ['bar\nJan 1,5', 'error bad-value 2:7'],
    ['pie\nA -4', 'error bad-value 2:3'],
    ['quadrant\nA 0.5, 1.5', 'error bad-value 2:8'],
    ['bar\nA 1e999', 'error bad-value 2:3'],
    ['slope\nperiod 2020\nA 1', 'error syntax 2:1'],
    ['heatmap\nA 1', 'error syntax 1:1'],
    ['bar Nothing', 'error empty 1:1'],
    ['venn\nA\nB\nA + C Both', 'error unknown-set 4:5'],
    ['line\nera Jan -> Mai Spring\nJan 1\nMay 2', 'warning unknown-label 2:12'],
  ])('%j gives %s', (source, problem) => expect(problems(source)).toEqual([problem]));

  test('a Sankey mixes arrows and indentation, with colours for nodes and for flows', () => {
    const { nodes, flows } = model<SankeyDiagram>('sankey\nA (green)\n  B(red) 6\n    C 2 (blue)\nB -> D 1,000');
    expect(nodes.map(({ hue }) => hue)).toEqual(['green', 'red', undefined, undefined]);
    expect(flows.map(({ from, to, value, hue = '' }) => `${from}${to} ${value}${hue}`)).toEqual([
      'AB 6',
      'BC 2blue',
      'BD 1000',
    ]);
  });

  test('Venn sets all meet, and an overlap names them by alias or in full', () => {
    const { overlaps } = model<VennDiagram>(
      'venn\nFine Art alias a\nMaths\nCode\nMaths + Fine Art Op art + more\na + Code Demos',
    );
    expect(overlaps.map(({ label }) => labelText(label))).toEqual(['Op art + more', 'Demos', '', '']);
  });

  test('a cycle keeps bullets apart from the way to the next step', () => {
    const [step] = model<ConceptDiagram>('cycle\nA | span: 2\n  - one\n  -then->\nB').items;
    expect([step!.span, labelText(step!.description), labelText(step!.edgeLabel)]).toEqual([2, '• one', 'then']);
  });
});

describe('scatter, slope and heatmap', () => {
  test('a point stands at its values, and its area is its size', () => {
    const marks = marksOf('scatter\nA 0 0 10\nB 10 30 40\nC 40 10 20');
    const [a, b, c] = [marks.A, marks.B, marks.C].map((mark) => boundsOf([mark!]));
    const [from, near, far] = [a, b, c].map((box) => centerOf(box!));
    expect((far!.x - from!.x) / (near!.x - from!.x)).toBeCloseTo(4);
    expect((from!.y - near!.y) / (from!.y - far!.y)).toBeCloseTo(3);
    expect((b!.width / a!.width) ** 2).toBeCloseTo(4);
  });

  test('a number that tells names apart is no size', () => {
    const { points } = model<PlotDiagram>('scatter\nRun 1 10 20\nRun 2 15 25').series[0]!;
    expect(points[1]).toMatchObject({ label: [{ text: 'Run 2' }], x: 15, y: 25, size: undefined });
  });

  test('slopes share one scale', () => {
    const { A, B } = marksOf('slope\nperiod Then Now\nA 0 30\nB 20 10');
    expect(boundsOf([A!.items[0]!]).height / boundsOf([B!.items[0]!]).height).toBeCloseTo(3);
  });

  test('names and values stay apart where points coincide', () => {
    const rows = Array.from({ length: 30 }, (_, index) => `Name${index} 5 ${index % 3} 7`).join('\n');
    expect(textFaults(scene(`slope\nperiod A B C\n${rows}`))).toEqual([]);
    expect(textFaults(scene(`scatter\n${rows}`))).toEqual([]);
  });

  test('a higher cell stands out more, in light and in dark', () => {
    const source = 'heatmap\ncolumns X, Y, Z\nR 1 5 9';
    const { background } = scene(source).theme.colors;
    for (const mode of ['light', 'dark'] as const) {
      const strengths = Object.values(marksOf(source)).map(({ items }) =>
        contrast((items[0] as RectItem).fill![mode], background[mode]),
      );
      expect(strengths[0]).toBeLessThan(strengths[1]!);
      expect(strengths[1]).toBeLessThan(strengths[2]!);
    }
  });
});

describe('function', () => {
  const plot = (formula: string, range = '2 to 3') => model<PlotDiagram>(`function\nx ${range}\nF: ${formula}`);

  test.each([
    ['1 + 2 * x', 5],
    ['10 - x - 3', 5],
    ['12 / x / 3', 2],
    ['-x^2', -4],
    ['x^3^2', 512],
    ['x**-1', 0.5],
    ['3x(x + 1)', 18],
    ['2.5e2 + .5', 250.5],
    ['sin(pi / x) + ln(e)', 2],
    ['max(x, 7) % 4', 3],
    ['log10(50x)', 2],
  ])('%s is %d at 2', (formula, value) => {
    const [x, y] = plot(formula).series[0]!.traces![0]![0]!;
    expect([x, y]).toEqual([2, expect.closeTo(value)]);
  });

  test.each([
    ['1 / x', '-1 to 1', 2],
    ['1 / (x - 0.013)', '-1 to 1', 2],
    ['tan(x)', '-pi to pi', 3],
    ['tan(x)', '-3 to 3', 3],
    ['floor(x)', '0.5 to 3.5', 4],
    ['sin(9x) + abs(x)', '-5 to 5', 1],
    ['exp(x)', '0 to 30', 1],
    ['sqrt(x)', '-1 to 1', 1],
  ])('%s over %s is in %d pieces', (formula, range, pieces) => {
    expect(plot(formula, range).series[0]!.traces).toHaveLength(pieces);
  });

  test('a pole does not flatten the rest of the curve, nor leave the picture', () => {
    expect(plot('tan(x)', '-pi to pi').yReach![1]).toBeLessThan(20);
    expect(plot('exp(x)', '0 to 10').yReach![1]).toBeCloseTo(Math.exp(10));
    expect(scene('function\nF: 1 / x^2').height).toBeLessThan(500);
  });

  test.each([
    ['x +', 'error syntax 2:7'],
    ['(x', 'error syntax 2:6'],
    ['x $ 2', 'error syntax 2:6'],
    ['constructor(x)', 'error unknown-name 2:4'],
    ['sqrt(-1 - x^2)', 'warning no-effect 2:1'],
  ])('%s gives %s', (formula, problem) => expect(problems(`function\nF: ${formula}`)).toEqual([problem]));

  test('a misspelt function and a backward range are explained', () => {
    expect(diagnostics('function\nF: sqr(x)')[0]!.hint).toBe('Did you mean "sqrt"?');
    expect(problems('function\nx 5 to 1\nF: x')).toEqual(['error bad-value 2:3']);
  });
});
