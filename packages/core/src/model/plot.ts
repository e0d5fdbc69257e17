import type { DiagramBase } from './base.js';
import type { ChartAxis, Tint } from './chart.js';
import type { Label } from './label.js';

export interface PlotPoint extends Tint {
  readonly label: Label;
  readonly x: number;
  readonly y: number;
  /** Zero or more. The area of its mark is in proportion. */
  readonly size?: number;
}

/** An unbroken line through pairs of x and y. */
export type Trace = readonly (readonly [number, number])[];

export interface PlotSeries extends Tint {
  /** Named series are listed in the legend. */
  readonly name?: Label;
  readonly points: readonly PlotPoint[];
  readonly traces?: readonly Trace[];
}

/** Points and curves between two numeric axes. */
export interface PlotDiagram extends DiagramBase {
  readonly kind: 'plot';
  readonly series: readonly PlotSeries[];
  readonly x: ChartAxis;
  readonly y: ChartAxis;
  /** The values that the y axis must show, in place of all the data's. Curves are cut off where they leave the plot. */
  readonly yReach?: readonly [number, number];
  /** What the sizes of the points measure. */
  readonly sizeTitle?: Label;
  /** Leaves the labels of the points to their tooltips. */
  readonly hideNames?: boolean;
}
