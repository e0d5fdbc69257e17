import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createRenderer } from '../../src/index.js';

const FOLDER = fileURLToPath(new URL('../../../../fixtures', import.meta.url));
const { extensions } = createRenderer();

/** Every `fixtures/TYPE/NAME.EXT` in a built-in language, with the path of the golden SVG beside it. */
export const fixtures = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => extensions.has(extname(name)))
  .sort()
  .map((name) => ({
    name,
    language: extensions.get(extname(name))!,
    source: readFileSync(join(FOLDER, name), 'utf8'),
    golden: join(FOLDER, `${name.slice(0, -extname(name).length)}.svg`),
  }));
