import { readdirSync, readFileSync } from 'node:fs';
import { join, parse, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Loader, LoaderContext } from 'astro/loaders';
import { z } from 'astro/zod';
import { createRenderer } from 'inkfence';
import { fenced } from '../code/fenced.ts';

export const exampleSchema = z.object({
  folder: z.string(),
  name: z.string(),
  language: z.string(),
  type: z.string(),
  source: z.string(),
});

/** Every file under `path` in a language that Inkfence knows, put in a fence and drawn by the site's own Markdown. */
export function fixturesLoader(path: string): Loader {
  async function load({ config, store, renderMarkdown }: LoaderContext): Promise<void> {
    const root = fileURLToPath(new URL(path, config.root));
    const renderer = createRenderer();
    store.clear();
    for (const file of readdirSync(root, { recursive: true, withFileTypes: true })) {
      const { name, ext } = parse(file.name);
      const language = ext === '.diagram' ? 'diagram' : renderer.extensions.get(ext);
      if (!language) continue;
      const folder = relative(root, file.parentPath);
      const source = readFileSync(join(file.parentPath, file.name), 'utf8').trimEnd();
      const { type } = renderer.parse(source, { language });
      const rendered = await renderMarkdown(fenced(source, language));
      store.set({ id: `${folder}/${name}`, data: { folder, name, language, type, source }, rendered });
    }
  }
  return { name: 'fixtures', load };
}
