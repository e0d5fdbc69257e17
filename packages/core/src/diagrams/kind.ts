import type { DiagramBase } from '../model/base.js';
import type { CustomIcon } from '../model/custom-icon.js';
import type { Item } from '../scene/items.js';
import type { Reporter } from '../source/reporter.js';
import type { Theme } from '../theme/theme.js';

export interface DrawContext {
  readonly theme: Theme;
  readonly report: Reporter;
  /** The caller's date, as a valid `YYYY-MM-DD`. The core reads no clock, so without it there is no today. */
  readonly today?: string;
  /** The picture of a diagram of any kind that this one holds, in the theme that suits the ground under it. */
  drawEmbedded(diagram: DiagramBase, theme: Theme): readonly Item[];
  /** Whether an icon can be drawn. Where it cannot, the author has been told. */
  readonly hasIcon: (icon: CustomIcon) => boolean;
}

/** Turns one kind of model into a picture, whatever language it was written in. */
export interface DiagramKind<Model extends DiagramBase = DiagramBase> {
  readonly kind: Model['kind'];
  /** The picture, at any position. The title, the margin and the ground are added around it. */
  draw(diagram: Model, context: DrawContext): readonly Item[];
  /** The content in plain sentences, for a screen reader. */
  describe(diagram: Model): string;
}
