import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPackage } from './packages.js';

const DRAWING_SOURCES = ['core', 'standards'].map((name) => join('packages', name, 'src'));

/** What the cache takes for our version. Builds from git share a version number, so the sources count too. */
export function buildIdentity(): string {
  const { version, dependencies, devDependencies } = readPackage('.');
  const hash = createHash('sha256').update(JSON.stringify([dependencies, devDependencies]));
  const entries = DRAWING_SOURCES.flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }));
  const files = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  for (const file of files.sort()) hash.update(readFileSync(file));
  return `${version}+${hash.digest('hex').slice(0, 16)}`;
}
