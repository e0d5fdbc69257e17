import { expect, test } from 'vitest';
import { readPackage, workspacePackages } from '../scripts/build/packages.js';

const root = readPackage('.');
const fromRegistry = (dependencies = {}) =>
  Object.fromEntries(Object.entries<string>(dependencies).filter(([, range]) => !range.startsWith('workspace:')));

// An install from git reads only the root's manifest, and builds every package from it.
test.each(workspacePackages())('the root has the version and every dependency of $name', (member) => {
  expect(member.version).toBe(root.version);
  expect(root.dependencies).toMatchObject(fromRegistry(member.dependencies));
  expect({ ...root.dependencies, ...root.devDependencies }).toMatchObject(fromRegistry(member.devDependencies));
});

test('the root depends on no workspace package', () => {
  const all = { ...root.dependencies, ...root.devDependencies };
  expect(fromRegistry(all)).toEqual(all);
});
