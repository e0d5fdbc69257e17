import { boxAround, type Point } from '../../layout/geometry.js';
import type { Head } from '../../model/base.js';
import type { SequenceMessage } from '../../model/sequence.js';
import { drawConnector } from '../../scene/connector.js';
import { circle, edgeHook, type Item, rect, textAt } from '../../scene/items.js';
import { backed } from '../../scene/label-backing.js';
import { linePen } from '../../scene/look.js';
import { layoutText, type TextBlock, type TextStyle } from '../../text/block.js';
import { barReach, CROSS_REACH, type Lifeline } from './lifeline.js';
import { type Extent, type Row, type Sheet, type Stage, stepText, widened } from './row.js';

/** Between a label and the ends of its arrow, and between a label and its line. */
const LABEL_MARGIN = 14;
const LABEL_LIFT = 4;
const LOOP = { width: 28, height: 20, gap: 8, share: 0.85 };
const CENTRAL_RADIUS = 4;
const MIN_LENGTH = 48;
const DASH = [5, 4];

const MIRRORED: Readonly<Partial<Record<Head, Head>>> = {
  'half-left': 'half-right',
  'half-right': 'half-left',
  'open-half-left': 'open-half-right',
  'open-half-right': 'open-half-left',
};

/** One end of a message, with the state of its lifeline once the events level with the message have happened. */
export interface End {
  readonly lifeline: Lifeline;
  readonly level: number;
  readonly destroyed: boolean;
}

interface Badge {
  readonly block: TextBlock;
  readonly width: number;
  readonly height: number;
}

function badgeOf({ number }: SequenceMessage, { theme }: Stage): Badge | undefined {
  if (number === undefined) return undefined;
  const block = layoutText(number, { size: theme.font.small - 1, bold: true });
  const height = block.height + 4;
  return { block, width: Math.max(height, block.width + 8), height };
}

/** What the two forms of a message share: where its ends stop, and how it is drawn along a route. */
abstract class MessageRow implements Row {
  readonly span: readonly [Lifeline, Lifeline];
  protected readonly badge: Badge | undefined;

  constructor(
    protected readonly message: SequenceMessage,
    protected readonly from: End,
    protected readonly to: End,
    protected readonly stage: Stage,
  ) {
    const isForward = from.lifeline.index <= to.lifeline.index;
    this.span = isForward ? [from.lifeline, to.lifeline] : [to.lifeline, from.lifeline];
    this.badge = badgeOf(message, stage);
  }

  abstract extent(): Extent;
  abstract place(sheet: Sheet): void;

  /** How far from its lifeline an end stops, on the left (-1) or the right (1). */
  protected standOff(end: End, side: number): number {
    const { message, badge } = this;
    const isSender = end === this.from;
    if (!isSender && message.creates) return end.lifeline.plate.port.x;
    if (isSender && badge) return this.badgeShift + badge.width / 2;
    if (end.destroyed) return this.headAt(end) === 'none' ? 0 : CROSS_REACH + 2;
    return (isSender ? message.fromCentral : message.toCentral) ? CENTRAL_RADIUS : barReach(end.level, side);
  }

  /** The badge sits on the lifeline unless a cross or a dot is there. */
  private get badgeShift(): number {
    return this.badge && (this.from.destroyed || this.message.fromCentral) ? this.badge.width / 2 + CROSS_REACH + 2 : 0;
  }

  /** The cross that ends a lifeline stands in for a cross on the arrow. */
  private headAt(end: End): Head {
    const head = end === this.from ? this.message.fromHead : this.message.toHead;
    return end.destroyed && head === 'cross' ? 'none' : head;
  }

