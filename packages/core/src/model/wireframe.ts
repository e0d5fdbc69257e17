import type { DiagramBase } from './base.js';
import type { Label } from './label.js';

export type WireAlign = 'start' | 'center' | 'end';
export type Density = 'compact' | 'default' | 'spacious';

/** What an author's hints say about how a container lays out its children. */
export interface Arrangement {
  readonly flow?: 'column' | 'row' | 'grid';
  /** The columns of a grid. */
  readonly columns?: number;
  readonly align?: WireAlign | 'between';
  readonly padding?: Density;
  readonly gap?: Density;
  readonly text?: 'small' | 'base' | 'large';
}

/** A `line` holds the widgets that were written on one line; a `list` holds only `item`s. */
export type ContainerRole =
  'column' | 'row' | 'line' | 'list' | 'item' | 'card' | 'modal' | 'header' | 'footer' | 'user-bubble' | 'agent-bubble';

export interface WireContainer {
  readonly kind: 'container';
  readonly role: ContainerRole;
  /** For a list item, its bullet or number. */
  readonly title?: Label;
  readonly arrangement: Arrangement;
  readonly children: readonly Widget[];
}

export interface WireText {
  readonly kind: 'text';
  readonly label: Label;
  /** From 1 to 6 for a heading. */
  readonly level?: number;
}

export interface WireButton {
  readonly kind: 'button';
  readonly label: Label;
  /** What it triggers or leads to. A button with an action is a primary one. */
  readonly action?: string;
}

export interface WireField {
  readonly kind: 'input' | 'dropdown';
  readonly label: Label;
  readonly options?: readonly string[];
}

export interface WireChoice {
  readonly kind: 'checkbox' | 'radio' | 'toggle';
  readonly label: Label;
  readonly on: boolean;
}

export interface WireImage {
  readonly kind: 'image';
  readonly label: Label;
  readonly size?: 'small' | 'large';
  readonly round: boolean;
}

export interface WireTabs {
  readonly kind: 'tabs';
  readonly tabs: readonly { readonly label: Label; readonly active: boolean }[];
}

export interface WireTable {
  readonly kind: 'table';
  /** Whether the first row is a header. */
  readonly headed: boolean;
  readonly aligns: readonly WireAlign[];
  /** Every row has a cell for each entry of `aligns`. */
  readonly rows: readonly (readonly Widget[])[];
}

export type Widget = (
  | WireContainer
  | WireText
  | WireButton
  | WireField
  | WireChoice
  | WireImage
  | WireTabs
  | WireTable
  | { readonly kind: 'badge'; readonly label: Label }
  | { readonly kind: 'code'; readonly text: string }
  | { readonly kind: 'divider' }
) & {
  /** Where this one widget stands in its container. */
  readonly align?: WireAlign;
};

/** A sketch of a screen. */
export interface WireframeDiagram extends DiagramBase {
  readonly kind: 'wireframe';
  /** Shown in the window's title bar. */
  readonly name?: Label;
  readonly screen: WireContainer;
}
