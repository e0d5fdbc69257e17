import { present } from '../../model/fields.js';
import { plainLabel } from '../../model/label.js';
import type {
  Participant,
  ParticipantFigure,
  ParticipantGroup,
  SequenceDiagram,
  SequenceFragment,
  SequenceNote,
  SequenceStep,
} from '../../model/sequence.js';
import { quoted } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import type { Building, Directory, Entry } from './directory.js';
import type { Activation, Element, Fragment, Note, Relation, Sheet } from './elements.js';
import { oneOf } from './literals.js';
import { connectionOf, lookOf, strokeStyle } from './looks.js';
import { SHAPES } from './schema.js';

const PLACEMENTS: readonly SequenceNote['placement'][] = ['over', 'left', 'right'];
const FIGURES: readonly ParticipantFigure[] = ['actor', 'boundary', 'control', 'entity'];

class StepBuilder {
  /** The ids of the components that take part in a step. */
  readonly involved = new Set<string>();
  /** The participants of every note that names none, to be filled in when all are known. */
  readonly everyone: string[] = [];
  private readonly active = new Map<Entry, Slice[]>();

  constructor(
    private readonly directory: Directory,
    private readonly building: Building,
  ) {}

  steps(elements: readonly Element[], scope?: Entry): SequenceStep[] {
    return elements.flatMap((element) => {
      switch (element.kind) {
        case 'component':
          return this.steps(element.body, this.directory.entries.get(element));
        case 'relation':
          return this.message(element, scope) ?? [];
        case 'note':
          return this.note(element, scope);
        case 'fragment':
          return this.fragment(element, scope);
        default:
          return this.activation(element, scope) ?? [];
      }
    });
  }

  reportUnfinished(): void {
    for (const target of [...this.active.values()].flat()) {
      const message = `${quoted(target.text)} is activated and never deactivated.`;
      this.building.notices.report.error('unbalanced', message, target, `Add "deactivate ${target.text};".`);
    }
  }

  private message(relation: Relation, scope: Entry | undefined): SequenceStep | undefined {
    const { style } = relation.attributes;
    if (style && style.text !== 'straight') {
      this.building.notices.noEffect(`The style ${quoted(style.text)} has no effect on a message.`, style);
    }
    const connection = connectionOf(relation, scope, this.directory, this.building);
    if (!connection) return undefined;
    this.involved.add(connection.from).add(connection.to);
    return { kind: 'message', ...connection };
  }

  private note({ keyword, text, attributes }: Note, scope: Entry | undefined): SequenceNote {
    const { on = [], align } = attributes;
    if (!on.length) this.building.count('edges', keyword);
    const placement = PLACEMENTS.find((name) => name === (align?.text ?? 'over'));
    if (!placement) {
      const message = `In a sequence diagram, "align" must be ${oneOf(PLACEMENTS)}.`;
      this.building.notices.report.error('bad-value', message, align);
    }
    const named = on.flatMap((path) => this.directory.find(path, scope, 'a note')?.id ?? []);
    for (const id of named) {
      this.building.count('edges', keyword);
      this.involved.add(id);
    }
    const participants = on.length ? named : this.everyone;
    return {
      kind: 'note',
      placement: placement ?? 'over',
      participants,
      label: plainLabel(text),
      ...lookOf(attributes),
    };
  }

  private activation({ kind, target, attributes }: Activation, scope: Entry | undefined): SequenceStep | undefined {
    const entry = this.directory.find(target, scope, 'an activation');
    if (!entry) return undefined;
    this.involved.add(entry.id);
    const open = this.active.get(entry) ?? [];
    this.active.set(entry, open);
    if (kind === 'activate') {
      this.building.count('edges', target);
      open.push(target);
      return { kind, participant: entry.id, ...lookOf(attributes) };
    }
    if (!open.pop()) {
      const message = `${quoted(target.text)} is deactivated, but it is not active.`;
      this.building.notices.report.error('unbalanced', message, target);
    }
    return { kind, participant: entry.id };
  }

  private fragment({ keyword, sections, attributes }: Fragment, scope: Entry | undefined): SequenceFragment {
    const { background_color, border_stroke: stroke, section_title_text: text } = attributes;
    return present({
      kind: 'fragment',
      sections: sections.map(({ operator, title, background, body }) => {
        this.building.count('edges', keyword);
        return present({ operator, label: plainLabel(title), fill: background, steps: this.steps(body, scope) });
      }),
      ...lookOf({ background_color, stroke, text }),
      operatorLook: lookOf({ text: attributes.operation_label_text }),
      separatorStyle: strokeStyle(attributes.separator_stroke),
      padding: attributes.content_padding,
    });
  }
}

function outermost(entry: Entry): Entry {
  return entry.parent ? outermost(entry.parent) : entry;
}

/** The id of the box around a component's children, which differs from its own when it has a lifeline too. */
function boxId({ id }: Entry, involved: ReadonlySet<string>): string {
  return involved.has(id) ? `${id}-box` : id;
}

function participantOf(entry: Entry, involved: ReadonlySet<string>, building: Building): Participant {
  const { label, type } = entry.component;
  const shape = SHAPES.get(type.base)?.shape;
  const figure = FIGURES.find((name) => name === shape);
  const root = outermost(entry);
  return present({
    id: entry.id,
    label: plainLabel(label),
    ...(figure ? { figure } : { shape }),
    embedded: building.embeddedIn(entry),
    parent: root.children.size ? boxId(root, involved) : undefined,
    ...lookOf(type.attributes),
  });
}

export function buildSequence({ attributes, body }: Sheet, directory: Directory, building: Building): SequenceDiagram {
  const { layout_engine: engine, lifeline } = attributes;
  if (engine?.text === 'sugiyama') building.notices.noEffect('"sugiyama" has no effect on a sequence diagram.', engine);
  const builder = new StepBuilder(directory, building);
  const steps = builder.steps(body);
  builder.reportUnfinished();

  const { involved } = builder;
  const entries = [...directory.entries.values()];
  const isBox = ({ children, parent }: Entry): boolean => children.size > 0 && !parent;
  const participants = entries
    .filter((entry) => !isBox(entry) || involved.has(entry.id))
    .map((entry) => participantOf(entry, involved, building));
  const groups = entries.filter(isBox).map((entry): ParticipantGroup => {
    const { label, type } = entry.component;
    if (involved.has(entry.id)) return { id: boxId(entry, involved), label: [] };
    return { id: entry.id, label: plainLabel(label), ...lookOf(type.attributes) };
  });
  // A note stands across everything between its outermost participants.
  builder.everyone.push(...new Set([...participants.slice(0, 1), ...participants.slice(-1)].map(({ id }) => id)));
  return present({
    kind: 'sequence',
    type: 'sequence',
    participants,
    groups,
    steps,
    lifelineStyle: strokeStyle(lifeline),
  });
}
