import type { IconFileReader } from '@inkfence/core';
import { builtin } from './node.js';

const MEDIA_TYPES: ReadonlyMap<string, string> = new Map([
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.jpeg', 'image/jpeg'],
  ['.gif', 'image/gif'],
  ['.webp', 'image/webp'],
  ['.avif', 'image/avif'],
]);
const MAX_BYTES = 1_048_576;
const OUTSIDE = 'it is outside the project';

/**
 * Reads the icon files of the page or diagram at `file`, from inside `root` only. A path starts at the file's folder,
 * and `@name/…` at the folder `name` of the root. For a file that lies outside the root, its own folder is the root.
 * There is no reader where there is no file system.
 */
export function iconFileReader(root: string | undefined, file: string | undefined): IconFileReader | undefined {
  const [fs, path] = [builtin('fs'), builtin('path')];
  if (!fs || !path) return undefined;
  const isInside = (folder: string, target: string): boolean => {
    const way = path.relative(folder, target);
    return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
  };
  const realPathOf = (target: string): string => {
    try {
      return fs.realpathSync(target);
    } catch {
      throw new Error('there is no such file');
    }
  };

  return (written: string): string => {
    const given = path.resolve(root ?? '');
    const folder = file ? path.dirname(path.resolve(file)) : given;
    const project = isInside(given, folder) ? given : folder;
    const target = written.startsWith('@') ? path.resolve(project, written.slice(1)) : path.resolve(folder, written);
    // Checked before the disk is asked, so that a message never tells what exists outside.
    if (!isInside(project, target)) throw new Error(OUTSIDE);
    const real = realPathOf(target);
    if (!isInside(realPathOf(project), real)) throw new Error(OUTSIDE);
    const type = MEDIA_TYPES.get(path.extname(real).toLowerCase());
    const stats = fs.statSync(real);
    if (!type || !stats.isFile()) throw new Error('it is not an SVG, PNG, JPEG, GIF, WebP or AVIF file');
    if (stats.size > MAX_BYTES) throw new Error('it is larger than 1 MB');
    const bytes = fs.readFileSync(real);
    return type === 'image/svg+xml' ? bytes.toString('utf8') : `data:${type};base64,${bytes.toString('base64')}`;
  };
}
