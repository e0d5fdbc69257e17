import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { chromiumPath } from '../../../test/support/chromium.js';
import { writeFiles } from '../../../test/support/scratch.js';

export const HOSTS = fileURLToPath(new URL('../..', import.meta.url));
export const ROOT = join(HOSTS, '..');
export const TSC = `node "${join(ROOT, 'node_modules/typescript/bin/tsc')}" --ignoreConfig --strict --target es2023 --module nodenext`;

const page = (name: string) => readFileSync(join(HOSTS, 'pages', name), 'utf8');
export const PAGES = { diagrams: page('diagrams.md'), broken: page('broken.md'), deck: page('deck.md') };

export interface Run {
  failed: boolean;
  log: string;
}

/** Runs a shell command as a user would: without what vitest and npm put in the environment, and without telemetry. */
export function run(command: string, cwd: string, binFolders: string[] = []): Promise<Run> {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(?:VITEST|NODE_ENV$|NODE_PATH$|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    PATH: [...binFolders, process.env.PATH].join(delimiter),
    ASTRO_TELEMETRY_DISABLED: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    NO_COLOR: '1',
    CHROME_PATH: chromiumPath,
  };
  return new Promise((resolve) => {
    const child = execFile('sh', ['-c', command], { cwd, env, maxBuffer: 2 ** 26 }, (error, output, errors) =>
      resolve({ failed: error !== null, log: output + errors }),
    );
    child.stdin!.end();
  });
}

export function succeeded({ failed, log }: Run): string {
  expect(failed, log).toBe(false);
  return log;
}

/** A copy of a host's project with these files added, in HOST/out/VARIANT, where it finds the host's packages. */
export function project(host: string, variant: string, files: Record<string, string>) {
  const source = join(HOSTS, host);
  const folder = join(source, 'out', variant);
  rmSync(folder, { recursive: true, force: true });
  for (const name of readdirSync(source).filter((entry) => !['node_modules', 'out'].includes(entry))) {
    cpSync(join(source, name), join(folder, name), { recursive: true });
  }
  writeFiles(folder, files);
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const inFolder = (command: string) => run(command, folder, [join(source, 'node_modules', '.bin')]);

  return {
    folder,
    read,
    run: inFolder,
    build: (flags = '') => inFolder(`${JSON.parse(read('package.json')).scripts.build} ${flags}`),
    edit(name: string, before: string, after: string) {
      expect(read(name)).toContain(before);
      writeFiles(folder, { [name]: read(name).replace(before, after) });
    },
  };
}
