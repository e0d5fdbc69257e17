import type { GraphEdge } from '../../model/graph.js';
import type { Shape } from '../../model/shape.js';

export const SHAPES: ReadonlyMap<string, Shape> = new Map([
  ['r', 'rectangle'],
  ['d', 'diamond'],
  ['c', 'circle'],
  ['o', 'ellipse'],
  ['p', 'stadium'],
  ['h', 'hexagon'],
]);

export const OPERATORS: ReadonlyMap<string, Partial<Pick<GraphEdge, 'line' | 'fromHead' | 'toHead'>>> = new Map([
  ['>', {}],
  ['~', { line: 'dashed' }],
  ['=', { line: 'thick' }],
  ['--', { toHead: 'none' }],
  ['<>', { fromHead: 'arrow' }],
] as const);
