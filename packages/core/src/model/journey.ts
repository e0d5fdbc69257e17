import type { DiagramBase } from './base.js';
import type { Hued, NamedHue } from './hue.js';
import type { Label } from './label.js';
import type { HueMeaning, Keyed } from './legend.js';
import type { Color, Decoration, Style } from './style.js';

export interface JourneyActor {
  readonly label: Label;
  readonly color?: Color;
}

export interface JourneyStep extends Decoration, Hued {
  readonly label: Label;
  readonly description?: Label;
  /** Paragraphs under the description, each in the ink of its hue: a pain, an opportunity. */
  readonly remarks?: readonly HueMeaning[];
  /** How it felt, from 1 (bad) to 5 (good). A score outside that range stretches the scale. */
  readonly score?: number;
  /** Indexes into the diagram's actors. */
  readonly actors: readonly number[];
}

/** A phase of the journey. One without a label draws no heading. */
export interface JourneySection {
  readonly label?: Label;
  readonly hue?: NamedHue;
  readonly steps: readonly JourneyStep[];
  readonly style?: Style;
}

/** Steps in order, with how each one felt and who took part. */
export interface JourneyDiagram extends DiagramBase, Keyed {
  readonly kind: 'journey';
  readonly sections: readonly JourneySection[];
  readonly actors: readonly JourneyActor[];
  /** The least width of a step. */
  readonly stepWidth?: number;
  readonly faceColor?: Color;
}
