import { quoted } from '../../source/reporter.js';
import type { OptionForms } from './options.js';
import type { DgmoReader } from './reader.js';

export const DIRECTION_OPTIONS: OptionForms = {
  direction: 'value',
  'direction-lr': 'toggle',
  'direction-tb': 'toggle',
};

/** `direction-lr`, `direction-tb` or `direction LR`. */
export function directionOf({ options, report }: DgmoReader, usual: 'TB' | 'LR'): 'TB' | 'LR' {
  const option = options.last(...Object.keys(DIRECTION_OPTIONS));
  if (!option) return usual;
  if (option.name !== 'direction') return (option.name === 'direction-lr') === option.on ? 'LR' : 'TB';
  const word = option.value.text.toUpperCase();
  if (word === 'LR' || word === 'TB') return word;
  report.warn('bad-option', `${quoted(option.value.text)} is not a direction.`, option.value, 'Write LR or TB.');
  return usual;
}
