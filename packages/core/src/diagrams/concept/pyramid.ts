import { clamp, largest } from '../../layout/geometry.js';
import type { ConceptItem } from '../../model/concept.js';
import type { Item } from '../../scene/items.js';
import { BAND_GAP, type Band, drawBands } from './bands.js';
import { type Caption, captionOf, hasDetail, markOf } from './caption.js';
import type { Stage } from './stage.js';

/** Lengths at the default font size. */
const SIZE = { height: 310, band: [44, 84], apexWrap: 110, noteWrap: 360, clearance: 9, base: 380 } as const;
/** Half of the base over the height, for a pyramid that holds its labels. */
const SLOPE = 0.78;
/** Labels move out to the side once one of them would make its level this much taller than the rest. */
const MAX_STRETCH = 1.9;

type Contents = (item: ConceptItem, index: number, room: number) => Pick<Band, 'inside' | 'note'>;

/** Stacks levels from the apex down. A level grows until the triangle is wide enough for its contents. */
function stack(stage: Stage, items: readonly ConceptItem[], slope: number, height: number, contents: Contents): Band[] {
  const clearance = stage.scaled(SIZE.clearance);
  let top = 0;
  return items.map((item, index) => {
    const { inside, note } = contents(item, index, 2 * slope * top);
    const highest = (inside.width / 2 + clearance) / slope + inside.height / 2;
    const middle = Math.max(highest, top + Math.max(height / 2, inside.height / 2 + clearance));
    const bottom = Math.max(top + height, middle + inside.height / 2 + clearance);
    const lowest = bottom - inside.height / 2 - clearance;
    const band: Band = {
      item,
      top,
      bottom,
      inside,
      note,
      middle: index ? middle : clamp(bottom * 0.64, middle, lowest),
      reach: [slope * top, slope * bottom],
    };
    top = bottom + BAND_GAP;
    return band;
  });
}

function labelled(stage: Stage, items: readonly ConceptItem[], height: number): Band[] | undefined {
  if (items.some(hasDetail)) return undefined;
  const bands = stack(stage, items, SLOPE, height, (item, index, room) => {
    const wrap = Math.max(SIZE.apexWrap, room / stage.scaled(1) - 20);
    return { inside: captionOf(stage, item, { wrap, icon: index ? 'beside' : 'above' }) };
  });
  const allowed = MAX_STRETCH * Math.max(height, stage.scaled(64));
  return bands.every(({ top, bottom }) => bottom - top <= allowed) ? bands : undefined;
}

function annotated(stage: Stage, items: readonly ConceptItem[], least: number, inverted: boolean): Band[] {
  const notes: Caption[] = items.map((item) => captionOf(stage, item, { wrap: SIZE.noteWrap }));
  const height = largest(notes, (note) => note.height + stage.padding * 1.25, least);
  const slope = clamp(stage.scaled(SIZE.base) / 2 / (height * items.length), 0.36, 0.62);
  return stack(stage, items, slope, height, (item, index) => ({
    inside: markOf(stage, item, inverted ? items.length - 1 - index : index),
    note: notes[index],
  }));
}

function upsideDown({ top, bottom, middle, reach, ...band }: Band): Band {
  return { ...band, top: -bottom, bottom: -top, middle: -middle, reach: [reach[1], reach[0]] };
}

/** A true triangle. Short labels stand inside it; descriptions and long labels stand beside it. */
export function drawPyramid(stage: Stage, items: readonly ConceptItem[], inverted: boolean): Item[] {
  const fromApex = inverted ? items.toReversed() : items;
  const height = stage.scaled(clamp(SIZE.height / items.length, ...SIZE.band));
  const bands = labelled(stage, fromApex, height) ?? annotated(stage, fromApex, height, inverted);
  return drawBands(stage, inverted ? bands.map(upsideDown).reverse() : bands);
}
