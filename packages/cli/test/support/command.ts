import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { bundle } from '../../../../scripts/build/bundle.js';
import { readPackage } from '../../../../scripts/build/packages.js';

export const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));

export const SEQUENCE = 'sequenceDiagram\n  Zoë->>Café: “Déjà vu” costs €5\n  Café-->>Zoë: Merci\n';
export const BROKEN = 'sequenceDiagram\n  A->>B: fine\n  A->>\n';
export const WARNED = `---\ntheme: nonesuch\n---\n${SEQUENCE}`;

export const fence = (source, meta = '') => `\`\`\`mermaid${meta}\n${source}\`\`\`\n`;
export const prefixed = (prefix, text) => text.replace(/^(?=.|\n)/gm, prefix);

/** Builds the command for one test file, with its sibling packages inside, as the all-in-one package has them. */
export function useCommand() {
  mkdirSync(join(PACKAGE, 'out'), { recursive: true });
  const home = mkdtempSync(join(PACKAGE, 'out', 'test-'));
  const script = join(home, 'dist', 'cli.js');

  beforeAll(async () => {
    const manifest = readPackage(PACKAGE);
    const needed = Object.entries({ ...readPackage(join(PACKAGE, '../core')).dependencies, ...manifest.dependencies });
    const dependencies = Object.fromEntries(needed.filter(([name]) => !name.startsWith('@inkfence/')));
    mkdirSync(join(home, 'src'));
    writeFileSync(join(home, 'src', 'cli.ts'), "import '../../../src/cli.js';");
    await bundle({ ...manifest, folder: home, exports: {}, dependencies });
  });
  afterAll(() => rmSync(home, { recursive: true }));

  /** A folder that holds `files` until the test ends, and the command run inside it. */
  return function project(files = {}) {
    const root = mkdtempSync(join(tmpdir(), 'inkfence-'));
    onTestFinished(() => rmSync(root, { recursive: true, maxRetries: 3 }));
    const path = (name) => join(root, name);
    const write = (name, content) => {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content);
    };
    for (const [name, content] of Object.entries(files)) write(name, content);

    return {
      script,
      path,
      write,
      bytes: (name) => readFileSync(path(name)),
      read: (name) => readFileSync(path(name), 'utf8'),
      list: (folder = '.') =>
        readdirSync(path(folder), { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map((entry) => relative(path(folder), join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
          .sort(),
      run(line, { input, cwd = '.' } = {}) {
        const args = line.split(' ').filter(Boolean);
        const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], { cwd: path(cwd), input });
        return { code: status, bytes: stdout, stdout: stdout.toString(), stderr: stderr.toString() };
      },
      start(line) {
        const child = spawn(process.execPath, [script, ...line.split(' ')], { cwd: root });
        const closed = once(child, 'close');
        const output = { stdout: '', stderr: '' };
        for (const stream of ['stdout', 'stderr']) {
          child[stream].on('data', (chunk) => {
            output[stream] += chunk;
          });
        }
        onTestFinished(async () => {
          child.kill();
          await closed;
        });
        return output;
      },
    };
  };
}

/** For `expect.poll`, on a machine that may be busy. */
export const PATIENCE = { timeout: 60_000 };
