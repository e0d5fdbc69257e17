/** A screen reader gets this many entries of any one list, and then a count of the rest. */
const MAX_ENTRIES = 60;

/** "1 node", "3 nodes". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** An opening sentence followed by the entries of a diagram, each as a sentence. */
export function readOut(opening: string, entries: readonly string[]): string {
  const rest = entries.length - MAX_ENTRIES;
  const sentences = [opening, ...entries.slice(0, MAX_ENTRIES), ...(rest > 0 ? [`And ${rest} more`] : [])];
  return sentences
    .filter(Boolean)
    .map((sentence) => (/[.!?。]$/.test(sentence) ? sentence : `${sentence}.`))
    .join(' ');
}