  /** `leaves` and `arrives` are the sides of the two lifelines that the route touches. */
  protected draw(
    sheet: Sheet,
    route: readonly Point[],
    [leaves, arrives]: readonly [number, number],
    label: Item[],
  ): void {
    const { message, from, to } = this;
    const { theme, diagram } = this.stage;
    const [startY, endY] = [route[0]?.y ?? 0, route.at(-1)?.y ?? 0];
    const plain = linePen(theme, message.line, { ...(message.line === 'dashed' && { dash: DASH }), ...message.style });
    const pen = message.hue && !message.style?.stroke ? { ...plain, stroke: theme.namedHue(message.hue).solid } : plain;
    const upright = (head: Head, side: number): Head => (side > 0 ? (MIRRORED[head] ?? head) : head);
    const heads = { fromHead: upright(this.headAt(from), leaves), toHead: upright(this.headAt(to), arrives) };
    const curve = diagram.sharpCorners ? 'sharp' : 'rounded';
    const dot = ({ lifeline }: End, y: number): Item =>
      circle({ x: lifeline.x, y }, CENTRAL_RADIUS, { fill: pen.stroke });
    const items = [
      ...(message.line === 'invisible' ? [] : drawConnector(route, { pen, ...heads, curve }, theme)),
      ...(message.fromCentral ? [dot(from, startY)] : []),
      ...(message.toCentral ? [dot(to, endY)] : []),
      ...backed(label, message, theme),
      ...this.drawBadge({ x: from.lifeline.x + leaves * this.badgeShift, y: startY }),
    ];
    sheet.front.push(edgeHook(message.from, message.to, items, message));
    from.lifeline.lastUse = endY;
    to.lifeline.lastUse = endY;
    sheet.moment = endY;
  }

  private drawBadge(center: Point): Item[] {
    const { badge } = this;
    if (!badge) return [];
    const { theme } = this.stage;
    const { accent } = theme.colors;
    return [
      rect(boxAround(center, badge), { fill: accent }, badge.height / 2),
      textAt(badge.block, center, theme.inkOn(accent, theme.colors.background)),
    ];
  }
}

/** A message from one lifeline to another, with its label above the line. */
export class ArrowRow extends MessageRow {
  private readonly direction: number;
  private readonly text: TextStyle;
  private readonly block: TextBlock;

  constructor(message: SequenceMessage, from: End, to: End, stage: Stage) {
    super(message, from, to, stage);
    const [first, last] = this.span;
    this.direction = first === from.lifeline ? 1 : -1;
    this.text = stepText(message, last.index - first.index, stage);
    this.block = layoutText(message.label, this.text);
    const ends = this.standOff(from, this.direction) + this.standOff(to, -this.direction);
    stage.columns.separate(first, last, ends + Math.max(MIN_LENGTH, this.block.width + 2 * LABEL_MARGIN));
    if (!message.creates) return;
    for (const side of ['left', 'right'] as const) {
      stage.columns.reserve(to.lifeline, side, to.lifeline.plate.width / 2 + stage.inset);
    }
  }

  extent(): Extent {
    const reach = (end: End, side: number): number => {
      const isCreated = end === this.to && this.message.creates;
      const own = isCreated ? end.lifeline.plate.width / 2 : end === this.from ? (this.badge?.width ?? 0) / 2 : 0;
      return end.lifeline.x + side * Math.max(own, barReach(Math.max(1, end.level), side));
    };
    const [left, right] = this.direction > 0 ? [this.from, this.to] : [this.to, this.from];
    return { left: reach(left, -1), right: reach(right, 1) };
  }

  place(sheet: Sheet): void {
    const { message, from, to, direction } = this;
    const start = from.lifeline.x + direction * this.standOff(from, direction);
    const end = to.lifeline.x - direction * this.standOff(to, -direction);
    const { block, left, right } = this.findRoom(start, end);
    const { plate } = to.lifeline;
    const above = Math.max(block.height + LABEL_LIFT, sheet.spacing, message.creates ? plate.port.y : 0);
    const y = sheet.y + sheet.spacing + above;

    const align = message.style?.align ?? 'center';
    const x = { left, right, center: (left + right) / 2 }[align];
    const ink = sheet.inkAt(from.lifeline, this.stage.theme.colors.text, message.style);
    const label = sheet.clearFor(textAt(block, { x, y: y - LABEL_LIFT }, ink, align, 'bottom'));
    const route = [start, end].map((tip) => ({ x: tip, y }));
    this.draw(sheet, route, [direction, -direction], label);
    sheet.y = y + (this.badge ? 4 : 0);
    if (!message.creates) return;
    to.lifeline.createdAt = y - plate.port.y;
    sheet.y = to.lifeline.createdAt + plate.height;
  }

