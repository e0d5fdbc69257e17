import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { writeFiles } from '../../test/support/scratch.js';
import { HOSTS, PAGES, ROOT, run, succeeded, TSC } from './support/project.js';

const PACKAGES = readdirSync(join(ROOT, 'packages'));
const BINS = [join(HOSTS, 'node_modules', '.bin')];
const PNPM = /npx --yes \S+/.exec(JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).scripts.setup)![0];
const INSTALL = 'npm install --no-audit --no-fund --prefer-offline';
const PROGRAM = readFileSync(join(HOSTS, 'consumer/use.ts'), 'utf8');

const outside = mkdtempSync(join(tmpdir(), 'inkfence-install-'));
const tarballs = join(outside, 'tarballs');
afterAll(() => rmSync(outside, { recursive: true, force: true }));
beforeAll(async () => {
  succeeded(await run(`${PNPM} --filter './packages/*' pack --pack-destination "${tarballs}"`, ROOT));
});

/** A repository with the files of the checkout as they are now, committed or not. */
async function repository(): Promise<string> {
  const folder = join(outside, 'repository');
  const files = execFileSync('git', ['ls-files', '-zco', '--exclude-standard'], { cwd: ROOT, encoding: 'utf8' });
  for (const file of files.split('\0').filter((name) => name && existsSync(join(ROOT, name)))) {
    cpSync(join(ROOT, file), join(folder, file));
  }
  const commit = 'git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm snapshot';
  succeeded(await run(`git init -q && git add -A && ${commit}`, folder));
  return `git+${pathToFileURL(folder)}`;
}

/** publint, and the resolution of types under Node and under bundlers. */
async function expectSound(target: string): Promise<void> {
  succeeded(await run(`publint --strict "${target}" && attw --profile esm-only "${target}"`, outside, BINS));
}

test.each(PACKAGES)('@inkfence/%s packs with sound exports and types, a README and the licence', async (name) => {
  const tarball = join(
    tarballs,
    readdirSync(tarballs).find((file) => file.replace(/-\d.*/, '') === `inkfence-${name}`)!,
  );
  await expectSound(tarball);
  const files = succeeded(await run(`tar tzf "${tarball}"`, outside)).split('\n');
  expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']));
});

describe.each([
  { route: 'git', target: repository, program: PROGRAM },
  {
    route: 'tarballs',
    target: async () => `"${tarballs}"/*.tgz`,
    program: PROGRAM.replace("'inkfence'", "'@inkfence/core'").replaceAll("'inkfence/", "'@inkfence/"),
  },
])('installed from $route into an empty folder', ({ route, target, program }) => {
  const folder = join(outside, route);
  beforeAll(async () => {
    const manifest = readFileSync(join(HOSTS, 'consumer/package.json'), 'utf8');
    writeFiles(folder, { 'package.json': manifest, 'use.mts': program, 'use.cts': program, 'page.md': PAGES.diagrams });
    succeeded(await run(`${INSTALL} ${await target()}`, folder));
  });

  test('the command builds a page and draws a PNG', async () => {
    const inFolder = (command: string) => run(command, folder, [join(folder, 'node_modules', '.bin')]);
    succeeded(await inFolder('inkfence build page.md -o site --html'));
    expect(readFileSync(join(folder, 'site/page.html'), 'utf8').match(/<figure class="inkfence">/g)).toHaveLength(4);
    succeeded(await inFolder('echo "flowchart LR; A --> B" | inkfence render - -o flow.png'));
    expect(readFileSync(join(folder, 'flow.png'), 'latin1').slice(1, 4)).toBe('PNG');
  });

  test.each([
    ['import', 'm'],
    ['require', 'c'],
  ])('the core and the plugins type-check and run through %s', async (keyword, kind) => {
    succeeded(await run(`${TSC} --skipLibCheck use.${kind}ts`, folder));
    expect(readFileSync(join(folder, `use.${kind}js`), 'utf8')).toContain(keyword);
    const result = JSON.parse(succeeded(await run(`node use.${kind}js`, folder)));
    expect(result).toEqual({ drawn: Array(7).fill(true), warnings: 0, error: 'error', integration: 'inkfence' });
  });

  test('our declarations compile on their own', async () => {
    const imports = program.match(/'@?inkfence[^']*';$/gm)!.map((name) => `import ${name}`);
    writeFiles(folder, { 'declarations.mts': imports.join('\n') });
    succeeded(await run(`${TSC} --noEmit declarations.mts`, folder));
  });

  if (route === 'git') {
    test('the all-in-one package has sound exports and types', async () => {
      succeeded(await run('mkdir packed && cp -R node_modules/inkfence packed/package', folder));
      succeeded(await run('tar czf inkfence.tgz --exclude node_modules -C packed package', folder));
      await expectSound(join(folder, 'inkfence.tgz'));
    });
  }
});
