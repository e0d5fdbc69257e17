import { expect, test } from 'vitest';
import { fixtures } from '../../packages/core/test/support/fixtures.js';
import { check, type RenderOptions } from '../../src/index.js';

const repeat = (count: number, part: (index: number) => string, separator = '\n') =>
  Array.from({ length: count }, (_, index) => part(index)).join(separator);
const refusal = (source: string, options?: RenderOptions) =>
  check(source, options).find(({ code }) => code === 'limit')?.message;

test.each([
  ['characters', `graph TB\n%% ${'x'.repeat(1_048_576)}`],
  ['2000 nodes', `graph TB\n${repeat(2001, (index) => `n${index}`)}`],
  [
    '4000 edges',
    `graph TB\n${repeat(900, (index) => `a${index}`, ' & ')} --> ${repeat(900, (index) => `b${index}`, ' & ')}`,
  ],
  ['64 levels', `graph TB\n${repeat(65, (index) => `subgraph g${index}`)}\n${repeat(65, () => 'end')}`],
  ['too dense', `graph TB\n${repeat(1500, (index) => `n${index} --> n${index + 1}\nn0 --> n${index + 1}`)}`],
])('a diagram past a limit is refused by name: %s', (words, source) => {
  expect(refusal(source)).toContain(words);
});

test('a limit can be raised', () => {
  expect(refusal(`graph TB\n${repeat(2001, (index) => `n${index}`)}`, { limits: { nodes: 3000 } })).toBeUndefined();
});

test('YAML aliases cannot multiply', () => {
  const levels = repeat(9, (index) => `k${index + 1}: &k${index + 1} [${repeat(9, () => `*k${index}`, ', ')}]`);
  expect(check(`---\nk0: &k0 x\n${levels}\n---\ngraph TB\na`)[0]?.message).toContain('aliases');
});

test.each(fixtures)('$name counts its items against the limits', ({ source, language }) => {
  expect(refusal(source, { language, limits: { nodes: 1, edges: 1 } })).toMatch(/more than 1 (?:nodes|edges)/);
});
