import type { GraphElement } from '../../model/graph.js';
import type { NamedHue } from '../../model/hue.js';
import type { Color, Style } from '../../model/style.js';
import type { Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { readColor } from './color.js';

/** As two hex digits. A translucent fill suits a light page and a dark one alike. */
const WASH_OPACITY = { node: '33', group: '14' } as const;

const HUE_NAMES: Readonly<Record<Exclude<NamedHue, 'black' | 'white'>, readonly string[]>> = {
  blue: ['blue', 'indigo'],
  teal: ['teal'],
  orange: ['orange', 'amber'],
  purple: ['purple', 'violet'],
  pink: ['pink', 'fuchsia', 'rose'],
  green: ['green', 'emerald'],
  yellow: ['yellow'],
  cyan: ['cyan', 'sky'],
  red: ['red'],
  lime: ['lime'],
  brown: ['brown'],
  gray: ['gray', 'grey', 'slate', 'zinc', 'stone', 'neutral', 'black', 'white'],
};

/** What a colour is given to. */
export type Accented = 'node' | 'group' | 'edge';

/** One colour for a whole element: a line takes it as it is, and a shape as its outline round a wash of it. */
export function accentStyle(color: Color, target: Accented): Style {
  if (target === 'edge') return { stroke: color };
  return { fill: `${color.slice(0, 7)}${WASH_OPACITY[target]}`, stroke: color };
}

/** A colour's name becomes the theme's hue of that name, and any other colour an `accentStyle`. */
export function readAccent(
  written: Slice | undefined,
  target: Accented,
  report: Reporter,
): Pick<GraphElement, 'hue' | 'style'> {
  if (!written) return {};
  const name = written.text.toLowerCase();
  const hue = (Object.keys(HUE_NAMES) as (keyof typeof HUE_NAMES)[]).find((candidate) =>
    HUE_NAMES[candidate].includes(name),
  );
  if (hue) return { hue };
  const color = readColor(written.text, written, report);
  return color ? { style: accentStyle(color, target) } : {};
}

/** The colour from which `accentStyle` made a shape's style, if it did. */
export function accentOf({ fill, stroke }: Style = {}): Color | undefined {
  return Object.values(WASH_OPACITY).some((opacity) => fill === `${stroke}${opacity}`) ? stroke : undefined;
}
