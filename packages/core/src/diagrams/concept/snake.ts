import { clamp, largest, type Point } from '../../layout/geometry.js';
import type { ConceptItem } from '../../model/concept.js';
import { circle, type Item, line, nodeHook, path } from '../../scene/items.js';
import { PathBuilder, polygon } from '../../scene/path.js';
import { mix, type Paint } from '../../theme/paint.js';
import type { Hue } from '../../theme/theme.js';
import { type Caption, captionOf, drawDisc, markOf, softInks } from './caption.js';
import type { Stage } from './stage.js';

/** Lengths at the default font size. */
const SIZE = { pitch: 136, road: 16, disc: 40, wrap: 190, clearance: 14 } as const;
const MAX_IN_ONE_ROW = 7;
/** A caption this many pitches wide can step aside from the road's turn and still clear its neighbour. */
const CAPTION_PITCHES = 1.42;

/** Each bend starts this many radians early, over the last one, so that no hairline shows between them. */
const SEAM = 0.015;

interface Step {
  readonly item: ConceptItem;
  readonly hue: Hue;
  readonly caption: Caption;
  readonly mark: Caption;
}

/** Rows hold an even number of steps, so that each ends heading down into the next. */
function rowsOf(steps: readonly Step[]): Step[][] {
  const length = steps.length <= MAX_IN_ONE_ROW ? steps.length : steps.length === 8 ? 4 : 6;
  return Array.from({ length: Math.ceil(steps.length / length) }, (_, row) =>
    steps.slice(row * length, (row + 1) * length),
  );
}

function arrowhead({ x, y }: Point, size: number, heading: number, fill: Paint): Item {
  const base = y - heading;
  return path(
    polygon(
      [
        { x: x - size, y: base },
        { x: x + size, y: base },
        { x, y: y + heading * size * 1.3 },
      ],
      2,
    ),
    { fill },
  );
}

/** A road that winds under and over a disc for each step. The words stand on the open side of each bend. */
export function drawSnake(stage: Stage, items: readonly ConceptItem[]): Item[] {
  const { theme } = stage;
  const steps = items.map(
    (item, index): Step => ({
      item,
      hue: stage.hue(item, index),
      caption: captionOf(stage, item, { wrap: SIZE.wrap }),
      mark: markOf(stage, item, index, 1.3),
    }),
  );
  const rows = rowsOf(steps);
  const pitch = largest(steps, ({ caption }) => caption.width / CAPTION_PITCHES, stage.scaled(SIZE.pitch));
  const [road, disc, clearance] = [stage.scaled(SIZE.road), stage.scaled(SIZE.disc), stage.scaled(SIZE.clearance)];
  const reach = pitch / 2 + road / 2 + clearance;
  const width = (rows[0]?.length ?? 0) * pitch;
  const tallest = (row: readonly Step[], parity: number): number =>
    largest(row.entries(), ([place, { caption }]) => (place % 2 === parity ? caption.height : 0));

  let y = 0;
  return rows.flatMap((row, rowIndex) => {
    const way = rowIndex % 2 ? -1 : 1;
    const next = rows[rowIndex + 1];
    const drop = next ? 2 * reach + tallest(row, 1) + tallest(next, 0) + stage.padding * 1.5 : 0;
    const drawn = row.flatMap(({ item, hue, caption, mark }, place) => {
      const center = { x: way > 0 ? (place + 0.5) * pitch : width - (place + 0.5) * pitch, y };
      // The road passes under the even steps, whose words stand above.
      const open = place % 2 ? 1 : -1;
      const end = { x: center.x + (way * pitch) / 2, y };
      const turn = way * open;
      const start = (-way * Math.PI) / 2;
      const bend = new PathBuilder().arc(center, pitch / 2, start - turn * SEAM, start + turn * Math.PI);
      const turnsDown = next !== undefined && place === row.length - 1;
      if (turnsDown) bend.line(end.x, y + drop);
      const paint = mix(theme.colors.background, hue.solid, 0.34);

      const besideTurn = turnsDown || (rowIndex > 0 && place === 0);
      const margin = road / 2 + clearance;
      const left = center.x - caption.width / 2;
      const x = besideTurn ? clamp(left, margin, width - margin - caption.width) : left;
      const area = {
        x,
        y: open > 0 ? y + reach : y - reach - caption.height,
        width: caption.width,
        height: caption.height,
      };
      const pin = { x: center.x, y: y + open * (reach - clearance * 0.8) };
      return [
        path(bend.steps, { stroke: paint, strokeWidth: road }),
        ...(item === items[0] ? [circle({ x: center.x - pitch / 2, y }, road / 2, { fill: paint })] : []),
        ...(item === items.at(-1) ? [arrowhead(end, road, open, paint)] : []),
        line(center, pin, { stroke: hue.solid, strokeWidth: theme.stroke.line }),
        circle(pin, stage.scaled(3), { fill: hue.solid }),
        nodeHook(item.id, [...drawDisc(mark, center, disc, hue), ...caption.draw(area, softInks(stage, hue))]),
      ];
    });
    y += drop;
    return drawn;
  });
}
