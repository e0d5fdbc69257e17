import type { RenderResult } from '@inkfence/core';
import { builtin, readIfPresent } from './node.js';

/** The version and a digest of the sources, which the build writes in. */
declare const INKFENCE_BUILD: string | undefined;

export interface Cache {
  /** The drawing kept for `request`, or else what `draw` gives, which is then kept if `mayKeep` agrees. */
  through(request: unknown, draw: () => RenderResult, mayKeep?: () => boolean): RenderResult;
}

/** An option that holds code, such as a language, is known by the text of that code. */
function keepEverything(_key: string, value: unknown): unknown {
  if (typeof value === 'function' || value instanceof RegExp) return String(value);
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

/** Text that changes whenever the settings or Inkfence itself do. */
export function fingerprintOf(settings: unknown): string {
  return JSON.stringify([typeof INKFENCE_BUILD === 'string' ? INKFENCE_BUILD : 'source', settings], keepEverything);
}

/**
 * Drawings in a folder, one file each, named by a digest of the fingerprint and the request.
 * A file starts with a digest of its name and content, so a damaged or misplaced one is a miss.
 * There is no cache where there is no file system.
 */
export function openCache(folder: string, fingerprint: string, onFailure: (error: Error) => void): Cache | undefined {
  const [fs, path, crypto] = [builtin('fs'), builtin('path'), builtin('crypto')];
  if (!fs || !path || !crypto) return undefined;
  const digest = (text: string): string => crypto.createHash('sha256').update(text).digest('hex').slice(0, 32);
  const scope = digest(fingerprint);
  let isWritable = true;

  const load = (key: string): RenderResult | undefined => {
    const entry = readIfPresent(path.join(folder, key)) ?? '';
    const body = entry.slice(key.length);
    return entry.startsWith(digest(key + body)) ? (JSON.parse(body) as RenderResult) : undefined;
  };

  const save = (key: string, result: RenderResult): void => {
    const body = JSON.stringify(result);
    // A rename is atomic, so a parallel build sees the whole entry or none.
    const draft = path.join(folder, `${key}.${crypto.randomUUID()}.tmp`);
    try {
      fs.mkdirSync(folder, { recursive: true });
      fs.writeFileSync(draft, digest(key + body) + body);
      fs.renameSync(draft, path.join(folder, key));
    } catch (error) {
      if (fs.existsSync(draft)) fs.rmSync(draft, { force: true });
      // Windows refuses to replace a file that another build is reading, which by then holds the same drawing.
      if (load(key)) return;
      isWritable = false;
      onFailure(error as Error);
    }
  };

  return {
    through(request: unknown, draw: () => RenderResult, mayKeep = (): boolean => true): RenderResult {
      const key = digest(scope + JSON.stringify(request));
      const kept = load(key);
      if (kept) return kept;
      const result = draw();
      if (isWritable && mayKeep()) save(key, result);
      return result;
    },
  };
}
