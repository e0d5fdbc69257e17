import { quoted, type Reporter } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import { choiceHint } from '../../../source/suggest.js';

export interface Field {
  readonly keyword: string;
  readonly caption: string;
  /** The values that it may have; any text when absent. */
  readonly values?: readonly string[];
}

export const REQUIREMENT_FIELDS: readonly Field[] = [
  { keyword: 'id', caption: 'ID' },
  { keyword: 'text', caption: 'Text' },
  { keyword: 'risk', caption: 'Risk', values: ['Low', 'Medium', 'High'] },
  { keyword: 'verifyMethod', caption: 'Verification', values: ['Analysis', 'Inspection', 'Test', 'Demonstration'] },
];

export const ELEMENT_FIELDS: readonly Field[] = [
  { keyword: 'type', caption: 'Type' },
  { keyword: 'docRef', caption: 'Doc Ref' },
];

export const TYPES = [
  'requirement',
  'functionalRequirement',
  'interfaceRequirement',
  'performanceRequirement',
  'physicalRequirement',
  'designConstraint',
  'element',
];

export const RELATIONSHIPS = ['contains', 'copies', 'derives', 'satisfies', 'verifies', 'refines', 'traces'];

/** The one of `words` that was written, in any letter case. */
export function oneOf(words: readonly string[], written: Slice, what: string, report: Reporter): string {
  const found = words.find((word) => word.toLowerCase() === written.text.toLowerCase());
  if (found) return found;
  const hint = choiceHint(written.text, words);
  return report.fail('syntax', `${quoted(written.text)} is not ${what}.`, written, hint);
}
