import type { NamedHue } from '../../model/hue.js';

/** The six colours that JSON Canvas numbers. */
export const PRESETS: ReadonlyMap<string, NamedHue> = new Map([
  ['1', 'red'],
  ['2', 'orange'],
  ['3', 'yellow'],
  ['4', 'green'],
  ['5', 'cyan'],
  ['6', 'purple'],
]);

/** These icons mark the cards of files and links, and so tell them apart when they are written back. */
export const FILE_ICON = 'tabler:file';
export const LINK_ICON = 'tabler:link';
