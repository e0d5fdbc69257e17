import type { DiagramBase } from './base.js';
import type { ChartSize, Lettering, Ruling, Tint } from './chart.js';
import type { Label } from './label.js';
import type { Color } from './style.js';

/** `color` is the quadrant's fill; a `hue` gives it a tint. */
export interface Quadrant extends Tint {
  readonly label?: Label;
  readonly text?: Lettering;
}

export interface QuadrantPoint extends Tint {
  readonly label: Label;
  /** From 0 to 1, left to right and bottom to top. */
  readonly x: number;
  readonly y: number;
  readonly radius?: number;
  readonly stroke?: Color;
  readonly strokeWidth?: number;
  readonly classes?: readonly string[];
}

export interface QuadrantAxis {
  readonly low?: Label;
  readonly high?: Label;
  readonly text?: Lettering;
  /** Whether its words stand above the plot or to its right, rather than below or to its left. */
  readonly opposite?: boolean;
  /** From the plot to its words. */
  readonly gap?: number;
}

/** Named points on a square that is cut in four. */
export interface QuadrantDiagram extends DiagramBase, ChartSize {
  readonly kind: 'quadrant';
  /** Anticlockwise from the top right. */
  readonly quadrants: readonly Quadrant[];
  readonly points: readonly QuadrantPoint[];
  readonly x: QuadrantAxis;
  readonly y: QuadrantAxis;
  readonly pointText?: Lettering;
  /** From a point to its label. */
  readonly pointGap?: number;
  /** From a quadrant's edge to its label. */
  readonly labelInset?: number;
  readonly dividers?: Ruling;
  readonly frame?: Ruling;
}
