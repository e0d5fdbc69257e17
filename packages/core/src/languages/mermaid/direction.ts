import type { Direction } from '../../model/base.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';

const DIRECTIONS = new Map<string, Direction>([
  ['TB', 'TB'],
  ['TD', 'TB'],
  ['V', 'TB'],
  ['BR', 'TB'],
  ['BT', 'BT'],
  ['^', 'BT'],
  ['LR', 'LR'],
  ['>', 'LR'],
  ['RL', 'RL'],
  ['<', 'RL'],
]);

export function readDirection(word: Slice, report: Reporter): Direction {
  const direction = DIRECTIONS.get(word.text.toUpperCase());
  return (
    direction ?? report.fail('syntax', `${quoted(word.text)} is not a direction.`, word, 'Use TB, TD, BT, LR or RL.')
  );
}
