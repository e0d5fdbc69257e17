import type { Box, Point, Size } from '../geometry.js';

export type Flow = 'TB' | 'BT' | 'LR' | 'RL';

export interface LayeredNode extends Size {
  readonly id: string;
  readonly parent?: string;
  /** Edges meet it at the middle of a side, as at a diamond's tips. It never grows to make room for them. */
  readonly pointed?: boolean;
  /** It may be stretched to line up with its neighbours. */
  readonly stretches?: boolean;
}

export interface LayeredGroup {
  readonly id: string;
  readonly parent?: string;
  readonly direction?: Flow;
  readonly title: Size;
  /** The title on more lines, which is used when the wide one has no room between the lines that come in. */
  readonly narrowTitle?: Size;
}

/** What one end of an edge needs. */
export interface EdgeEnd {
  /** Ends at one node may share a trunk when they have the same bundle. Without one, an end stays alone. */
  readonly bundle?: string;
  /** Straight line needed for the head, before the first corner. */
  readonly reach: number;
  /** Room needed beside the end, across its line. */
  readonly breadth?: number;
}

export interface LayeredEdge {
  /** The id of a node or a group. */
  readonly from: string;
  readonly to: string;
  readonly fromEnd: EdgeEnd;
  readonly toEnd: EdgeEnd;
  readonly label?: Size;
  /** The fewest ranks that it spans. */
  readonly length?: number;
  /** It places nodes, but is not drawn and needs no room. */
  readonly ghost?: boolean;
}

/** Distances in pixels. */
export interface Spacing {
  readonly node: number;
  readonly rank: number;
  /** Between a group's frame and what it holds. */
  readonly padding: number;
}

/** Lists are in source order, which the layout keeps wherever that costs no crossing. */
export interface LayeredGraph {
  readonly direction: Flow;
  readonly nodes: readonly LayeredNode[];
  readonly groups: readonly LayeredGroup[];
  readonly edges: readonly LayeredEdge[];
  readonly spacing: Spacing;
}

export interface Route {
  /** An orthogonal line from the box of `from` to the box of `to`. */
  readonly points: readonly Point[];
  /** The middle of the label. */
  readonly label?: Point;
}

export interface LayeredLayout {
  /** Of nodes and groups. A node may have grown to fit its edges. */
  readonly boxes: ReadonlyMap<string, Box>;
  readonly titles: ReadonlyMap<string, Box>;
  /** One for each edge, in order. */
  readonly routes: readonly Route[];
}
