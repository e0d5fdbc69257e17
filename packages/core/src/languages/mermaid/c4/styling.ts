import { rollup } from 'd3-array';
import type { Editable } from '../../../model/fields.js';
import type { GraphEdge, GraphGroup, GraphLegendEntry, GraphNode } from '../../../model/graph.js';
import { plainLabel } from '../../../model/label.js';
import type { Style } from '../../../model/style.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import { readColor } from '../../styling/color.js';
import type { MermaidGraphDraft } from '../graph-draft.js';
import type { Arguments } from './calls.js';
import type { OtherMacro } from './macros.js';

export interface StyleCall {
  readonly kind: OtherMacro['kind'];
  readonly name: Slice;
  readonly values: Arguments;
}

type Styled = Editable<GraphNode | GraphGroup | GraphEdge>;

const COLORS = new Map([
  ['bgColor', 'fill'],
  ['borderColor', 'stroke'],
  ['lineColor', 'stroke'],
  ['fontColor', 'color'],
  ['textColor', 'color'],
]);
const LINE_STYLES = new Map<string, Style>([
  ['DashedLine()', { dash: [6, 4] }],
  ['DottedLine()', { dash: [2, 3] }],
  ['BoldLine()', { strokeWidth: 2.5 }],
]);

function styleOf(values: Arguments, report: Reporter): Style {
  const colors = [...values].flatMap(([name, value]) => {
    const color = COLORS.has(name) && readColor(value.text, value, report);
    return color ? [[COLORS.get(name), color]] : [];
  });
  return { ...Object.fromEntries(colors), ...LINE_STYLES.get(values.get('lineStyle')?.text ?? '') };
}

/** Everything that a style call can name, under the call's kind and the name. */
function indexTargets({ nodes, groups, edges }: MermaidGraphDraft): Map<string, Styled[]> {
  const names: { key: string; target: Styled }[] = [];
  for (const target of [...nodes.values(), ...groups.values()]) {
    names.push({ key: `element-style ${target.id}`, target });
    for (const tag of target.classes ?? []) names.push({ key: `element-tag ${tag}`, target });
  }
  for (const target of edges) {
    names.push({ key: `relation-style ${target.from} to ${target.to}`, target });
    for (const tag of target.classes ?? []) names.push({ key: `relation-tag ${tag}`, target });
  }
  return rollup(
    names,
    (named) => named.map(({ target }) => target),
    ({ key }) => key,
  );
}

/** Applies tags, then the calls that name one element or relationship. Gives the key to the tags in use. */
export function applyStyles(calls: readonly StyleCall[], draft: MermaidGraphDraft): GraphLegendEntry[] {
  const { report } = draft;
  const index = indexTargets(draft);
  const isTag = ({ kind }: StyleCall): boolean => kind.endsWith('tag');
  const legend: GraphLegendEntry[] = [];
  for (const call of [...calls.filter(isTag), ...calls.filter((other) => !isTag(other))]) {
    const { kind, name, values } = call;
    const subject = ['tagStereo', 'elementName', 'from', 'to']
      .flatMap((key) => values.get(key)?.text ?? [])
      .join(' to ');
    const targets = index.get(`${kind} ${subject}`) ?? [];
    const style = styleOf(values, report);
    for (const target of targets) target.style = { ...target.style, ...style };
    if (!targets.length) report.warn('unknown-id', `Nothing in the diagram matches ${quoted(subject)}.`, name);
    else if (isTag(call)) {
      const label = plainLabel(values.get('legendText')?.text ?? subject);
      const line = style.dash ? 'dashed' : 'solid';
      legend.push(kind === 'element-tag' ? { label, color: style.fill } : { label, color: style.stroke, line });
    }
  }
  return legend;
}
