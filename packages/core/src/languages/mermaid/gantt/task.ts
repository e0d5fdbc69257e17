import type { Reporter } from '../../../source/reporter.js';
import { type Slice, splitSlice, subSlice, trimSlice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';

const TAGS = ['active', 'done', 'crit', 'milestone', 'vert'] as const;

export type Tag = (typeof TAGS)[number];

/** A task's line, taken apart. Its times are still text. */
export interface WrittenTask {
  readonly name: Slice;
  readonly tags: ReadonlySet<Tag>;
  readonly id?: Slice;
  readonly start?: Slice;
  readonly end: Slice;
}

/** The last colon with a space beside it, so that a name may hold colons; failing that, the first. */
function separatorIn(text: string): number {
  const data = text.replace(/\s#.*/, '');
  return [...data.matchAll(/(?<=\s):|:(?=\s)/g)].at(-1)?.index ?? text.indexOf(':');
}

/** `Name : tags, id, start, end`, where all but the name and the end may be left out. */
export function readTask(line: Slice, report: Reporter): WrittenTask {
  const colon = separatorIn(line.text);
  const example = 'Write a task as "Name : 2030-01-31, 5d".';
  if (colon < 0)
    report.fail('syntax', 'Expected a setting, a section, or a task with ":" after its name.', line, example);
  const data = subSlice(line, colon + 1);
  const tags = new Set<Tag>();
  const items = splitSlice(subSlice(data, 0, `${data.text};`.search(/[#;]/)), ',')
    .map(trimSlice)
    .filter(({ text }, index, all) => {
      // With a start and an end after it, a tag's word that was already given is the id.
      const tag = TAGS.find((known) => known === text && !(tags.has(known) && index === all.length - 3));
      if (tag) tags.add(tag);
      return text && !tag;
    });
  const [end, start, id, extra] = items.reverse();
  if (extra) {
    const hint = didYouMean(extra.text, TAGS) ?? `The tags are ${TAGS.join(', ')}.`;
    report.fail('syntax', 'A task has at most an id, a start and an end after its tags.', extra, hint);
  }
  return { name: subSlice(line, 0, colon), tags, id, start, end: end ?? subSlice(data, data.text.length) };
}
