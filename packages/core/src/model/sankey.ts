import type { DiagramBase } from './base.js';
import type { ChartSize, NumberFormat, Tint } from './chart.js';
import type { Label } from './label.js';

export interface SankeyNode extends Tint {
  readonly id: string;
  readonly label: Label;
}

export interface SankeyFlow extends Tint {
  readonly from: string;
  readonly to: string;
  /** Zero or more. */
  readonly value: number;
}

/** Amounts that flow from node to node, left to right. Flows may form cycles. */
export interface SankeyDiagram extends DiagramBase, ChartSize {
  readonly kind: 'sankey';
  readonly nodes: readonly SankeyNode[];
  readonly flows: readonly SankeyFlow[];
  readonly showValues?: boolean;
  readonly valueFormat?: NumberFormat;
  /** Whose colour a flow has when it has none of its own. When absent, that of the end that tells it apart. */
  readonly flowColor?: 'source' | 'target' | 'gradient';
  /** Which column a node takes when it could stand in several. */
  readonly alignment?: 'justify' | 'left' | 'right' | 'center';
  readonly nodeWidth?: number;
  readonly nodeGap?: number;
  /** Puts a plate behind each label that lies over flows. */
  readonly labelPlates?: boolean;
}
