import type { Appearance, Curve } from '../../model/base.js';
import type { GraphDiagram } from '../../model/graph.js';
import { labelText } from '../../model/label.js';
import { writeLabel } from './mermaid-text.js';
import { indented } from './outline.js';

/** Mermaid's name for each curve that it has. */
export const CURVE_NAMES: Readonly<Partial<Record<Curve, string>>> = {
  rounded: 'basis',
  sharp: 'linear',
  curved: 'natural',
};

/** The theme variable that sets each colour role in a flowchart. */
export const COLOR_VARIABLES: Readonly<Record<string, string>> = {
  background: 'background',
  text: 'textColor',
  line: 'lineColor',
  surface: 'mainBkg',
  surfaceText: 'nodeTextColor',
  border: 'nodeBorder',
  group: 'clusterBkg',
  groupBorder: 'clusterBorder',
  note: 'noteBkgColor',
  noteText: 'noteTextColor',
  noteBorder: 'noteBorderColor',
};
const MERMAID_THEMES: readonly unknown[] = ['default', 'dark', 'forest', 'neutral'];

/** JSON is YAML too. */
function settingLines(settings: Readonly<Record<string, unknown>>): string[] {
  const given = Object.entries(settings).filter(([, value]) => value !== undefined && value !== '');
  return given.map(([key, value]) => `${key}: ${JSON.stringify(value).replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}`);
}

function section(name: string, lines: readonly string[]): string[] {
  return lines.length ? [`${name}:`, ...indented(lines)] : [];
}

function themeLines({ theme, colors = {}, fontFamily, fontSize }: Appearance): string[] {
  const roles = Object.entries(COLOR_VARIABLES).map(([role, variable]) => [variable, colors[role]]);
  const variables = settingLines({ ...Object.fromEntries(roles), fontFamily, fontSize: fontSize && `${fontSize}px` });
  // Mermaid applies variables in full only to its theme "base".
  const name = MERMAID_THEMES.includes(theme) ? theme : variables.length && !theme ? 'base' : undefined;
  return [...settingLines({ theme: name }), ...section('themeVariables', variables)];
}

/** What Mermaid has no key for goes under Inkfence's own, which Mermaid skips. */
export function frontMatterOf(graph: GraphDiagram): string[] {
  const { title = [], subtitle = [], curve, nodeSpacing, rankSpacing, wrapWidth, appearance = {} } = graph;
  const { theme, transparent, borderStyle, fillStyle, shadowStyle } = appearance;
  const curveName = curve && CURVE_NAMES[curve];
  const flowchart = settingLines({ curve: curveName, nodeSpacing, rankSpacing, wrappingWidth: wrapWidth });
  const isPlain = title.every((inline) => inline.kind === 'text') && !/[<&#]/.test(labelText(title));
  const lines = [
    ...settingLines({
      title: isPlain && title.length === 1 ? labelText(title) : writeLabel(title),
      subtitle: writeLabel(subtitle),
    }),
    ...settingLines({
      edges: curveName ? undefined : curve,
      theme: MERMAID_THEMES.includes(theme) ? undefined : theme,
      transparent,
      borderStyle,
      fillStyle,
      shadowStyle,
    }),
    ...section('config', [...themeLines(appearance), ...section('flowchart', flowchart)]),
  ];
  return lines.length ? ['---', ...lines, '---'] : [];
}

export function accessibleLines({ accessibleTitle, accessibleDescription }: GraphDiagram): string[] {
  const texts = Object.entries({ accTitle: accessibleTitle, accDescr: accessibleDescription });
  const oneLine = (text: string): string =>
    text
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .replace(/%(?=%)/g, '% ')
      .trim();
  return texts.flatMap(([key, text = '']) => (oneLine(text) ? [`${key}: ${oneLine(text)}`] : []));
}
