import { present } from '../../model/fields.js';
import type { LifelineEvent, Participant, SequenceDiagram, SequenceStep } from '../../model/sequence.js';
import { type Connection, descendants, type Field, idOf, lineage } from './board.js';
import { asItRuns, lineOf } from './connections.js';
import { labelOf } from './labels.js';
import { decorationOf, iconOf, surfaceOf } from './looks.js';
import { Properties, type Reading } from './properties.js';
import { outlineOf } from './shapes.js';

/** Steps at one place in the source, and the map that they were written in. */
interface Entry {
  readonly at: number;
  readonly scope?: Field;
  readonly steps: readonly SequenceStep[];
}

/**
 * D2 has no words for the parts of a sequence diagram. A shape in it is an actor, unless messages or notes are
 * written inside it, which makes it a group. A shape inside an actor is a span if it is connected, else a note.
 */
class SequenceReader {
  private readonly groups = new Set<Field>();
  /** The shapes that a message touches, and those that hold them. */
  private readonly connected = new Set<Field>();

  constructor(
    private readonly root: Field,
    private readonly messages: readonly Connection[],
    private readonly reading: Reading,
  ) {}

  read(): SequenceDiagram {
    const { root, messages, groups, connected } = this;
    for (const { from, to } of messages)
      for (const field of [...this.pathTo(from), ...this.pathTo(to)]) connected.add(field);
    const inside = descendants(root);
    const noteScopes = inside.filter((field) => !lineage(field).some((holder) => holder === field.scope));
    for (const { scope } of [...messages, ...noteScopes]) {
      const path = this.pathTo(scope);
      if (!path.some((field) => connected.has(field))) for (const field of path) groups.add(field);
    }
    const notes = inside.filter((field) => field.parent !== root && !groups.has(field) && !connected.has(field));
    const actors = [...root.shapes.values()].filter((field) => !groups.has(field));
    const entries = [...this.messageEntries(), ...notes.flatMap((note) => this.noteEntry(note, actors))];
    return {
      kind: 'sequence',
      type: 'd2',
      participants: actors.map((actor) => this.participantOf(actor)),
      groups: [],
      steps: this.nest(entries.sort((a, b) => a.at - b.at)),
    };
  }

  /** From the shape that stands in the diagram itself down to `field`. */
  private pathTo(field: Field | undefined): Field[] {
    const path = lineage(field);
    return path.slice(0, Math.max(0, path.indexOf(this.root))).reverse();
  }

  private actorOf(field: Field): string {
    return idOf(this.pathTo(field)[0] ?? field);
  }

  private participantOf(actor: Field): Participant {
    const properties = new Properties(actor, this.reading);
    const shape = outlineOf(properties);
    const participant = present<Participant>({
      id: idOf(actor),
      label: labelOf(properties),
      ...(shape === 'person' ? { figure: 'actor' } : { shape }),
      icon: iconOf(properties),
      ...decorationOf(properties, surfaceOf(properties)),
    });
    properties.finish('an actor');
    return participant;
  }

  private spanEvent(kind: LifelineEvent['kind'], span: Field): LifelineEvent {
    const event = { kind, participant: this.actorOf(span) };
    if (kind !== 'activate') return event;
    const properties = new Properties(span, this.reading);
    const decoration = decorationOf(properties, surfaceOf(properties));
    if (properties.label) this.reading.notices.noEffect("A span's label is not drawn.", properties.label);
    properties.finish('a span');
    return { ...event, ...decoration };
  }

  /** A span lasts from the first message that touches it, or a span inside it, to the last. */
  private messageEntries(): Entry[] {
    const messages = this.messages.toSorted((a, b) => a.arrow.start - b.arrow.start);
    const spansOf = ({ from, to }: Connection): Field[] => [
      ...new Set([from, to].flatMap((end) => this.pathTo(end).slice(1))),
    ];
    const last = new Map(messages.flatMap((message) => spansOf(message).map((span) => [span, message] as const)));
    const open = new Set<Field>();
    return messages.map((message) => {
      const spans = spansOf(message);
      const opening = spans.filter((span) => !open.has(span));
      const closing = spans.filter((span) => last.get(span) === message).reverse();
      for (const span of opening) open.add(span);
      const steps = [
        this.messageOf(message),
        ...opening.map((span) => this.spanEvent('activate', span)),
        ...closing.map((span) => this.spanEvent('deactivate', span)),
      ];
      return { at: message.arrow.start, scope: message.scope, steps };
    });
  }

  private messageOf({ from, to, arrow, field }: Connection): SequenceStep {
    const properties = new Properties(field, this.reading);
    const { label = [], line, fromHead, toHead, style, classes, link, tooltip } = lineOf(properties, arrow);
    properties.finish('a message');
    const ends = asItRuns({ from: this.actorOf(from), to: this.actorOf(to), fromHead, toHead }, arrow);
    return present({ kind: 'message', ...ends, label, line, style, classes, link, tooltip });
  }

  /** A note that is written straight into a group belongs to no actor, and stands over them all. */
  private noteEntry(note: Field, actors: readonly Field[]): Entry[] {
    const isLoose = this.groups.has(this.pathTo(note)[0] ?? note);
    const owners = isLoose ? [...new Set([actors[0], actors.at(-1)])] : [note];
    const participants = owners.flatMap((owner) => (owner ? [this.actorOf(owner)] : []));
    const properties = new Properties(note, this.reading);
    const look = { label: labelOf(properties), ...decorationOf(properties, surfaceOf(properties)) };
    properties.finish('a note');
    const steps: SequenceStep[] = [{ kind: 'note', placement: 'over', participants, ...look }];
    return [{ at: note.name.start, scope: isLoose ? note.parent : note.scope, steps }];
  }

  private fragmentOf(group: Field, steps: readonly SequenceStep[]): SequenceStep {
    const properties = new Properties(group, this.reading);
    const sections = [{ operator: '', label: labelOf(properties), steps }];
    const decoration = decorationOf(properties, surfaceOf(properties));
    properties.finish('a group');
    return { kind: 'fragment', sections, ...decoration };
  }

  /** Puts each entry inside the groups that it was written in. */
  private nest(entries: readonly Entry[]): SequenceStep[] {
    const top: SequenceStep[] = [];
    const open: { group: Field; steps: SequenceStep[] }[] = [];
    for (const entry of entries) {
      const path = this.pathTo(entry.scope).filter((field) => this.groups.has(field));
      while (open.length && open.at(-1)?.group !== path[open.length - 1]) open.pop();
      for (const group of path.slice(open.length)) {
        const steps: SequenceStep[] = [];
        (open.at(-1)?.steps ?? top).push(this.fragmentOf(group, steps));
        open.push({ group, steps });
      }
      (open.at(-1)?.steps ?? top).push(...entry.steps);
    }
    return top;
  }
}

/** The diagram that a `sequence_diagram` shape holds. `messages` are the connections with both ends inside it. */
export function readSequence(root: Field, messages: readonly Connection[], reading: Reading): SequenceDiagram {
  return new SequenceReader(root, messages, reading).read();
}
