import type { GraphDiagram, GraphNode, RecordField } from '../../model/graph.js';
import { labelText } from '../../model/label.js';
import type { Shape } from '../../model/shape.js';
import { counted, mention, readOut } from '../description.js';

/** What is read out for a sign that has no words of its own. */
const SIGN_NAMES: Readonly<Partial<Record<Shape, string>>> = { start: 'start', stop: 'end' };

function fieldTexts(field: RecordField): string[] {
  return 'label' in field ? [labelText(field.label)] : field.fields.flatMap(fieldTexts);
}

/** Everything that a node shows besides its label. */
function particularsOf({ stereotypes = [], detail, body, compartments = [], record }: GraphNode): string[] {
  const rows = compartments.flatMap(({ rows }) => rows.map((row) => row.map(({ label }) => labelText(label))));
  const cells = rows.map((row) => row.filter(Boolean).join(' '));
  return [...stereotypes, labelText(detail), labelText(body), ...cells, ...(record ? fieldTexts(record) : [])].filter(
    Boolean,
  );
}

export function describeGraph({ nodes, edges, groups }: GraphDiagram): string {
  const names = new Map([...nodes, ...groups].map(({ id, label }) => [id, mention(label) || id]));
  for (const { id, label, shape } of nodes) {
    const name = shape && SIGN_NAMES[shape];
    if (name && !label.length) names.set(id, name);
  }
  const visible = edges.filter(({ line }) => line !== 'invisible');
  const connections = visible.map(({ from, to, label, fromHead, toHead }) => {
    const isOneWay = (fromHead === 'none') !== (toHead === 'none');
    const [first, second] = isOneWay && toHead === 'none' ? [to, from] : [from, to];
    return `${names.get(first)} ${isOneWay ? 'to' : 'and'} ${names.get(second)}${label?.length ? `: ${labelText(label)}` : ''}`;
  });
  const joined = new Set(visible.flatMap(({ from, to }) => [from, to]));
  const alone = nodes.filter(({ id }) => !joined.has(id)).map(({ id }) => names.get(id) ?? id);
  const held = new Map<string | undefined, string[]>(groups.map(({ id }) => [id, []]));
  for (const { id, parent } of [...nodes, ...groups]) held.get(parent)?.push(names.get(id) ?? id);
  const contents = groups.map(({ id }) => `${names.get(id)} holds ${held.get(id)?.join(', ') || 'nothing'}`);
  const particulars = nodes.flatMap((node) => {
    const parts = particularsOf(node);
    return parts.length ? [`${names.get(node.id)}: ${parts.join(', ')}`] : [];
  });
  return readOut(`${counted(nodes.length, 'node')} and ${counted(visible.length, 'connection')}`, [
    ...connections,
    ...alone,
    ...contents,
    ...particulars,
  ]);
}
