import type { ConceptDiagram, ConceptItem } from '../../model/concept.js';
import { contrast, isDark, legible, mixColors, wheelAngle } from '../../theme/color.js';
import { fixedPaint, type Mode, type Paint, paintBy } from '../../theme/paint.js';
import { DEFAULT_METRICS, type Hue, type Theme } from '../../theme/theme.js';

/** Two colours further apart than this on the colour wheel, in degrees, mix to mud. */
const MAX_RAMP_TURN = 75;
/** How much darker the far end of a one-colour ramp is, on a light and on a dark ground. */
const RAMP_DEPTH = { light: 0.42, dark: 0.2 };
/** A colour with less contrast to white than this would turn muddy if darkened, and takes dark text instead. */
const PALE = 3.2;
/** A colour with less contrast to the ground than this is a pastel. */
const FAINT = 1.6;
const [WHITE, BLACK] = ['#ffffff', '#000000'];
/** Forms whose items have no order for a ramp to show. */
const PEER_FORMS = new Set(['matrix', 'radial', 'pillars', 'tablist']);
/** More peers than this would make a rainbow. */
const MAX_PEER_HUES = 6;
/** Up to this many cells of a matrix are quadrants, with a colour each. In a larger one each row has a colour. */
export const MAX_QUADRANTS = 4;

function wheelDegrees(color: string): number {
  return (wheelAngle(color) * 180) / Math.PI;
}

/** Whether the palette's first two colours are near enough for a ramp between them. */
function blends(theme: Theme, mode: Mode): boolean {
  const turn = Math.abs(wheelDegrees(theme.hue(0).solid[mode]) - wheelDegrees(theme.hue(1).solid[mode]));
  return Math.min(turn, 360 - turn) <= MAX_RAMP_TURN;
}

/** The colours and measures that every form is drawn with. */
export class Stage {
  readonly gap: number;
  readonly padding: number;

  constructor(
    readonly theme: Theme,
    private readonly diagram: ConceptDiagram,
  ) {
    this.gap = theme.space(2);
    this.padding = theme.space(4);
  }

  /** A length given for the default font size, in proportion to the theme's. */
  scaled(length: number): number {
    return (length * this.theme.font.label) / DEFAULT_METRICS.fontSize;
  }

  /** The colour that an item's author gave it. */
  ownHue({ color, hue }: ConceptItem): Hue | undefined {
    if (color) return this.exact(color);
    return hue && this.deepened(this.theme.namedHue(hue).solid);
  }

  /** The colour of the item at `index` of `count`. */
  hue(item: ConceptItem, index: number, count: number = this.diagram.items.length): Hue {
    const { coloring, appearance, form, items } = this.diagram;
    const arePeers = PEER_FORMS.has(form.kind) && count <= MAX_PEER_HUES;
    const areQuadrants = form.kind === 'matrix' && items.length <= MAX_QUADRANTS;
    const contrasts = areQuadrants || (arePeers && !blends(this.theme, 'light'));
    const usesPalette = coloring ? coloring === 'palette' : contrasts || appearance?.palette !== undefined;
    const solid = usesPalette ? this.theme.hue(index).solid : this.ramp(index / Math.max(1, count - 1));
    return this.ownHue(item) ?? this.deepened(solid);
  }

  /** From the palette's first colour to its second; where those clash, from a deep to a plain shade of the first. */
  private ramp(share: number): Paint {
    return paintBy((mode) => {
      const [first, second] = [this.theme.hue(0).solid[mode], this.theme.hue(1).solid[mode]];
      const onDark = isDark(this.theme.colors.background[mode]);
      if (!blends(this.theme, mode)) {
        const deep = mixColors(first, BLACK, RAMP_DEPTH[onDark ? 'dark' : 'light']);
        return mixColors(deep, onDark ? mixColors(first, WHITE, 0.3) : first, share);
      }
      return mixColors(onDark ? first : mixColors(first, BLACK, 0.18), second, share);
    });
  }

  /** A pastel is a tint already: thinned as much as a strong colour is, it would vanish on a light ground. */
  private exact(color: string): Hue {
    const hue = this.theme.hueOf(fixedPaint(color));
    const { background } = this.theme.colors;
    const seen = this.theme.flatten(hue.solid);
    const isFaint = (mode: Mode): boolean => contrast(seen[mode], background[mode]) < FAINT;
    const soft = paintBy((mode) => (isFaint(mode) ? mixColors(background[mode], seen[mode], 0.6) : hue.soft[mode]));
    return { ...hue, soft, ink: paintBy((mode) => legible(hue.ink[mode], soft[mode])) };
  }

  /** On a light ground a fill is darkened until white reads on it, so that neighbours share one ink. */
  private deepened(solid: Paint): Hue {
    const hue = this.theme.hueOf(solid);
    const deep = paintBy((mode) => {
      const keeps = isDark(this.theme.colors.background[mode]) || contrast(solid[mode], WHITE) < PALE;
      return keeps ? solid[mode] : legible(solid[mode], WHITE);
    });
    return { ...hue, solid: deep, onSolid: this.theme.inkOn(deep, this.theme.colors.background) };
  }
}
