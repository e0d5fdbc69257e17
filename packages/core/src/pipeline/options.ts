import type { IconFileReader, IconSources } from '../icons/pack.js';
import type { Curve } from '../model/base.js';
import { defined } from '../model/fields.js';
import type { Limits } from '../source/limits.js';
import type { ThemeOption } from '../theme/definition.js';

/** Options that a diagram's own front matter can also set. */
export interface LookOptions {
  /**
   * A name, a `{ light, dark }` pair or a theme of your own. The default, `auto`, follows the page's light or dark
   * mode.
   */
  readonly theme?: ThemeOption;
  /** CSS colours for series, sections and branches, in place of the theme's. */
  readonly palette?: readonly string[];
  /** Whether to leave the ground unpainted. By default only a theme that follows the page does. */
  readonly transparent?: boolean;
  /** How a graph's edges run. By default they are orthogonal with `rounded` corners. */
  readonly edges?: Curve;
  /** The id of a node or group of a graph or a tree: only it and its neighbours are drawn. */
  readonly focus?: string;
  /** How many edges from `focus` a neighbour may be; 1 by default. */
  readonly hops?: number;
}

export interface RenderOptions extends LookOptions {
  /** A fence name, such as `mermaid`. Left out, or `diagram`, it is detected from the text. */
  readonly language?: string;
  /** The id of the `<svg>`, and the prefix of any id inside it. Give each diagram on a page its own. */
  readonly id?: string;
  /** The accessible name of the picture, in place of the diagram's own title. */
  readonly alt?: string;
  /** Options that win over the diagram's own front matter, as a fence's meta or a command flag does. */
  readonly overrides?: LookOptions;
  /** Icon packs beside the built-in ones: Iconify data, or functions that load it by prefix. */
  readonly icons?: IconSources;
  /**
   * Reads the icon files that a diagram names. Without it none is read; the plugins and the command bring their
   * own.
   */
  readonly readIconFile?: IconFileReader;
  /** Which frame to draw, from 1, of a diagram that has several. It wins over the front matter's `frame`. */
  readonly frame?: number;
  /** The date of the today marker in a schedule, as `YYYY-MM-DD`. Without it there is no marker. */
  readonly today?: string;
  /** Raises or lowers the limits on a diagram's size. */
  readonly limits?: Partial<Limits>;
}

export interface ConvertOptions extends RenderOptions {
  /** What to write: `text` or `ascii` for a terminal, `json`, or a language such as `mermaid` or `dot`. */
  readonly to: string;
  /** Whether `text` and `ascii` have ANSI colours. By default they have none. */
  readonly color?: boolean;
}

/** `later` over `earlier`, where `undefined` sets nothing. */
export function layered<Options extends object>(earlier: Options, later: Partial<Options> = {}): Options {
  return { ...earlier, ...defined(later) };
}
