import type { DiagramBase } from './base.js';
import type { Tint } from './chart.js';
import type { Label } from './label.js';

export interface HeatmapRow {
  readonly label: Label;
  /** One for each column. */
  readonly values: readonly number[];
}

/** A table whose cells are shaded by their values. Its tint is that of the highest. */
export interface HeatmapDiagram extends DiagramBase, Tint {
  readonly kind: 'heatmap';
  readonly columns: readonly Label[];
  readonly rows: readonly HeatmapRow[];
  readonly hideValues?: boolean;
}
