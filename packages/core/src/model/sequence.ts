import type { DiagramBase, Head, LineKind } from './base.js';
import type { Hued } from './hue.js';
import type { IconReference, Label } from './label.js';
import type { Backed } from './label-backing.js';
import type { Keyed } from './legend.js';
import type { Shape } from './shape.js';
import type { Color, Decoration, Style } from './style.js';

/** UML's signs for a participant, which stand above its name. */
export type ParticipantFigure = 'actor' | 'boundary' | 'control' | 'entity';

export interface Participant extends Decoration, Hued, Backed {
  readonly id: string;
  readonly label: Label;
  /** The outline around the name. A `figure` takes its place. */
  readonly shape?: Shape;
  readonly figure?: ParticipantFigure;
  /** Shown before the name. */
  readonly icon?: IconReference;
  /** Smaller text under the name, such as links to pages about it. */
  readonly detail?: Label;
  /** A diagram of any kind, drawn in its box, under the name. */
  readonly embedded?: DiagramBase;
  /** The id of the group that holds it. */
  readonly parent?: string;
}

/** A box behind some participants, which are drawn side by side. */
export interface ParticipantGroup extends Decoration, Hued, Backed {
  readonly id: string;
  readonly label: Label;
}

export interface SequenceMessage extends Decoration, Hued, Backed {
  readonly kind: 'message';
  readonly from: string;
  readonly to: string;
  readonly label: Label;
  readonly line: LineKind;
  /** At either end and in either direction, a left half head is the upper half. */
  readonly fromHead: Head;
  readonly toHead: Head;
  /** Whether that end meets a dot in the middle of the lifeline. */
  readonly fromCentral?: boolean;
  readonly toCentral?: boolean;
  /** Shown in a badge at the sender. */
  readonly number?: string;
  /** Whether the receiver first appears here. */
  readonly creates?: boolean;
  /** Whether the text wraps early, or never. Absent, only long text wraps. */
  readonly wrap?: boolean;
}

export interface SequenceNote extends Decoration, Backed {
  readonly kind: 'note';
  readonly placement: 'left' | 'right' | 'over';
  /** It stands beside or across all of these. */
  readonly participants: readonly string[];
  readonly label: Label;
  readonly wrap?: boolean;
}

/** A change to a lifeline, level with the message just before it. The decoration of `activate` is the bar's. */
export interface LifelineEvent extends Decoration {
  readonly kind: 'activate' | 'deactivate' | 'destroy';
  readonly participant: string;
}

export interface FragmentSection {
  /** The word that opens it: `loop`, `alt`, `else`. May be empty. */
  readonly operator: string;
  readonly label: Label;
  /** A tint behind this section alone. */
  readonly fill?: Color;
  readonly steps: readonly SequenceStep[];
}

/** A frame around steps, in one section or several. */
export interface SequenceFragment extends Decoration, Backed {
  readonly kind: 'fragment';
  readonly sections: readonly FragmentSection[];
  /** The text of the operators. The fragment's own style and backing are those of the conditions. */
  readonly operatorLook?: Backed & { readonly style?: Style };
  /** The lines between sections. */
  readonly separatorStyle?: Style;
  /** Pixels between the frame and what it holds. */
  readonly padding?: number;
}

/** A tint of `style.fill` behind steps. */
export interface SequenceHighlight extends Decoration {
  readonly kind: 'highlight';
  readonly steps: readonly SequenceStep[];
}

/** A rule across the whole diagram, which opens a phase. */
export interface SequenceDivider extends Decoration, Hued {
  readonly kind: 'divider';
  readonly label: Label;
}

export type SequenceStep =
  SequenceMessage | SequenceDivider | SequenceNote | LifelineEvent | SequenceFragment | SequenceHighlight;

/** Participants from left to right, and what passes between them from top to bottom. */
export interface SequenceDiagram extends DiagramBase, Keyed {
  readonly kind: 'sequence';
  readonly participants: readonly Participant[];
  readonly groups: readonly ParticipantGroup[];
  readonly steps: readonly SequenceStep[];
  /** Whether the participants are repeated at the foot. Absent, they are in a tall diagram. */
  readonly mirror?: boolean;
  /** The least pixels between neighbouring participants, and between steps. */
  readonly participantSpacing?: number;
  readonly stepSpacing?: number;
  /** Whether a message to oneself turns square corners. */
  readonly sharpCorners?: boolean;
  readonly lifelineColor?: Color;
  /** Its `stroke` wins over `lifelineColor`. */
  readonly lifelineStyle?: Style;
}
