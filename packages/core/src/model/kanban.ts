import type { DiagramBase } from './base.js';
import type { Hued, NamedHue } from './hue.js';
import type { IconReference, Label } from './label.js';
import type { HueMeaning } from './legend.js';
import type { Decoration } from './style.js';

export type Priority = 'very-high' | 'high' | 'medium' | 'low' | 'very-low';

export interface KanbanCard extends Decoration, Hued {
  readonly id: string;
  readonly label: Label;
  readonly description?: Label;
  readonly icon?: IconReference;
  /** Shown as chips, after the priority. */
  readonly tags?: readonly HueMeaning[];
  readonly ticket?: Label;
  readonly assignee?: Label;
  /** The author's own word for it, and its level when that is known. */
  readonly priority?: { readonly label: Label; readonly level?: Priority };
}

export interface KanbanColumn extends Decoration {
  readonly id: string;
  readonly label: Label;
  readonly icon?: IconReference;
  readonly hue?: NamedHue;
  /** The most cards that it should hold. */
  readonly limit?: number;
  readonly cards: readonly KanbanCard[];
}

/** Cards in columns. */
export interface KanbanDiagram extends DiagramBase {
  readonly kind: 'kanban';
  readonly columns: readonly KanbanColumn[];
  readonly columnWidth?: number;
}
