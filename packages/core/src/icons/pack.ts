/** The box that an icon is drawn in, and how it is turned. */
export interface IconGeometry {
  readonly left?: number;
  readonly top?: number;
  readonly width?: number;
  readonly height?: number;
  /** Quarter turns, clockwise. */
  readonly rotate?: number;
  readonly hFlip?: boolean;
  readonly vFlip?: boolean;
}

/** A set of icons in Iconify's JSON format: the `icons.json` of any `@iconify-json/*` package. */
export interface IconPack extends IconGeometry {
  /** The `pack` of `icon:pack:name`. */
  readonly prefix: string;
  /** Each `body` is the markup inside an `<svg>`. Only what draws is kept. */
  readonly icons: Readonly<Record<string, IconGeometry & { readonly body: string }>>;
  readonly aliases?: Readonly<Record<string, IconGeometry & { readonly parent: string }>>;
}

/** Finds a pack when a diagram names it. A prefix holds only lower-case letters, digits and hyphens. */
export type IconLoader = (prefix: string) => IconPack | undefined;

/** Icon packs and loaders. The first that has a prefix provides it. */
export type IconSources = IconPack | IconLoader | readonly (IconPack | IconLoader)[];

/** Gives the picture at a path that a diagram names, as SVG markup or a `data:` URL. It throws to say why it cannot. */
export type IconFileReader = (path: string) => string;
