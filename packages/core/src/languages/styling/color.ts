import type { Color } from '../../model/style.js';
import { colorNameList, parseColor } from '../../source/color-syntax.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Settings } from '../../source/settings.js';
import type { Span } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';

/** An author's colour; nothing, with a warning, if it is not one. */
export function readColor(text: string, span: Span | undefined, report: Reporter): Color | undefined {
  const color = parseColor(text);
  if (color) return color;
  const hint = didYouMean(text, colorNameList()) ?? 'Use a name, #rrggbb, rgb() or hsl().';
  report.warn('bad-color', `${quoted(text)} is not a colour that can be drawn; it is ignored.`, span, hint);
  return undefined;
}

export function colorSetting(settings: Settings, path: string, report: Reporter): Color | undefined {
  const text = settings.string(path);
  return text === undefined ? undefined : readColor(text, settings.spanOf(path), report);
}

/** A list of colours, with `null` in place of any that is not valid. */
export function paletteSetting(settings: Settings, path: string, report: Reporter): (Color | null)[] | undefined {
  return settings.list(path)?.map((text) => readColor(text, settings.spanOf(path), report) ?? null);
}
