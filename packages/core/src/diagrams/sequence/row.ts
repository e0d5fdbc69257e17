import { type Box, clamp, grow } from '../../layout/geometry.js';
import type { Label } from '../../model/label.js';
import type { SequenceDiagram } from '../../model/sequence.js';
import type { Style } from '../../model/style.js';
import type { Item, TextItem } from '../../scene/items.js';
import { bareInk, styledText } from '../../scene/look.js';
import type { TextStyle } from '../../text/block.js';
import type { Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import type { Columns } from './columns.js';
import type { Lifeline } from './lifeline.js';

/** The width of a page's column, which the text between lifelines shares, and the bounds of one share. In ems. */
const PAGE_EMS = 64;
const SHARE_EMS = { least: 14, most: 30, tight: 12 };
const LONGEST_LINE_EMS = 44;
const LONGEST_WORD_EMS = 34;
/** An author who broke the lines has chosen their length, so those get more room. */
const BROKEN_ALLOWANCE = 1.5;
const STEP_SPACING = 14;

/** What measuring a step needs to know. */
export interface Stage {
  readonly diagram: SequenceDiagram;
  readonly theme: Theme;
  readonly columns: Columns;
  /** The room that the frames around the step take on each side. */
  readonly inset: number;
}

export interface Extent {
  readonly left: number;
  readonly right: number;
}

/** A step that has been measured and has asked for its room. Its methods are for when the lifelines are spaced. */
export interface Row {
  /** The outermost lifelines that it involves, if it takes any room. */
  readonly span?: readonly [Lifeline, Lifeline];
  extent?(): Extent;
  place(sheet: Sheet): void;
}

/** The picture so far, which rows add to from the top down. */
export class Sheet {
  /** The bottom of what has been placed. */
  y = 0;
  /** The height of the last message, while nothing has followed it. */
  moment: number | undefined;
  /** The fill of the innermost tinted region. */
  tint: Paint | undefined;
  readonly tints: Item[] = [];
  readonly frames: Item[] = [];
  readonly front: Item[] = [];
  readonly spacing: number;

  constructor(
    private readonly stage: Stage,
    private readonly groundOf: (lifeline: Lifeline) => Paint,
  ) {
    this.spacing = stage.diagram.stepSpacing ?? STEP_SPACING;
  }

  /** Moves down to `y`, which ends the moment of the last message. */
  advanceTo(y: number): void {
    this.y = y;
    this.moment = undefined;
  }

  groundAt(lifeline: Lifeline): Paint {
    return this.tint ?? this.groundOf(lifeline);
  }

  /** The ink for bare text near a lifeline: the author's, or `preferred` made to read on the ground there. */
  inkAt(lifeline: Lifeline, preferred: Paint, style: Style = {}): Paint {
    const { theme } = this.stage;
    const ground = this.groundAt(lifeline);
    if (style.color) return bareInk(style.color, theme, ground);
    return ground === theme.colors.background ? preferred : theme.inkOn(ground, preferred);
  }

  /** The text, with every lifeline and bar taken out from behind it. */
  clearFor(text: TextItem): Item[] {
    return text.block.lines.length ? [...this.clear(grow(text.box, 3, 1)), text] : [];
  }

  private clear(box: Box): Item[] {
    const { lifelines } = this.stage.columns;
    const patches: Item[] = [];
    for (let index = this.lastLeftOf(box.x); index < lifelines.length; index++) {
      const lifeline = lifelines[index];
      if (!lifeline) break;
      patches.push(...lifeline.makeWayFor(box, this.groundAt(lifeline)));
      if (lifeline.x > box.x + box.width) break;
    }
    return patches;
  }

  private lastLeftOf(x: number): number {
    const { lifelines } = this.stage.columns;
    let [low, high] = [0, lifelines.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((lifelines[middle]?.x ?? 0) <= x) low = middle;
      else high = middle;
    }
    return low;
  }
}

/** How the text of a message or note is set when it has `shares` gaps between lifelines to itself. */
export function stepText(
  { label, wrap, style }: { label: Label; wrap?: boolean; style?: Style },
  shares: number,
  { theme, columns }: Stage,
): TextStyle {
  const size = Math.round((theme.font.label + theme.font.small) / 2);
  if (wrap === false) return styledText({ size }, style);
  const gaps = Math.max(1, columns.lifelines.length - 1);
  const share = wrap ? SHARE_EMS.tight : clamp(PAGE_EMS / gaps, SHARE_EMS.least, SHARE_EMS.most);
  const allowance = !wrap && label.some(({ kind }) => kind === 'break') ? BROKEN_ALLOWANCE : 1;
  const ems = Math.min(share * shares, LONGEST_LINE_EMS) * allowance;
  return styledText({ size, maxWidth: ems * size, maxWordWidth: LONGEST_WORD_EMS * size }, style);
}

/** The same setting with longer lines, where the lifelines have ended up far enough apart for them. */
export function widened(text: TextStyle, room: number): TextStyle {
  const { maxWidth, size } = text;
  if (maxWidth === undefined) return text;
  return { ...text, maxWidth: Math.min(room, Math.max(maxWidth, size * LONGEST_LINE_EMS * BROKEN_ALLOWANCE)) };
}
