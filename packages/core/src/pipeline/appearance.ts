import { paletteSetting, readColor } from '../languages/styling/color.js';
import type { Appearance } from '../model/base.js';
import type { Reporter } from '../source/reporter.js';
import type { Settings } from '../source/settings.js';
import type { Span } from '../source/span.js';
import { AUTO_THEME } from '../theme/built-in.js';
import { isDark } from '../theme/color.js';
import { buildTheme } from '../theme/customise.js';
import { BORDER_STYLES, FILL_STYLES, SHADOW_STYLES } from '../theme/definition.js';
import type { Theme } from '../theme/theme.js';
import { type AddedThemes, chooseTheme } from './choose-theme.js';
import { type LookOptions, layered, type RenderOptions } from './options.js';
import { DEFINITION_PATHS } from './theme-definition.js';

/** Front matter is kept as dotted paths; this puts a theme written there together again. */
function gatherTheme(settings: Settings, root: string, spans: Span[]): unknown {
  const take = (path: string): unknown => {
    const span = settings.spanOf(path);
    if (span) spans.push(span);
    return settings.raw(path);
  };
  const name = take(root);
  if (name !== undefined) return typeof name === 'object' ? name : String(name);

  const theme: Record<string, unknown> = {};
  const colors: Record<string, unknown> = {};
  for (const path of DEFINITION_PATHS) {
    const value = take(`${root}.${path}`);
    const [key = path, role] = value === undefined ? [] : path.split('.');
    if (role) theme[key] = Object.assign(colors, { [role]: value });
    else if (value !== undefined) theme[key] = value;
  }
  for (const mode of root === 'theme' ? ['light', 'dark'] : []) {
    const side = gatherTheme(settings, `theme.${mode}`, spans);
    if (side !== undefined) theme[mode] = side;
  }
  return Object.keys(theme).length ? theme : undefined;
}

/** The look that front matter asks for, in any language. */
export function readAppearance(settings: Settings, report: Reporter): Appearance {
  const spans: Span[] = [];
  return {
    theme: gatherTheme(settings, 'theme', spans) as Appearance['theme'],
    themeSpan: spans[0],
    palette: paletteSetting(settings, 'palette', report),
    transparent: settings.boolean('transparent') ?? settings.boolean('transparentBackground'),
    borderStyle: settings.choice('borderStyle', BORDER_STYLES),
    fillStyle: settings.choice('fillStyle', FILL_STYLES),
    shadowStyle: settings.choice('shadowStyle', SHADOW_STYLES),
  };
}

function fromOptions({ palette, transparent }: LookOptions, report: Reporter): Appearance {
  if (palette === undefined || Array.isArray(palette)) {
    return { transparent, palette: palette?.map((color) => readColor(String(color), undefined, report) ?? null) };
  }
  report.warn('bad-option', 'The option "palette" must be a list of colours; it is ignored.');
  return { transparent };
}

/** Whether the theme's inks read on the page itself, in both of the page's modes. */
function suitsPage({ adaptive, colors: { background } }: Theme): boolean {
  return adaptive && !isDark(background.light) && isDark(background.dark);
}

/** Later wins: the caller's options, the diagram's own text, then the caller's overrides. */
export function resolveLook(
  { theme: ownTheme, themeSpan, ...own }: Appearance,
  options: RenderOptions,
  added: AddedThemes,
  report: Reporter,
): { theme: Theme; grounded: boolean } {
  const overrides = options.overrides ?? {};
  const { transparent, ...custom } = layered(
    layered(fromOptions(options, report), own),
    fromOptions(overrides, report),
  );
  const seed =
    chooseTheme(overrides.theme, added, report) ??
    chooseTheme(ownTheme, added, report, themeSpan) ??
    chooseTheme(options.theme, added, report);
  const theme = buildTheme(seed ?? AUTO_THEME, custom);
  return { theme, grounded: !(transparent ?? suitsPage(theme)) };
}
