/** A hue of the theme, which has its own shade in light and in dark. */
export type NamedHue =
  | 'blue'
  | 'teal'
  | 'orange'
  | 'purple'
  | 'pink'
  | 'green'
  | 'yellow'
  | 'cyan'
  | 'red'
  | 'lime'
  | 'brown'
  | 'gray'
  | 'black'
  | 'white';

/** Something that may be coloured in a hue of the theme. An exact colour in its style wins. */
export interface Hued {
  readonly hue?: NamedHue;
}
