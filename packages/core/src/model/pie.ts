import type { DiagramBase } from './base.js';
import type { Lettering, Ruling, Tint } from './chart.js';
import type { Label } from './label.js';

export interface PieSlice extends Tint {
  readonly label: Label;
  /** Zero or more. */
  readonly value: number;
  /** Pulled a little out of the pie. */
  readonly highlighted?: boolean;
}

/** Parts of a whole, clockwise from twelve o'clock. */
export interface PieDiagram extends DiagramBase {
  readonly kind: 'pie';
  readonly slices: readonly PieSlice[];
  /** Whether the legend gives each slice's value. */
  readonly showValues?: boolean;
  /** A doughnut's hole, as a share of the radius. */
  readonly hole?: number;
  /** Where the percentages stand: 0 is the centre and 1 the rim. */
  readonly labelPosition?: number;
  readonly legendPosition?: 'top' | 'bottom' | 'left' | 'right' | 'center';
  readonly sliceText?: Lettering;
  readonly legendText?: Lettering;
  readonly sliceOutline?: Ruling;
  readonly rim?: Ruling;
  readonly opacity?: number;
}
