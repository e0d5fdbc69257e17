import type { IconLoader, IconPack } from '@inkfence/core';
import { builtin, fromFolder, readIfPresent, readJson } from './node.js';

const SCOPE = '@iconify-json';

function requireFrom(folder: string | undefined): NodeJS.Require | undefined {
  return builtin('module')?.createRequire(fromFolder(folder, 'package.json'));
}

/** The data file of an installed `@iconify-json/*` package. */
export function findPack(prefix: string, folder: string | undefined): string | undefined {
  try {
    return requireFrom(folder)?.resolve(`${SCOPE}/${prefix}/icons.json`);
  } catch {
    return undefined;
  }
}

/** Loads an installed pack when a diagram first names it. Some hold many megabytes. */
export function installedPacks(folder: string | undefined): IconLoader {
  const packs = new Map<string, IconPack>();
  return (prefix: string): IconPack | undefined => {
    const file = packs.has(prefix) ? undefined : findPack(prefix, folder);
    if (file) packs.set(prefix, readJson(file) as IconPack);
    return packs.get(prefix);
  };
}

/** The manifest of every installed pack, so that installing or updating one renews the cache. */
export function packVersions(folder: string | undefined): unknown[] {
  const fs = builtin('fs');
  return (requireFrom(folder)?.resolve.paths(SCOPE) ?? [])
    .map((modules) => fromFolder(modules, SCOPE))
    .flatMap((scope) => (fs?.existsSync(scope) ? fs.readdirSync(scope).map((name) => fromFolder(scope, name)) : []))
    .map((pack) => readIfPresent(fromFolder(pack, 'package.json')));
}
