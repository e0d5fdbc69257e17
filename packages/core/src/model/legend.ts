import type { NamedHue } from './hue.js';
import type { Label } from './label.js';

/** What one hue stands for. Without a hue, it is a heading over the entries that follow. */
export interface HueMeaning {
  readonly label: Label;
  readonly hue?: NamedHue;
}

/** A diagram whose hues may be explained in a key under it. */
export interface Keyed {
  readonly legend?: readonly HueMeaning[];
}
