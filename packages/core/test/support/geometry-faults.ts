import { grow, overlaps, union } from '../../src/layout/geometry.js';
import type { GroupItem } from '../../src/scene/items.js';
import type { Scene } from '../../src/scene/scene.js';
import { boxOf, hooks, routeOf } from './scene.js';

const idOf = ({ hook }: GroupItem) => (hook && 'id' in hook ? hook.id : '');

/** Nodes that overlap, and edges that run through a node that is not one of their ends. Empty when all is well. */
export function geometryFaults(scene: Scene): string[] {
  const nodes = hooks(scene, 'node').map((node) => ({ id: idOf(node), box: grow(boxOf(node), -1) }));
  const collisions = nodes.flatMap((a, index) =>
    nodes.slice(index + 1).flatMap((b) => (overlaps(a.box, b.box) ? [`${a.id} meets ${b.id}`] : [])),
  );
  const crossings = hooks(scene, 'edge').flatMap((edge) => {
    const ends = edge.hook?.role === 'edge' ? [edge.hook.from, edge.hook.to] : [];
    const points = routeOf(edge);
    const stretches = points.slice(1).map((point, index) => union([points[index]!, point]));
    const crossed = nodes.filter(({ id, box }) => !ends.includes(id) && stretches.some((part) => overlaps(part, box)));
    return crossed.map(({ id }) => `${ends.join(' to ')} runs through ${id}`);
  });
  return [...collisions, ...crossings];
}
