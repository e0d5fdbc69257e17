import fc from 'fast-check';
import { expect, test } from 'vitest';
import { render } from '../../src/index.js';
import { configured } from './marks.js';

const SOURCES: Record<string, (values: number[]) => string> = {
  pie: (values) => `pie\n${values.map((value, index) => `"s${index}": ${Math.abs(value)}`).join('\n')}`,
  xychart: (values) => configured({ xyChart: { showDataLabel: true } }, `xychart\nbar [${values}]\nline [${values}]`),
  'xychart with ranges': ([from = 0, to = 0, ...values]) =>
    `xychart\nx-axis ${from} --> ${to}\ny-axis ${to} --> ${from}\nline [${values}]`,
  radar: (values) => `radar\n${values.map((_, index) => `axis a${index}\n`).join('')}curve c{${values}}`,
  sankey: (values) =>
    `sankey\n${values.map((value, index) => `n${index % 3},n${(index * index + 1) % 4},${Math.abs(value)}`).join('\n')}`,
  treemap: (values) =>
    `treemap\n"s"\n${values.map((value, index) => `${' '.repeat(index % 2)}"t": ${Math.abs(value)}`).join('\n')}`,
  venn: (values) =>
    `venn\n${values.map((value, index) => `${index < 3 ? `set s${index}` : `union s0,s${1 + (index % 2)}[u]`}:${Math.abs(value)}`).join('\n')}`,
};
const AWKWARD = fc.constantFrom(0, 0, 1, -1, 0.1, 7, 1e-90, 1e15, 1e15 + 1, 1e99, -1e99);

test.each(Object.keys(SOURCES))('%s draws empty, zero, tiny and huge data at a sane size', (name) => {
  const draws = (values: number[]) => {
    const { svg, width, height } = render(SOURCES[name]!(values));
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    expect(Math.max(width, height)).toBeLessThan(2500);
  };
  fc.assert(fc.property(fc.array(AWKWARD, { maxLength: 6 }), draws), {
    seed: 4,
    numRuns: 30,
    examples: [[[]], [[0, 0, 0]]],
  });
});

test.each(['pie', 'xychart', 'quadrantChart', 'sankey', 'radar', 'treemap', 'venn'])(
  'a bare %s is drawn',
  (keyword) => {
    expect(render(keyword).diagnostics).toEqual([]);
  },
);
