import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { standards } from '@inkfence/standards';
import { createRenderer } from '../../src/index.js';

const FOLDER = fileURLToPath(new URL('../../../../fixtures', import.meta.url));
/** What the fixtures need beside the core, and a `render` that has it. */
export const packs = [standards];
export const { extensions, render } = createRenderer({ packs });

/** Every `fixtures/TYPE/NAME.EXT` in a language of ours, with the path of the golden SVG beside it. */
export const fixtures = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => extensions.has(extname(name)))
  .sort()
  .map((name) => ({
    name,
    language: extensions.get(extname(name))!,
    source: readFileSync(join(FOLDER, name), 'utf8'),
    golden: join(FOLDER, `${name.slice(0, -extname(name).length)}.svg`),
  }));
