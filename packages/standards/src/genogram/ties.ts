import type { TieStyle } from '../marks/tie.js';

const STYLES = {
  normal: { meaning: 'Ordinary', strands: 1, hue: 'blue' },
  harmony: { meaning: 'Harmonious', strands: 1, hue: 'green' },
  friendship: { meaning: 'Friendship', strands: 2, hue: 'blue' },
  love: { meaning: 'Love', strands: 2, hue: 'pink' },
  close: { meaning: 'Close', strands: 2, hue: 'green' },
  fused: { meaning: 'Fused', strands: 3, hue: 'purple' },
  distant: { meaning: 'Distant', strands: 1, dashed: true, hue: 'blue' },
  cutoff: { meaning: 'Cut off', strands: 1, cut: true, hue: 'red' },
  hostile: { meaning: 'Hostile', strands: 0, zigzag: true, hue: 'red' },
  conflict: { meaning: 'Conflict', strands: 0, zigzag: true, hue: 'orange' },
  'distant-hostile': { meaning: 'Distant and hostile', strands: 0, zigzag: true, dashed: true, hue: 'red' },
  'close-hostile': { meaning: 'Close and hostile', strands: 2, zigzag: true, hue: 'red' },
  'fused-hostile': { meaning: 'Fused and hostile', strands: 3, zigzag: true, hue: 'red' },
  focused: { meaning: 'Focused on', strands: 1, hue: 'teal' },
  controlling: { meaning: 'Controlling', strands: 1, hatched: true, hue: 'orange' },
  neglect: { meaning: 'Neglect', strands: 1, dashed: true, hue: 'red' },
  abuse: { meaning: 'Abuse', strands: 0, zigzag: true, hue: 'brown' },
  'physical-abuse': { meaning: 'Physical abuse', strands: 0, zigzag: true, hatched: true, hue: 'brown' },
  'emotional-abuse': { meaning: 'Emotional abuse', strands: 0, zigzag: true, dashed: true, hue: 'brown' },
  'sexual-abuse': { meaning: 'Sexual abuse', strands: 2, zigzag: true, hue: 'brown' },
} as const;

export type TieKind = keyof typeof STYLES;

/** The emotional ties, by the word between their dashes. */
export const TIES: Readonly<Record<TieKind, TieStyle>> = STYLES;

/** Whether one person does it to the other, so that it has an arrowhead even when none is written. */
export function isDirected(kind: TieKind): boolean {
  return /abuse|neglect|focused|controlling/.test(kind);
}
