import { createRenderer as createCoreRenderer } from '@inkfence/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixtures } from '../../packages/core/test/support/fixtures.js';
import { convert, createRenderer, type Diagnostic, DiagramError, render } from '../../src/index.js';
import { svgFaults } from './inspect.js';
import { mutationsOf } from './mutations.js';

/** `npm run fuzz` raises the first. Set the second to explore other mutations. */
const RUNS = Number(process.env.FUZZ_RUNS ?? 25);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

/** The JSON language's fixtures are the other languages' showcases, as models. */
const asJson = fixtures
  .filter(({ name, language }) => name.includes('showcase') && createCoreRenderer().fences.includes(language))
  .map(({ name, source, language }) => {
    const { geometry: _geometry, ...document } = JSON.parse(convert(source, { language, to: 'json' }).text);
    return { name: `${name} as JSON`, source: JSON.stringify(document, null, 1), language: 'inkfence-json' };
  });
const samples = [...fixtures, ...asJson];

function diagnosticFaults(diagnostics: readonly Diagnostic[], source: string): string[] {
  const lines = source.split(/\r\n?|\n/);
  const isInside = (line: number, column: number) => column >= 1 && column <= (lines[line - 1]?.length ?? -1) + 1;
  return diagnostics
    .filter(
      ({ code, message, line, column, endLine, endColumn }) =>
        code === 'internal' ||
        /\[object |native code/.test(message) ||
        !isInside(line, column) ||
        !isInside(endLine, endColumn),
    )
    .map((diagnostic) => JSON.stringify(diagnostic));
}

function faultsOf(source: string, language: string): string[] {
  try {
    const { svg, diagnostics } = render(source, { language });
    return [...svgFaults(svg), ...diagnosticFaults(diagnostics, source)];
  } catch (thrown) {
    if (!(thrown instanceof DiagramError)) throw thrown;
    if (thrown.cause) return [String((thrown.cause as Error).stack).slice(0, 900)];
    return thrown.diagnostics.some(({ severity }) => severity === 'error')
      ? diagnosticFaults(thrown.diagnostics, source)
      : ['no error'];
  }
}

test('every language has a fixture, so that these tests reach it', () => {
  const covered = new Set(samples.map(({ language }) => language));
  expect([...createRenderer().extensions.values()].filter((language) => !covered.has(language))).toEqual([]);
});

test('the inspection sees what it is meant to', () => {
  const bad = [
    '<g>',
    '<script/>',
    '<g onload="x"/>',
    '<a href="javascript:x"/>',
    '<image href="//a/b"/>',
    '<path d="MNaN"/>',
    '<style>a{}</style>',
  ];
  for (const content of bad) expect(svgFaults(`<svg>${content}</svg>`), content).not.toEqual([]);
});

test.each(samples)(
  'any mutation of $name gives a sound SVG or an error with its place',
  { timeout: RUNS * 2000 },
  ({ name, source, language }) => {
    const seed = [...name].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) | 0, SEED);
    fc.assert(
      fc.property(mutationsOf(source), (mutated) => {
        const faults = faultsOf(mutated, language);
        if (faults.length) throw new Error(faults.slice(0, 2).join('\n'));
      }),
      { seed, numRuns: RUNS, endOnFailure: true },
    );
    expect(Object.keys(Object.prototype)).toEqual([]);
  },
);
