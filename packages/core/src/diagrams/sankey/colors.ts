import { group } from 'd3-array';
import type { SankeyDiagram, SankeyFlow } from '../../model/sankey.js';
import type { Paint } from '../../theme/paint.js';
import type { Theme } from '../../theme/theme.js';
import { seriesHue } from '../chart/paints.js';
import type { Arrangement } from './columns.js';

/** With more nodes than this, a hue stands for a branch rather than for one node. */
const MAX_OWN_HUES = 12;

export function nodeColors(
  { nodes, flows }: SankeyDiagram,
  { stations }: Arrangement,
  theme: Theme,
): Map<string, Paint> {
  const entering = group(flows, ({ to }) => to);
  const roots = nodes.filter(({ id }) => !entering.has(id));
  const trunk = roots.length === 1 ? roots[0]?.id : undefined;
  const parentOf = (id: string): string | undefined => {
    const [only, second] = entering.get(id) ?? [];
    return nodes.length > MAX_OWN_HUES && !second && only?.from !== trunk ? only?.from : undefined;
  };
  const colors = new Map<string, Paint>();
  const columnOf = (id: string): number => stations.get(id)?.column ?? 0;
  const inOrder = nodes.length > MAX_OWN_HUES ? nodes.toSorted((a, b) => columnOf(a.id) - columnOf(b.id)) : nodes;
  let used = 0;
  for (const node of inOrder) {
    const parent = node.color || node.hue ? undefined : parentOf(node.id);
    const inherited = parent === undefined ? undefined : colors.get(parent);
    colors.set(node.id, inherited ?? seriesHue(theme, used++, node).solid);
  }
  return colors;
}

/** For each flow, the ids of the nodes whose colours it starts and ends in. */
export function colorEnds({ flows, flowColor }: SankeyDiagram): (flow: SankeyFlow) => readonly [string, string] {
  const [entering, leaving] = [group(flows, ({ to }) => to), group(flows, ({ from }) => from)];
  return ({ from, to }) => {
    if (flowColor === 'gradient') return [from, to];
    const branches = entering.get(to)?.length === 1 && leaving.get(from)?.length !== 1;
    return flowColor === 'target' || (!flowColor && branches) ? [to, to] : [from, from];
  };
}
