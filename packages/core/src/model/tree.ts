import type { DiagramBase } from './base.js';
import type { IconReference, Label } from './label.js';
import type { Keyed } from './legend.js';
import type { Shape } from './shape.js';
import type { Color, Decoration, Style } from './style.js';

export interface TreeNode extends Decoration {
  /** Unique in the diagram. */
  readonly id: string;
  readonly label: Label;
  /** Secondary text, such as a role or a remark. */
  readonly description?: Label;
  readonly icon?: IconReference;
  /** Absent when the author chose none. */
  readonly shape?: Shape;
  /** A colour from which its tints are made, and those of its descendants. `style.fill` is an exact fill. */
  readonly color?: Color;
  /** Like `color`, but from the theme: a place in the palette, or a name such as `green`. */
  readonly hue?: number | string;
  /** Marked out from the others in an outline. */
  readonly highlighted?: boolean;
  readonly children: readonly TreeNode[];
}

/**
 * `tree` and `orgchart` grow from the top, a `mindmap` from the middle, and a `fishbone` back from
 * its head. An `outline` is an indented list.
 */
export type TreeStyle = 'tree' | 'orgchart' | 'mindmap' | 'outline' | 'fishbone';

/** One or more hierarchies. Children are in source order. */
export interface TreeDiagram extends DiagramBase, Keyed {
  readonly kind: 'tree';
  readonly style: TreeStyle;
  readonly roots: readonly TreeNode[];
  /** Which way a `tree` or an `orgchart` grows; `TB` when absent. */
  readonly direction?: 'TB' | 'LR';
  /** The width in pixels at which labels wrap. */
  readonly wrapWidth?: number;
  /** Pixels by which each level of an outline is set in, and around the text of its rows. */
  readonly indent?: number;
  readonly rowPadding?: { readonly x?: number; readonly y?: number };
  /** The style of an outline's lines. */
  readonly lineStyle?: Style;
}
