import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createFenceRenderer, formatProblem, type Options, type Problem, resolveOptions } from '@inkfence/fence';
import remarkInkfence from '@inkfence/remark';
import type { Integration, Processor, SetupParameters } from './host.js';
import { satteriPlugin } from './satteri.js';

export type { Options };

interface PluginLists {
  readonly mdastPlugins: unknown[];
  readonly remarkPlugins: unknown[];
}

function setUp(given: Options, { config, logger, updateConfig }: SetupParameters): void {
  const root = fileURLToPath(config.root);
  const warn = (problem: Problem): void => logger.warn(formatProblem(problem));
  const options = { ...given, log: (given.log ?? true) === true ? warn : given.log };
  const fences = createFenceRenderer(options, { root });
  // Astro keeps the rendered pages of a collection until its configuration, as JSON, changes.
  const fingerprinted = <Plugin extends object>(plugin: Plugin): Plugin =>
    Object.assign(plugin, { toJSON: fences.fingerprint });

  const { processor } = config.markdown as { processor?: Processor };
  const lists = processor?.options as PluginLists;
  if (processor?.name === 'satteri') {
    lists.mdastPlugins.push(fingerprinted(() => satteriPlugin(fences)));
    return;
  }
  if (processor && processor.name !== 'unified') {
    throw new Error(`Inkfence works with the Sätteri and unified Markdown processors, not with "${processor.name}".`);
  }
  const rooted = { ...options, ...resolveOptions(options, root), cache: options.cache && resolve(root, options.cache) };
  const remarkPlugin = fingerprinted(() => remarkInkfence(rooted));
  if (processor) lists.remarkPlugins.push(remarkPlugin);
  else updateConfig({ markdown: { remarkPlugins: [remarkPlugin] } });
}

/** Draws the diagram fences of .md and .mdx pages, whichever Markdown processor the site uses. */
export default function inkfence(options: Options = {}): Integration {
  return {
    name: 'inkfence',
    hooks: { 'astro:config:setup': (parameters: SetupParameters): void => setUp(options, parameters) },
  };
}
