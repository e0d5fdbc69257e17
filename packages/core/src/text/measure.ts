import { BOLD, REGULAR, STEPS_PER_EM, type WidthRuns } from './widths.generated.js';

/** What the width of text depends on. */
export interface Font {
  readonly size: number;
  readonly bold?: boolean;
  readonly code?: boolean;
}

/** In ems. The common monospace faces all lie between 0.55 and 0.602. */
const MONOSPACE_WIDTH = 0.605;
const EMOJI_WIDTH = 1.27;
const OTHER_WIDTH = 0.72;
const JOINER = 0x200d;
const EMOJI_SELECTOR = 0xfe0f;

/** Widths in ems for what Inter lacks, a little over those of the usual fallback fonts. First match wins. */
const FALLBACKS: readonly (readonly [RegExp, number])[] = [
  [/[\p{Mn}\p{Me}\p{Cf}\p{Cc}\p{Emoji_Modifier}\u1160-\u11ff]/u, 0],
  [/\p{Regional_Indicator}/u, EMOJI_WIDTH / 2],
  [/\p{Extended_Pictographic}/u, EMOJI_WIDTH],
  [/[\uff61-\uffdc]/u, 0.52],
  [/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7ff\uf900-\ufaff\ufe30-\ufe6f\uff00-\uffef\u{20000}-\u{3ffff}]/u, 1.01],
  [/[\u2190-\u2bff]/u, 1.01],
  [/[\p{Script=Arabic}\p{Script=Hebrew}]/u, 0.62],
  [/[\p{Script=Tamil}\p{Script=Malayalam}\p{Script=Myanmar}\p{Script=Sinhala}\p{Script=Khmer}]/u, 1.0],
  [/[\p{Script=Telugu}\p{Script=Kannada}\p{Script=Ethiopic}]/u, 0.85],
];

function unpack(runs: WidthRuns): Map<number, number> {
  const widths = new Map<number, number>();
  for (const [first, stored] of runs) {
    for (let index = 0; index < stored.length; index++) {
      widths.set(first + index, (stored.charCodeAt(index) - 32) / STEPS_PER_EM);
    }
  }
  return widths;
}

const WIDTHS = { regular: unpack(REGULAR), bold: unpack(BOLD) };

function fallbackWidth(character: string): number {
  return FALLBACKS.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER_WIDTH;
}

/** The advance width of one line of text, in pixels. Kerning is left out, which errs on the wide side. */
export function textWidth(text: string, font: Font): number {
  const widths = font.bold ? WIDTHS.bold : WIDTHS.regular;
  let total = 0;
  let previous = 0;
  let joined = false;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) ?? 0;
    if (code > 0xffff) index++;
    let width = widths.get(code) ?? fallbackWidth(String.fromCodePoint(code));
    if (font.code && width > 0 && widths.has(code)) width = MONOSPACE_WIDTH;
    if (code === EMOJI_SELECTOR) width = Math.max(0, EMOJI_WIDTH - previous);
    // Emoji in a joined sequence make one picture.
    if (joined && width === EMOJI_WIDTH) width = 0;
    joined = code === JOINER;
    previous = code === EMOJI_SELECTOR || joined || width === 0 ? EMOJI_WIDTH : width;
    total += width;
  }
  return total * font.size;
}
