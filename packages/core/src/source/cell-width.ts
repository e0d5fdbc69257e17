const CLUSTER = /\p{Regional_Indicator}{2}|.(?:[\p{Mn}\p{Me}\p{Emoji_Modifier}]|\u200d\p{Extended_Pictographic})*/gsu;
const UNSPACED = /^[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff]/u;
const WIDE =
  /^[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3ffff}\p{Emoji_Presentation}]|^\p{Emoji}\ufe0f/u;

/** What a terminal shows as one character: a letter with its accents, or a whole emoji. */
export interface Glyph {
  readonly text: string;
  readonly cells: number;
}

export function glyphsOf(text: string): Glyph[] {
  return (text.match(CLUSTER) ?? []).map((cluster) => ({
    text: cluster,
    cells: UNSPACED.test(cluster) ? 0 : WIDE.test(cluster) ? 2 : 1,
  }));
}

/** How many terminal cells the text takes. */
export function cellWidth(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : glyphsOf(text).reduce((sum, { cells }) => sum + cells, 0);
}
