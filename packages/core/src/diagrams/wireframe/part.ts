import type { Box, Point, Size } from '../../layout/geometry.js';
import type { Label } from '../../model/label.js';
import type { WireAlign } from '../../model/wireframe.js';
import type { Item } from '../../scene/items.js';
import { layoutText, lineHeight, type TextBlock, type TextStyle } from '../../text/block.js';
import { mix, type Paint } from '../../theme/paint.js';
import type { Hue, Theme } from '../../theme/theme.js';

/** A part that has been given its width. */
export interface Placed extends Size {
  /** `box` is taller than asked for when the part stretches beside a taller one. */
  draw(box: Box): Item[];
}

/** A widget, measured. Widths travel down the tree once and heights come back up, as in a browser. */
export interface Part {
  /** What it is, as far as spacing beside its neighbours goes. */
  readonly role: 'heading' | 'text' | 'label' | 'field' | 'choice' | 'button' | 'surface' | 'stack' | 'other';
  /** The least width at which it can be drawn. */
  readonly min: number;
  /** The width at which it looks best. */
  readonly ideal: number;
  /** Whether it takes the spare width of a row. */
  readonly grows?: boolean;
  readonly align?: WireAlign;
  /** Lays it out in no more than `width`. */
  place(width: number): Placed;
}

/** Every colour of a wireframe, from the theme's background, text, muted text and accent. */
export interface Inks {
  readonly ground: Paint;
  readonly panel: Paint;
  readonly well: Paint;
  readonly rule: Paint;
  readonly outline: Paint;
  readonly text: Paint;
  readonly muted: Paint;
  readonly accent: Hue;
}

/** What a widget takes from the containers around it. */
export interface Setting {
  readonly theme: Theme;
  readonly inks: Inks;
  /** The size of body text. */
  readonly size: number;
  readonly align: WireAlign;
  /** In a table or a bar, where pictures are thumbnails; in a table, controls are smaller too. */
  readonly within?: 'table' | 'bar';
  /** The next id for a hook, such as `button-2`. */
  nextId(kind: string): string;
}

export const TEXT_ALIGN = { start: 'left', center: 'center', end: 'right' } as const;
export const SHARE_BEFORE = { start: 0, center: 0.5, end: 1 } as const;

/** In ems: the longest line that text asks for, the least that it accepts, and the longest word kept whole. */
const MEASURE = { ideal: 32, min: 5, word: 14 };
/** Room for a reader's font that is wider than Inter. */
const SLACK = 1.02;

export function inksOf(theme: Theme): Inks {
  const { background, text, muted, accent } = theme.colors;
  const tone = (share: number): Paint => mix(background, text, share);
  const tones = { panel: tone(0.035), well: tone(0.075), rule: tone(0.15), outline: tone(0.32) };
  return { ground: background, text, muted, accent: theme.hueOf(accent), ...tones };
}

/** A label as a flexible thing, with `extra` pixels of padding or ornament beside it. */
export function flexibleText(
  label: Label,
  style: TextStyle,
  extra = 0,
): { min: number; ideal: number; wrap(width: number): { block: TextBlock; width: number } } {
  const whole = layoutText(label, style);
  const outer = (width: number): number => Math.ceil(width * SLACK + extra);
  const longestWord = layoutText(label, {
    ...style,
    maxWidth: style.size * MEASURE.min,
    maxWordWidth: style.size * MEASURE.word,
  });
  return {
    min: outer(longestWord.width),
    ideal: outer(Math.min(whole.width, style.size * MEASURE.ideal)),
    wrap(width: number): { block: TextBlock; width: number } {
      const maxWidth = Math.max(style.size, (width - extra) / SLACK);
      const block =
        whole.width <= maxWidth + 0.01 ? whole : layoutText(label, { ...style, maxWidth, maxWordWidth: maxWidth });
      return { block, width: Math.min(width, outer(block.width)) };
    },
  };
}

/** The height of a button or field around its text, the same for all of them so that they line up. */
export function controlHeight({ theme, size, within }: Setting, textHeight = 0): number {
  return Math.max(textHeight, lineHeight(size)) + theme.space(within === 'table' ? 2.5 : 4.5);
}

export function drawAt(placed: Placed, { x, y }: Point, height = placed.height): Item[] {
  return placed.draw({ x, y, width: placed.width, height });
}
