import type { SchemeSeed } from './scheme.js';
import type { Metrics } from './theme.js';

/** A theme before derivation. Without `dark` it is fixed, and paints its ground. */
export interface ThemeSeed {
  readonly light: SchemeSeed;
  readonly dark?: SchemeSeed;
  readonly metrics?: Partial<Metrics>;
}

const LIGHT: SchemeSeed = { colors: { background: '#ffffff', text: '#1c2433' } };
const DARK: SchemeSeed = { colors: { background: '#0f141c', text: '#e4e9f1' } };

export const AUTO_THEME: ThemeSeed = { light: LIGHT, dark: DARK };

/** In order of use, so that neighbours differ. The first hue is the accent, unless a theme has its own. */
const PALETTES = {
  neutral: '#5d6470 #8f97a3 #4f6d8a #9a8873 #5f8078 #857192 #a6777a #7f8a5f #3b4048 #6f93a8',
  forest: '#2f8544 #b8862b #2a8a8a #b5593a #7a9a2e #4a73a8 #8c6239 #8a5f9e #1f5f46 #c25b72',
  presentation: '#2456d6 #e8641b #0b9177 #7c44d8 #d92f6b #0b8fc4 #d19a00 #3f9b35 #d43b35 #56657f',
  prism: '#6d3df0 #d92bb5 #f0562e #e09b00 #12a866 #0a9fd6 #2b5cf2 #e62864 #7fab0a #089e9e',
  angledLight: '#3d55d8 #d9532c #0c8f84 #a23fc2 #c48f00 #1b86c9 #cf3668 #4b9630 #8f5c36 #5c6880',
  angledDark: '#8497ff #ff9068 #3fd0c0 #d68cf2 #f0c54a #5cbcf7 #fa7ba2 #8ad16b #d6a47c #9daac2',
  zincLight: '#52525b #3f6fb5 #b7702a #35877a #8560b0 #b5506b #6b8a35 #3488a3 #a38a24 #8e8e98',
  zincDark: '#a1a1aa #7fa7e6 #e3a565 #67bfae #b697de #e68aa2 #a3c26b #6bbad4 #d6c05e #787883',
  githubLight: '#0969da #1a7f37 #bc4c00 #8250df #bf3989 #1b7c83 #bf8700 #cf222e #5f8a12 #6e7781',
  githubDark: '#4493f8 #3fb950 #f0883e #ab7df8 #db61a2 #39c5cf #d29922 #f85149 #a2c43c #9198a1',
  nord: '#88c0d0 #a3be8c #ebcb8b #b48ead #d08770 #81a1c1 #8fbcbb #bf616a #5e81ac #aab4c6',
  nordLight: '#5e81ac #6f9455 #c4714f #9a6b92 #4a96ab #bf616a #bd9435 #55938f #4c566a #8f7a5c',
  dracula: '#bd93f9 #ff79c6 #8be9fd #50fa7b #ffb86c #f1fa8c #ff5555 #7f9cf5 #5fdcc0 #8b98c7',
  tokyoNight: '#7aa2f7 #bb9af7 #9ece6a #ff9e64 #7dcfff #f7768e #e0af68 #73daca #e58fd0 #8991b8',
  tokyoLight: '#34548a #7847bd #587539 #b15c00 #0f7b9e #c23d5c #8f6c1e #33776b #a8478f #6172a0',
  latte: '#8839ef #1e66f5 #179299 #fe640b #ea76cb #40a02b #df8e1d #04a5e5 #d20f39 #7287fd #dd7878',
  mocha: '#cba6f7 #89b4fa #94e2d5 #fab387 #f5c2e7 #a6e3a1 #f9e2af #74c7ec #f38ba8 #b4befe #eba0ac',
  solarized: '#268bd2 #2aa198 #cb4b16 #6c71c4 #859900 #d33682 #b58900 #dc322f #3f9460 #748a91',
  oneDark: '#61afef #98c379 #d19a66 #c678dd #56b6c2 #e06c75 #e5c07b #8c93f0 #e58fbb #8f98a8',
  cyberpunk: '#19e6f2 #ff3d9a #f7e733 #a56bff #3df29b #ff8a33 #4d94ff #ff5252 #b8f23d #f07dff',
  synthwave: '#ff7edb #36f9f6 #fede5d #b893ff #ff8b39 #72f1b8 #fe6470 #6fa8ff #c8f06b #f5a9a0',
  glass: '#3d7bf0 #9166e8 #14a3b3 #e660a1 #ed8a2e #2ba873 #5c63e0 #c9a014 #e65c5c #6885a8',
  neumorphic: '#5b6ee1 #2f9e93 #d97b45 #9466cc #cf5f8d #549e58 #b8932b #3f94c2 #cf5b5b #6f7c94',
  neon: '#39ff88 #22d9ff #ff4fd8 #ffe83d #a673ff #ff8a3d #5c8dff #ff5470 #c2ff3d #2effd9',
};

