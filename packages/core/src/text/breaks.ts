const IDEOGRAPH = '\\u2e80-\\u9fff\\uf900-\\ufaff\\uff00-\\uffef\\u{20000}-\\u{3ffff}';
/** Punctuation and small kana that must not start a line, and brackets that must not end one. */
const CLOSING = '、。，．：；！？）］｝〉》」』】〕・ー々ぁぃぅぇぉっゃゅょァィゥェォッャュョ,.:;!?)\\]';
const OPENING = '（［｛〈《「『【〔(\\[';

const WORD = new RegExp(` +|[${OPENING}]?[${IDEOGRAPH}][\\p{M}${CLOSING}]*|[^ ${IDEOGRAPH}]+[${CLOSING}]*`, 'gu');
const OPENS = /^[（［｛〈《「『【〔]$/;
const STARTS_IDEOGRAPH = new RegExp(`^[${OPENING}]?[${IDEOGRAPH}]`, 'u');
/** After a separator inside a word, or before the capital of a camelCase hump. */
const SEAM = /(?<=[\p{L}\p{N}][-_/\\.,:;=&?|>)])(?=[\p{L}\p{N}])|(?<=[\p{L}\p{N}])(?=[(<])/u;
const HUMP = /(?<=\p{Ll})(?=\p{Lu})/u;
const CLUSTER = /\p{Regional_Indicator}{2}|.(?:[\p{M}\p{Emoji_Modifier}]|\u200d.)*/gsu;

/** Cuts text where a line may break: at spaces, which come out as parts of their own, and between CJK characters. */
export function words(text: string): string[] {
  const parts: string[] = [];
  for (const part of text.match(WORD) ?? []) {
    if (OPENS.test(parts.at(-1) ?? '')) parts[parts.length - 1] += part;
    else parts.push(part);
  }
  return parts;
}

/** Whether a line may break before this word though no space precedes it. */
export function breaksFreely(word: string): boolean {
  return STARTS_IDEOGRAPH.test(word);
}

/** Ways to cut a word that is too long for any line, from the least to the most harmful. */
export const WORD_CUTS: readonly ((word: string) => string[])[] = [
  (word) => word.split(SEAM),
  (word) => word.split(HUMP),
  (word) => word.match(CLUSTER) ?? [],
];
