import type { Role } from './scheme.js';

export const BORDER_STYLES = ['solid', 'subtle', 'rainbow'] as const;
export const FILL_STYLES = ['flat', 'subtle', 'diagonal-strong'] as const;
export const SHADOW_STYLES = ['none', 'soft', 'glow'] as const;

/** How the shapes of nodes are finished. */
export interface Finish {
  readonly borderStyle?: (typeof BORDER_STYLES)[number];
  readonly fillStyle?: (typeof FILL_STYLES)[number];
  readonly shadowStyle?: (typeof SHADOW_STYLES)[number];
}

/** A theme of your own, as an object or in a JSON file. Whatever is left out is derived from the rest. */
export interface ThemeDefinition extends Finish {
  /** The name of the theme to start from. By default `auto`. */
  readonly extends?: string;
  /** CSS colours by role. `background` and `text` are enough for a whole theme. */
  readonly colors?: Readonly<Partial<Record<Role, string>>>;
  /** CSS colours for series, sections and branches. */
  readonly palette?: readonly string[];
  /** The radius of corners in pixels, from 0 to 32. By default 8. */
  readonly radius?: number;
  /** The step of the spacing grid in pixels, from 2 to 12. By default 4. */
  readonly spacing?: number;
  /** Fonts to put ahead of the default stack, with commas between them. */
  readonly fontFamily?: string;
  /** The size of labels in pixels, from 8 to 48. By default 14. */
  readonly fontSize?: number;
  /** The shape of a graph's nodes that name none, such as `stadium`. */
  readonly nodeShape?: string;
}

/** Two themes, of which the page's mode picks one. Measures and finishes are the light one's. */
export interface ThemePair {
  readonly light: string | ThemeDefinition;
  readonly dark: string | ThemeDefinition;
}

/** A theme's name, a theme of your own, or a light and dark pair. */
export type ThemeOption = string | ThemeDefinition | ThemePair;
