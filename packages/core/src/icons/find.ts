import type { CustomIcon } from '../model/custom-icon.js';
import { quoted, type Reporter } from '../source/reporter.js';
import { closest } from '../source/suggest.js';
import { type Artwork, artworkOf } from './artwork.js';
import { customArtwork } from './custom.js';
import { IconLibrary, namesIn } from './library.js';
import { likenessesOf } from './likenesses.js';
import { type IconName, isMapped, packsFor, readIconName } from './name.js';
import type { IconFileReader, IconSources } from './pack.js';
import { standInsFor, standInTable } from './stand-ins.js';

interface Finding {
  readonly artwork?: Artwork;
  readonly warning?: { readonly code: string; readonly message: string; readonly hint?: string };
}

/** A suggestion compares thousands of names, so only the first few unknown icons get one. */
const MAX_SUGGESTIONS = 10;

function firstIn(library: IconLibrary, prefixes: readonly string[], names: readonly string[]): Artwork | undefined {
  for (const prefix of prefixes) {
    const pack = library.pack(prefix);
    for (const name of names) {
      const artwork = pack && artworkOf(pack, name);
      if (artwork) return artwork;
    }
  }
  return undefined;
}

function installHint(library: IconLibrary, prefix: string): string {
  const near = closest(prefix, [...library.prefixes, 'heroicons']);
  if (near && near !== prefix) return `Did you mean the pack "${near}"?`;
  return `Install @iconify-json/${packsFor(prefix)[1] ?? prefix}, or pass the pack as the "icons" option.`;
}

function suggestion(library: IconLibrary, { prefix, name }: IconName): string | undefined {
  const packs = packsFor(prefix).flatMap((candidate) => library.pack(candidate) ?? []);
  const isAbsent = prefix !== undefined && !packs.length;
  if (isAbsent && !isMapped(prefix)) return installHint(library, prefix);
  const tabler = (): string[] => [library.pack('tabler') ?? []].flat().flatMap(namesIn);
  const near = closest(name, isAbsent ? [...standInTable().keys(), ...tabler()] : packs.flatMap(namesIn));
  if (near) return `Did you mean "${prefix ? `${prefix}:` : ''}${near}"?`;
  return isAbsent ? installHint(library, prefix) : undefined;
}

function found(written: string, artwork: Artwork): Finding {
  if (!artwork.removed.length) return { artwork };
  const message = `The icon ${quoted(written)} is drawn without its ${quoted(artwork.removed.join(', '))}.`;
  return { artwork, warning: { code: 'unsafe-icon', message, hint: 'Only static shapes and paints are kept.' } };
}

function findCustom(icon: CustomIcon, readFile: IconFileReader | undefined): Finding {
  const result = customArtwork(icon, readFile);
  if ('nodes' in result) return found(icon.name, result);
  const message = `The icon ${quoted(icon.name)} ${result.reason.replace(/\.$/, '')}; a placeholder is drawn.`;
  return { warning: { code: 'unknown-icon', message, hint: result.hint } };
}

/** Finds the icons of one diagram, and warns wherever one is not drawn as it was asked for. */
export function iconFinder(
  sources: IconSources | undefined,
  report: Reporter,
  readFile?: IconFileReader,
): (icon: CustomIcon) => Artwork | undefined {
  const library = new IconLibrary(sources, (message) => report.warn('bad-icon-pack', message));
  const findings = new Map<string, Finding>();
  let unknown = 0;

  function find(written: string): Finding {
    const { prefix, name } = readIconName(written);
    const packs = packsFor(prefix);
    const artwork = firstIn(library, packs, [name]);
    if (artwork) return found(written, artwork);

    const mayStandIn = !prefix || isMapped(prefix) || !packs.some((candidate) => library.pack(candidate));
    const isBrand = /^(?:fab|logos|devicon|simple-icons)$|-brands$/.test(prefix ?? '');
    let standIn = mayStandIn ? firstIn(library, ['tabler'], standInsFor(name, isBrand)) : undefined;
    if (standIn && (!prefix || isMapped(prefix))) return { artwork: standIn };
    const isAbsent = prefix !== undefined && mayStandIn && !isMapped(prefix);
    if (isAbsent) standIn ??= firstIn(library, ['tabler'], likenessesOf(prefix, name));
    const hint = unknown++ < MAX_SUGGESTIONS ? suggestion(library, { prefix, name }) : undefined;
    const message = standIn
      ? `The pack of the icon ${quoted(written)} is absent; a Tabler icon stands in for it.`
      : `There is no icon named ${quoted(written)}; a placeholder is drawn.`;
    return { artwork: standIn, warning: { code: 'unknown-icon', message, hint } };
  }

  return (icon) => {
    const { name, span, source, tinted, round } = icon;
    const key = source === undefined ? name : JSON.stringify([name, tinted, round]);
    const finding = findings.get(key) ?? (source === undefined ? find(name) : findCustom(icon, readFile));
    findings.set(key, finding);
    const { artwork, warning } = finding;
    if (warning) report.warn(warning.code, warning.message, span, warning.hint);
    return artwork;
  };
}
