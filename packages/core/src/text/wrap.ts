import type { IconInline, Inline, TextInline } from '../model/label.js';
import { breaksFreely, WORD_CUTS, words } from './breaks.js';

/** A word, a space or an icon, measured. */
export interface Atom {
  readonly inline: TextInline | IconInline;
  readonly text: string;
  readonly width: number;
}

/** Atoms that stay on one line, with the space before them that a break would swallow. */
interface Chunk {
  readonly space?: Atom;
  readonly atoms: Atom[];
  width: number;
}

export type Measure = (inline: TextInline | IconInline, text: string) => number;

const BALANCING_STEPS = 6;
const LOOSE_SPACE = /^ | {2}| $/;

function cutWord(atom: Atom, limit: number, measure: Measure, level = 0): Atom[] {
  const cut = WORD_CUTS[level];
  if (atom.width <= limit || !cut || atom.inline.kind === 'icon') return [atom];
  return cut(atom.text).flatMap((text) =>
    cutWord({ inline: atom.inline, text, width: measure(atom.inline, text) }, limit, measure, level + 1),
  );
}

function chunksOf(paragraph: readonly Inline[], wordLimit: number, measure: Measure): Chunk[] {
  const chunks: Chunk[] = [];
  let space: Atom | undefined;
  for (const inline of paragraph) {
    if (inline.kind === 'break') continue;
    (inline.kind === 'icon' ? [''] : words(inline.text)).forEach((text, index) => {
      if (text.startsWith(' ')) {
        space = { inline, text: ' ', width: measure(inline, ' ') };
        return;
      }
      cutWord({ inline, text, width: measure(inline, text) }, wordLimit, measure).forEach((atom, part) => {
        const last = chunks.at(-1);
        const continuesWord = last && !space && index === 0 && part === 0 && !breaksFreely(text);
        if (continuesWord && last.width + atom.width <= wordLimit) {
          last.atoms.push(atom);
          last.width += atom.width;
        } else {
          chunks.push({ space, atoms: [atom], width: atom.width });
        }
        space = undefined;
      });
    });
  }
  return chunks;
}

function fill(chunks: readonly Chunk[], limit: number): Atom[][] {
  let line: Atom[] = [];
  const lines = [line];
  let used = 0;
  for (const { space, atoms, width } of chunks) {
    if (line.length && used + (space?.width ?? 0) + width > limit) {
      line = [];
      lines.push(line);
      used = 0;
    }
    if (line.length && space) {
      line.push(space);
      used += space.width;
    }
    for (const atom of atoms) line.push(atom);
    used += width;
  }
  return lines;
}

/** How many lines `fill` would make, without making them. */
function countLines(chunks: readonly Chunk[], limit: number): number {
  let [count, used] = [0, 0];
  for (const { space, width } of chunks) {
    const extended = used + (space?.width ?? 0) + width;
    const fits = count > 0 && extended <= limit;
    used = fits ? extended : width;
    if (!fits) count++;
  }
  return count;
}

/**
 * Breaks one paragraph into the fewest lines of at most `limit`, then evens them out so that no
 * word is left dangling. Only a word wider than `wordLimit` is cut.
 */
export function wrap(paragraph: readonly Inline[], limit: number, wordLimit: number, measure: Measure): Atom[][] {
  const only = paragraph.length === 1 ? paragraph[0] : undefined;
  if (only?.kind === 'text' && only.text && !LOOSE_SPACE.test(only.text)) {
    const width = measure(only, only.text);
    if (width <= Math.min(limit, wordLimit)) return [[{ inline: only, text: only.text, width }]];
  }

  const chunks = chunksOf(paragraph, wordLimit, measure);
  const widest = chunks.reduce((most, chunk) => Math.max(most, chunk.width), limit);
  const fewest = countLines(chunks, widest);
  let [tooNarrow, enough] = [widest / 2, widest];
  for (let step = 0; fewest > 1 && step < BALANCING_STEPS; step++) {
    const middle = (tooNarrow + enough) / 2;
    if (countLines(chunks, middle) > fewest) tooNarrow = middle;
    else enough = middle;
  }
  return fill(chunks, enough);
}
