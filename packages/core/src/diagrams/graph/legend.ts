import type { GraphLegendEntry } from '../../model/graph.js';
import { boundsOf } from '../../scene/bounds.js';
import type { Item } from '../../scene/items.js';
import { drawLegend, type LegendEntry } from '../../scene/legend.js';
import { linePen } from '../../scene/look.js';
import type { Theme } from '../../theme/theme.js';
import { resolveHue } from '../hues.js';
import { lookOf } from './paints.js';

function sampleOf({ label, hue, color, line, heading }: GraphLegendEntry, theme: Theme): LegendEntry {
  if (heading) return { label, color: theme.colors.muted, mark: 'heading' };
  if (!line) {
    const { fill, stroke } = lookOf({ hue, style: { fill: color } }, theme);
    return { label, color: fill, stroke: hue === undefined || color ? stroke : resolveHue(hue, theme).solid };
  }
  const { stroke, dash } = linePen(theme, line, { stroke: color });
  return { label, mark: 'line', dash, color: hue === undefined || color ? stroke : resolveHue(hue, theme).solid };
}

/** The key under a picture. */
export function drawKey(entries: readonly GraphLegendEntry[], picture: readonly Item[], theme: Theme): Item[] {
  if (!entries.length) return [];
  const samples = entries.map((entry) => sampleOf(entry, theme));
  return drawLegend(samples, boundsOf(picture), theme, { side: 'bottom' });
}
