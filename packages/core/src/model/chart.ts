import type { NamedHue } from './hue.js';
import type { Label } from './label.js';
import type { Color } from './style.js';

/** The colour of a series, slice or set. With neither field, it is the palette's next. */
export interface Tint {
  /** An exact colour, which wins over `hue`. */
  readonly color?: Color;
  readonly hue?: NamedHue;
}

/** What an author asked of one sort of text in a chart. */
export interface Lettering {
  readonly color?: Color;
  readonly fontSize?: number;
  readonly hidden?: boolean;
}

/** What an author asked of one sort of line in a chart. */
export interface Ruling {
  readonly color?: Color;
  readonly width?: number;
  readonly hidden?: boolean;
}

/** How values are written. Without one, they are written in full, with commas between thousands. */
export interface NumberFormat {
  readonly prefix?: string;
  readonly suffix?: string;
  /** Commas between thousands. */
  readonly grouped?: boolean;
  /** A plus before a positive number. */
  readonly signed?: boolean;
  /** Leaves off zeros at the end of the decimals. */
  readonly trimmed?: boolean;
  /** `si` writes 12k and 3.4M. */
  readonly notation?: 'fixed' | 'percent' | 'exponent' | 'significant' | 'si';
  /** Decimals; significant digits in the `significant` and `si` notations. */
  readonly precision?: number;
}

/** The size that a chart aims for, in pixels. It grows when its text needs more. */
export interface ChartSize {
  readonly width?: number;
  readonly height?: number;
}

/** One axis of a plot. */
export interface ChartAxis {
  readonly title?: Label;
  /** The values at its start and its end, in either order. Without it, the data decides. */
  readonly range?: readonly [number, number];
  readonly titleText?: Lettering;
  readonly labelText?: Lettering;
  readonly line?: Ruling;
  readonly ticks?: Ruling;
  readonly tickLength?: number;
  /** From the ticks to their labels, and from those to the title. */
  readonly labelGap?: number;
  readonly titleGap?: number;
}
