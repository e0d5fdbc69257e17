// resvg shapes a whole line once for each font in it, and drops the line when the glyph counts differ,
// as they do for any ligature. So each font's run becomes a text chunk of its own. An anchor applies to
// one chunk, so such a line is then measured and placed by its left end.
import { BEYOND_INTER, CODE_FAMILY, fallbackFor, RIGHT_TO_LEFT_FAMILIES } from './fonts.js';

/** Gives an SVG back with its text turned into paths. */
export type Outliner = (svg: string) => string;

const LINE = /<text [^>]*>.*?<\/text>/g;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;
const EMOJI_START = String.raw`\p{Emoji_Presentation}|\p{Emoji}\ufe0f`;
const RUN = new RegExp(
  String.raw`(?:${EMOJI_START}|\u200d\p{Emoji}|[\ufe0f\u20e3])+|(?:(?!${EMOJI_START})${BEYOND_INTER.source})+`,
  'gu',
);
const SHARE_BEFORE = new Map([
  ['middle', 0.5],
  ['end', 1],
]);
/** Lines are measured this far apart, so that a point's y tells its line. */
const ROW_HEIGHT = 1000;

function attributeOf(markup: string, name: string): string | undefined {
  return new RegExp(`^<[^>]*? ${name}="([^"]*)"`).exec(markup)?.[1];
}

function withAttribute(markup: string, name: string, value: string | number): string {
  return markup.replace(/^<(\w+)([^>]*)/, (_tag: string, element: string, attributes: string) => {
    return `<${element} ${name}="${value}"${attributes.replace(new RegExp(` ${name}="[^"]*"`), '')}`;
  });
}

function isMixed(line: string): boolean {
  return !RIGHT_TO_LEFT.test(line) && (BEYOND_INTER.test(line) || line.includes(CODE_FAMILY, line.indexOf('>')));
}

/** A `y` starts a new chunk, which goes on from where the last one ended. */
function chunked(line: string, x: number, y: number): string {
  const chunk = (words: string, families?: string): string =>
    words && `<tspan y="${y}"${families ? ` font-family="${families}"` : ''}>${words}</tspan>`;
  const split = line.replace(/(?<=>)[^<]+/g, (words) => {
    const foreign = words.match(RUN) ?? [];
    const parts = words.split(RUN).map((plain, index) => {
      const run = foreign[index] ?? '';
      return chunk(plain) + chunk(run, fallbackFor(run));
    });
    return parts.join('');
  });
  return withAttribute(withAttribute(withAttribute(split, 'text-anchor', 'start'), 'x', x), 'y', y);
}

function widthsOf(lines: readonly string[], svg: string, outline: Outliner): Map<string, number> {
  const rows = lines.map((line, row) => chunked(line, 0, row * ROW_HEIGHT));
  const paths = outline(`${svg.slice(0, svg.indexOf('>') + 1)}${rows.join('')}</svg>`);
  const widths = lines.map(() => 0);
  for (const [, data = ''] of paths.matchAll(/ d="([^"]*)"/g)) {
    for (const [, x, y] of data.matchAll(/(-?[\d.]+) (-?[\d.]+)/g)) {
      const row = Math.abs(Math.round(Number(y) / ROW_HEIGHT));
      widths[row] = Math.max(widths[row] ?? 0, Number(x));
    }
  }
  return new Map(lines.map((line, row) => [line, widths[row] ?? 0]));
}

/** The same picture, written so that resvg draws every line, in the fonts that a browser would choose. */
export function separateFonts(original: string, outline: Outliner): string {
  const svg = original.replace(/<[^>]+>/g, (tag) =>
    tag.replace(/ font-family="ui-monospace[^"]*"/, ` font-family="${CODE_FAMILY}"`),
  );
  const mixed = (svg.match(LINE) ?? []).filter(isMixed);
  const widths = mixed.length ? widthsOf(mixed, svg, outline) : new Map<string, number>();
  return svg.replace(LINE, (line) => {
    if (RIGHT_TO_LEFT.test(line)) {
      return withAttribute(line.replaceAll(` font-family="${CODE_FAMILY}"`, ''), 'font-family', RIGHT_TO_LEFT_FAMILIES);
    }
    const width = widths.get(line);
    if (width === undefined) return line;
    const before = width * (SHARE_BEFORE.get(attributeOf(line, 'text-anchor') ?? '') ?? 0);
    return chunked(line, Number(attributeOf(line, 'x') ?? 0) - before, Number(attributeOf(line, 'y') ?? 0));
  });
}
