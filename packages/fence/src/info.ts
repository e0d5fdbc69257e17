/** One `key`, `key=value` or `key="value"` after a fence's name. */
export interface MetaEntry {
  readonly key: string;
  readonly value: string | undefined;
  /** The entry as it was typed. */
  readonly text: string;
}

const NAME = /^\s*(?:\{\s*\.?)?([^\s{},]*)/;
/**
 * Markdown parsers turn `\"` into `"` before a plugin sees it, so a value ends at the last quote before the next `=`.
 * One that is never closed runs to the end of the line.
 */
const ENTRY = /([^\s{},=]+)(?:=(?:"(.*?)(?:"(?=[^"=]*(?:=|$))|$)|'([^']*)'?|([^\s{}]*)))?/g;

/** The name in an info string such as `Mermaid`, `{mermaid}` or `{.mermaid width=300}`, in lower case. */
export function fenceName(info: string): string {
  return (NAME.exec(info)?.[1] ?? '').toLowerCase();
}

/** What follows the name in an info string. Braces and commas between entries mean nothing. */
export function metaEntries(info: string): MetaEntry[] {
  return Array.from(info.replace(NAME, '').matchAll(ENTRY), ([text, key = '', doubled, single, bare]) => ({
    key: key.toLowerCase(),
    value: doubled?.replace(/\\(["\\])/g, '$1') ?? single ?? bare?.replace(/,$/, ''),
    text,
  }));
}
