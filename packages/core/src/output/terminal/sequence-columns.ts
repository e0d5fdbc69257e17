import { joinLabels, plainLabel } from '../../model/label.js';
import { gathered } from '../../model/participants.js';
import type {
  Participant,
  SequenceDiagram,
  SequenceMessage,
  SequenceNote,
  SequenceStep,
} from '../../model/sequence.js';
import { type Card, cardOf } from './cards.js';
import type { Charset } from './charset.js';
import { INKS } from './ink.js';
import { type Block, letter, padded } from './lettering.js';

export interface Column {
  readonly participant: Participant;
  readonly card: Card;
  readonly index: number;
  /** The place of its lifeline. */
  x: number;
}

const WRAP = { message: 44, note: 36 };
/** From a lifeline to the far side of a loop, and to a note beside it. */
export const LOOP_REACH = 4;
export const NOTE_GAP = 2;
/** From a card to the frame of its group. */
export const GROUP_PADDING = 2;

export function messageText({ number, label }: SequenceMessage): Block {
  return letter(joinLabels([plainLabel(number ? `${number}.` : ''), label], ' '), WRAP.message);
}

export function noteText({ label }: SequenceNote): Block {
  return letter(label, WRAP.note);
}

export function groupTitle({ groups }: SequenceDiagram, id: string | undefined): Block {
  return padded(letter(groups.find((group) => group.id === id)?.label, WRAP.message, INKS.bold));
}

export function everyStep(steps: readonly SequenceStep[]): SequenceStep[] {
  return steps.flatMap((step) => {
    if (step.kind === 'fragment') return step.sections.flatMap((section) => everyStep(section.steps));
    return step.kind === 'highlight' ? everyStep(step.steps) : [step];
  });
}

/** Sets the lifelines as near to each other as their cards, messages and notes allow. */
export function placeColumns(diagram: SequenceDiagram, charset: Charset): Map<string, Column> {
  const columns = gathered(diagram.participants).map((participant, index): Column => {
    const { id, label, detail, icon, style, hue, shape, figure } = participant;
    return {
      participant,
      index,
      x: 0,
      card: cardOf({ id, label, detail, icon, style, hue, shape: figure ? 'rounded' : shape }, charset),
    };
  });
  const byId = new Map(columns.map((column) => [column.participant.id, column]));
  const needs = columns.map((): { from: number; cells: number }[] => []);
  const keepApart = (from: number, to: number, cells: number): void =>
    void (from >= 0 && needs[to]?.push({ from, cells }));

  let groupStart = 0;
  columns.forEach(({ card, participant: { parent } }, index) => {
    const next = columns[index + 1];
    if (!next) return;
    const parts = parent !== next.participant.parent;
    const frames = parts ? Number(parent !== undefined) + Number(next.participant.parent !== undefined) : 0;
    const clearance = (next.card.width >> 1) + 3 + frames * GROUP_PADDING;
    keepApart(index, index + 1, (card.width >> 1) + clearance);
    if (parts)
      keepApart(
        groupStart,
        index + 1,
        groupTitle(diagram, parent).width - ((columns[groupStart]?.card.width ?? 0) >> 1) + clearance + 1,
      );
    if (parts) groupStart = index + 1;
  });
  for (const step of everyStep(diagram.steps)) {
    if (step.kind !== 'message' && step.kind !== 'note') continue;
    const ids = step.kind === 'note' ? step.participants : [step.from, step.to];
    const indexes = ids.map((id) => byId.get(id)?.index ?? 0).sort((a, b) => a - b);
    const [first = 0, last = first] = [indexes[0], indexes.at(-1)];
    if (step.kind === 'message') {
      const { width } = messageText(step);
      const card = step.creates ? (byId.get(step.to)?.card.width ?? 0) >> 1 : 0;
      keepApart(first, first === last ? last + 1 : last, width + card + (first === last ? LOOP_REACH + 4 : 5));
      continue;
    }
    const width = noteText(step).width + 4;
    const beside = step.placement === 'over' ? (first === last ? (width >> 1) + 2 : 4) : width + 2 * NOTE_GAP - 1;
    if (step.placement !== 'right') keepApart(first - 1, first, beside);
    if (step.placement !== 'left') keepApart(last, last + 1, beside);
    if (step.placement === 'over' && first < last) keepApart(first, last, width - 5);
  }
  for (const column of columns) {
    for (const { from, cells } of needs[column.index] ?? [])
      column.x = Math.max(column.x, (columns[from]?.x ?? 0) + cells);
  }
  return byId;
}
