import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import type { Package } from './packages.js';

const TYPES = join('dist', 'types');

/** The root package holds its siblings rather than depending on them, so its declarations import them by path. */
function linkSiblings(file: string): void {
  const text = readFileSync(file, 'utf8');
  const linked = text.replace(
    /(from |import\()(['"])@inkfence\/([\w-]+)(?:\/([\w-]+))?\2/g,
    (_match: string, lead: string, _quote: string, name: string, entry = 'index') => {
      const target = relative(dirname(file), join(TYPES, 'packages', name, 'src', `${entry}.js`));
      return `${lead}'./${target.replaceAll(sep, '/')}'`;
    },
  );
  if (linked !== text) writeFileSync(file, linked);
}

export function writeDeclarations(packages: readonly Package[]): void {
  const compiler = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');
  execFileSync(process.execPath, [compiler, '-p', 'tsconfig.types.json'], { stdio: 'inherit' });
  for (const { folder } of packages) cpSync(join(TYPES, folder, 'src'), join(folder, TYPES), { recursive: true });
  for (const name of readdirSync(TYPES, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.d.ts')) linkSiblings(join(TYPES, name));
  }
}
