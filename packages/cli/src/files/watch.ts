import { type FSWatcher, statSync, watch } from 'node:fs';
import { cannot } from './system-error.js';

/** An editor's save is several events in a row. */
const SETTLE_MILLISECONDS = 40;

/** Changes whenever the file does. */
export function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'missing';
  }
}

/** Watches folders and not files, because many editors save by putting a new file in the old one's place. */
export class FolderWatcher {
  private watchers: FSWatcher[] = [];
  private folders = new Set<string>();
  private hasChanged = false;
  private wake: (() => void) | undefined;

  /** Watches these folders, in place of those before. */
  follow(folders: readonly string[]): void {
    const previous = this.watchers;
    this.watchers = [...new Set(folders)].flatMap((folder) => {
      try {
        return watch(folder, () => this.notice()).on('error', () => this.notice());
      } catch (thrown) {
        if ((thrown as NodeJS.ErrnoException).code === 'ENOENT') return [];
        throw cannot(`watch ${folder}`, thrown);
      }
    });
    for (const watcher of previous) watcher.close();
    // A file may have come into a new folder between its listing and now.
    this.hasChanged ||= folders.some((folder) => !this.folders.has(folder));
    this.folders = new Set(folders);
  }

  /** Resolves once something has changed since the last call resolved. */
  async change(): Promise<void> {
    if (!this.hasChanged) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
    this.hasChanged = false;
  }

  private notice(): void {
    this.hasChanged = true;
    this.wake?.();
  }
}
