import { group } from 'd3-array';
import type { Participant } from './sequence.js';

/** The participants in order, with the members of each group gathered at the first of them. */
export function gathered(participants: readonly Participant[]): Participant[] {
  return [...group(participants, (participant) => participant.parent ?? participant).values()].flat();
}
