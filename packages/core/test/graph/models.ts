import { KINDS } from '../../src/diagrams/index.js';
import { check, parse } from '../../src/index.js';
import type { GraphDiagram, GraphEdge, GraphNode } from '../../src/model/graph.js';
import { labelText, plainLabel } from '../../src/model/label.js';
import { attempt } from '../../src/pipeline/attempt.js';
import { drawDiagram } from '../../src/pipeline/draw.js';

export function node(id: string, more: Partial<GraphNode> = {}): GraphNode {
  return { id, label: plainLabel(id), ...more };
}

export function edge(from: string, to: string, more: Partial<GraphEdge> = {}): GraphEdge {
  return { from, to, line: 'solid', fromHead: 'none', toHead: 'arrow', ...more };
}

export function graph(parts: Partial<GraphDiagram>): GraphDiagram {
  return { kind: 'graph', type: 'graph', direction: 'TB', nodes: [], edges: [], groups: [], ...parts };
}

/** The scene of a graph that no language wrote. */
export function drawn(parts: Partial<GraphDiagram>) {
  return attempt('graph', undefined, (_text, report) => drawDiagram(graph(parts), KINDS, {}, report)).result;
}

export function read(...lines: string[]) {
  return parse(lines.join('\n')) as GraphDiagram;
}

export function nodeIn(diagram: GraphDiagram, id: string) {
  return diagram.nodes.find((candidate) => candidate.id === id)!;
}

/** Each compartment's rows, with a bar between cells. */
export function rowsOf({ compartments = [] }: GraphNode) {
  return compartments.map(({ rows }) => rows.map((row) => row.map(({ label }) => labelText(label)).join('|')));
}

/** Each diagnostic as `severity line:column message hint`. */
export function problems(...lines: string[]) {
  return check(lines.join('\n')).map(({ severity, line, column, message, hint }) =>
    `${severity} ${line}:${column} ${message} ${hint ?? ''}`.trim(),
  );
}
