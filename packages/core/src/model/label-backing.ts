import type { Color } from './style.js';

/** A patch of colour behind a label, as a highlighter leaves. */
export interface LabelBacking {
  readonly fill: Color;
  /** The colour of the text on it; when absent, one that reads there. */
  readonly color?: Color;
  /** Pixels on each side of the text. It takes no room, so it should be small. */
  readonly padding?: number;
}

export interface Backed {
  readonly backing?: LabelBacking;
}