function fixed(
  background: string,
  text: string,
  palette: keyof typeof PALETTES,
  metrics?: Partial<Metrics>,
  colors?: Partial<SchemeSeed['colors']>,
): ThemeSeed {
  return { light: { colors: { ...colors, background, text }, palette: PALETTES[palette].split(' ') }, metrics };
}

const ANGLED: Partial<Metrics> = { radius: 2, fillStyle: 'diagonal-strong' };
const GLASS: Partial<Metrics> = { radius: 12, fillStyle: 'subtle', borderStyle: 'subtle', shadowStyle: 'soft' };
const RAISED: Partial<Metrics> = { radius: 14, fillStyle: 'subtle', shadowStyle: 'soft' };

export const BUILT_IN_THEMES: ReadonlyMap<string, ThemeSeed> = new Map([
  ['auto', AUTO_THEME],
  ['default', { light: LIGHT }],
  ['dark', { light: DARK }],
  ['neutral', fixed('#ffffff', '#1f2124', 'neutral')],
  ['forest', fixed('#fbfdf9', '#1b2a1e', 'forest')],
  ['presentation', fixed('#ffffff', '#111a2e', 'presentation', { fontSize: 16, radius: 10, shadowStyle: 'soft' })],
  ['prism', fixed('#ffffff', '#1a1633', 'prism', { borderStyle: 'rainbow', fillStyle: 'subtle' })],
  ['angled-light', fixed('#f9fafc', '#182033', 'angledLight', ANGLED)],
  ['angled-dark', fixed('#11162a', '#e9edf8', 'angledDark', ANGLED)],
  ['zinc-light', fixed('#ffffff', '#27272a', 'zincLight')],
  ['zinc-dark', fixed('#18181b', '#fafafa', 'zincDark')],
  ['github-light', fixed('#ffffff', '#1f2328', 'githubLight', { radius: 6 })],
  ['github-dark', fixed('#0d1117', '#e6edf3', 'githubDark', { radius: 6 })],
  ['nord', fixed('#2e3440', '#eceff4', 'nord')],
  ['nord-light', fixed('#eceff4', '#2e3440', 'nordLight', {}, { surface: '#f9fafc' })],
  ['dracula', fixed('#282a36', '#f8f8f2', 'dracula')],
  ['tokyo-night', fixed('#1a1b26', '#c0caf5', 'tokyoNight')],
  ['tokyo-night-storm', fixed('#24283b', '#c0caf5', 'tokyoNight')],
  ['tokyo-night-light', fixed('#e6e7ed', '#343b58', 'tokyoLight', {}, { surface: '#f4f5f9' })],
  ['catppuccin-latte', fixed('#eff1f5', '#4c4f69', 'latte')],
  ['catppuccin-mocha', fixed('#1e1e2e', '#cdd6f4', 'mocha')],
  ['solarized-light', fixed('#fdf6e3', '#073642', 'solarized', {}, { surface: '#f3ecd9' })],
  ['solarized-dark', fixed('#002b36', '#eee8d5', 'solarized')],
  ['one-dark', fixed('#282c34', '#d7dae0', 'oneDark')],
  ['cyberpunk', fixed('#0b0a1a', '#eefcff', 'cyberpunk', { radius: 2, shadowStyle: 'glow' }, { line: '#ff3d9a' })],
  ['synthwave', fixed('#241b36', '#fdf1ff', 'synthwave', { fillStyle: 'subtle', borderStyle: 'rainbow' })],
  ['glass', fixed('#e9f0fb', '#16233d', 'glass', GLASS, { surface: '#f7faff', group: '#f0f5fd' })],
  ['neumorphic', fixed('#e6eaf0', '#273044', 'neumorphic', RAISED, { surface: '#edf0f5', border: '#c6cedb' })],
  ['neon', fixed('#07090d', '#f2fff8', 'neon', { shadowStyle: 'glow' }, { surface: '#0a1712', border: '#39ff88' })],
]);
