import { boxAround, centerOf, clamp, largest, type Point, polar, total } from '../../layout/geometry.js';
import type { ConceptItem } from '../../model/concept.js';
import { type Item, nodeHook, path } from '../../scene/items.js';
import { mapPath, type Path, PathBuilder } from '../../scene/path.js';
import { type Caption, captionOf, hasDetail, type Inks, markOf, roundCaption, softInks, solidInks } from './caption.js';
import { flankHeight, placeFlanks } from './flanks.js';
import type { Stage } from './stage.js';

/** Lengths at the default font size. */
const SIZE = { hole: 84, band: 64, labelledBand: [88, 116], gap: 6, wrap: 210, insideWrap: 84, clearance: 20 } as const;
/** More steps than this are numbered, with their labels outside the ring. */
const MAX_LABELLED = 6;
/** The length of a step's point, as a share of the ring's thickness. */
const TIP = 0.28;
const ORIGIN: Point = { x: 0, y: 0 };

interface Ring {
  readonly inner: number;
  readonly outer: number;
  readonly gap: number;
}

/** A stretch of the ring with a point at its end and a notch at its start, centred between the two angles. */
function arrowArc({ inner, outer, gap }: Ring, from: number, to: number): Path {
  const middle = (inner + outer) / 2;
  const tip = ((outer - inner) * TIP) / middle;
  const start = (radius: number): number => from - tip * 0.75 + gap / 2 / radius;
  const end = (radius: number): number => to - tip * 0.75 - gap / 2 / radius;
  const [point, notch] = [polar(ORIGIN, middle, end(middle) + tip), polar(ORIGIN, middle, start(middle) + tip)];
  return new PathBuilder()
    .arc(ORIGIN, outer, start(outer), end(outer))
    .line(point.x, point.y)
    .arc(ORIGIN, inner, end(inner), start(inner))
    .line(notch.x, notch.y)
    .close().steps;
}

/** Each step with the angles at which it starts and ends. */
function sweeps(items: readonly ConceptItem[]): { item: ConceptItem; from: number; to: number }[] {
  const weight = ({ span = 1 }: ConceptItem): number => clamp(span, 0.25, 8);
  const unit = (2 * Math.PI) / total(items, weight);
  let to = 0;
  return items.map((item) => {
    const from = to;
    to += weight(item) * unit;
    return { item, from, to };
  });
}

/** The labels and the thickness of a ring that holds them, if they are few and short enough for one. */
function labelsInside(stage: Stage, items: readonly ConceptItem[]): { labels: Caption[]; band: number } | undefined {
  if (items.length > MAX_LABELLED || items.some(hasDetail)) return undefined;
  const labels = items.map((item) => captionOf(stage, item, { wrap: SIZE.insideWrap, icon: 'above' }));
  const [least, most] = SIZE.labelledBand;
  const band = largest(
    labels,
    ({ width, height }) => Math.hypot(width, height) + stage.scaled(18),
    stage.scaled(least),
  );
  return band <= stage.scaled(most) ? { labels, band } : undefined;
}

/** A ring of arrows. Short labels stand on it; otherwise it holds icons or numbers, and the words stand around it. */
export function drawCycle(
  stage: Stage,
  items: readonly ConceptItem[],
  center: ConceptItem | undefined,
  turn: 1 | -1,
): Item[] {
  const inside = labelsInside(stage, items);
  const steps = sweeps(items).map((step, index) => ({ ...step, hue: stage.hue(step.item, index) }));
  const notes = steps.flatMap(({ item, from, to, hue }) => {
    const inks = softInks(stage, hue);
    const isBelow = Math.abs((from + to) / 2 - Math.PI) < 0.01;
    const wrap = SIZE.wrap * (isBelow ? 1.6 : 1);
    const own = { ...captionOf(stage, item, { wrap }), inks: { ...inks, heading: hue.ink } };
    const label = (item.edgeLabel ?? []).map((inline) =>
      inline.kind === 'text' ? { ...inline, italic: true } : inline,
    );
    const edge = captionOf(stage, { id: item.id, label: [], description: label }, { wrap: SIZE.wrap });
    return [
      ...(inside ? [] : [{ ...own, angle: (turn * (from + to)) / 2 }]),
      ...(edge.height ? [{ ...edge, inks, angle: turn * to }] : []),
    ];
  });

  const hub = center && roundCaption(stage, center);
  const band = inside?.band ?? stage.scaled(SIZE.band);
  const narrowest = -largest(steps, ({ from, to }) => from - to, -Math.PI);
  const inner = Math.max(
    stage.scaled(SIZE.hole),
    hub?.radius ?? 0,
    (band * (inside ? 1.3 : 1)) / narrowest - band / 2,
    flankHeight(notes, stage.padding) / 2 - band - stage.scaled(SIZE.clearance),
  );
  const ring = { inner, outer: inner + band, gap: stage.scaled(SIZE.gap) };

  const arrows = steps.map(({ item, from, to, hue }, index) => {
    const caption = inside?.labels[index] ?? markOf(stage, item, index, 1.1);
    const outline = mapPath(arrowArc(ring, from, to), ({ x, y }) => ({ x: x * turn, y }));
    const spot = boxAround(polar(ORIGIN, inner + band / 2, (turn * (from + to)) / 2), caption);
    return nodeHook(item.id, [path(outline, { fill: hue.solid }), ...caption.draw(spot, solidInks(hue))]);
  });
  const around = [...placeFlanks(notes, ring.outer + stage.scaled(SIZE.clearance), stage.padding)].flatMap(
    ([note, box]) => {
      const { x } = centerOf(box);
      return note.draw(box, note.inks, Math.abs(x) < 1 ? 'center' : x > 0 ? 'left' : 'right');
    },
  );
  const middle = center && hub?.caption.draw(boxAround(ORIGIN, hub.caption), centerInks(stage, center));
  return [...arrows, ...around, ...(middle ?? [])];
}

function centerInks(stage: Stage, center: ConceptItem): Inks {
  const inks = softInks(stage, stage.hue(center, 0));
  return { ...inks, heading: stage.ownHue(center)?.ink ?? inks.heading };
}
