import type { Box } from '../../layout/geometry.js';
import type { Decoration } from '../../model/style.js';
import { type Item, line, type Pen, path, rect } from '../../scene/items.js';
import { PathBuilder } from '../../scene/path.js';
import type { Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { decorated } from './decorated.js';
import type { Nameplate } from './participants.js';
import { coveringLook } from './wash.js';

const BAR_WIDTH = 10;
/** Each nested bar stands this much further right, up to a number of levels. */
const BAR_SHIFT = 5;
const MAX_SHIFTS = 8;
/** A bar reaches past its first and last message, to meet the whole of an arrowhead. */
const BAR_OVERHANG = 5;
const MIN_BAR_HEIGHT = 14;
const MIN_STROKE = 6;
export const CROSS_REACH = 7;

interface Bar {
  readonly level: number;
  readonly top: number;
  readonly decoration: Decoration;
  bottom?: number;
}

/** How far the bars of a lifeline with `level` open activations reach to the left (-1) or right (1). */
export function barReach(level: number, side: number): number {
  if (!level) return 0;
  return BAR_WIDTH / 2 + (side > 0 ? Math.min(level - 1, MAX_SHIFTS) * BAR_SHIFT : 0);
}

/** One participant's column, and what happens to it on the way down. */
export class Lifeline {
  x = 0;
  /** The top of its nameplate, when a message creates it. */
  createdAt: number | undefined;
  destroyedAt: number | undefined;
  /** The last height at which it takes part. */
  lastUse = 0;
  private readonly bars: Bar[] = [];
  private readonly open: Bar[] = [];
  private readonly breaks: { top: number; bottom: number }[] = [];
  private lastEnd = Number.NEGATIVE_INFINITY;

  constructor(
    readonly index: number,
    readonly plate: Nameplate,
  ) {}

  get level(): number {
    return this.open.length;
  }

  /** Whether it has been destroyed, and has had no message since. */
  get isGone(): boolean {
    return this.destroyedAt !== undefined && this.lastUse <= this.destroyedAt;
  }

  activate(y: number, decoration: Decoration): void {
    const born = this.createdAt === undefined ? 0 : this.createdAt + this.plate.height;
    const top = Math.max(y - BAR_OVERHANG, born, this.lastEnd + 2);
    const bar = { level: this.open.length + 1, top, decoration };
    this.bars.push(bar);
    this.open.push(bar);
  }

  /** Ends the innermost activation, and gives the height at which its bar ends. */
  deactivate(y: number): number {
    const bar = this.open.pop();
    if (!bar) return y;
    bar.bottom = Math.max(y + BAR_OVERHANG, bar.top + MIN_BAR_HEIGHT, this.lastEnd);
    this.lastEnd = bar.bottom;
    return bar.bottom;
  }

  destroy(y: number): void {
    while (this.level) this.deactivate(y - CROSS_REACH - BAR_OVERHANG);
    this.destroyedAt = y;
    this.lastUse = y;
  }

  /** Breaks the line behind text in `box`. Gives a patch of `ground` if there is a bar to hide as well. */
  makeWayFor(box: Box, ground: Paint): Item[] {
    const [left, right] = [this.x - barReach(this.level, -1) - 1, this.x + barReach(this.level, 1) + 1];
    if (right < box.x || left > box.x + box.width) return [];
    this.breaks.push({ top: box.y, bottom: box.y + box.height });
    return this.level ? [rect({ ...box, x: left, width: right - left }, { fill: ground })] : [];
  }

  drawLine(top: number, bottom: number, pen: Pen): Item {
    const strokes = new PathBuilder();
    let from = top;
    for (const gap of this.breaks) {
      const to = Math.min(gap.top, bottom);
      if (to - from >= MIN_STROKE) strokes.move(this.x, from).line(this.x, to);
      from = Math.max(from, gap.bottom);
    }
    if (from < bottom) strokes.move(this.x, from).line(this.x, bottom);
    return path(strokes.steps, pen);
  }

  drawBars(theme: Theme): Item[] {
    return this.bars.map(({ level, top, bottom = top, decoration }) => {
      const box = { x: this.x + barReach(level, 1) - BAR_WIDTH, y: top, width: BAR_WIDTH, height: bottom - top };
      const { ink: _ink, ...pen } = coveringLook(theme, decoration.style);
      return decorated([rect(box, pen, 2)], decoration);
    });
  }

  drawCross(theme: Theme): Item[] {
    const { x, destroyedAt: y } = this;
    if (y === undefined) return [];
    const pen = { stroke: theme.namedHue('red').solid, strokeWidth: 2, round: true };
    return [CROSS_REACH, -CROSS_REACH].map((dy) =>
      line({ x: x - CROSS_REACH, y: y - dy }, { x: x + CROSS_REACH, y: y + dy }, pen),
    );
  }
}
