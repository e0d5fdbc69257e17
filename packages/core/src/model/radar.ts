import type { DiagramBase } from './base.js';
import type { ChartSize, Lettering, Ruling, Tint } from './chart.js';
import type { Label } from './label.js';

export interface RadarSeries extends Tint {
  /** Named series are listed in the legend. */
  readonly name?: Label;
  /** One for each axis. */
  readonly values: readonly number[];
}

/** Series of values on spokes, clockwise from twelve o'clock. */
export interface RadarDiagram extends DiagramBase, ChartSize {
  readonly kind: 'radar';
  readonly axes: readonly Label[];
  readonly series: readonly RadarSeries[];
  /** The values at the centre and on the outer ring. */
  readonly min?: number;
  readonly max?: number;
  readonly rings?: number;
  readonly grid: 'circle' | 'polygon';
  /** How round the outline of a series is; 0 gives straight sides. */
  readonly tension?: number;
  readonly fillOpacity?: number;
  readonly lineWidth?: number;
  readonly spokes?: Ruling;
  /** The length of the spokes, and the distance of their labels, as multiples of the radius. */
  readonly spokeScale?: number;
  readonly labelScale?: number;
  readonly ringLines?: Ruling;
  readonly ringOpacity?: number;
  readonly axisText?: Lettering;
  readonly legendText?: Lettering;
  readonly legendMarkSize?: number;
}
