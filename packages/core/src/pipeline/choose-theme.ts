import { quoted, type Reporter } from '../source/reporter.js';
import { isRecord } from '../source/settings.js';
import type { Span } from '../source/span.js';
import { didYouMean } from '../source/suggest.js';
import { AUTO_THEME, BUILT_IN_THEMES, type ThemeSeed } from '../theme/built-in.js';
import { extendTheme } from '../theme/customise.js';
import { readDefinition } from './theme-definition.js';

/** A renderer's own themes by lower-case name, not yet validated. */
export type AddedThemes = ReadonlyMap<string, unknown>;

const MAX_NESTING = 8;

export function themeNames(added: AddedThemes): string[] {
  return [...new Set([...BUILT_IN_THEMES.keys(), ...added.keys()])];
}

/** The theme that a name, a pair or a definition stands for; nothing, with a warning, if it stands for none. */
export function chooseTheme(asked: unknown, added: AddedThemes, report: Reporter, span?: Span): ThemeSeed | undefined {
  const complain = (message: string, hint?: string): undefined => void report.warn('bad-theme', message, span, hint);

  /** Inside its own definition a name means the built-in theme, so `dark` can extend `dark`. */
  function named(name: string, within: readonly string[]): ThemeSeed | undefined {
    const key = name.toLowerCase();
    if (added.has(key) && !within.includes(key)) return resolve(added.get(key), [...within, key]);
    const builtIn = BUILT_IN_THEMES.get(key);
    if (builtIn) return builtIn;
    if (added.has(key)) return complain(`The theme ${quoted(name)} extends itself.`);
    report.warn('unknown-theme', `There is no theme named ${quoted(name)}.`, span, didYouMean(name, themeNames(added)));
    return undefined;
  }

  function resolve(theme: unknown, within: readonly string[]): ThemeSeed | undefined {
    if (typeof theme === 'string') return named(theme, within);
    if (!isRecord(theme)) return complain('A theme must be a name, a { light, dark } pair or an object.');
    if (within.length > MAX_NESTING) return complain('The theme is nested too deeply.');
    const part = (value: unknown): ThemeSeed | undefined =>
      value === undefined ? undefined : resolve(value, [...within, '']);

    const { extends: parent, light, dark, ...definition } = theme;
    const base = part(parent) ?? AUTO_THEME;
    const [day, night] = [part(light) ?? base, part(dark) ?? base];
    const isPair = light !== undefined || dark !== undefined;
    const seed = isPair ? { light: day.light, dark: night.dark ?? night.light, metrics: day.metrics } : base;
    return extendTheme(seed, readDefinition(definition, complain));
  }

  return asked === undefined ? undefined : resolve(asked, []);
}
