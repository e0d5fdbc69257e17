import type { LineKind } from '../model/base.js';
import type { Style } from '../model/style.js';
import type { TextStyle } from '../text/block.js';
import { contrast, isDark, legible, lightened, mixColors } from '../theme/color.js';
import { fade, fixedPaint, type Paint, paintBy } from '../theme/paint.js';
import type { Hue, Theme } from '../theme/theme.js';
import type { Pen } from './items.js';

/** The colours of a filled thing with text on it. */
export interface Surface {
  readonly fill: Paint;
  readonly stroke: Paint;
  readonly ink: Paint;
}

/** A surface with an author's style applied. It serves as the `Pen` of the thing's shape. */
export type Look = Surface & Pen;

const TEXT_CONTRAST = 4.5;
const LINE_CONTRAST = 3;
/** A colour paler than this against the ground keeps its value and takes dark text. */
const PALE = 2.5;
const DASHES: Readonly<Partial<Record<LineKind, readonly number[]>>> = { dashed: [6, 4], dotted: [3, 3.5] };

export function nodeSurface({ colors }: Theme): Surface {
  return { fill: colors.surface, stroke: colors.border, ink: colors.surfaceText };
}

export function groupSurface(theme: Theme): Surface {
  const { group, groupBorder, muted } = theme.colors;
  return { fill: group, stroke: groupBorder, ink: theme.inkOn(group, muted) };
}

export function noteSurface({ colors }: Theme): Surface {
  return { fill: colors.note, stroke: colors.noteBorder, ink: colors.noteText };
}

/** A hue as a tinted surface with an outline. */
export function softSurface({ soft, border }: Hue, theme: Theme, ink: Paint = theme.inkOn(soft)): Surface {
  return { fill: soft, stroke: border, ink };
}

/** A hue at full strength. On a light ground a middling colour is deepened, as dark text on it is muddy. */
export function strongSurface({ solid }: Hue, theme: Theme): Surface {
  const { background } = theme.colors;
  const seen = theme.flatten(solid);
  const deepened = paintBy((mode) =>
    isDark(background[mode]) || contrast(seen[mode], background[mode]) < PALE
      ? solid[mode]
      : legible(seen[mode], background[mode]),
  );
  const fill = deepened.light === solid.light && deepened.dark === solid.dark ? solid : deepened;
  return { fill, stroke: fill, ink: theme.inkOn(fill, background) };
}

/** `fill` where the author's `ink` reads on it; in a mode where it does not, a ground on which it does. */
export function groundFor(ink: string, fill: Paint, theme: Theme): Paint {
  const seen = theme.flatten(fill);
  const reads = (color: string): boolean => contrast(ink, color) >= 3;
  if (reads(seen.light) && reads(seen.dark)) return fill;
  return paintBy((mode) => [seen[mode], seen.light, seen.dark].find(reads) ?? legible(seen[mode], ink));
}

/** Applies an author's style. Their text colour is kept; without one, the ink suits their fill in both modes. */
export function surfaceLook(theme: Theme, style: Style = {}, base: Surface = nodeSurface(theme)): Look {
  let { fill, stroke, ink } = base;
  if (style.fill) {
    fill = fixedPaint(style.fill);
    const seen = theme.flatten(fill);
    const isClear = style.fill.length > 7;
    if (!isClear) stroke = paintBy((mode) => mixColors(seen[mode], isDark(seen[mode]) ? '#ffffff' : '#000000', 0.24));
  }
  if (style.fillOpacity !== undefined) fill = fade(fill, style.fillOpacity);
  if (style.color) {
    ink = fixedPaint(style.color);
    if (!style.fill) fill = groundFor(style.color, fill, theme);
  } else if (fill !== base.fill) {
    ink = theme.inkOn(fill);
  }
  if (style.stroke) stroke = style.fill ? fixedPaint(style.stroke) : linePaint(style.stroke, theme);
  return { fill, stroke, ink, strokeWidth: style.strokeWidth ?? theme.stroke.outline, dash: style.dash };
}

/** An author's line colour. Where it would vanish on a dark ground, it is lightened until it shows. */
export function linePaint(color: string, theme: Theme): Paint {
  return paintBy((mode) => lightened(color, theme.colors.background[mode], LINE_CONTRAST));
}

/** An author's colour for text that has no surface of its own. On a dark ground, it is lightened until it reads. */
export function bareInk(color: string, theme: Theme, ground: Paint = theme.colors.background): Paint {
  const seen = theme.flatten(ground);
  return paintBy((mode) => lightened(color, seen[mode], TEXT_CONTRAST));
}

/** The pen of an edge or a message. */
export function linePen(theme: Theme, kind: LineKind, style: Style = {}): Pen & { readonly stroke: Paint } {
  return {
    stroke: style.stroke ? linePaint(style.stroke, theme) : theme.colors.line,
    strokeWidth: style.strokeWidth ?? (kind === 'thick' ? theme.stroke.thick : theme.stroke.line),
    dash: style.dash ?? DASHES[kind],
  };
}

/** `base` with an author's font settings applied. */
export function styledText(base: TextStyle, style?: Style): TextStyle {
  if (!style) return base;
  const size = style.fontSize ?? base.size;
  return {
    size,
    maxWordWidth: base.maxWordWidth,
    maxWidth: base.maxWidth === undefined ? undefined : (base.maxWidth * size) / base.size,
    bold: style.bold ?? base.bold,
    italic: style.italic ?? base.italic,
    underline: style.underline ?? base.underline,
    code: style.monospace ?? base.code,
  };
}
