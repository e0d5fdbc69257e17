import type { Editable } from '../model/fields.js';
import type { GraphEdge, GraphGroup, GraphNode } from '../model/graph.js';
import type { Reporter } from '../source/reporter.js';
import type { Span } from '../source/span.js';

/** The nodes, groups and edges that a parser has found so far, kept within the limits. */
export class GraphParts {
  readonly nodes = new Map<string, Editable<GraphNode>>();
  readonly groups = new Map<string, Editable<GraphGroup>>();
  readonly edges: Editable<GraphEdge>[] = [];

  constructor(readonly report: Reporter) {}

  addNode(node: GraphNode, span: Span): Editable<GraphNode> {
    this.nodes.set(node.id, node);
    this.report.limit('nodes', this.nodes.size + this.groups.size, span);
    return node;
  }

  addGroup(group: GraphGroup, span: Span): Editable<GraphGroup> {
    this.groups.set(group.id, group);
    this.report.limit('nodes', this.nodes.size + this.groups.size, span);
    this.report.limit('depth', this.lineage(group.id).length, span);
    return group;
  }

  addEdge(edge: GraphEdge, span: Span): void {
    this.report.limit('edges', this.edges.push(edge), span);
  }

  /** A group and those that hold it, innermost first. */
  lineage(id: string | undefined): string[] {
    const ids: string[] = [];
    for (let at = id; at !== undefined; at = this.groups.get(at)?.parent) ids.push(at);
    return ids;
  }
}
