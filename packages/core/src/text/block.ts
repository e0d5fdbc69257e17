import { type IconInline, type Inline, type Label, plainLabel, type TextInline } from '../model/label.js';
import { textWidth } from './measure.js';
import { type Atom, wrap } from './wrap.js';

/** How a whole label is set. */
export interface TextStyle {
  readonly size: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly code?: boolean;
  readonly underline?: boolean;
  /** Lines wrap at this width; without it, only at the label's own breaks. */
  readonly maxWidth?: number;
  /** A single word may be this wide before it is cut. By default, half as much again as `maxWidth`. */
  readonly maxWordWidth?: number;
}

/** A stretch of a line in one font, or an icon. Its marks include those of the whole label. */
export type TextRun = (TextInline | IconInline) & { readonly width: number; readonly size: number };

export interface TextLine {
  readonly runs: readonly TextRun[];
  readonly width: number;
  /** From the top of the block. */
  readonly baseline: number;
}

/** A label, wrapped and measured. An empty label is 0 by 0. */
export interface TextBlock {
  readonly lines: readonly TextLine[];
  readonly width: number;
  readonly height: number;
  readonly size: number;
  readonly rightToLeft: boolean;
}

const LINE_HEIGHT = 1.3;
/** From the middle of a line down to its baseline, in ems: half of Inter's capital height. */
const BASELINE_DROP = 0.36;
const SCRIPT_SCALE = 0.75;
const CODE_SCALE = 0.93;
const LONG_WORD_ALLOWANCE = 1.5;
/** The side of an icon in a line of text, in ems. */
export const ICON_SCALE = 1.15;
const STARTS_RIGHT_TO_LEFT = /^\P{L}*[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}]/u;

export function lineHeight(size: number): number {
  return Math.round(size * LINE_HEIGHT);
}

function sizeOf(inline: TextInline | IconInline, size: number): number {
  if (inline.kind === 'icon') return size;
  return size * (inline.scale ?? 1) * (inline.script ? SCRIPT_SCALE : 1) * (inline.code ? CODE_SCALE : 1);
}

/** A run of words with the label's own style applied. Every field is set, so that all runs have one shape in memory. */
function styled(inline: TextInline, style: Partial<TextStyle>, text: string, width: number, size: number): TextRun {
  return {
    kind: 'text',
    text,
    width,
    size,
    bold: inline.bold ?? style.bold,
    italic: inline.italic ?? style.italic,
    code: inline.code ?? style.code,
    underline: inline.underline ?? style.underline,
    strike: inline.strike,
    script: inline.script,
    scale: inline.scale,
    color: inline.color,
    href: inline.href,
  };
}

/** One at a time, so that a label of very many lines does not hold them all twice. */
function eachParagraph(label: Label, style: TextStyle, visit: (paragraph: Inline[]) => void): void {
  let paragraph: Inline[] = [];
  for (const inline of label) {
    if (inline.kind === 'break') {
      visit(paragraph);
      paragraph = [];
    } else {
      paragraph.push(inline.kind === 'icon' ? inline : styled(inline, style, inline.text.replaceAll('\t', ' '), 0, 0));
    }
  }
  visit(paragraph);
}

function runsOf(atoms: readonly Atom[], size: number): TextRun[] {
  const runs: TextRun[] = [];
  let [text, width] = ['', 0];
  atoms.forEach((atom, index) => {
    const { inline } = atom;
    text += atom.text;
    width += atom.width;
    if (atoms[index + 1]?.inline === inline) return;
    runs.push(
      inline.kind === 'icon' ? { ...inline, width, size } : styled(inline, {}, text, width, sizeOf(inline, size)),
    );
    [text, width] = ['', 0];
  });
  // A list that has grown keeps spare room, which a copy does not.
  return runs.slice();
}

/** Wraps and measures a label. Plain text is taken as it is. Nothing is ever truncated. */
export function layoutText(content: Label | string, style: TextStyle): TextBlock {
  const label = typeof content === 'string' ? plainLabel(content) : content;
  const { size, maxWidth = Number.POSITIVE_INFINITY, maxWordWidth = maxWidth * LONG_WORD_ALLOWANCE } = style;
  const measure = (inline: TextInline | IconInline, text: string): number =>
    inline.kind === 'icon'
      ? size * ICON_SCALE
      : textWidth(text, { size: sizeOf(inline, size), bold: inline.bold, code: inline.code });

  const rows: TextRun[][] = [];
  eachParagraph(label, style, (paragraph) => {
    for (const atoms of wrap(paragraph, maxWidth, maxWordWidth, measure)) rows.push(runsOf(atoms, size));
  });
  while (rows.at(-1)?.length === 0) rows.pop();

  let height = 0;
  let width = 0;
  const lines = rows.map((runs): TextLine => {
    const tallest = runs.reduce((most, run) => Math.max(most, run.size), size);
    const baseline = height + lineHeight(tallest) / 2 + tallest * BASELINE_DROP;
    const lineWidth = runs.reduce((sum, run) => sum + run.width, 0);
    height += lineHeight(tallest);
    width = Math.max(width, lineWidth);
    return { runs, width: lineWidth, baseline };
  });
  const lettered = label.find((inline) => inline.kind === 'text' && /\p{L}/u.test(inline.text));
  const rightToLeft = lettered?.kind === 'text' && STARTS_RIGHT_TO_LEFT.test(lettered.text);
  return { lines, width: Math.ceil(width), height, size, rightToLeft };
}
