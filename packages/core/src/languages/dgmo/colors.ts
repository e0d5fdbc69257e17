import type { NamedHue } from '../../model/hue.js';
import { parseColor } from '../../source/color-syntax.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { part } from './text.js';

const HUES: ReadonlyMap<string, NamedHue> = new Map([
  ['blue', 'blue'],
  ['orange', 'orange'],
  ['green', 'green'],
  ['purple', 'purple'],
  ['teal', 'teal'],
  ['red', 'red'],
  ['yellow', 'yellow'],
  ['cyan', 'cyan'],
  ['gray', 'gray'],
  ['black', 'black'],
  ['white', 'white'],
]);

/** A name and the colour that was written after it. */
export interface Colored {
  readonly name: Slice;
  readonly hue?: NamedHue;
}

/** The colour for the entry at `index` of a list whose author gave it none. */
export function spareHue(index: number): NamedHue {
  return [...HUES.values()][index % 8] ?? 'gray';
}

/** One of the eleven colours; nothing, with a warning, for any other word. */
export function readHue(word: Slice, report: Reporter): NamedHue | undefined {
  const hue = HUES.get(word.text.toLowerCase());
  if (hue) return hue;
  const hint = didYouMean(word.text, HUES.keys()) ?? `The colours are ${[...HUES.keys()].join(', ')}.`;
  report.warn('bad-color', `${quoted(word.text)} is not one of DGMO's colours; it is ignored.`, word, hint);
  return undefined;
}

/**
 * Takes `(red)` off the end of a name. Other words in brackets stay in the name, as in `charge(amount)` and
 * `Medal (gold)`, unless they can only be meant as a colour or the caller says that they `must` be one.
 */
export function takeColor(written: Slice, report: Reporter, must = false): Colored {
  const { text } = written;
  const open = text.endsWith(')') ? text.lastIndexOf('(') : -1;
  if (open < 0) return { name: written };
  const word = part(written, open + 1, text.length - 1);
  const isAttached = /\S/.test(text.charAt(open - 1));
  const isForeign =
    /^#[\da-f]{6}$/i.test(word.text) || (isAttached && /^[a-z]+$/.test(word.text) && parseColor(word.text));
  if (!must && !isForeign && !HUES.has(word.text)) return { name: written };
  return { name: part(written, 0, open), hue: readHue(word, report) };
}
