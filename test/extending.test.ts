import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import * as extend from '../src/extend.js';
import { createRenderer } from '../src/index.js';
import { scratch } from './support/scratch.js';

const guide = readFileSync(new URL('../docs/extending.md', import.meta.url), 'utf8');
const entry = fileURLToPath(new URL('../src/extend.ts', import.meta.url));

/** Runs the guide's example that starts with this file name. */
function example(name: string) {
  const code = guide
    .split('```ts\n')
    .find((part) => part.startsWith(`// ${name}`))!
    .split('```')[0];
  const folder = scratch({ [name]: code.replace("'inkfence/extend'", JSON.stringify(entry)) });
  return import(join(folder, name));
}

test('the language of the guide is drawn as a tree', async () => {
  const { folders } = await example('folders.ts');
  const { render, parse } = createRenderer({ languages: [folders] });
  const source = 'folders\nsite\n  pages\n  styles';
  expect(parse(source)).toMatchObject({ kind: 'tree', roots: [{ children: [{}, {}] }] });
  expect(render(source).svg).toContain('>styles<');
});

test('the pack of the guide draws bars to scale, and reports each fault at its place', async () => {
  const { progress } = await example('progress.ts');
  const { render, check } = createRenderer({ packs: [progress] });
  const { svg } = render('progress\nDesign: 80%\nBuild: 25%');
  expect(svg).toMatch(/data-node="Build"><rect[^>]* width="200"[^>]*><rect[^>]* width="50"/);
  expect(svg).toContain('Design is 80% done');
  expect(check('progress\nDesign: most\nBuild: 120%')).toMatchObject([
    { code: 'syntax', line: 2, column: 9 },
    { code: 'bad-value', line: 3, column: 8 },
  ]);
});

test('the guide names everything that is exported', () => {
  expect(Object.keys(extend).filter((name) => !guide.includes(`\`${name}\``))).toEqual([]);
});
