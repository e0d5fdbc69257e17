import type { Span } from '../source/span.js';
import type { Label } from './label.js';
import type { Color } from './style.js';

/** The look that a diagram asks for in its own text. */
export interface Appearance {
  /** A name, or a pair or definition as it was written, which is validated when it is drawn. */
  readonly theme?: string | Readonly<Record<string, unknown>>;
  readonly themeSpan?: Span;
  /** Colours by the name of a theme role, such as `surface` or `line`. */
  readonly colors?: Readonly<Record<string, Color>>;
  /** Colours for the first series, sections or branches. A `null` keeps the theme's. */
  readonly palette?: readonly (Color | null)[];
  readonly transparent?: boolean;
  readonly fontFamily?: string;
  readonly fontSize?: number;
  readonly borderStyle?: 'solid' | 'subtle' | 'rainbow';
  readonly fillStyle?: 'flat' | 'subtle' | 'diagonal-strong';
  readonly shadowStyle?: 'none' | 'soft' | 'glow';
}

/** What every kind of diagram has. */
export interface DiagramBase {
  /** Which model this is, and so which code draws it. */
  readonly kind: string;
  /** What its author would call it: `flowchart`, `state`, `pyramid`. */
  readonly type: string;
  readonly title?: Label;
  readonly subtitle?: Label;
  readonly accessibleTitle?: string;
  readonly accessibleDescription?: string;
  readonly appearance?: Appearance;
}

/** Top to bottom, bottom to top, left to right, right to left. */
export type Direction = 'TB' | 'BT' | 'LR' | 'RL';

/** What a line ends in. */
export type Head =
  | 'none'
  | 'arrow'
  | 'open-arrow'
  | 'half-left'
  | 'half-right'
  | 'open-half-left'
  | 'open-half-right'
  | 'cross'
  | 'dot'
  | 'ring'
  | 'ring-plus'
  | 'triangle'
  | 'diamond'
  | 'hollow-diamond'
  | 'solid-triangle'
  | 'inverted-arrow'
  | 'box'
  | 'hollow-box'
  | 'tee'
  | 'many'
  | 'one'
  | 'zero-or-one'
  | 'one-or-more'
  | 'zero-or-more';

export type LineKind = 'solid' | 'dashed' | 'dotted' | 'thick' | 'invisible';

/** How a routed line turns its corners. */
export type Curve = 'rounded' | 'sharp' | 'curved' | 'straight';
