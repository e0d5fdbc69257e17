import { defined } from '../../../model/fields.js';
import type { SequenceDiagram } from '../../../model/sequence.js';
import type { Style } from '../../../model/style.js';
import { colorSetting } from '../../styling/color.js';
import type { MermaidReader } from '../reader.js';

const ALIGNMENTS = ['left', 'center', 'right'] as const;
/** Mermaid's `messageMargin` also holds a line of text, and ours does not. */
const TEXT_IN_MESSAGE_MARGIN = 22;

export interface SequenceSettings {
  readonly layout: Pick<
    SequenceDiagram,
    'mirror' | 'participantSpacing' | 'stepSpacing' | 'sharpCorners' | 'lifelineColor'
  >;
  readonly styles: Readonly<Record<'participant' | 'message' | 'note' | 'activation' | 'fragment', Style | undefined>>;
  readonly numbered: boolean;
  readonly hideUnused: boolean;
  readonly wrap?: boolean;
}

function styleOf(style: Style): Style | undefined {
  const given = defined(style);
  return Object.keys(given).length ? given : undefined;
}

/** What `config.sequence` and the theme variables of sequence diagrams ask for. */
export function readSettings({ config, report }: MermaidReader): SequenceSettings {
  const own = config.under('sequence');
  const color = (name: string): string | undefined => colorSetting(config, `themeVariables.${name}`, report);
  const font = (part: string): Style => {
    const weight = own.string(`${part}FontWeight`);
    const bold = weight === undefined ? undefined : /^bold/i.test(weight) || Number(weight) >= 600;
    return { fontSize: own.number(`${part}FontSize`, 6, 96), bold };
  };
  const messageMargin = own.number('messageMargin', 0, 1000);
  const wraps = [own.boolean('wrap'), config.boolean('wrap')];
  return {
    layout: {
      mirror: own.boolean('mirrorActors'),
      participantSpacing: own.number('actorMargin', 0, 1000),
      stepSpacing: messageMargin === undefined ? undefined : Math.max(0, messageMargin - TEXT_IN_MESSAGE_MARGIN),
      sharpCorners: own.boolean('rightAngles'),
      lifelineColor: color('actorLineColor'),
    },
    styles: {
      participant: styleOf({
        ...font('actor'),
        width: own.number('width', 0, 1000),
        height: own.number('height', 0, 1000),
      }),
      message: styleOf({ ...font('message'), align: own.choice('messageAlign', ALIGNMENTS) }),
      note: styleOf({ ...font('note'), align: own.choice('noteAlign', ALIGNMENTS) }),
      activation: styleOf({ fill: color('activationBkgColor'), stroke: color('activationBorderColor') }),
      fragment: styleOf({ stroke: color('labelBoxBorderColor'), color: color('loopTextColor') }),
    },
    numbered: own.boolean('showSequenceNumbers') ?? false,
    hideUnused: own.boolean('hideUnusedParticipants') ?? false,
    wrap: wraps.includes(true) || undefined,
  };
}
