import { closest } from '../source/suggest.js';
import { IconLibrary, namesIn } from './library.js';
import type { IconSources } from './pack.js';
import { standInTable } from './stand-ins.js';

/** Icons whose names hold every word of the query, as `pack:name`, best first. `pack:words` searches one pack. */
export function searchIcons(query: string, sources: IconSources | undefined): string[] {
  const library = new IconLibrary(sources, (message) => {
    throw new TypeError(message);
  });
  const [, prefix, text = ''] = /^(?:([^:]*):)?(.*)$/s.exec(query.trim().toLowerCase()) ?? [];
  const words = text.split(/[\s-]+/).filter(Boolean);
  const phrase = words.join('-');
  const synonym = standInTable().get(phrase);
  const icons = (prefix ? [prefix] : library.prefixes).flatMap((pack) =>
    [library.pack(pack) ?? []]
      .flat()
      .flatMap(namesIn)
      .map((name) => ({ pack, name })),
  );

  const rank = (name: string): number => {
    if (name === phrase || name === synonym) return name === phrase ? 0 : 1;
    if (name.startsWith(`${phrase}-`)) return 2;
    return words.every((word) => `-${name}-`.includes(`-${word}-`)) ? 3 : 4;
  };
  const matches = icons.filter(({ name }) => name === synonym || words.every((word) => name.includes(word)));
  const near = matches.length ? undefined : closest(phrase, new Set(icons.map(({ name }) => name)));
  const found = near ? icons.filter(({ name }) => name === near) : matches;
  return found.sort((a, b) => rank(a.name) - rank(b.name)).map(({ pack, name }) => `${pack}:${name}`);
}
