import { join } from 'node:path';
import { createFenceRenderer } from '@inkfence/fence';
import { expect, test } from 'vitest';
import { scratch } from '../../../test/support/scratch.js';

const FENCE = '```mermaid\nnonsense\n```\n';

function errorLines(saved: string, text: string, lines: number[]) {
  const path = join(scratch({ 'page.md': saved }), 'page.md');
  const page = createFenceRenderer({ log: false }).page({ path, text });
  return lines.map((line) => page.draw({ info: 'mermaid', source: 'nonsense\n', line }).problems[0]!.line);
}

test('counts the front matter that a host cut off, also for the same fence twice', () => {
  const body = FENCE + FENCE;
  expect(errorLines(`---\ntitle: Plan\n---\n${body}\n\n`, body, [1, 4])).toEqual([5, 8]);
});

test('finds a fence that an include moved', () => {
  expect(errorLines(`@include\n${FENCE}@include\n`, `a\nb\nc\n${FENCE}d\ne\n`, [4])).toEqual([3]);
});

test('keeps the line of the host for a fence that is not in the file', () => {
  expect(errorLines('@include\n', `a\nb\n${FENCE}`, [3])).toEqual([4]);
});
