import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice, Span } from '../../source/span.js';
import { itemsOf, numberOf, type Value } from './values.js';

/** The frames that a declaration belongs to, as ranges with both ends inside. */
export type Frames = readonly (readonly [first: number, last: number])[];

const HINT = 'Write [2], [2, 4], [2-5] or [5-].';

function checked(first: number, last: number, span: Span, report: Reporter): Frames[number] {
  const isWhole = Number.isSafeInteger(first) && (Number.isSafeInteger(last) || last === Infinity);
  if (!isWhole || first < 1) report.fail('bad-frame', 'A frame is a whole number from 1.', span, HINT);
  if (last < first) report.fail('bad-frame', `The frame range ${first}-${last} runs backwards.`, span);
  return [first, last];
}

/** Reads `[2, 4-6, 9-]`, in which a range may also be written `[4, 6]`. */
export function readFrameTag(tag: Slice, report: Reporter): Frames {
  const inside = tag.text.slice(1, -1).replace(/\s+/g, '');
  const parts = inside.replace(/\[(\d+),(?:(\d+)|∞|Infinity)\]/g, '$1-$2').split(',');
  return parts.map((part) => {
    const [, first, last = first] = /^(\d+)(?:-(\d*))?$/.exec(part) ?? [];
    if (!first) report.fail('bad-frame', `${quoted(tag.text)} is not a list of frames.`, tag, HINT);
    return checked(Number(first), last ? Number(last) : Infinity, tag, report);
  });
}

/** Reads the `frames` of a body: a number, or a list of numbers and `[first, last]` pairs. */
export function readFrameValue(value: Value, report: Reporter): Frames {
  return itemsOf(value).map((item) => {
    const [first, last = first] = itemsOf(item);
    return checked(numberOf(first), numberOf(last), item.span, report);
  });
}

export function isInFrame(frames: Frames | undefined, frame: number): boolean {
  return !frames || frames.some(([first, last]) => frame >= first && frame <= last);
}

/** Frame 1 and every frame that is named, in order. */
export function namedFrames(tagged: readonly { readonly frames?: Frames }[]): number[] {
  const named = tagged.flatMap(({ frames = [] }) => frames.flat().filter(Number.isFinite));
  return [...new Set([1, ...named])].sort((a, b) => a - b);
}
