import type { Hued } from '../model/hue.js';
import type { Keyed } from '../model/legend.js';
import { boundsOf } from '../scene/bounds.js';
import type { Item } from '../scene/items.js';
import { drawLegend, type LegendEntry } from '../scene/legend.js';
import type { Surface } from '../scene/look.js';
import { softSurface } from '../scene/look.js';
import type { HueName } from '../theme/scheme.js';
import type { Hue, Theme } from '../theme/theme.js';

/** A hue of the theme, by its place in the palette or by its name. */
export function resolveHue(hue: number | HueName, theme: Theme): Hue {
  return typeof hue === 'number' ? theme.hue(hue) : theme.namedHue(hue);
}

/** The tinted surface of something that has a hue. */
export function huedSurface({ hue }: Hued, theme: Theme): Surface | undefined {
  return hue && softSurface(theme.namedHue(hue), theme, theme.colors.text);
}

/** A picture with its key, if it has one, under it. `more` are the drawing's own entries. */
export function withKey(
  picture: readonly Item[],
  { legend = [] }: Keyed,
  theme: Theme,
  more: readonly LegendEntry[] = [],
): Item[] {
  if (!legend.length && !more.length) return [...picture];
  const entries = legend.map(({ label, hue }): LegendEntry => {
    if (!hue) return { label, color: theme.colors.muted, mark: 'heading' };
    return { label, color: theme.namedHue(hue).solid, mark: 'dot' };
  });
  return [...picture, ...drawLegend([...entries, ...more], boundsOf(picture), theme, { side: 'bottom' })];
}
