import { readdirSync, type Stats, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { STANDARD_STREAM } from './read.js';
import { cannot } from './system-error.js';
import { identityOf } from './write.js';

export interface FoundFile {
  readonly path: string;
  /** Its path inside the folder that was named, or its bare name if it was named itself. */
  readonly relative: string;
  readonly wasNamed: boolean;
}

export interface Found {
  readonly files: FoundFile[];
  readonly folders: string[];
}

function isSkipped(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/** Undefined for a link that leads nowhere, or a file that went away after it was listed. */
function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** `closed` holds the folders not to enter, which include those above, so that a link to one of them ends. */
function walk(root: string, inner: string, closed: readonly (string | undefined)[], found: Found): void {
  const folder = join(root, inner);
  const enclosing = [...closed, identityOf(folder)];
  found.folders.push(folder);
  for (const name of readdirSync(folder).sort()) {
    if (isSkipped(name)) continue;
    const [path, relative] = [join(folder, name), join(inner, name)];
    const stats = statIfThere(path);
    if (stats?.isFile()) found.files.push({ path, relative, wasNamed: false });
    else if (stats?.isDirectory() && !enclosing.includes(identityOf(path))) walk(root, relative, enclosing, found);
  }
}

/** The named files and all files under the named folders, in a fixed order, apart from those under `excluded`. */
export function findFiles(operands: readonly string[], excluded: readonly string[] = []): Found {
  const found: Found = { files: [], folders: [] };
  for (const path of new Set(operands)) {
    try {
      if (path !== STANDARD_STREAM && statSync(path).isDirectory()) walk(path, '', excluded.map(identityOf), found);
      else found.files.push({ path, relative: basename(path), wasNamed: true });
    } catch (thrown) {
      throw cannot(`read ${(thrown as NodeJS.ErrnoException).path ?? path}`, thrown);
    }
  }
  return found;
}
