import type { IconLoader, IconPack, RendererOptions, ThemeOption } from '@inkfence/core';
import { findPack, installedPacks } from './icon-packs.js';
import { fromFolder, readJson } from './node.js';

type IconSource = IconPack | IconLoader | string;

/** The core's options, where in Node a theme may also be the path of a `.json` file. */
export interface FileOptions extends Omit<RendererOptions, 'icons'> {
  /**
   * Icon packs: Iconify data, a function that loads it by prefix or, in Node, the path of a `.json` file or the name
   * of an `@iconify-json/*` package. An installed package is found without being named; naming it makes its absence an error.
   */
  readonly icons?: IconSource | readonly IconSource[];
}

function isJsonPath(value: unknown): value is string {
  return typeof value === 'string' && /\.json$/i.test(value);
}

function resolveTheme(theme: ThemeOption, folder: string | undefined): ThemeOption {
  const read = <Given>(value: Given): Given =>
    isJsonPath(value) ? (readJson(fromFolder(folder, value)) as Given) : value;
  const isPair = typeof theme === 'object' && theme !== null && 'light' in theme;
  return isPair ? { ...theme, light: read(theme.light), dark: read(theme.dark) } : read(theme);
}

function resolveIcons(source: IconSource, folder: string | undefined): (IconPack | IconLoader)[] {
  if (typeof source !== 'string') return [source];
  if (/\.json$/i.test(source)) return [readJson(fromFolder(folder, source)) as IconPack];
  const prefix = source.replace(/^@iconify-json\//, '');
  if (['builtin', 'tabler'].includes(prefix) || findPack(prefix, folder)) return [];
  throw new Error(`Inkfence cannot find the icon pack "${prefix}". Install it: npm install @iconify-json/${prefix}`);
}

/** Options for `createRenderer`, with the files and packages that they name found from `folder`. */
export function resolveOptions(options: FileOptions, folder?: string): RendererOptions {
  const { theme, themes, overrides, icons = [] } = options;
  const named = Object.entries(themes ?? {}).map(([name, value]) => [name, resolveTheme(value, folder)]);
  return {
    ...options,
    theme: theme && resolveTheme(theme, folder),
    themes: themes && Object.fromEntries(named),
    overrides: overrides?.theme ? { ...overrides, theme: resolveTheme(overrides.theme, folder) } : overrides,
    icons: [...[icons].flat().flatMap((source) => resolveIcons(source, folder)), installedPacks(folder)],
  };
}
