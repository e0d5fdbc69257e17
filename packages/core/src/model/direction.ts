import type { Direction } from './base.js';

export function isHorizontal(direction: Direction): boolean {
  return direction === 'LR' || direction === 'RL';
}
