import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createFenceRenderer, type Options } from '@inkfence/fence';
import { expect, test, vi } from 'vitest';
import { scratch, writeFiles } from '../../../test/support/scratch.js';
import { mermaid } from '../../core/src/languages/mermaid/index.js';

const SOURCE = 'sequenceDiagram\n  Ann->>Bob: Hello';

/** Builds with a new renderer each time, as separate processes would, and counts the diagrams that are parsed. */
function site(root = scratch()) {
  const parse = vi.fn(mermaid.parse);
  const languages = [{ ...mermaid, parse }];
  const build = (options: Options = {}, fence = {}) =>
    createFenceRenderer({ cache: 'cache', languages, log: false, ...options }, { root })
      .page()
      .draw({ info: 'mermaid', source: SOURCE, ...fence });
  const entries = () => readdirSync(join(root, 'cache')).map((name) => join(root, 'cache', name));
  return { root, build, entries, drawn: () => parse.mock.calls.length };
}

test('a second build draws nothing and gives the same figure and warnings', () => {
  const { build, drawn, entries } = site();
  const first = build({}, { info: 'mermaid theme=nowhere' });
  expect(first.problems).toHaveLength(1);
  expect(build({}, { info: 'mermaid theme=nowhere' })).toEqual(first);
  expect([drawn(), entries().length]).toEqual([1, 1]);
  expect(build({ cache: false }, { info: 'mermaid theme=nowhere' })).toEqual(first);
});

test('another source, option or meta is a miss', () => {
  const { build, drawn } = site();
  build();
  build({}, { source: `${SOURCE}!` });
  build({ theme: 'dark' });
  build({}, { info: 'mermaid theme=dark' });
  build({}, { info: 'mermaid alt="Greeting"' });
  expect(drawn()).toBe(5);
});

test('an edited theme file or a newly installed icon pack is a miss', () => {
  const { root, build, drawn } = site(scratch({ 'brand.json': '{"radius":2}' }));
  build({ theme: 'brand.json' });
  writeFiles(root, { 'brand.json': '{"radius":12}' });
  build({ theme: 'brand.json' });
  writeFiles(root, { 'node_modules/@iconify-json/acme/package.json': '{"version":"1.0.0"}' });
  build({ theme: 'brand.json' });
  expect(drawn()).toBe(3);
});

test('another build of Inkfence is a miss', () => {
  const { build, drawn } = site();
  build();
  vi.stubGlobal('INKFENCE_BUILD', '9.9.9');
  build();
  vi.unstubAllGlobals();
  expect(drawn()).toBe(2);
});

test.each([
  ['empty', () => ''],
  ['cut short', (entry: string) => entry.slice(0, -40)],
  ['altered but still JSON', (entry: string) => entry.replaceAll('Hello', 'Howdy')],
])('an entry that is %s is a miss, and is mended', (_damage, damage) => {
  const { build, drawn, entries } = site();
  const { html } = build();
  const [entry] = entries();
  writeFileSync(entry!, damage(readFileSync(entry!, 'utf8')));
  expect([build().html, build().html]).toEqual([html, html]);
  expect(drawn()).toBe(2);
});

test('a folder that cannot be written warns once, and the build goes on', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const page = createFenceRenderer({ cache: join(scratch({ file: '' }), 'file', 'cache') }).page();
  const figures = [1, 2].map(() => page.draw({ info: 'mermaid', source: SOURCE }).html);
  const calls = [...warn.mock.calls];
  warn.mockRestore();
  expect(figures).toEqual([expect.stringContaining('<svg'), expect.stringContaining('<svg')]);
  expect(calls).toEqual([[expect.stringContaining('without writing to its cache')]]);
});

test('processes that share a folder all get whole drawings, and leave one entry for each', async () => {
  const cache = scratch();
  const program = `
    const { createFenceRenderer } = await import('./packages/fence/src/index.ts');
    const page = createFenceRenderer({ cache: process.argv[1] }).page();
    for (let count = 1; count <= 60; count++) console.log(page.draw({ info: 'mermaid', source: 'pie\\n"A": ' + count }).html);`;
  const build = () =>
    promisify(execFile)(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', program, cache]);
  const [first, ...others] = await Promise.all([build(), build(), build()]);
  expect([first.stdout.match(/<\/svg>/g)!.length, first.stderr]).toEqual([60, '']);
  expect(others).toEqual([first, first]);
  expect(readdirSync(cache)).toHaveLength(60);
});
