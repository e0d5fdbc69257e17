import { composite, contrast, isDark, legible, mixColors } from './color.js';
import type { Finish } from './definition.js';
import { type Mode, type Paint, paintBy } from './paint.js';
import { type HueName, NAMED_HUES, ROLES, type Role, type Scheme, softOf } from './scheme.js';

/** One hue in the strengths that a picture needs. */
export interface Hue {
  /** Full strength, for bars, slices and lines. */
  readonly solid: Paint;
  /** Text on `solid`. */
  readonly onSolid: Paint;
  /** A tinted surface, on which the theme's `text` and `muted` read. */
  readonly soft: Paint;
  /** The outline of a `soft` surface. */
  readonly border: Paint;
  /** Text in this hue, on the ground or on `soft`. */
  readonly ink: Paint;
}

/** What a theme has besides colours. Measures are in pixels. */
export interface Metrics extends Finish {
  /** Put ahead of the default font stack. */
  readonly fontFamily?: string;
  readonly fontSize: number;
  readonly radius: number;
  /** The step of the spacing grid. */
  readonly spacing: number;
  readonly nodeShape?: string;
}

export const DEFAULT_METRICS: Metrics = { fontSize: 14, radius: 8, spacing: 4 };

const WHITE = '#ffffff';
const NEAR_BLACK = '#141a24';

function kebab(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Everything that a drawing needs to know of the look. Each colour is a light and dark pair. */
export class Theme {
  readonly colors: Readonly<Record<Role, Paint>>;
  /** Sizes for labels, secondary text and titles. */
  readonly font: { readonly label: number; readonly small: number; readonly title: number };
  readonly radius: number;
  /** The shape of a graph's nodes that name none: one of the model's shapes. */
  readonly nodeShape: string | undefined;
  /** Widths for outlines, edges and emphasised edges. */
  readonly stroke = { outline: 1, line: 1.25, thick: 2.5 } as const;
  private readonly hues = new Map<string, Hue>();

  constructor(
    private readonly schemes: Readonly<Record<Mode, Scheme>>,
    readonly metrics: Metrics = DEFAULT_METRICS,
    /** Whether it follows the page's mode, and takes the page's `--inkfence-*` variables. */
    readonly adaptive: boolean = false,
  ) {
    const paints = ROLES.map((role) => [role, this.named(kebab(role), (mode) => schemes[mode].colors[role])]);
    this.colors = Object.fromEntries(paints) as Record<Role, Paint>;
    const scaled = (size: number): number => Math.round((size * metrics.fontSize) / DEFAULT_METRICS.fontSize);
    this.font = { label: metrics.fontSize, small: scaled(12), title: scaled(18) };
    this.radius = metrics.radius;
    this.nodeShape = metrics.nodeShape;
  }

  /** A distance of so many steps of the spacing grid. */
  space(steps: number): number {
    return steps * this.metrics.spacing;
  }

  /** The hue of the series, section or branch with this index, from 0. The palette repeats. */
  hue(index: number): Hue {
    const slot = (mode: Mode): number =>
      (index % this.schemes.light.palette.length) % this.schemes[mode].palette.length;
    const solidIn = (mode: Mode): string => this.schemes[mode].palette[slot(mode)] ?? this.colors.accent[mode];
    return this.remember(`palette-${slot('light') + 1}`, solidIn);
  }

  /** A hue that means something, such as green for done or red for critical. */
  namedHue(name: HueName): Hue {
    return this.remember(name, (mode) => NAMED_HUES[name][isDark(this.colors.background[mode]) ? 1 : 0]);
  }

  /** The strengths of any paint: the accent, or an author's colour. */
  hueOf(solid: Paint): Hue {
    const { background } = this.colors;
    const seen = this.flatten(solid);
    const border = paintBy((mode) => mixColors(background[mode], seen[mode], isDark(background[mode]) ? 0.66 : 0.62));
    const soft = paintBy((mode) => {
      const tint = softOf(seen[mode], background[mode]);
      // Near black or white, a tint of the usual strength would leave secondary text too little contrast.
      return contrast(this.colors.muted[mode], tint) >= 4.5 ? tint : mixColors(background[mode], tint, 0.55);
    });
    const ink = paintBy((mode) => legible(seen[mode], soft[mode]));
    return { solid, soft, ink, border, onSolid: this.inkOn(solid) };
  }

  /** Text that reaches 4.5:1 on `fill` in both modes: `preferred` where that does. */
  inkOn(fill: Paint, preferred: Paint = this.colors.text): Paint {
    const ground = this.flatten(fill);
    const ink = paintBy((mode) => {
      const readable = [preferred[mode], WHITE].find((color) => contrast(color, ground[mode]) >= 4.5);
      return readable ?? legible(NEAR_BLACK, ground[mode]);
    });
    return ink.light === preferred.light && ink.dark === preferred.dark ? preferred : ink;
  }

  /** The opaque colour that `fill` shows on this theme's ground. */
  flatten(fill: Paint): Paint {
    return paintBy((mode) => composite(fill[mode], this.colors.background[mode]));
  }

  /** The theme for whatever is drawn on top of `fill`, such as the inside of a group that its author coloured. */
  over(fill: Paint): Theme {
    const ground = this.flatten(fill);
    const schemeIn = (mode: Mode): Scheme => {
      const background = ground[mode];
      const suits = (scheme: Scheme): boolean => isDark(scheme.colors.background) === isDark(background);
      const { colors, palette } =
        [this.schemes[mode], this.schemes.light, this.schemes.dark].find(suits) ?? this.schemes[mode];
      const text = legible(colors.text, background, 7);
      const group = mixColors(background, isDark(background) ? NEAR_BLACK : WHITE, 0.5);
      const inks = { text, muted: legible(colors.muted, background), line: legible(colors.line, background, 3) };
      return { palette, colors: { ...colors, ...inks, background, group } };
    };
    return new Theme({ light: schemeIn('light'), dark: schemeIn('dark') }, this.metrics);
  }

  private named(variable: string, colorIn: (mode: Mode) => string): Paint {
    return this.adaptive ? { ...paintBy(colorIn), variable } : paintBy(colorIn);
  }

  private remember(name: string, solidIn: (mode: Mode) => string): Hue {
    const hue = this.hues.get(name) ?? this.hueOf(this.named(name, solidIn));
    this.hues.set(name, hue);
    return hue;
  }
}
