import type { DiagramBase } from './base.js';
import type { ChartSize, Lettering, NumberFormat, Tint } from './chart.js';
import type { Label } from './label.js';
import type { Decoration } from './style.js';

/** A tile, or a section when it has children. A section's value is the sum of theirs. */
export interface TreemapNode extends Tint, Decoration {
  readonly id: string;
  readonly label: Label;
  /** Zero or more. */
  readonly value?: number;
  readonly children: readonly TreemapNode[];
}

/** A hierarchy as nested rectangles, whose areas follow their values. */
export interface TreemapDiagram extends DiagramBase, ChartSize {
  readonly kind: 'treemap';
  readonly roots: readonly TreemapNode[];
  readonly valueFormat?: NumberFormat;
  readonly labelText?: Lettering;
  readonly valueText?: Lettering;
  /** Between neighbouring tiles. */
  readonly gap?: number;
  /** Empty space around the whole map. */
  readonly margin?: number;
  readonly borderWidth?: number;
}
