import type { IconReference } from './label.js';

/** An icon that may be the author's own picture instead of one from a pack. */
export interface CustomIcon extends IconReference {
  /** SVG markup, a `data:` URL or the path of a file. With it, `name` only serves in messages. */
  readonly source?: string;
  /** Whether the picture's own colours give way to that of the thing that holds it. */
  readonly tinted?: boolean;
  /** Whether the picture is cropped to a circle. */
  readonly round?: boolean;
}
