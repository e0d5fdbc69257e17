import type { Curve, DiagramBase, Direction, Head, LineKind } from './base.js';
import type { IconReference, Label } from './label.js';
import type { Shape } from './shape.js';
import type { Decoration } from './style.js';

/** An icon or image that stands for a node, with the node's label as its caption. */
export interface NodePicture {
  readonly icon?: IconReference;
  /** A relative path or a `data:` URL. */
  readonly image?: string;
  readonly width: number;
  readonly height: number;
  readonly frame?: 'square' | 'rounded' | 'circle';
  readonly caption: 'above' | 'below';
}

export interface GraphNode extends Decoration {
  readonly id: string;
  readonly label: Label;
  /** Absent when the author chose none, so that the theme's default applies. */
  readonly shape?: Shape;
  readonly picture?: NodePicture;
  /** The id of the group that holds it. */
  readonly parent?: string;
}

export interface GraphGroup extends Decoration {
  readonly id: string;
  readonly label: Label;
  readonly parent?: string;
  /** Absent to follow the enclosing direction. */
  readonly direction?: Direction;
}

export interface GraphEdge extends Decoration {
  readonly id?: string;
  /** The id of a node or a group. */
  readonly from: string;
  readonly to: string;
  readonly label?: Label;
  readonly line: LineKind;
  readonly fromHead: Head;
  readonly toHead: Head;
  /** The fewest ranks that it spans; 1 when absent. */
  readonly length?: number;
  readonly curve?: Curve;
}

/** Nodes joined by edges, in nested groups. Every list is in source order; nodes and groups share one set of ids. */
export interface GraphDiagram extends DiagramBase {
  readonly kind: 'graph';
  readonly direction: Direction;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly groups: readonly GraphGroup[];
  readonly curve?: Curve;
  /** Pixels between neighbours in a rank, and between ranks. */
  readonly nodeSpacing?: number;
  readonly rankSpacing?: number;
  /** The width in pixels at which labels wrap. */
  readonly wrapWidth?: number;
}
