import { paletteSetting, readColor } from '../languages/read-color.js';
import type { Appearance } from '../model/base.js';
import { quoted, type Reporter } from '../source/reporter.js';
import type { Settings } from '../source/settings.js';
import { didYouMean } from '../source/suggest.js';
import { AUTO_THEME, BUILT_IN_THEMES } from '../theme/built-in.js';
import { buildTheme } from '../theme/customise.js';
import type { Theme } from '../theme/theme.js';
import { type LookOptions, layered, type RenderOptions } from './options.js';

/** The look that front matter asks for, in any language. */
export function readAppearance(settings: Settings, report: Reporter): Appearance {
  return {
    theme: settings.string('theme'),
    themeSpan: settings.spanOf('theme'),
    palette: paletteSetting(settings, 'palette', report),
    transparent: settings.boolean('transparent') ?? settings.boolean('transparentBackground'),
  };
}

function fromOptions({ theme, palette, transparent }: LookOptions, report: Reporter): Appearance {
  return {
    theme: typeof theme === 'string' ? theme : undefined,
    transparent,
    palette: palette?.map((color) => readColor(color, undefined, report) ?? null),
  };
}

/** Later wins: the caller's options, the diagram's own text, then the caller's overrides. */
export function resolveLook(
  own: Appearance,
  options: RenderOptions,
  report: Reporter,
): { theme: Theme; grounded: boolean } {
  const overrides = fromOptions(options.overrides ?? {}, report);
  const look = layered(layered(fromOptions(options, report), own), overrides);
  const named = (name = 'auto'): ReturnType<typeof BUILT_IN_THEMES.get> => BUILT_IN_THEMES.get(name.toLowerCase());
  if (look.theme !== undefined && !named(look.theme)) {
    const span = overrides.theme === undefined ? own.themeSpan : undefined;
    const hint = didYouMean(look.theme, BUILT_IN_THEMES.keys());
    report.warn('unknown-theme', `There is no theme named ${quoted(look.theme)}.`, span, hint);
  }
  const theme = buildTheme(named(look.theme) ?? named(fromOptions(options, report).theme) ?? AUTO_THEME, look);
  return { theme, grounded: !(look.transparent ?? theme.adaptive) };
}
