/** `#rrggbb`, or `#rrggbbaa` when it is not opaque. Parsers make one with `parseColor`. */
export type Color = string;

/** What an author asked for on one element. Whatever is absent comes from the theme. */
export interface Style {
  readonly fill?: Color;
  readonly stroke?: Color;
  readonly strokeWidth?: number;
  /** Lengths of dashes and gaps; empty for a solid line. */
  readonly dash?: readonly number[];
  /** The colour of the text. */
  readonly color?: Color;
  readonly fontSize?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly monospace?: boolean;
  readonly align?: 'left' | 'center' | 'right';
  readonly opacity?: number;
  readonly fillOpacity?: number;
  readonly radius?: number;
  /** The least width and height. A shape still grows to hold its text. */
  readonly width?: number;
  readonly height?: number;
}

export interface Link {
  readonly href: string;
  readonly target?: '_self' | '_blank' | '_parent' | '_top';
}

/** What any element that an author can name may carry. */
export interface Decoration {
  readonly style?: Style;
  /** The author's class names, which are passed on to the SVG. */
  readonly classes?: readonly string[];
  readonly link?: Link;
  readonly tooltip?: string;
}
