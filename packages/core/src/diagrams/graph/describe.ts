import type { GraphDiagram } from '../../model/graph.js';
import { labelText } from '../../model/label.js';
import { counted, readOut } from '../description.js';

export function describeGraph({ nodes, edges, groups }: GraphDiagram): string {
  const names = new Map([...nodes, ...groups].map(({ id, label }) => [id, labelText(label) || id]));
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
  return readOut(`${counted(nodes.length, 'node')} and ${counted(visible.length, 'connection')}`, [
    ...connections,
    ...alone,
    ...contents,
  ]);
}