  /** The label goes between two lifelines if it can, as near to the sender as it can. */
  private findRoom(start: number, end: number): Extent & { block: TextBlock } {
    const { label } = this.message;
    const [low, high] = [Math.min(start, end), Math.max(start, end)];
    const whole = { left: low + LABEL_MARGIN, right: high - LABEL_MARGIN };
    const widthOf = ({ left, right }: Extent): number => right - left;
    const rewrap = (room: Extent): TextBlock => layoutText(label, widened(this.text, widthOf(room)));
    const block = this.block.lines.length > 1 ? rewrap(whole) : this.block;
    const [first, last] = this.span;
    if (last.index - first.index === 1) return { ...whole, block };

    const crossed = this.stage.columns.lifelines.slice(first.index + 1, last.index);
    const gaps = [...crossed, undefined].map((next, index): Extent => {
      const before = crossed[index - 1];
      return {
        left: before ? before.x + barReach(before.level, 1) + LABEL_MARGIN / 2 : whole.left,
        right: next ? Math.min(whole.right, next.x - barReach(next.level, -1) - LABEL_MARGIN / 2) : whole.right,
      };
    });
    if (this.direction < 0) gaps.reverse();
    const roomy = gaps.find((gap) => widthOf(gap) >= block.width);
    if (roomy) return { ...roomy, block };

    const widest = gaps.reduce((best, gap) => (widthOf(gap) > widthOf(best) ? gap : best));
    const folded = rewrap(widest);
    if (folded.width <= widthOf(widest) && folded.lines.length <= block.lines.length + 1)
      return { ...widest, block: folded };
    const left = this.direction > 0 ? whole.left : whole.right - block.width;
    return { left, right: left + block.width, block };
  }
}

/** A message to oneself: a small loop on the right of the lifeline, with its label beside it. */
export class LoopRow extends MessageRow {
  private readonly turn: number;
  private readonly text: TextStyle;
  private block: TextBlock;
  private isSettled = false;

  constructor(message: SequenceMessage, from: End, to: End, stage: Stage) {
    super(message, from, to, stage);
    this.turn = Math.max(this.standOff(from, 1), this.standOff(to, 1)) + LOOP.width;
    this.text = stepText(message, LOOP.share, stage);
    this.block = layoutText(message.label, this.text);
    stage.columns.reserve(from.lifeline, 'right', this.reach + stage.inset);
  }

  private get reach(): number {
    return this.turn + (this.block.width ? LOOP.gap + this.block.width : 0);
  }

  extent(): Extent {
    this.settle();
    const { x } = this.from.lifeline;
    return { left: x - Math.max(barReach(1, -1), (this.badge?.width ?? 0) / 2), right: x + this.reach };
  }

  place(sheet: Sheet): void {
    this.settle();
    const { message, from, to, block } = this;
    const { x } = from.lifeline;
    const loopHeight = LOOP.height + (this.badge ? 2 : 0);
    const height = Math.max(loopHeight, block.height);
    const middle = sheet.y + sheet.spacing + (this.badge ? 8 : 4) + height / 2;
    const [top, bottom] = [middle - loopHeight / 2, middle + loopHeight / 2];
    const route = [
      { x: x + this.standOff(from, 1), y: top },
      { x: x + this.turn, y: top },
      { x: x + this.turn, y: bottom },
      { x: x + this.standOff(to, 1), y: bottom },
    ];
    const ink = sheet.inkAt(from.lifeline, this.stage.theme.colors.text, message.style);
    this.draw(
      sheet,
      route,
      [1, 1],
      sheet.clearFor(textAt(block, { x: x + this.turn + LOOP.gap, y: middle }, ink, 'left')),
    );
    sheet.y = middle + height / 2;
  }

  /** Lets a wrapped label use the room that other steps have made. */
  private settle(): void {
    if (this.isSettled) return;
    this.isSettled = true;
    const { lifeline } = this.from;
    const room = this.stage.columns.roomBeside(lifeline, 'right') - this.turn - LOOP.gap - this.stage.inset;
    if (this.block.lines.length > 1 && room > this.block.width) {
      this.block = layoutText(this.message.label, widened(this.text, room));
    }
  }
}
