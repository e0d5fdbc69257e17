import { isRecord } from '../source/settings.js';
import { BUILT_IN_ICONS } from './built-in.js';
import { loadTabler } from './load-tabler.cjs';
import type { IconLoader, IconPack, IconSources } from './pack.js';

/** Loaders may turn a prefix into a path or a package name, so they are given nothing else. */
const PREFIX = /^[a-z\d][a-z\d-]{0,63}$/;
const OWN_PACKS = new Map<string, () => IconPack>([
  ['builtin', () => BUILT_IN_ICONS],
  ['tabler', loadTabler],
]);

function isPack(value: unknown): value is IconPack {
  return isRecord(value) && typeof value.prefix === 'string' && isRecord(value.icons);
}

export function namesIn(pack: IconPack): string[] {
  return [...Object.keys(pack.icons), ...Object.keys(pack.aliases ?? {})];
}

/** The caller's packs and ours, each loaded when it is first asked for. */
export class IconLibrary {
  private readonly sources: readonly (IconPack | IconLoader)[];
  private readonly packs = new Map<string, IconPack | undefined>();

  constructor(
    sources: IconSources | undefined,
    private readonly complain: (message: string) => void,
  ) {
    const given = [sources ?? []].flat();
    this.sources = given.filter((source) => typeof source === 'function' || isPack(source));
    if (this.sources.length < given.length) complain('An icon pack must be Iconify data, with a "prefix" and "icons".');
  }

  /** The prefixes that are known without asking a loader. */
  get prefixes(): string[] {
    return [...new Set([...this.sources.filter(isPack).map(({ prefix }) => prefix), ...OWN_PACKS.keys()])];
  }

  pack(prefix: string): IconPack | undefined {
    if (!this.packs.has(prefix)) this.packs.set(prefix, PREFIX.test(prefix) ? this.load(prefix) : undefined);
    return this.packs.get(prefix);
  }

  private load(prefix: string): IconPack | undefined {
    const own = OWN_PACKS.get(prefix);
    try {
      for (const source of this.sources) {
        if (typeof source !== 'function' && source.prefix === prefix) return source;
        const loaded = typeof source === 'function' && !own ? source(prefix) : undefined;
        if (isPack(loaded)) return loaded;
        if (loaded) this.complain(`What was loaded for the icon pack "${prefix}" is not Iconify data.`);
      }
      return own?.();
    } catch (thrown) {
      this.complain(
        `The icon pack "${prefix}" could not be loaded: ${thrown instanceof Error ? thrown.message : thrown}`,
      );
      return undefined;
    }
  }
}
