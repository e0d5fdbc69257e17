import { type Label, labelText } from '../model/label.js';

/** A screen reader gets this many entries of any one list, and then a count of the rest. */
const MAX_ENTRIES = 60;
const LONGEST_MENTION = 300;

/** A label's text where it is repeated for many items, as a name. A long one is cut: it stands whole in the picture. */
export function mention(label: Label = []): string {
  const start = label
    .slice(0, LONGEST_MENTION)
    .map((inline) =>
      inline.kind === 'text' ? { ...inline, text: inline.text.slice(0, LONGEST_MENTION + 1) } : inline,
    );
  const text = labelText(start);
  if (text.length <= LONGEST_MENTION && start.length === label.length) return text;
  return `${text.slice(0, LONGEST_MENTION).replace(/\p{Cs}$/u, '')}…`;
}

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
