import { chmodSync, mkdirSync, readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cannot } from './system-error.js';

/** The same for every path to one file, through links or in another letter case. Undefined when there is no file. */
export function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino ? `${dev}:${ino}` : realpathSync.native(path);
  } catch {
    return undefined;
  }
}

function replaceFile(path: string, bytes: Uint8Array, mode: number | undefined): void {
  const temporary = join(dirname(path), `.inkfence-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    writeFileSync(temporary, bytes, { flag: 'wx' });
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** A reader sees the old file or the new, never a part. A file that would not change is not touched. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (!existing) {
      mkdirSync(dirname(path), { recursive: true });
      replaceFile(path, bytes, undefined);
    } else if (!existing.isFile()) {
      // A rename would put a plain file in the place of a device or a pipe.
      writeFileSync(path, bytes);
    } else if (existing.size !== bytes.length || !readFileSync(path).equals(bytes)) {
      replaceFile(realpathSync(path), bytes, existing.mode);
    }
  } catch (thrown) {
    throw cannot(`write ${path}`, thrown);
  }
}
