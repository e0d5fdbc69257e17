import { largest, type Size, total } from '../../layout/geometry.js';
import type { Inline, Label } from '../../model/label.js';
import { cellWidth } from '../../source/cell-width.js';
import { wrap } from '../../text/wrap.js';
import { INKS, type Ink, inkOfMarks } from './ink.js';

export interface Run {
  readonly text: string;
  readonly ink: Ink;
}

export type Line = readonly Run[];

/** Lines of text, measured in cells. */
export interface Block extends Size {
  readonly lines: readonly Line[];
}

/** What would move the cursor, restyle the terminal or reorder the rest of the row. */
const CONTROL = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u00a0]/gu;
const UNSEEN = /[\p{Bidi_Control}\u00ad]/gu;
/** Only a word wider than this is cut. */
const LONGEST_WORD = 80;

export function widthOf(line: Line): number {
  return total(line, ({ text }) => cellWidth(text));
}

export function blockOf(lines: readonly Line[]): Block {
  return { lines, width: largest(lines, widthOf), height: lines.length };
}

/** An icon cannot be shown, so its name stands in where there are no words. */
function paragraphsOf(label: Label): Inline[][] {
  const hasWords = label.some((inline) => inline.kind === 'text' && inline.text.trim());
  const paragraphs: Inline[][] = [[]];
  for (const inline of label) {
    if (inline.kind === 'break') paragraphs.push([]);
    else if (inline.kind === 'text' || !hasWords) {
      const text = inline.kind === 'text' ? inline.text : `[${inline.name.slice(inline.name.indexOf(':') + 1)}]`;
      paragraphs.at(-1)?.push({ ...inline, kind: 'text', text: text.replace(CONTROL, ' ').replace(UNSEEN, '') });
    }
  }
  return paragraphs;
}

/** Wraps a label to `limit` cells. All of an author's text reaches the terminal through here. */
export function letter(label: Label | undefined, limit: number, ink: Ink = INKS.plain): Block {
  if (!label?.length) return blockOf([]);
  const lines = paragraphsOf(label).flatMap((paragraph) =>
    wrap(paragraph, limit, Math.max(limit, LONGEST_WORD), (_inline, text) => cellWidth(text)),
  );
  return blockOf(
    lines.map((atoms) =>
      atoms.map(({ inline, text }) => ({ text, ink: inline.kind === 'text' ? inkOfMarks(inline, ink) : ink })),
    ),
  );
}

/** The block with a space on either side of each line, to part it from a line that it interrupts. */
export function padded({ lines }: Block): Block {
  const space = { text: ' ', ink: INKS.plain };
  return blockOf(lines.map((line) => [space, ...line, space]));
}
