import { expect } from 'vitest';
import { diagrams, elements, textOf } from '../../../test/support/html.js';
import type { Run } from './project.js';

/** What every host must make of the pages in hosts/pages. */

export const DIAGRAM_COUNT = 4;
const AWKWARD_LABEL = `{{ x }} <b> & "q" -- it's`;

export function expectDiagramsPage(html: string): void {
  const drawn = diagrams(html);
  expect(drawn).toHaveLength(DIAGRAM_COUNT);
  const labels = elements(drawn[0]!, 'text').map(textOf).join(' ');
  expect(labels).toContain(AWKWARD_LABEL);
  expect(labels).toContain('hexagon');
  expect(elements(html, 'figcaption').map(textOf)).toContain('Labels stay as typed');
  for (const svg of drawn) expect(textOf(elements(svg, 'style')[0]!)).toMatch(/^@supports .*light-dark\(#/);

  const ids = elements(html).flatMap(({ properties }) => properties.id ?? []);
  expect(ids).toEqual([...new Set(ids)]);
  const code = elements(html, 'pre').map(textOf);
  expect(code).toEqual([expect.stringContaining('untouched = true'), expect.stringContaining('sample --> stays')]);
}

export function expectBrokenPage(html: string): void {
  expect(elements(html, 'figure').map(textOf)[0]).toMatch(/^Diagram error at line 11, column 14: .*"Miss" : many$/s);
  expect(diagrams(html)).toHaveLength(1);
}

export function expectReported(log: string, file: string): void {
  expect(log).toContain(`${file}:11:14: error: `);
  expect(log).toContain('> 11 | >   "Miss" : many');
}

export function expectFailure({ failed, log }: Run, file: string): void {
  expectReported(log, file);
  expect(failed, log).toBe(true);
}
