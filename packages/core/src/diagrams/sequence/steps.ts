import type { LifelineEvent, SequenceMessage, SequenceNote, SequenceStep } from '../../model/sequence.js';
import { dividerRow } from './dividers.js';
import { fragmentRow, paddingOf } from './fragments.js';
import { FRAME_PADDING, highlightRow } from './frames.js';
import { CROSS_REACH, type Lifeline } from './lifeline.js';
import { ArrowRow, type End, LoopRow } from './messages.js';
import { noteRow } from './notes.js';
import type { Row, Sheet, Stage } from './row.js';

function isEvent(step: SequenceStep | undefined): step is LifelineEvent {
  return step?.kind === 'activate' || step?.kind === 'deactivate' || step?.kind === 'destroy';
}

function eventsAfter(steps: readonly SequenceStep[], index: number): LifelineEvent[] {
  const events: LifelineEvent[] = [];
  for (let next = steps[index + 1]; isEvent(next); next = steps[index + 1 + events.length]) events.push(next);
  return events;
}

function placeEvent(event: LifelineEvent, lifeline: Lifeline, sheet: Sheet): void {
  const { moment, y, spacing } = sheet;
  if (event.kind === 'activate') {
    lifeline.activate(moment ?? y + spacing, event);
  } else if (event.kind === 'deactivate') {
    const bottom = lifeline.deactivate(moment ?? y + spacing / 4);
    sheet.y = Math.max(y, bottom - spacing / 2);
  } else {
    const at = moment !== undefined && lifeline.lastUse === moment ? moment : y + spacing + CROSS_REACH;
    lifeline.destroy(at);
    sheet.y = Math.max(y, at + CROSS_REACH);
  }
}

/** Measures steps in order, keeping count of the activations that are open at each. */
export class StepMeasurer {
  private readonly byId: ReadonlyMap<string, Lifeline>;
  private readonly levels = new Map<Lifeline, number>();

  constructor(lifelines: readonly Lifeline[]) {
    this.byId = new Map(lifelines.map((lifeline) => [lifeline.plate.participant.id, lifeline]));
  }

  rows(steps: readonly SequenceStep[], stage: Stage): Row[] {
    const inner = { ...stage, inset: stage.inset + FRAME_PADDING };
    return steps.flatMap((step, index) => {
      if (step.kind === 'message') return this.message(step, eventsAfter(steps, index), stage) ?? [];
      if (step.kind === 'note') return this.note(step, stage) ?? [];
      if (step.kind === 'divider') return dividerRow(step, stage) ?? [];
      if (step.kind === 'highlight') return highlightRow(step, this.rows(step.steps, inner), stage) ?? [];
      if (step.kind !== 'fragment') return this.event(step) ?? [];
      const framed = { ...stage, inset: stage.inset + paddingOf(step) };
      const sections = step.sections.map((section) => ({ section, rows: this.rows(section.steps, framed) }));
      return fragmentRow(step, sections, stage) ?? [];
    });
  }

  private levelOf(lifeline: Lifeline): number {
    return this.levels.get(lifeline) ?? 0;
  }

  private message(message: SequenceMessage, events: readonly LifelineEvent[], stage: Stage): Row | undefined {
    const [sender, receiver] = [this.byId.get(message.from), this.byId.get(message.to)];
    if (!sender || !receiver) return undefined;
    const count = (id: string, kind: LifelineEvent['kind']): number =>
      events.filter((event) => event.participant === id && event.kind === kind).length;
    const endAt = (lifeline: Lifeline, id: string): End => {
      const level = this.levelOf(lifeline);
      const after = level + count(id, 'activate') - count(id, 'deactivate');
      return { lifeline, level: Math.max(level, after), destroyed: count(id, 'destroy') > 0 };
    };
    const to = endAt(receiver, message.to);
    if (sender !== receiver) return new ArrowRow(message, endAt(sender, message.from), to, stage);
    return new LoopRow(message, { lifeline: sender, level: this.levelOf(sender), destroyed: false }, to, stage);
  }

  private note(note: SequenceNote, stage: Stage): Row | undefined {
    const named = note.participants.flatMap((id) => this.byId.get(id) ?? []).sort((a, b) => a.index - b.index);
    const [first, last] = [named[0], named.at(-1)];
    return first && last && noteRow(note, [first, last], this.levelOf(last), stage);
  }

  private event(event: LifelineEvent): Row | undefined {
    const lifeline = this.byId.get(event.participant);
    if (!lifeline) return undefined;
    const level = this.levelOf(lifeline);
    this.levels.set(lifeline, { activate: level + 1, deactivate: Math.max(0, level - 1), destroy: 0 }[event.kind]);
    return { place: (sheet: Sheet): void => placeEvent(event, lifeline, sheet) };
  }
}
