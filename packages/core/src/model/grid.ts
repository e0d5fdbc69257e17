import type { DiagramBase, Head, LineKind } from './base.js';
import type { CustomIcon } from './custom-icon.js';
import type { IconReference, Label } from './label.js';
import type { Shape } from './shape.js';
import type { Color, Decoration } from './style.js';

export type GridSide = 'top' | 'right' | 'bottom' | 'left';

/** A cell, counted from 0, and the columns that it spans (1 when absent). */
export interface GridPlace {
  readonly column: number;
  readonly row: number;
  readonly span?: number;
}

export type GridCorner = 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right';

/** One of the theme's colours by what it is for, or the author's own. */
export interface GridTone {
  readonly role?: 'primary' | 'secondary' | 'accent' | 'text' | 'muted' | 'background';
  /** Opaque. It wins over `role`. */
  readonly color?: Color;
  /** From 0 to 1. */
  readonly alpha?: number;
}

/** A small mark on the rim of a disc. */
export interface GridBadge {
  readonly icon: CustomIcon;
  readonly corner: GridCorner;
  /** As a share of the disc's diameter. */
  readonly size: number;
  readonly tone?: GridTone;
  /** Its colour when it has no tone. */
  readonly hue?: 'green' | 'yellow' | 'red' | 'cyan' | 'gray' | 'pink';
  /** The icon is itself a filled circle, is set on one in the badge's colour, or stands on the bare ground. */
  readonly form: 'round' | 'plate' | 'bare';
}

/** An icon or a few characters in a ring, with the label outside it. */
export interface GridDisc {
  readonly kind: 'disc';
  readonly icon?: CustomIcon;
  readonly text?: Label;
  /** As a multiple of the usual diameter. */
  readonly scale?: number;
  readonly badges?: readonly GridBadge[];
  /** Absent to take whichever side is free. */
  readonly labelSide?: GridSide | GridCorner;
  /** How far off the label stands, from 1 to 3. Absent for the nearest that is free. */
  readonly labelReach?: number;
}

/** A shape with its label inside, a block arrow that points at some of its sides, an icon over a caption, or a dot where edges meet. */
export type GridFigure =
  | GridDisc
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

/** What anything on a board may have. */
export interface GridToned {
  readonly tone?: GridTone;
  /** The size of its text, as a multiple of the usual. */
  readonly labelScale?: number;
}

export interface GridNode extends GridMember, GridToned {
  readonly figure: GridFigure;
}

/** A tinted area behind some cells, which touch along their sides. Regions may overlap. */
export interface GridRegion extends Decoration, GridToned {
  readonly id: string;
  readonly label: Label;
  readonly cells: readonly GridPlace[];
}

/** A remark in a cell of its own, with a leader to each node or edge that it is about. */
export interface GridNote extends Decoration, GridToned {
  readonly id: string;
  readonly label: Label;
  readonly place: GridPlace;
  readonly targets: readonly string[];
  readonly ground?: GridTone;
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

export interface GridEdge extends Decoration, GridToned {
  /** What notes know it by. */
  readonly id?: string;
  readonly from: GridEnd;
  readonly to: GridEnd;
  readonly label?: Label;
  readonly line: LineKind;
  readonly fromHead: Head;
  readonly toHead: Head;
  /** On a board, the places that it passes through. Fractions lie between the middles of cells. */
  readonly waypoints?: readonly GridPlace[];
  /** On a board, how far short of a disc it stops, as a share of the radius. */
  readonly standOff?: number;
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
   * With `board`, every node is a disc with a place, and there are regions and notes instead of groups.
   */
  readonly cells: 'nested' | 'shared' | 'board';
  readonly extent?: GridExtent;
  readonly nodes: readonly GridNode[];
  readonly groups: readonly GridGroup[];
  readonly edges: readonly GridEdge[];
  readonly regions?: readonly GridRegion[];
  readonly notes?: readonly GridNote[];
  readonly alignments?: readonly GridAlignment[];
  /** Pixels between a group's frame and its members. */
  readonly padding?: number;
  /** The side of the tile behind an icon, in pixels. */
  readonly iconSize?: number;
}
