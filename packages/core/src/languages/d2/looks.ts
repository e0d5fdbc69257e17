import { present } from '../../model/fields.js';
import type { IconReference } from '../../model/label.js';
import type { Color, Decoration, Style } from '../../model/style.js';
import { colorNameList, parseColor } from '../../source/color-syntax.js';
import { safeLink } from '../../source/link-target.js';
import { quoted } from '../../source/reporter.js';
import { didYouMean } from '../../source/suggest.js';
import type { Properties } from './properties.js';

/** D2's defaults are 16 px text and 2 px lines; these scale what is asked for to the theme's. */
const FONT_SCALE = 14 / 16;
const STROKE_SCALE = 0.75;
const THEME_COLOR = /^(?:N[1-7]|B[1-6]|A[AB][245])$/;
const ICON_NAME = /^(?!https?:|data:)[a-z\d-]+(?::[a-z\d-]+){1,2}$/;

export function colorOf(properties: Properties, path: string): Color | undefined {
  const { notices } = properties.reading;
  const value = properties.get(path);
  if (!value) return undefined;
  const color = parseColor(value.text);
  if (color) return color;
  if (THEME_COLOR.test(value.text)) notices.noEffect("The colour codes of D2's themes have no effect.", value);
  else if (/^(?:linear|radial)-gradient\(/.test(value.text)) {
    notices.noEffect('A gradient is drawn in its first colour.', value);
    return value.text
      .match(/#?\w+(?:\([^()]*\))?/g)
      ?.map(parseColor)
      .find(Boolean);
  } else {
    const hint = didYouMean(value.text, colorNameList()) ?? 'Use a name or "#rrggbb".';
    notices.report.error('bad-color', `${quoted(value.text)} is not a colour.`, value, hint);
  }
  return undefined;
}

/** The pen and the font, which shapes and connections share. */
export function penOf(properties: Properties): Style {
  const dash = properties.number('style.stroke-dash', 0, 10);
  const width = properties.number('style.stroke-width', 0, 15);
  const size = properties.number('style.font-size', 8, 100);
  return {
    stroke: colorOf(properties, 'style.stroke'),
    strokeWidth: width && width * STROKE_SCALE,
    dash: dash ? [dash * 1.5, dash + 1] : undefined,
    opacity: properties.number('style.opacity', 0, 1),
    color: colorOf(properties, 'style.font-color'),
    fontSize: size && Math.max(8, Math.round(size * FONT_SCALE)),
    bold: properties.flag('style.bold'),
    italic: properties.flag('style.italic'),
    underline: properties.flag('style.underline'),
    monospace: properties.choice('style.font', { mono: true }),
  };
}

export function surfaceOf(properties: Properties): Style {
  const radius = properties.number('style.border-radius', 0, 100_000);
  return { ...penOf(properties), fill: colorOf(properties, 'style.fill'), radius: radius && Math.min(200, radius) };
}

export function decorationOf(properties: Properties, style: Style): Decoration {
  const link = properties.get('link');
  const href = link && safeLink(link.text, link, properties.reading.notices.report);
  const classes = properties.list('class').map(({ text }) => text);
  return present({
    style: present(style),
    classes: classes.length ? classes : undefined,
    link: href ? { href } : undefined,
    tooltip: properties.get('tooltip')?.text,
  });
}

/** D2 takes its icons from the web, which is never asked. An icon's `pack:name` works in its place. */
export function iconOf(properties: Properties): IconReference | undefined {
  const value = properties.get('icon');
  if (!value) return undefined;
  if (ICON_NAME.test(value.text)) return { name: value.text, span: { start: value.start, end: value.end } };
  const hint = (): string => 'Name a built-in icon instead, as in "icon: tabler:database".';
  properties.reading.notices.warn('no-effect', 'An icon from a URL or a file is not drawn.', value, hint);
  return undefined;
}
