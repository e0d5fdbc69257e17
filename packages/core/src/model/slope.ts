import type { DiagramBase } from './base.js';
import type { Tint } from './chart.js';
import type { Label } from './label.js';

export interface SlopeSeries extends Tint {
  readonly label: Label;
  /** One for each period. */
  readonly values: readonly number[];
}

/** How values changed between two or more periods, as named lines on one scale. */
export interface SlopeDiagram extends DiagramBase {
  readonly kind: 'slope';
  readonly periods: readonly Label[];
  readonly series: readonly SlopeSeries[];
}
