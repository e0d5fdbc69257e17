import { labelText } from '../../model/label.js';
import type { SequenceDiagram, SequenceStep } from '../../model/sequence.js';
import { counted, mention, readOut } from '../description.js';
import type { DiagramKind } from '../kind.js';
import { drawSequence } from './draw.js';

function describe({ participants, steps }: SequenceDiagram): string {
  const names = new Map(participants.map(({ id, label }) => [id, mention(label) || id]));
  const joined = (...parts: string[]): string => parts.filter(Boolean).join(': ');
  const tell = (step: SequenceStep): string[] => {
    switch (step.kind) {
      case 'message':
        return [joined(`${names.get(step.from)} to ${names.get(step.to)}`, labelText(step.label))];
      case 'note':
        return [joined('Note', labelText(step.label))];
      case 'divider':
        return [labelText(step.label)];
      case 'highlight':
        return step.steps.flatMap(tell);
      case 'fragment':
        return [
          ...step.sections.flatMap((part) => [
            joined(part.operator, labelText(part.label)),
            ...part.steps.flatMap(tell),
          ]),
          `End of ${step.sections[0]?.operator || 'group'}`,
        ];
      default:
        return step.kind === 'destroy' ? [`${names.get(step.participant)} ends`] : [];
    }
  };
  return readOut(`A sequence diagram with ${counted(participants.length, 'participant')}`, steps.flatMap(tell));
}

export const sequenceKind: DiagramKind<SequenceDiagram> = { kind: 'sequence', draw: drawSequence, describe };
