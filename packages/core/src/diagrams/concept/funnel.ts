import { clamp, largest } from '../../layout/geometry.js';
import type { ConceptItem } from '../../model/concept.js';
import type { Item } from '../../scene/items.js';
import { BAND_GAP, type Band, drawBands } from './bands.js';
import { captionOf, hasDetail } from './caption.js';
import type { Stage } from './stage.js';

/** Lengths at the default font size. `flare` is how much further each side reaches at the mouth than at the neck. */
const SIZE = {
  height: 280,
  band: [42, 80],
  neck: 60,
  flare: 200,
  flareWithNotes: 130,
  wrap: 200,
  noteWrap: 280,
} as const;

/** How much the last stage of a funnel with values narrows, since no next value says. */
const LAST_TAPER = 0.08;
const MAX_SLOPE = 0.7;

/** How open the funnel is at the top and bottom of each stage, from 1 at its widest to 0 at its neck. */
function openings(items: readonly ConceptItem[], gapShare: number): [number, number][] {
  const most = largest(items, ({ value }) => value ?? 0);
  if (most === 0 || items.some(({ value }) => value === undefined)) {
    return items.map((_, index) => [1 - index / items.length, 1 - (index + 1 - gapShare) / items.length]);
  }
  return items.map(({ value = 0 }, index) => [
    value / most,
    (items[index + 1]?.value ?? value - most * LAST_TAPER) / most,
  ]);
}

/** Stages that narrow evenly, or by their values, to a neck that is still wide enough for its label. */
export function drawFunnel(stage: Stage, items: readonly ConceptItem[]): Item[] {
  const stages = items.map((item) => ({
    item,
    inside: captionOf(stage, item, { wrap: SIZE.wrap, shows: 'heading', icon: 'beside' }),
    note: captionOf(stage, item, { wrap: SIZE.noteWrap, shows: 'detail' }),
  }));
  const least = stage.scaled(clamp(SIZE.height / items.length, ...SIZE.band));
  const height = largest(
    stages,
    ({ inside, note }) => Math.max(inside.height, note.height) + stage.padding * 1.25,
    least,
  );
  const widest = stage.scaled(items.some(hasDetail) ? SIZE.flareWithNotes : SIZE.flare);
  const flare = Math.min(widest, height * items.length * MAX_SLOPE);
  const open = openings(items, BAND_GAP / (height + BAND_GAP));
  const neck = largest(
    stages.entries(),
    ([index, { inside }]) => inside.width / 2 + stage.padding - flare * Math.min(...(open[index] ?? [0])),
    stage.scaled(SIZE.neck),
  );
  const bands = stages.map((contents, index): Band => {
    const top = index * (height + BAND_GAP);
    const [upper, lower] = open[index] ?? [0, 0];
    const reach = [neck + flare * upper, neck + flare * lower] as const;
    return { ...contents, top, bottom: top + height, middle: top + height / 2, reach };
  });
  return drawBands(stage, bands);
}
