/** The largest diagram that is drawn. Past any of these, the source is refused. */
export interface Limits {
  /** Characters of source. */
  readonly source: number;
  /** Nodes, participants, tasks, slices, cells: whatever a diagram has many of. */
  readonly nodes: number;
  /** Edges and messages. */
  readonly edges: number;
  /** Levels of nesting. */
  readonly depth: number;
}

export const DEFAULT_LIMITS: Limits = { source: 1_048_576, nodes: 2000, edges: 4000, depth: 64 };

export const LIMIT_UNITS: Readonly<Record<keyof Limits, string>> = {
  source: 'characters of source',
  nodes: 'nodes',
  edges: 'edges',
  depth: 'levels of nesting',
};
