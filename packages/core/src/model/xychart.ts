import type { DiagramBase } from './base.js';
import type { ChartAxis, ChartSize, Lettering, Tint } from './chart.js';
import type { NamedHue } from './hue.js';
import type { Label } from './label.js';

export interface XySeries extends Tint {
  readonly mark: 'bar' | 'line' | 'area';
  /** Named series are listed in the legend. */
  readonly name?: Label;
  /** One for each category, or spread evenly over the x axis's range. A `null` is a gap. */
  readonly values: readonly (number | null)[];
  /** Words beside single values, by the same index. */
  readonly notes?: readonly (Label | null)[];
  /** Colours of single bars, by the same index. */
  readonly hues?: readonly (NamedHue | null)[];
  readonly showValues?: boolean;
}

/** A shaded run of categories, by the indexes of its first and last. */
export interface XyBand extends Tint {
  readonly from: number;
  readonly to: number;
  readonly label: Label;
}

/** Bars, lines and areas over categories or a range of numbers. */
export interface XyDiagram extends DiagramBase, ChartSize {
  readonly kind: 'xychart';
  readonly series: readonly XySeries[];
  /** Without them the x axis is numeric: its own range, or a count from 1. */
  readonly categories?: readonly Label[];
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  /** Whether the x axis runs down the side, so that bars lie on their side. */
  readonly horizontal?: boolean;
  /** How several series of bars share a category. Side by side when absent. */
  readonly bars?: 'grouped' | 'stacked' | 'overlaid';
  readonly bands?: readonly XyBand[];
  readonly valueText?: Lettering;
  /** Writes each bar's value past its end, even where it would fit inside. */
  readonly valuesOutside?: boolean;
  readonly legendText?: Lettering;
}
