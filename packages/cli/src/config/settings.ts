import { dirname, resolve } from 'node:path';
import { createRenderer, type IconFileReader, type LookOptions, type Renderer } from '@inkfence/core';
import { createFenceRenderer, type FenceRenderer, iconFileReader, resolveOptions } from '@inkfence/fence';
import { standards } from '@inkfence/standards';
import { environmentProblem, messageOf, wrongUsage } from '../command-line/exit.js';
import type { Flags } from '../command-line/flags.js';
import { suggestion } from '../command-line/suggest.js';
import type { Config } from '../index.js';
import { findConfig, readConfig, readData } from './config-file.js';

/** What draws, as the config file and the flags set it up. */
export interface Settings {
  readonly renderer: Renderer;
  /** It throws for no fence: `onError: 'throw'` is the caller's to act on, once every fence has been tried. */
  readonly fences: FenceRenderer;
  readonly onError: NonNullable<Config['onError']>;
  /** The language of every diagram file, if a flag names one. */
  readonly language: string | undefined;
  /** The reader of the icon files that the diagram at a path names. */
  iconReaderFor(path: string): IconFileReader | undefined;
  /** The files that these settings came from. */
  readonly files: readonly string[];
}

function defined<Options extends object>(options: Options): Partial<Options> {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Partial<Options>;
}

async function lookOf(flags: Flags): Promise<LookOptions> {
  const { theme, 'theme-file': themeFile, palette, transparent, edges, focus, hops } = flags;
  if (theme && themeFile) throw wrongUsage('Give --theme or --theme-file, not both.');
  return defined({ theme: themeFile ? await readData(themeFile) : theme, palette, transparent, edges, focus, hops });
}

export function expectName(noun: string, name: string | undefined, names: readonly string[]): void {
  if (name === undefined || names.some((known) => known.toLowerCase() === name.toLowerCase())) return;
  const hint = suggestion(name, names) || ` The ${noun}s are ${names.join(', ')}.`;
  throw wrongUsage(`There is no ${noun} named "${name}".${hint}`);
}

function createRenderers(options: Config, path: string | undefined): Pick<Settings, 'renderer' | 'fences'> {
  const root = path && dirname(path);
  const onError = options.onError === 'throw' ? 'keep' : options.onError;
  try {
    const fences = createFenceRenderer({ ...options, onError, log: false }, { root });
    return { renderer: createRenderer(resolveOptions(options, root)), fences };
  } catch (thrown) {
    throw path ? environmentProblem(`Cannot use ${path}: ${messageOf(thrown)}`) : thrown;
  }
}

/** Later wins: `defaults`, the config file, the flags, and what the subcommand `needs`. */
export async function loadSettings(flags: Flags, defaults: Config = {}, needs: Config = {}): Promise<Settings> {
  if (flags.config && flags['no-config']) throw wrongUsage('Give --config or --no-config, not both.');
  const path = flags['no-config'] ? undefined : (flags.config ?? findConfig(process.cwd()));
  const config = path ? await readConfig(path) : {};
  const options: Config = {
    ...defaults,
    ...config,
    packs: [...(config.packs ?? []), standards],
    ...defined({ onError: flags['on-error'], cache: flags.cache && resolve(flags.cache) }),
    overrides: { ...config.overrides, ...(await lookOf(flags)) },
    ...needs,
  };
  const { renderer, fences } = createRenderers(options, path);
  expectName('theme', flags.theme, renderer.themes);
  expectName('language', flags.language, [...renderer.fences, 'json']);
  const files = [path, flags['theme-file']].filter((file) => file !== undefined);
  const iconReaderFor = (file: string): IconFileReader | undefined =>
    options.readIconFile ?? iconFileReader(path && dirname(path), file);
  return { renderer, fences, iconReaderFor, onError: options.onError ?? 'show', language: flags.language, files };
}
