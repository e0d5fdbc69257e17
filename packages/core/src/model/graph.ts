import type { Curve, DiagramBase, Direction, Head, LineKind } from './base.js';
import type { NamedHue } from './hue.js';
import type { IconReference, Label } from './label.js';
import type { Backed } from './label-backing.js';
import type { Shape } from './shape.js';
import type { Color, Decoration } from './style.js';

/** A colour of the theme, with its own shades in light and dark: a place in the palette, from 0, or a name. */
export type GraphHue = number | NamedHue;

/** What nodes, groups and edges share. */
export interface GraphElement extends Decoration, Backed {
  /** A colour in `style` wins over it. */
  readonly hue?: GraphHue;
  /** A smaller, quieter text under the label: a technology, a hint, a sub-label. */
  readonly detail?: Label;
}

export interface TableCell {
  readonly label: Label;
  /** `quiet` suits a type or a comment; `key` is small and in the accent colour, for marks such as PK. */
  readonly tone?: 'quiet' | 'key';
}

/** A band under a node's heading. Its cells line up in columns; a row with fewer cells lets its last run on. */
export interface Compartment {
  readonly rows: readonly (readonly TableCell[])[];
  /** Whether hairlines part the rows, as in a database table. */
  readonly ruled?: boolean;
}

/** A cell of a record, or a list of cells that runs across the list that holds it. */
export type RecordField = { readonly label: Label } | { readonly fields: readonly RecordField[] };

/** A box divided into cells. */
export interface NodeRecord {
  /** How the outermost list runs. */
  readonly flow: 'row' | 'column';
  readonly fields: readonly RecordField[];
}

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

export type GraphSide = 'left' | 'right' | 'top' | 'bottom';

/** Of `picture`, `record`, `compartments` and `embedded`, the first that is present decides how a node is drawn. */
export interface GraphNode extends GraphElement {
  readonly id: string;
  readonly label: Label;
  /** Absent when the author chose none, so that the theme's default applies. */
  readonly shape?: Shape;
  readonly picture?: NodePicture;
  /** Its cells stand in place of the label. */
  readonly record?: NodeRecord;
  /** Makes the node a table with the label as its heading. One without rows is a thin empty band. */
  readonly compartments?: readonly Compartment[];
  /** A diagram of any kind, drawn inside the node, under its label. */
  readonly embedded?: DiagramBase;
  /** Shown above the label, each in «guillemets». */
  readonly stereotypes?: readonly string[];
  /** A paragraph under the label and the detail. With either, the label is bold. */
  readonly body?: Label;
  /** Stands beside the label. */
  readonly icon?: IconReference;
  /**
   * For a note whose one edge joins it to `id`: it stands at that side, out of the flow, where there is room.
   * Where the flow runs across, left and right turn with it into above and below, unless it is `upright`.
   */
  readonly beside?: { readonly id: string; readonly side: GraphSide; readonly upright?: boolean };
  /** For a note that has no edge and is in no group: it stands at that side of the whole picture. */
  readonly margin?: GraphSide;
  /** The top left corner, in pixels. Its size is `style.width` and `style.height`. */
  readonly position?: { readonly x: number; readonly y: number };
  /** Facts that are not drawn, for those who read the model: an outcome's code. */
  readonly data?: Readonly<Record<string, string>>;
  /** The id of the group that holds it. */
  readonly parent?: string;
}

/**
 * - `boundary`: a dashed outline without a fill.
 * - `composite`: looks like a node that holds others, as a composite state does.
 * - `region`: one of the concurrent parts of the group that holds it, parted from the next by a dashed line.
 * - `invisible`: keeps its members together and draws nothing.
 */
export type GroupVariant = 'boundary' | 'composite' | 'region' | 'invisible';

export interface GraphGroup extends GraphElement {
  readonly id: string;
  readonly label: Label;
  readonly parent?: string;
  /** A tinted panel when absent. */
  readonly variant?: GroupVariant;
  /** Stands before the title. */
  readonly icon?: IconReference;
  /** Whether UML's sign for a component stands before the title. */
  readonly component?: boolean;
  /** Absent to follow the enclosing direction. */
  readonly direction?: Direction;
}

export interface GraphEdge extends GraphElement {
  readonly id?: string;
  /** The id of a node or a group. */
  readonly from: string;
  readonly to: string;
  readonly label?: Label;
  /** Short texts beside the two ends: cardinalities, roles. */
  readonly fromLabel?: Label;
  readonly toLabel?: Label;
  readonly line: LineKind;
  readonly fromHead: Head;
  readonly toHead: Head;
  /** The fewest ranks that it spans; 1 when absent. */
  readonly length?: number;
  /** It is laid out as if it ran from `to` to `from`, so that `to` comes first. */
  readonly backward?: boolean;
  /** It has no say in where its nodes stand, and finds its way once they are placed. */
  readonly unranked?: boolean;
  /** The cell of a record or the row of a table that each end meets, counted from 0 in the order written. */
  readonly fromCell?: number;
  readonly toCell?: number;
  readonly curve?: Curve;
}

/** One line of the key under a graph. */
export interface GraphLegendEntry {
  readonly label: Label;
  readonly hue?: GraphHue;
  /** An exact colour, which wins over `hue`. */
  readonly color?: Color;
  /** Makes the sample a line of this kind instead of a box. */
  readonly line?: LineKind;
  /** It names the entries that follow, and has no sample. */
  readonly heading?: boolean;
}

/** Nodes joined by edges, in nested groups. Every list is in source order; nodes and groups share one set of ids. */
export interface GraphDiagram extends DiagramBase {
  readonly kind: 'graph';
  readonly direction: Direction;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly groups: readonly GraphGroup[];
  readonly legend?: readonly GraphLegendEntry[];
  /** Facts that are not drawn, for those who read the model: a version, an author. */
  readonly data?: Readonly<Record<string, string>>;
  readonly curve?: Curve;
  /** Pixels between neighbours in a rank, and between ranks. */
  readonly nodeSpacing?: number;
  readonly rankSpacing?: number;
  /** The width in pixels at which labels wrap. */
  readonly wrapWidth?: number;
}
