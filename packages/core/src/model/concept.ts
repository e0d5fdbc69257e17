import type { DiagramBase } from './base.js';
import type { NamedHue } from './hue.js';
import type { IconReference, Label } from './label.js';
import type { Color } from './style.js';

/** Colours by name that a theme has its own light and dark shade of. */
export const CONCEPT_HUES = [
  'blue',
  'teal',
  'orange',
  'purple',
  'pink',
  'green',
  'yellow',
  'cyan',
  'red',
  'lime',
  'brown',
  'gray',
] as const;

/** One level, step, spoke, ring, cell or category. */
export interface ConceptItem {
  /** Unique in its diagram. */
  readonly id: string;
  readonly label: Label;
  readonly description?: Label;
  readonly icon?: IconReference;
  /** An exact colour. It wins over `hue`. */
  readonly color?: Color;
  readonly hue?: NamedHue;
  /** Shown with the label. In a funnel whose stages all have one, it also sets the width. */
  readonly value?: number;
  /** A pillar's segments or a category's entries; elsewhere, bullets under the description. */
  readonly points?: readonly ConceptItem[];
  /** In a cycle, the label of the way to the next step. */
  readonly edgeLabel?: Label;
  /** In a cycle, the step's share of the ring; 1 when absent. */
  readonly span?: number;
}

export type TabLayout = 'cards' | 'flat' | 'stacked';

/** The picture that the items make, with what only that picture needs. */
export type ConceptForm =
  | { readonly kind: 'funnel' | 'chevrons' | 'pillars' | 'snake' }
  /** The first item is the top level, also when the apex points down. */
  | { readonly kind: 'pyramid'; readonly inverted?: boolean }
  | { readonly kind: 'cycle'; readonly center?: ConceptItem; readonly counterclockwise?: boolean }
  /** A target's items run from its outermost ring inwards. */
  | { readonly kind: 'radial' | 'target'; readonly center: ConceptItem }
  | { readonly kind: 'tablist'; readonly layout: TabLayout }
  /** The items are the cells, row by row, one for each. */
  | { readonly kind: 'matrix'; readonly rows: readonly ConceptItem[]; readonly columns: readonly ConceptItem[] };

/** A list of ideas in one of the forms that slides use. */
export interface ConceptDiagram extends DiagramBase {
  readonly kind: 'concept';
  readonly form: ConceptForm;
  readonly items: readonly ConceptItem[];
  /** Shades that run from one to the next, or a palette colour each. When absent, the form decides. */
  readonly coloring?: 'ramp' | 'palette';
}
