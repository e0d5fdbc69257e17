import type { DiagramBase } from './base.js';
import type { ChartSize, Tint } from './chart.js';
import type { Label } from './label.js';
import type { Style } from './style.js';

export interface VennItem {
  readonly label: Label;
  readonly style?: Style;
}

/** A part of the picture that can be named and filled. */
export interface VennRegion {
  readonly label: Label;
  /** Its area, relative to the others'. */
  readonly size?: number;
  /** What is listed under its label. */
  readonly items?: readonly VennItem[];
  readonly style?: Style;
}

export interface VennSet extends VennRegion, Tint {
  readonly id: string;
}

export interface VennOverlap extends VennRegion {
  /** The ids of two or more sets. */
  readonly sets: readonly string[];
}

/** Sets as circles. Two of them meet only if an overlap names both. */
export interface VennDiagram extends DiagramBase, ChartSize {
  readonly kind: 'venn';
  readonly sets: readonly VennSet[];
  readonly overlaps: readonly VennOverlap[];
}
