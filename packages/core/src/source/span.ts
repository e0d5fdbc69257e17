/** A range of the normalised source, as offsets: `start` is inside it, `end` just past it. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Text together with the place that it came from. */
export interface Slice extends Span {
  readonly text: string;
}

/** Part of a slice; `from` and `to` count from the slice's own start. */
export function subSlice(slice: Slice, from: number, to: number = slice.text.length): Slice {
  const text = slice.text.slice(from, to);
  return { text, start: slice.start + from, end: slice.start + from + text.length };
}

export function trimSlice(slice: Slice): Slice {
  const from = slice.text.length - slice.text.trimStart().length;
  return subSlice(slice, from, Math.max(from, slice.text.trimEnd().length));
}

/** Like `String.split`, but every part keeps its place. Parts are not trimmed. */
export function splitSlice(slice: Slice, separator: string): Slice[] {
  let from = 0;
  return slice.text.split(separator).map((text) => {
    const part = subSlice(slice, from, from + text.length);
    from += text.length + separator.length;
    return part;
  });
}

export function wordsOf(slice: Slice): Slice[] {
  return [...slice.text.matchAll(/\S+/g)].map((word) => subSlice(slice, word.index, word.index + word[0].length));
}

/** The slice without one pair of surrounding quotes, if it has them. */
export function unquote(slice: Slice, quotes = '"'): Slice {
  const { text } = slice;
  const first = text.charAt(0);
  const isQuoted = text.length >= 2 && quotes.includes(first) && text.endsWith(first);
  return isQuoted ? subSlice(slice, 1, text.length - 1) : slice;
}

/** Overwrites a span with spaces and keeps its line breaks, so that later offsets still hold. */
export function blankOut(text: string, span: Span): string {
  const blank = text.slice(span.start, span.end).replace(/[^\n]/g, ' ');
  return text.slice(0, span.start) + blank + text.slice(span.end);
}
