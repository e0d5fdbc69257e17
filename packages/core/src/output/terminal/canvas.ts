import { type Box, type Point, union } from '../../layout/geometry.js';
import { glyphsOf } from '../../source/cell-width.js';
import type { Reporter } from '../../source/reporter.js';
import { type Charset, type Corners, DOWN, LEFT, RIGHT, type Stroke, UP } from './charset.js';
import type { Ink } from './ink.js';
import { type Block, type Line, widthOf } from './lettering.js';

export interface Pen {
  readonly stroke: Stroke;
  readonly ink: Ink;
  /** What the line is part of. */
  readonly role: 'outline' | 'frame' | 'wire';
}

/** A glyph, or a piece of line. The second cell of a wide glyph holds the empty string. */
export type Cell = { readonly glyph: string; readonly ink: Ink } | LineCell;

export interface LineCell extends Pen {
  readonly arms: number;
  /** A line turns or ends here, so that all which meet here join. */
  readonly joins: boolean;
  /** The arms of the line that passes over. */
  readonly top: number;
}

export type Grid = readonly (readonly (Cell | undefined)[])[];

const MAX_AREA = 4_000_000;

/** The way from one point to another in the same row or column. */
export function armToward(from: Point, to: Point): number {
  if (from.x === to.x) return to.y < from.y ? UP : DOWN;
  return to.x < from.x ? LEFT : RIGHT;
}

/** The cell next to `from` on the way to `to`. */
export function stepToward(from: Point, to: Point): Point {
  return { x: from.x + Math.sign(to.x - from.x), y: from.y + Math.sign(to.y - from.y) };
}

/** A character grid without edges. A box's `width` and `height` count cells, its outline included. Text hides lines. */
export class Canvas {
  private readonly rows = new Map<number, Map<number, Cell>>();
  private bounds?: Box;

  constructor(
    readonly charset: Charset,
    private readonly report: Reporter,
  ) {}

  at({ x, y }: Point): Cell | undefined {
    return this.rows.get(y)?.get(x);
  }

  put(point: Point, glyph: string, ink: Ink): void {
    this.cover([point]);
    this.set(point, { glyph, ink });
  }

  write({ x, y }: Point, line: Line): void {
    this.cover([{ x, y, width: Math.max(0, widthOf(line) - 1) }]);
    let column = x;
    let last: { glyph: string; readonly ink: Ink } | undefined;
    for (const { text, ink } of line) {
      for (const { text: glyph, cells } of glyphsOf(text)) {
        if (cells) last = this.set({ x: column, y }, { glyph, ink });
        else if (last) last.glyph += glyph;
        if (cells > 1) this.set({ x: column + 1, y }, { glyph: '', ink });
        column += cells;
      }
    }
  }

  /** Each line in the middle of `width` cells from `x`. */
  writeCentred({ x, y }: Point, width: number, { lines }: Block): void {
    for (const [row, line] of lines.entries()) this.write({ x: x + ((width - widthOf(line)) >> 1), y: y + row }, line);
  }

  /** An orthogonal line. It joins what it ends or turns on. */
  line(points: readonly Point[], pen: Pen): void {
    this.cover(points);
    points.forEach((from, index) => {
      const to = points[index + 1];
      if (!to || (from.x === to.x && from.y === to.y)) return;
      const [forward, back] = [armToward(from, to), armToward(to, from)];
      this.addArms(from, forward, true, pen);
      for (let at = stepToward(from, to); at.x !== to.x || at.y !== to.y; at = stepToward(at, to)) {
        this.addArms(at, forward | back, false, pen);
      }
      this.addArms(to, back, true, pen);
    });
  }

  outline({ x, y, width, height }: Box, pen: Pen, corners: Corners = 'square'): void {
    const [right, bottom] = [x + width - 1, y + height - 1];
    const [first, second, third, fourth] = [
      { x, y },
      { x: right, y },
      { x, y: bottom },
      { x: right, y: bottom },
    ] as const;
    this.line([first, second, fourth, third, first], pen);
    if (corners === 'square') return;
    [first, second, third, fourth].forEach((corner, index) => {
      this.put(corner, this.charset.corners[corners].charAt(index), pen.ink);
    });
  }

  erase({ x, y, width, height }: Box): void {
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) this.rows.get(row)?.delete(column);
    }
  }

  /** Changes the look of the line in one cell. */
  restyle(point: Point, stroke: Stroke, ink: Ink): void {
    const cell = this.at(point);
    if (cell && 'arms' in cell) this.set(point, { ...cell, stroke, ink });
  }

  toGrid(): Grid {
    if (!this.bounds) return [];
    const { x, y, height } = this.bounds;
    return Array.from({ length: height + 1 }, (_, row) => {
      const cells: (Cell | undefined)[] = [];
      for (const [column, cell] of this.rows.get(y + row) ?? []) cells[column - x] = cell;
      return Array.from(cells);
    });
  }

  private cover(parts: readonly (Point & { readonly width?: number })[]): void {
    this.bounds = union(this.bounds ? [this.bounds, ...parts] : parts);
    if (this.bounds.width * this.bounds.height <= MAX_AREA) return;
    const hint = 'Draw a part of it with "focus", or draw it as SVG.';
    this.report.fail('limit', `As text, the diagram would take more than ${MAX_AREA} characters.`, undefined, hint);
  }

  private set<Placed extends Cell>({ x, y }: Point, cell: Placed): Placed {
    this.rows.set(y, (this.rows.get(y) ?? new Map<number, Cell>()).set(x, cell));
    return cell;
  }

  private addArms(point: Point, arms: number, joins: boolean, pen: Pen): void {
    const under = this.at(point);
    if (under && 'glyph' in under) return;
    const joined = joins || Boolean(under?.joins);
    // Of two wires that cross, the upright one passes over: a gap of a whole row is harder to follow.
    if (!joined && under?.role === 'wire' && pen.role === 'wire' && under.top === (UP | DOWN)) {
      this.set(point, { ...under, arms: arms | under.arms });
      return;
    }
    // A line that ends on an outline takes the outline's look there.
    const { stroke, ink, role } = under && joined && under.role !== 'wire' ? under : pen;
    this.set(point, { stroke, ink, role, arms: arms | (under?.arms ?? 0), joins: joined, top: arms });
  }
}

/** The rows as text, each without spaces at its end. */
export function printGrid(grid: Grid, { strokes }: Charset, color: boolean): string[] {
  return grid.map((cells) => {
    let [row, current, spaces] = ['', '', ''];
    for (const cell of cells) {
      const glyph = !cell
        ? ' '
        : 'glyph' in cell
          ? cell.glyph
          : strokes[cell.stroke].charAt(cell.joins ? cell.arms : cell.top);
      if (glyph === ' ') {
        spaces += glyph;
        continue;
      }
      const ink = (color && cell?.ink) || '';
      row += ink === current ? spaces : `${current && '\x1b[0m'}${spaces}${ink && `\x1b[${ink}m`}`;
      [row, current, spaces] = [row + glyph, ink, ''];
    }
    return current ? `${row}\x1b[0m` : row;
  });
}
