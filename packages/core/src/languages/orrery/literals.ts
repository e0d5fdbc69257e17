import type { Notices } from '../../source/notices.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import { readColor } from '../styling/color.js';
import type { Attributes, Field } from './schema.js';
import type { Value } from './values.js';

export const DASHES: ReadonlyMap<string, readonly number[]> = new Map([
  ['solid', []],
  ['dashed', [6, 4]],
  ['dotted', [2, 3]],
]);
const LONGEST_DASH = 1000;
const MOST_DASHES = 32;
const LONGEST_FAMILY = 200;
const MONOSPACE = /mono|courier|consolas|menlo|monaco|\bcode\b/i;

/** `"a", "b" or "c"`. */
export function oneOf(choices: readonly string[]): string {
  return `${choices.slice(0, -1).map(quoted).join(', ')} or ${quoted(choices.at(-1) ?? '')}`;
}

export function isMonospace(family: Slice | undefined): boolean {
  return family !== undefined && MONOSPACE.test(family.text.slice(0, LONGEST_FAMILY));
}

export function refuseValue(key: string, wanted: string, value: Value, report: Reporter): undefined {
  const name = value.kind === 'list' ? value.type : undefined;
  const found = name ? `the name ${quoted(name.text)}` : `a ${value.kind}`;
  const hint = name && wanted === 'a string' ? 'Put it in double quotes.' : undefined;
  report.error('bad-value', `Expected ${wanted} for ${quoted(key)}, but found ${found}.`, value, hint);
  return undefined;
}

function readDash(value: Slice, report: Reporter): readonly number[] | undefined {
  const lengths = DASHES.get(value.text) ?? value.text.split(',').map((part) => (part.trim() ? Number(part) : -1));
  if (lengths.length <= MOST_DASHES && lengths.every((length) => length >= 0 && length <= LONGEST_DASH)) return lengths;
  const hint = didYouMean(value.text, DASHES.keys()) ?? 'Use "solid", "dashed", "dotted", or lengths such as "5,3".';
  report.error('bad-value', `${quoted(value.text)} is not a line style.`, value, hint);
  return undefined;
}

function readFloat(key: string, value: Slice, least: number, most: number, report: Reporter): number {
  const asked = Number(value.text);
  const kept = Math.min(Math.max(asked, least), most);
  if (kept !== asked) {
    report.warn('bad-value', `${quoted(key)} is drawn from ${least} to ${most}; ${kept} is used.`, value);
  }
  return kept;
}

function readChoice(
  key: string,
  value: Slice,
  field: Field & { takes: 'choice' },
  notices: Notices,
): Slice | undefined {
  const { choices, drawn } = field;
  if (!choices.includes(value.text)) {
    const message = `${quoted(key)} must be ${oneOf(choices)}, not ${quoted(value.text)}.`;
    notices.report.error('bad-value', message, value, didYouMean(value.text, choices));
    return undefined;
  }
  if (drawn && drawn !== value.text) {
    notices.noEffect(`${quoted(key)} has no effect: the ends and corners of lines are the theme's.`, value);
  }
  return value;
}

/** Checks a string or a float against its field. Gives nothing for one that it has reported. */
export function readLiteral(key: string, field: Field, value: Value, notices: Notices): Attributes[keyof Attributes] {
  const { report } = notices;
  const wanted = field.takes === 'float' ? 'float' : 'string';
  if (value.kind !== wanted) return refuseValue(key, `a ${wanted}`, value, report);
  switch (field.takes) {
    case 'float':
      return readFloat(key, value, field.least, field.most, report);
    case 'color':
      return readColor(value.text, value, report);
    case 'dash':
      return readDash(value, report);
    case 'choice':
      return readChoice(key, value, field, notices);
    default:
      if (!isMonospace(value)) {
        notices.noEffect(
          `The font ${quoted(value.text)} is not used: text is in the theme's font, or monospace.`,
          value,
        );
      }
      return value;
  }
}
