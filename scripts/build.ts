// Builds every package and the all-in-one root. `--quick` builds only the root's JavaScript.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './build/bundle.js';
import { writeDeclarations } from './build/declarations.js';
import { readPackage, workspacePackages } from './build/packages.js';

const root = readPackage('.');
await bundle(root);
if (!process.argv.includes('--quick')) {
  const packages = workspacePackages();
  await Promise.all(packages.map(bundle));
  for (const { folder } of packages) copyFileSync('NOTICE.md', join(folder, 'dist', 'NOTICE.md'));
  writeDeclarations(packages);
}
