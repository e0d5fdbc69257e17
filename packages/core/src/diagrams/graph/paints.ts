import { type Box, clamp, grow } from '../../layout/geometry.js';
import type { GraphElement } from '../../model/graph.js';
import type { Style } from '../../model/style.js';
import { type Item, line, path } from '../../scene/items.js';
import { type Look, nodeSurface, type Surface, softSurface, surfaceLook } from '../../scene/look.js';
import { PathBuilder } from '../../scene/path.js';
import type { Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { resolveHue } from '../hues.js';

/** An element's colours: its author's over its hue's over `base`. */
export function lookOf({ hue, style }: GraphElement, theme: Theme, base: Surface = nodeSurface(theme)): Look {
  if (hue === undefined) return surfaceLook(theme, style, base);
  return surfaceLook(theme, style, softSurface(resolveHue(hue, theme), theme));
}

/** The ink of secondary text on a surface. */
export function quietInk({ fill, ink }: Surface, theme: Theme, style: Style = {}): Paint {
  return style.color ? ink : theme.inkOn(fill, theme.colors.muted);
}

/** Paints a rounded box from `top` down in `fill`, inside its outline and under a rule, which leaves a header. */
export function drawLowerPanel(box: Box, top: number, radius: number, look: Look, fill: Paint): Item[] {
  const { stroke, strokeWidth = 1 } = look;
  const { x, y, width, height } = grow(box, -strokeWidth / 2);
  const [right, bottom] = [x + width, y + height];
  const corner = clamp(radius - strokeWidth / 2, 0, Math.min(bottom - top, width / 2));
  const panel = new PathBuilder()
    .move(x, top)
    .line(right, top)
    .line(right, bottom - corner)
    .corner(right, bottom, right - corner, bottom)
    .line(x + corner, bottom)
    .corner(x, bottom, x, bottom - corner)
    .close();
  return [path(panel.steps, { fill }), line({ x: box.x, y: top }, { x: box.x + box.width, y: top }, { stroke })];
}
