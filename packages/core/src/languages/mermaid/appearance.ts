import type { Appearance } from '../../model/base.js';
import type { Color } from '../../model/style.js';
import type { Reporter } from '../../source/reporter.js';
import type { Settings } from '../../source/settings.js';
import { colorSetting } from '../styling/color.js';
import { parseLength } from '../styling/css.js';

type Variables = Readonly<Record<string, readonly string[]>>;

/** For each theme role, the `themeVariables` that set it. The first one present wins. */
const VARIABLES: Variables = {
  background: ['background'],
  text: ['textColor', 'titleColor'],
  line: ['defaultLinkColor', 'lineColor'],
  surface: ['nodeBkg', 'mainBkg', 'primaryColor'],
  surfaceText: ['nodeTextColor', 'primaryTextColor'],
  border: ['nodeBorder', 'primaryBorderColor'],
  group: ['clusterBkg'],
  groupBorder: ['clusterBorder', 'tertiaryBorderColor'],
  note: ['noteBkgColor'],
  noteText: ['noteTextColor'],
  noteBorder: ['noteBorderColor'],
};

const BOXED_TYPES = ['flowchart', 'sequence', 'state', 'class', 'er', 'requirement', 'block'];

/** The types that paint with each kind of role. In any other, its variables are left unread, and so they warn. */
const TYPES_BY_ROLE: readonly (readonly [role: RegExp, types: readonly string[]])[] = [
  [/^(?:surface|border)/, [...BOXED_TYPES, 'packet']],
  [/^group/, [...BOXED_TYPES, 'c4', 'architecture']],
  [/^note/, [...BOXED_TYPES, 'git']],
];

/** Variables that come first in one type of diagram. */
const VARIABLES_BY_TYPE: ReadonlyMap<string, Variables> = new Map<string, Variables>([
  [
    'sequence',
    {
      surface: ['actorBkg'],
      surfaceText: ['actorTextColor'],
      border: ['actorBorder'],
      line: ['signalColor'],
      text: ['signalTextColor'],
    },
  ],
  ['class', { surfaceText: ['classText'] }],
  [
    'state',
    {
      surface: ['stateBkg'],
      surfaceText: ['stateLabelColor', 'labelColor'],
      line: ['transitionColor'],
      group: ['altBackground'],
    },
  ],
]);

/** The numbered variables that colour a type's series: their prefix and the first number. */
const SERIES: ReadonlyMap<string, readonly [string, number]> = new Map([
  ['pie', ['pie', 1]],
  ['git', ['git', 0]],
  ['journey', ['fillType', 0]],
  ['venn', ['venn', 1]],
]);
const SERIES_LENGTH = 12;

/** Mermaid's themes that are only a base to customise, or a variant of its look: the site's theme stands. */
const SITE_THEME = /^(?:base|null|neo|redux(?:-color)?)$/i;
const DARK_VARIANT = /^(?:neo|redux)-dark(?:-color)?$/i;

function themeName(config: Settings): string | undefined {
  const name = config.string('theme');
  const isDarkMode = config.boolean('themeVariables.darkMode') ?? config.boolean('darkMode');
  if (name === undefined || SITE_THEME.test(name)) return isDarkMode ? 'dark' : undefined;
  return DARK_VARIANT.test(name) ? 'dark' : name;
}

/** The look that Mermaid's `theme`, `themeVariables` and font settings ask for. */
export function readMermaidAppearance(config: Settings, type: string, report: Reporter): Appearance {
  const variables = config.under('themeVariables');
  const colors: Record<string, Color> = {};
  for (const [role, general] of Object.entries(VARIABLES)) {
    if (TYPES_BY_ROLE.some(([roles, types]) => roles.test(role) && !types.includes(type))) continue;
    const names = [...(VARIABLES_BY_TYPE.get(type)?.[role] ?? []), ...general];
    const color = names.map((name) => colorSetting(variables, name, report)).find(Boolean);
    if (color) colors[role] = color;
  }

  const [prefix, first] = SERIES.get(type) ?? ['cScale', 0];
  const palette = Array.from(
    { length: SERIES_LENGTH },
    (_, index) => colorSetting(variables, prefix + (first + index), report) ?? null,
  );
  const fontSize = variables.string('fontSize') ?? config.string('fontSize');
  return {
    theme: themeName(config),
    themeSpan: config.spanOf('theme'),
    colors: Object.keys(colors).length ? colors : undefined,
    palette: palette.some(Boolean) ? palette : undefined,
    fontFamily: variables.string('fontFamily') ?? config.string('fontFamily'),
    fontSize: fontSize === undefined ? undefined : parseLength(fontSize, 8, 48),
  };
}
