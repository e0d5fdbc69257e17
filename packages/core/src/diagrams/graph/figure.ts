import type { Box, Size } from '../../layout/geometry.js';
import type { DiagramBase } from '../../model/base.js';
import type { Item } from '../../scene/items.js';
import type { Path } from '../../scene/path.js';
import type { Theme } from '../../theme/theme.js';

/** A node that has been measured, and can be drawn once it has a place. */
export interface NodeFigure extends Size {
  /** Edges meet it at the middle of a side. */
  readonly pointed: boolean;
  /** It may be drawn larger, to line up with its neighbours. */
  readonly stretches?: boolean;
  /** What to show on hovering, for a label that the shape has no room for. */
  readonly tooltip?: string;
  /** The outlines on which edges end; none when that is the box itself. */
  outlines(box: Box): Path[];
  /** `theme` suits the ground that the node stands on. */
  draw(box: Box, theme: Theme): Item[];
  /** Where its cells or rows are, for an edge that meets one. */
  cells?(box: Box): Box[];
  /** The diagram that it holds, whose parts have hooks of their own. */
  contents?(box: Box): Item[];
}

export interface NodeSetting {
  readonly theme: Theme;
  readonly wrapWidth: number;
  /** Whether edges run left and right, so that a fork's bar stands upright. */
  readonly horizontal: boolean;
  drawEmbedded(diagram: DiagramBase, theme: Theme): readonly Item[];
}
