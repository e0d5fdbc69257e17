import { type Box, largest, type Point } from '../../layout/geometry.js';
import type { ConceptItem } from '../../model/concept.js';
import { type Item, nodeHook, path } from '../../scene/items.js';
import { polygon } from '../../scene/path.js';
import { type Caption, softInks, solidInks } from './caption.js';
import type { Stage } from './stage.js';

export const BAND_GAP = 5;
const MIN_NOTE_WIDTH = 240;

/** One slice of a pyramid or a funnel, which is symmetric about x = 0. */
export interface Band {
  readonly item: ConceptItem;
  readonly top: number;
  readonly bottom: number;
  /** Half of its width at its top and at its bottom. */
  readonly reach: readonly [number, number];
  readonly inside: Caption;
  /** Where the middle of `inside` lies. */
  readonly middle: number;
  /** What stands beside it, on a tinted strip. */
  readonly note?: Caption;
}

function outline({ top, bottom, reach: [upper, lower] }: Band): Point[] {
  const edge = (reach: number, y: number): Point[] =>
    reach
      ? [
          { x: reach, y },
          { x: -reach, y },
        ]
      : [{ x: 0, y }];
  return [...edge(upper, top).reverse(), ...edge(lower, bottom)];
}

/** The bands, and beside them strips that follow the slope and end on one line. */
export function drawBands(stage: Stage, bands: readonly Band[]): Item[] {
  const radius = stage.theme.radius / 2;
  const noteLeft = largest(bands, ({ reach }) => Math.max(...reach)) + stage.padding * 1.5;
  const noteWidth = largest(bands, ({ note }) => note?.width ?? 0, stage.scaled(MIN_NOTE_WIDTH));
  const right = noteLeft + noteWidth + stage.padding * 1.5;

  return bands.flatMap((band, index) => {
    const { item, top, bottom, reach, inside, middle, note } = band;
    const hue = stage.hue(item, index);
    const shape = nodeHook(item.id, [
      path(polygon(outline(band), radius), { fill: hue.solid }),
      ...inside.draw({ x: 0, y: middle, width: 0, height: 0 }, solidInks(hue)),
    ]);
    if (!note?.height) return [shape];
    const slant = Math.hypot(1, (reach[1] - reach[0]) / (bottom - top)) * BAND_GAP;
    const strip = [
      { x: reach[0] + slant, y: top },
      { x: right, y: top },
      { x: right, y: bottom },
      { x: reach[1] + slant, y: bottom },
    ];
    const area: Box = { x: noteLeft, y: top, width: noteWidth, height: bottom - top };
    const words = note.draw(area, softInks(stage, hue), 'left');
    return [shape, nodeHook(`${item.id}:note`, [path(polygon(strip, radius), { fill: hue.soft }), ...words])];
  });
}
