import type { Head } from '../../model/base.js';

/** The arms of a cell, as bits. */
export const UP = 1;
export const RIGHT = 2;
export const DOWN = 4;
export const LEFT = 8;

export type Stroke = 'solid' | 'dashed' | 'dotted' | 'thick' | 'frame';
export type Corners = 'square' | 'round' | 'cut';

export interface Charset {
  /** A character for each of the 16 sets of arms. */
  readonly strokes: Readonly<Record<Stroke, string>>;
  /** Top left, top right, bottom left, bottom right. */
  readonly corners: Readonly<Record<Corners, string>>;
  /** Pointing up, right, down and left; or one character for every way. */
  readonly heads: Readonly<Partial<Record<Head, string>> & { arrow: string }>;
  readonly signs: Readonly<Record<'start' | 'stop' | 'choice' | 'bar' | 'gone', string>>;
  readonly guillemets: readonly [string, string];
}

export const UNICODE: Charset = {
  strokes: {
    solid: ' │─└││┌├─┘─┴┐┤┬┼',
    dashed: ' ╎╌└╎╎┌├╌┘╌┴┐┤┬┼',
    dotted: ' ┆┄└┆┆┌├┄┘┄┴┐┤┬┼',
    thick: ' ┃━┗┃┃┏┣━┛━┻┓┫┳╋',
    frame: ' ║═╚║║╔╟═╝═╧╗╢╤╬',
  },
  corners: { square: '┌┐└┘', round: '╭╮╰╯', cut: '╱╲╲╱' },
  heads: {
    arrow: '▲►▼◄',
    'open-arrow': '↑→↓←',
    triangle: '△▷▽◁',
    'inverted-arrow': '▼◄▲►',
    'half-left': '↿⇀⇂↼',
    'open-half-left': '↿⇀⇂↼',
    'half-right': '↾⇁⇃↽',
    'open-half-right': '↾⇁⇃↽',
    cross: '×',
    dot: '●',
    ring: '○',
    'ring-plus': '⊕',
    diamond: '◆',
    'hollow-diamond': '◇',
    box: '■',
    'hollow-box': '□',
    tee: '⊤⊣⊥⊢',
  },
  signs: { start: '●', stop: '◉', choice: '◇', bar: '━━━━━', gone: '×' },
  guillemets: ['«', '»'],
};

export const ASCII: Charset = {
  strokes: {
    solid: ' |-+||++-+-+++++',
    dashed: ' :.+::++.+.+++++',
    dotted: ' :.+::++.+.+++++',
    thick: ' #=###+#=#=#####',
    frame: ' !~+!!++~+~+++++',
  },
  corners: { square: '++++', round: "..''", cut: '/\\\\/' },
  heads: {
    arrow: '^>v<',
    triangle: 'A>V<',
    'inverted-arrow': 'v<^>',
    cross: 'x',
    dot: 'o',
    ring: 'O',
    'ring-plus': '@',
    diamond: '*',
    'hollow-diamond': 'o',
    box: '#',
    'hollow-box': '#',
    tee: '-|-|',
  },
  signs: { start: '*', stop: '(*)', choice: '<>', bar: '=====', gone: 'X' },
  guillemets: ['<<', '>>'],
};

/** The head's character at the end of a line that runs towards `arm`. */
export function headGlyph({ heads }: Charset, head: Head, arm: number): string {
  const glyphs = heads[head] ?? heads.arrow;
  return glyphs.charAt(Math.log2(arm) % glyphs.length);
}
