import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { type Decoded, decode } from './decode.js';
import { cannot } from './system-error.js';

/** In place of a path, standard input or standard output. */
export const STANDARD_STREAM = '-';

const PAGE_EXTENSIONS = new Set(['.md', '.markdown', '.mdown', '.mkd', '.mdx', '.qmd', '.rmd']);

export interface SourceFile extends Decoded {
  /** What messages call the file. */
  readonly name: string;
}

export function extensionOf(path: string): string {
  return extname(path).toLowerCase();
}

/** Whether the file is a Markdown page, as opposed to a diagram file. */
export function isPage(path: string): boolean {
  return PAGE_EXTENSIONS.has(extensionOf(path));
}

/** The one place where the command reads text. */
export async function readSource(path: string, encoding?: string): Promise<SourceFile> {
  const name = path === STANDARD_STREAM ? '<stdin>' : path;
  let bytes: Buffer;
  try {
    bytes = path === STANDARD_STREAM ? await buffer(process.stdin) : readFileSync(path);
  } catch (thrown) {
    throw cannot(`read ${name}`, thrown);
  }
  return { name, ...decode(bytes, name, encoding) };
}
