import type { SchemeSeed } from './scheme.js';

/** A theme before derivation. Without `dark` it is fixed, and paints its ground. */
export interface ThemeSeed {
  readonly light: SchemeSeed;
  readonly dark?: SchemeSeed;
}

const LIGHT: SchemeSeed = { colors: { background: '#ffffff', text: '#1c2433' } };
const DARK: SchemeSeed = { colors: { background: '#0f141c', text: '#e4e9f1' } };

export const AUTO_THEME: ThemeSeed = { light: LIGHT, dark: DARK };

export const BUILT_IN_THEMES: ReadonlyMap<string, ThemeSeed> = new Map([
  ['auto', AUTO_THEME],
  ['default', { light: LIGHT }],
  ['dark', { light: DARK }],
  ['neutral', { light: { colors: { background: '#ffffff', text: '#1f2124', accent: '#5d6470' } } }],
  ['forest', { light: { colors: { background: '#fbfdf9', text: '#1b2a1e', accent: '#2f8544' } } }],
]);
