import { clamp, grow, largest, total } from '../../layout/geometry.js';
import type { ConceptItem } from '../../model/concept.js';
import { groupHook, type Item, nodeHook, path, rect } from '../../scene/items.js';
import { roundedRectangle } from '../../scene/path.js';
import { captionOf, iconPlace, roomFor, softInks, solidInks } from './caption.js';
import { inRows, type Stage } from './stage.js';

const MAX_IN_ROW = 6;
/** Lengths at the default font size. */
const SIZE = { row: 740, pillar: [150, 240], head: 60, bare: 140, segment: 52 } as const;

/** Columns of one size: a solid head, then the description and the segments on a tinted shaft. */
export function drawPillars(stage: Stage, items: readonly ConceptItem[]): Item[] {
  const { theme, padding } = stage;
  const inset = stage.gap * 1.25;
  const share = clamp(SIZE.row / (inRows(items, MAX_IN_ROW)[0]?.length ?? 1), ...SIZE.pillar);
  const room = roomFor(
    stage,
    items.flatMap((item) => [item, ...(item.points ?? [])]),
    share,
  );
  const icon = iconPlace(items);
  const pillars = items.map((item, index) => ({
    item,
    hue: stage.hue(item, index),
    head: captionOf(stage, item, { wrap: room - 28, shows: 'heading', icon }),
    note: captionOf(stage, { ...item, points: [] }, { wrap: room - 28, shows: 'detail' }),
    segments: (item.points ?? []).map((point) => ({
      point,
      caption: captionOf(stage, point, { wrap: room - (point.icon ? 70 : 40), icon: 'beside', minor: true }),
    })),
  }));
  const width = largest(
    pillars,
    ({ head, note, segments }) =>
      Math.max(head.width, note.width, largest(segments, ({ caption }) => caption.width) + 2 * inset) + 2 * inset,
    stage.scaled(room),
  );

  let y = 0;
  return inRows(pillars, MAX_IN_ROW).flatMap((row) => {
    const noteHeight = largest(row, ({ note }) => note.height && note.height + padding);
    const levels = Array.from({ length: largest(row, ({ segments }) => segments.length) }, (_, level) =>
      largest(
        row,
        ({ segments }) => (segments[level]?.caption.height ?? 0) + 1.25 * padding,
        stage.scaled(SIZE.segment),
      ),
    );
    const shaft =
      noteHeight || levels.length
        ? noteHeight + total(levels, (level) => level + inset) + inset * (levels.length ? 1 : 2)
        : 0;
    const headHeight = largest(
      row,
      ({ head }) => head.height + 2 * padding,
      stage.scaled(shaft ? SIZE.head : SIZE.bare),
    );

    const drawn = row.flatMap(({ item, hue, head, note, segments }, column) => {
      const top = { x: column * (width + padding), y, width, height: headHeight };
      const foot = shaft ? 0 : theme.radius;
      const cap = path(roundedRectangle(top, [theme.radius, theme.radius, foot, foot]), { fill: hue.solid });
      const noteArea = { ...top, y: y + headHeight + inset + padding * 0.4, height: note.height };
      const body = { ...top, y: y + headHeight, height: shaft };
      const frame = path(roundedRectangle(body, [0, 0, theme.radius, theme.radius]), { fill: hue.soft });
      let next = body.y + inset + noteHeight;
      const cards = segments.map(({ point, caption }, level) => {
        const box = grow({ ...top, y: next, height: levels[level] ?? 0 }, -inset, 0);
        const own = stage.ownHue(point);
        next += box.height + inset;
        const card = rect(
          box,
          { fill: own?.soft ?? theme.colors.background, stroke: own?.border },
          theme.radius * 0.75,
        );
        return nodeHook(point.id, [card, ...caption.draw(box, softInks(stage, own ?? hue))]);
      });
      return [
        nodeHook(item.id, [cap, ...head.draw(top, solidInks(hue))]),
        ...(shaft ? [groupHook(`${item.id}:segments`, [frame, ...note.draw(noteArea, softInks(stage, hue))])] : []),
        ...cards,
      ];
    });
    y += headHeight + shaft + padding * 1.25;
    return drawn;
  });
}
