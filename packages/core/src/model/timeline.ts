import type { DiagramBase } from './base.js';
import type { NamedHue } from './hue.js';
import type { Label } from './label.js';
import type { Decoration, Style } from './style.js';

export interface TimelineEvent extends Decoration {
  readonly label: Label;
  readonly description?: Label;
  /** In place of its period's hue. */
  readonly hue?: NamedHue;
}

/** A point on the line, and what happened there. */
export interface TimelinePeriod {
  readonly label: Label;
  readonly events: readonly TimelineEvent[];
  /** Its place in the palette. */
  readonly hue: number;
  readonly style?: Style;
}

/** A run of periods. One without a label draws no heading. */
export interface TimelineSection {
  readonly label?: Label;
  readonly periods: readonly TimelinePeriod[];
  readonly hue: number;
  readonly style?: Style;
}

/** Periods in order, evenly spaced: their labels are text, not dates. */
export interface TimelineDiagram extends DiagramBase {
  readonly kind: 'timeline';
  readonly direction: 'LR' | 'TB';
  readonly sections: readonly TimelineSection[];
}
