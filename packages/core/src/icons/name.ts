/** An icon's name taken apart. A bare name has no prefix. */
export interface IconName {
  readonly prefix?: string;
  readonly name: string;
}

/** The Iconify packs that may hold each Font Awesome style, newest first. */
function awesome(...styles: readonly string[]): string[] {
  return [...styles.flatMap((style) => [`fa7-${style}`, `fa6-${style}`, `fa-${style}`]), 'fa'];
}

const AWESOME_PACKS: ReadonlyMap<string, readonly string[]> = new Map([
  ['fa', awesome('solid', 'regular', 'brands')],
  ['fas', awesome('solid')],
  ['fab', awesome('brands')],
  ...['far', 'fal', 'fad', 'fak'].map((prefix) => [prefix, awesome('regular', 'solid')] as const),
]);

/** Reads `pack:name`, `pack:variant:name`, the same with slashes, CSS classes as in `fa fa-user`, or a bare name. */
export function readIconName(written: string): IconName {
  const parts = written
    .trim()
    .toLowerCase()
    .replace(/^icon:(?=.*:)/, '')
    .split(/[:/\s]+/);
  const [first = '', variant] = parts;
  const last = parts.at(-1) ?? '';
  if (parts.length === 1) return last.startsWith('fa-') ? { prefix: 'fa', name: last.slice(3) } : { name: last };
  const isClass = AWESOME_PACKS.has(first) || /\s/.test(written.trim());
  const name = isClass ? last.replace(/^(?:fa|mdi)-/, '') : last;
  return { prefix: first, name: parts.length > 2 && variant !== 'outline' && !isClass ? `${name}-${variant}` : name };
}

/** The packs to look in for a prefix, in order. */
export function packsFor(prefix: string | undefined): readonly string[] {
  if (prefix === undefined) return ['builtin', 'tabler'];
  return [...new Set([prefix, ...(AWESOME_PACKS.get(prefix) ?? [])])];
}

/** Whether Tabler stands in for this pack as a matter of course, with no warning. */
export function isMapped(prefix: string): boolean {
  return AWESOME_PACKS.has(prefix) || /^(?:fa\d?-|heroicons)/.test(prefix);
}
