import { largest, type Point, type Size, total } from '../../layout/geometry.js';
import type { ConceptItem } from '../../model/concept.js';
import { circle, type Item, icon } from '../../scene/items.js';
import { lineHeight } from '../../text/block.js';
import type { Hue } from '../../theme/theme.js';
import { captionOf, softInks } from './caption.js';
import type { Stage } from './stage.js';

/** Lengths at the default font size. */
const SIZE = { dot: 2.5, icon: 16, indent: 14, iconIndent: 22, rowGap: 4, columnGap: 20, leastWrap: 230 } as const;

/** A list with hanging bullets, measured. */
export interface Bullets extends Size {
  draw(corner: Point, hue: Hue): Item[];
}

/** The columns that all the lists of a diagram share, so that their bullets line up. */
export interface BulletGrid {
  readonly columns: number;
  /** Where the text wraps and starts, at the default font size. */
  readonly wrap: number;
  readonly indent: number;
  /** From one column to the next, in pixels. */
  readonly pitch: number;
}

/** A grid for these points whose columns share `room`, or take more to keep short entries on one line. */
export function bulletGrid(stage: Stage, points: readonly ConceptItem[], room: number, columns: number): BulletGrid {
  const indent = points.some((point) => point.icon) ? SIZE.iconIndent : SIZE.indent;
  const share = (room + SIZE.columnGap) / columns - SIZE.columnGap - indent;
  const wrap = Math.max(share, SIZE.leastWrap);
  const least = columns > 1 ? stage.scaled(share) : 0;
  const widest = largest(points, (point) => captionOf(stage, point, { wrap, minor: true }).width, least);
  return { columns, wrap, indent, pitch: widest + stage.scaled(indent + SIZE.columnGap) };
}

/** Sets the points on the grid, row by row. */
export function bulletsOf(
  stage: Stage,
  points: readonly ConceptItem[],
  { columns, wrap, indent, pitch }: BulletGrid,
): Bullets {
  const entries = points.map((point) => ({ point, caption: captionOf(stage, point, { wrap, minor: true }) }));
  const rowGap = stage.scaled(SIZE.rowGap);
  const rows = Array.from({ length: Math.ceil(entries.length / columns) }, (_, row) => {
    const members = entries.slice(row * columns, (row + 1) * columns);
    return { members, height: largest(members, ({ caption }) => caption.height) + rowGap };
  });

  const draw = (corner: Point, shared: Hue): Item[] => {
    let y = corner.y;
    return rows.flatMap(({ members, height }) => {
      const top = y;
      y += height;
      return members.flatMap(({ point, caption }, column) => {
        const hue = stage.ownHue(point) ?? shared;
        const [x, middle] = [corner.x + column * pitch, top + lineHeight(stage.theme.font.label) / 2];
        const side = stage.scaled(SIZE.icon);
        const bullet = point.icon
          ? icon(point.icon, { x, y: middle - side / 2, width: side, height: side }, hue.ink)
          : circle({ x: x + stage.scaled(indent - 8) / 2, y: middle }, stage.scaled(SIZE.dot), { fill: hue.ink });
        const area = { x: x + stage.scaled(indent), y: top, width: caption.width, height: caption.height };
        return [bullet, ...caption.draw(area, softInks(stage, hue), 'left')];
      });
    });
  };
  const width = entries.length ? pitch * columns - stage.scaled(SIZE.columnGap) : 0;
  return { width, height: Math.max(0, total(rows, (row) => row.height) - rowGap), draw };
}
