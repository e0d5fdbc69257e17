import { type Box, clamp, grow, largest, total } from '../../layout/geometry.js';
import { inRows } from '../../layout/rows.js';
import type { ConceptItem } from '../../model/concept.js';
import { groupHook, type Item, nodeHook, path, rect } from '../../scene/items.js';
import { roundedRectangle } from '../../scene/path.js';
import type { Hue } from '../../theme/theme.js';
import { type Caption, captionOf, iconPlace, roomFor, softInks, solidInks } from './caption.js';
import type { Stage } from './stage.js';

const MAX_IN_ROW = 6;
/** Lengths at the default font size. */
const SIZE = { row: 740, pillar: [150, 240], head: 60, bare: 140, segment: 52 } as const;

interface Pillar {
  readonly item: ConceptItem;
  readonly hue: Hue;
  readonly head: Caption;
  readonly note: Caption;
  readonly segments: readonly { readonly point: ConceptItem; readonly caption: Caption }[];
}

/** The heights that the pillars of one row share. */
interface Heights {
  readonly head: number;
  readonly note: number;
  readonly levels: readonly number[];
  /** All that is under the head; 0 when there is nothing. */
  readonly shaft: number;
}

/** From a shaft's side to its segments, and from one segment to the next. */
function insetOf(stage: Stage): number {
  return stage.gap * 1.25;
}

function measurePillars(stage: Stage, items: readonly ConceptItem[], room: number): Pillar[] {
  const icon = iconPlace(items);
  return items.map((item, index) => ({
    item,
    hue: stage.hue(item, index),
    head: captionOf(stage, item, { wrap: room - 28, shows: 'heading', icon }),
    note: captionOf(stage, { ...item, points: [] }, { wrap: room - 28, shows: 'detail' }),
    segments: (item.points ?? []).map((point) => ({
      point,
      caption: captionOf(stage, point, { wrap: room - (point.icon ? 70 : 40), icon: 'beside', minor: true }),
    })),
  }));
}

function widthOf({ head, note, segments }: Pillar, inset: number): number {
  const widestSegment = largest(segments, ({ caption }) => caption.width);
  return Math.max(head.width, note.width, widestSegment + 2 * inset) + 2 * inset;
}

function heightsOf(stage: Stage, row: readonly Pillar[]): Heights {
  const { padding } = stage;
  const inset = insetOf(stage);
  const note = largest(row, (pillar) => pillar.note.height && pillar.note.height + padding);
  const levels = Array.from({ length: largest(row, ({ segments }) => segments.length) }, (_, level) =>
    largest(row, ({ segments }) => (segments[level]?.caption.height ?? 0) + 1.25 * padding, stage.scaled(SIZE.segment)),
  );
  const filled = note + total(levels, (level) => level + inset);
  const shaft = filled && filled + inset * (levels.length ? 1 : 2);
  const head = largest(row, (pillar) => pillar.head.height + 2 * padding, stage.scaled(shaft ? SIZE.head : SIZE.bare));
  return { head, note, levels, shaft };
}

/** `top` is the box of the pillar's head. */
function drawPillar(stage: Stage, { item, hue, head, note, segments }: Pillar, top: Box, heights: Heights): Item[] {
  const { radius, colors } = stage.theme;
  const inset = insetOf(stage);
  const foot = heights.shaft ? 0 : radius;
  const cap = path(roundedRectangle(top, [radius, radius, foot, foot]), { fill: hue.solid });
  const body = { ...top, y: top.y + top.height, height: heights.shaft };
  const frame = path(roundedRectangle(body, [0, 0, radius, radius]), { fill: hue.soft });
  const noteArea = { ...top, y: body.y + inset + stage.padding * 0.4, height: note.height };
  let next = body.y + inset + heights.note;
  const cards = segments.map(({ point, caption }, level) => {
    const box = grow({ ...top, y: next, height: heights.levels[level] ?? 0 }, -inset, 0);
    const own = stage.ownHue(point);
    next += box.height + inset;
    const card = rect(box, { fill: own?.soft ?? colors.background, stroke: own?.border }, radius * 0.75);
    return nodeHook(point.id, [card, ...caption.draw(box, softInks(stage, own ?? hue))]);
  });
  return [
    nodeHook(item.id, [cap, ...head.draw(top, solidInks(hue))]),
    ...(body.height ? [groupHook(`${item.id}:segments`, [frame, ...note.draw(noteArea, softInks(stage, hue))])] : []),
    ...cards,
  ];
}

/** Columns of one size: a solid head, then the description and the segments on a tinted shaft. */
export function drawPillars(stage: Stage, items: readonly ConceptItem[]): Item[] {
  const { padding } = stage;
  const share = clamp(SIZE.row / (inRows(items, MAX_IN_ROW)[0]?.length ?? 1), ...SIZE.pillar);
  const captioned = items.flatMap((item) => [item, ...(item.points ?? [])]);
  const room = roomFor(stage, captioned, share);
  const pillars = measurePillars(stage, items, room);
  const width = largest(pillars, (pillar) => widthOf(pillar, insetOf(stage)), stage.scaled(room));

  let y = 0;
  return inRows(pillars, MAX_IN_ROW).flatMap((row) => {
    const heights = heightsOf(stage, row);
    const drawn = row.flatMap((pillar, column) =>
      drawPillar(stage, pillar, { x: column * (width + padding), y, width, height: heights.head }, heights),
    );
    y += heights.head + heights.shaft + padding * 1.25;
    return drawn;
  });
}
