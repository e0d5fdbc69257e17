import type { Name } from './strings.js';

export const STYLE_KEYWORDS: readonly string[] = (
  'opacity stroke fill fill-pattern stroke-width stroke-dash border-radius font font-size font-color bold italic ' +
  'underline text-transform shadow multiple double-border 3d animated filled'
).split(' ');

const GRID_KEYWORDS: readonly string[] = ['grid-rows', 'grid-columns', 'grid-gap', 'vertical-gap', 'horizontal-gap'];
export const BOARD_KEYWORDS: readonly string[] = ['layers', 'scenarios', 'steps'];

const KEYWORDS: ReadonlySet<string> = new Set([
  ...'label shape icon constraint tooltip link near width height direction top left class classes vars style'.split(
    ' ',
  ),
  'source-arrowhead',
  'target-arrowhead',
  ...GRID_KEYWORDS,
  ...BOARD_KEYWORDS,
  ...STYLE_KEYWORDS,
]);

/** Whether a name sets a property, and so makes no shape. */
export function isKeyword({ text, quoted }: Name): boolean {
  return !quoted && KEYWORDS.has(text.toLowerCase());
}
