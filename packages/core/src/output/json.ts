import { type Point, simplify } from '../layout/geometry.js';
import type { DiagramBase } from '../model/base.js';
import { DOCUMENT_VERSION, type Geometry, type PlacedBox, type PlacedEdge } from '../model/document.js';
import { boundsOf } from '../scene/bounds.js';
import type { GroupItem, Item } from '../scene/items.js';
import { flatten } from '../scene/path.js';
import type { Scene } from '../scene/scene.js';
import { isRecord } from '../source/settings.js';

const LINE_LENGTH = 120;
/** What a terminal would act on, and what reading a source removes or turns into a space. */
const UNSEEN = /[\u007f-\u00a0\u2007\u200b\u2028-\u202f\u2060-\u2069\ufeff]/g;

function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

function groupsIn(items: readonly Item[]): GroupItem[] {
  return items.flatMap((item) => (item.kind === 'group' ? [item, ...groupsIn(item.items)] : []));
}

function lineOf({ items }: GroupItem): Point[] {
  const line = items.find((item) => item.kind === 'path');
  return line ? simplify(flatten(line.path)) : [];
}

export function geometryOf({ width, height, items }: Scene): Geometry {
  const boxes: Record<'node' | 'group', PlacedBox[]> = { node: [], group: [] };
  const edges: PlacedEdge[] = [];
  for (const group of groupsIn(items)) {
    const { hook } = group;
    if (hook?.role === 'edge') {
      edges.push({ from: hook.from, to: hook.to, points: lineOf(group).map(({ x, y }) => [rounded(x), rounded(y)]) });
    } else if (hook) {
      const box = boundsOf(group.items);
      const size = { width: rounded(box.width), height: rounded(box.height) };
      boxes[hook.role].push({ id: hook.id, x: rounded(box.x), y: rounded(box.y), ...size });
    }
  }
  return { width, height, nodes: boxes.node, groups: boxes.group, edges };
}

/** Places in the source mean nothing in another file. */
function isSourcePlace(key: string, value: unknown): boolean {
  return /^span$|Span$/.test(key) && isRecord(value) && 'start' in value;
}

/** JSON with whatever is short on one line, so that a node or an edge is a line in a diff. */
function print(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  const inner = `${indent}  `;
  const parts = Array.isArray(value)
    ? value.map((item) => print(item, inner))
    : Object.entries(value)
        .filter(([key, field]) => field !== undefined && !isSourcePlace(key, field))
        .map(([key, field]) => `${JSON.stringify(key)}: ${print(field, inner)}`);
  const [open, close] = Array.isArray(value) ? '[]' : '{}';
  const line = parts.join(', ');
  const isNumeric = Array.isArray(value) && value.flat().every((item) => typeof item === 'number');
  if (isNumeric || indent.length + line.length <= LINE_LENGTH) return `${open}${line}${close}`;
  return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`;
}

/** The model and where its picture puts things, as a versioned document. */
export function writeJson(diagram: DiagramBase, scene: Scene): string {
  const { kind, type, ...rest } = diagram;
  const document = {
    format: 'inkfence',
    version: DOCUMENT_VERSION,
    diagram: { kind, type, ...rest },
    geometry: geometryOf(scene),
  };
  return `${print(document, '').replace(UNSEEN, (unseen) => `\\u${unseen.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}
