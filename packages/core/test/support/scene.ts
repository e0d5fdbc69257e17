import { standards } from '@inkfence/standards';
import { KINDS } from '../../src/diagrams/index.js';
import { createRenderer, type RenderOptions } from '../../src/index.js';
import { type Box, contains, grow, overlaps } from '../../src/layout/geometry.js';
import { attempt } from '../../src/pipeline/attempt.js';
import { drawDiagram } from '../../src/pipeline/draw.js';
import { boundsOf } from '../../src/scene/bounds.js';
import type { GroupItem, Item, TextItem } from '../../src/scene/items.js';
import { ellipsePath, flatten, roundedRectangle } from '../../src/scene/path.js';
import type { Scene } from '../../src/scene/scene.js';

const { parse } = createRenderer({ packs: [standards] });
const kinds = [...KINDS, ...(standards.kinds ?? [])];

/** The positioned primitives of a diagram, for assertions on geometry. */
export function sceneOf(source: string, options: RenderOptions = {}): Scene {
  const diagram = parse(source, options);
  return attempt(source, options.limits, (_text, report) => drawDiagram(diagram, kinds, options, report)).result;
}

/** Every item at any depth, in painting order. */
export function allItems(items: readonly Item[]): Item[] {
  return items.flatMap((item) => (item.kind === 'group' ? [item, ...allItems(item.items)] : [item]));
}

export function hooks(scene: Scene, role: 'node' | 'group' | 'edge'): GroupItem[] {
  return allItems(scene.items).filter((item): item is GroupItem => item.kind === 'group' && item.hook?.role === role);
}

/** The node or group with this id. */
export function hookOf(scene: Scene, id: string): GroupItem {
  const found = [...hooks(scene, 'node'), ...hooks(scene, 'group')].find(
    ({ hook }) => hook && 'id' in hook && hook.id === id,
  );
  if (!found) throw new Error(`No node or group "${id}".`);
  return found;
}

export function edgeOf(scene: Scene, from: string, to: string): GroupItem {
  const found = hooks(scene, 'edge').find(({ hook }) => hook?.role === 'edge' && hook.from === from && hook.to === to);
  if (!found) throw new Error(`No edge ${from} -> ${to}.`);
  return found;
}

/** The largest shape of a hook. */
function mainShape(hook: GroupItem) {
  const area = (item: Item) => boundsOf([item]).width * boundsOf([item]).height;
  const shapes = allItems(hook.items).filter(
    (item) => item.kind === 'rect' || item.kind === 'ellipse' || item.kind === 'path',
  );
  return shapes.sort((a, b) => area(b) - area(a))[0];
}

/** The box of a hook's largest shape. */
export function boxOf(hook: GroupItem): Box {
  const shape = mainShape(hook);
  return boundsOf(shape ? [shape] : hook.items);
}

/** Points along an edge's line. */
export function routeOf(edge: GroupItem) {
  return flatten(edge.items.find((item) => item.kind === 'path')!.path);
}

export function texts(items: readonly Item[]): TextItem[] {
  return allItems(items).filter((item): item is TextItem => item.kind === 'text' && item.block.lines.length > 0);
}

/** The words of a text item, with a space for each line break. */
export function wordsOf({ block }: TextItem): string {
  return block.lines.map(({ runs }) => runs.map((run) => (run.kind === 'text' ? run.text : '')).join('')).join(' ');
}

function encloses(hook: GroupItem, x: number, y: number): boolean {
  const shape = mainShape(hook);
  if (!shape) return false;
  const path =
    shape.kind === 'path'
      ? shape.path
      : shape.kind === 'rect'
        ? roundedRectangle(shape.box, 0)
        : ellipsePath(shape.box);
  const points = flatten(path);
  const crossed = points.filter((a, index) => {
    const b = points.at(index - 1)!;
    return a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y);
  });
  return crossed.length % 2 === 1;
}

/** Text that meets other text, and text that spills out of the node that it stands in. Empty when all is well. */
export function textFaults(scene: Scene): string[] {
  const ink = (item: TextItem) => grow(boundsOf([item]), -1, -item.block.size * 0.2);
  const level = texts(scene.items).filter(({ rotate = 0 }) => rotate % 90 === 0);
  const collisions = level.flatMap((a, index) =>
    level.slice(index + 1).flatMap((b) => (overlaps(ink(a), ink(b)) ? [`"${wordsOf(a)}" meets "${wordsOf(b)}"`] : [])),
  );
  const spills = hooks(scene, 'node').flatMap((node) =>
    texts(node.items).flatMap((item) => {
      const { x, y, width, height } = ink(item);
      const middle = { x: x + width / 2, y: y + height / 2 };
      if (!contains(boxOf(node), middle) || !encloses(node, middle.x, middle.y)) return [];
      const fits = [x, x + width].every((cornerX) =>
        [y, y + height].every((cornerY) => encloses(node, cornerX, cornerY)),
      );
      return fits ? [] : [`"${wordsOf(item)}" spills out of its node`];
    }),
  );
  return [...collisions, ...spills];
}
