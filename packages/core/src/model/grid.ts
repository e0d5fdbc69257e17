import type { DiagramBase, Head, LineKind } from './base.js';
import type { IconReference, Label } from './label.js';
import type { Shape } from './shape.js';
import type { Decoration } from './style.js';

export type GridSide = 'top' | 'right' | 'bottom' | 'left';

/** A cell, counted from 0, and the columns that it spans (1 when absent). */
export interface GridPlace {
  readonly column: number;
  readonly row: number;
  readonly span?: number;
}

/** A shape with its label inside, a block arrow that points at some of its sides, an icon over a caption, or a dot where edges meet. */
export type GridFigure =
  | { readonly kind: 'shape'; readonly shape: Shape }
  | { readonly kind: 'arrow'; readonly sides: readonly GridSide[] }
  | { readonly kind: 'picture'; readonly icon?: IconReference; readonly text?: Label }
  | { readonly kind: 'junction' };

/** What nodes and groups both have. They share one set of ids. */
export interface GridMember extends Decoration {
  readonly id: string;
  readonly label: Label;
  /** The id of the group that holds it. */
  readonly parent?: string;
  readonly place?: GridPlace;
}

export interface GridNode extends GridMember {
  readonly figure: GridFigure;
}

/** The number of cells each way, which counts empty ones after the last member. */
export interface GridExtent {
  readonly columns: number;
  readonly rows: number;
}

export interface GridGroup extends GridMember {
  readonly icon?: IconReference;
  readonly extent?: GridExtent;
}

export interface GridEnd {
  /** The id of a node or a group. */
  readonly id: string;
  /** Absent to take whichever side gives the best line. */
  readonly side?: GridSide;
  /** The line stops at the border of the node's group, level with the node. */
  readonly atGroup?: boolean;
}

export interface GridEdge extends Decoration {
  readonly from: GridEnd;
  readonly to: GridEnd;
  readonly label?: Label;
  readonly line: LineKind;
  readonly fromHead: Head;
  readonly toHead: Head;
}

/** Nodes that stand in this order in one row or one column. */
export interface GridAlignment {
  readonly along: 'row' | 'column';
  readonly ids: readonly string[];
}

/** Nodes in the cells of a grid, in nested groups, joined by edges that go round them. A group comes after the one that holds it. */
export interface GridDiagram extends DiagramBase {
  readonly kind: 'grid';
  /**
   * With `nested`, each group is a grid of its own in a cell of its parent's, and members fill their cells.
   * With `shared`, all nodes stand on one grid and a group is a frame round its members; unless every
   * node has a place, the places follow from the sides of the edges.
   */
  readonly cells: 'nested' | 'shared';
  readonly extent?: GridExtent;
  readonly nodes: readonly GridNode[];
  readonly groups: readonly GridGroup[];
  readonly edges: readonly GridEdge[];
  readonly alignments?: readonly GridAlignment[];
  /** Pixels between a group's frame and its members. */
  readonly padding?: number;
  /** The side of the tile behind an icon, in pixels. */
  readonly iconSize?: number;
}
