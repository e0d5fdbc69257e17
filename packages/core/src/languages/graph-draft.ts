import { defined, type Editable } from '../model/fields.js';
import type { GraphDiagram, GraphEdge, GraphGroup, GraphNode } from '../model/graph.js';
import { plainLabel } from '../model/label.js';
import type { Reporter } from '../source/reporter.js';
import type { Slice, Span } from '../source/span.js';

/** A graph as far as it has been read, kept within the limits. */
export class GraphDraft {
  readonly nodes = new Map<string, Editable<GraphNode>>();
  readonly groups = new Map<string, Editable<GraphGroup>>();
  private readonly edges: GraphEdge[] = [];

  constructor(readonly report: Reporter) {}

  has(id: string): boolean {
    return this.nodes.has(id) || this.groups.has(id);
  }

  /** The node with this id. Its first mention makes it, labelled with the id. */
  node(id: Slice): Editable<GraphNode> {
    const node = this.nodes.get(id.text) ?? { id: id.text, label: plainLabel(id.text) };
    this.nodes.set(id.text, node);
    this.report.limit('nodes', this.nodes.size + this.groups.size, id);
    return node;
  }

  /** The group with this id. Its first mention makes it and fixes its parent, so groups never hold each other. */
  group(id: Slice, parent: string | undefined): Editable<GraphGroup> {
    const group = this.groups.get(id.text) ?? { id: id.text, label: plainLabel(id.text), parent };
    this.groups.set(id.text, group);
    this.report.limit('nodes', this.nodes.size + this.groups.size, id);
    this.report.limit('depth', this.lineage(id.text).length, id);
    return group;
  }

  /** A group and those that hold it, innermost first. */
  lineage(id: string | undefined): string[] {
    const lineage: string[] = [];
    for (let at = id; at !== undefined; at = this.groups.get(at)?.parent) lineage.push(at);
    return lineage;
  }

  /** Adds an edge: a solid arrow, unless it says otherwise. */
  connect(edge: Pick<GraphEdge, 'from' | 'to'> & Partial<GraphEdge>, span: Span): void {
    this.report.limit('edges', this.edges.length + 1, span);
    const { from, to, line = 'solid', fromHead = 'none', toHead = 'arrow', ...rest } = edge;
    this.edges.push({ from, to, line, fromHead, toHead, ...defined(rest) });
  }

  /** `example` is a line of the language that would draw something. */
  finish(heading: Omit<GraphDiagram, 'kind' | 'nodes' | 'edges' | 'groups'>, example: string): GraphDiagram {
    if (!this.nodes.size && !this.groups.size && !this.report.hasErrors) {
      this.report.fail('empty', 'The diagram has nothing to draw.', undefined, `Add a line such as ${example}`);
    }
    return {
      kind: 'graph',
      ...defined(heading),
      nodes: [...this.nodes.values()].map(defined),
      edges: this.edges,
      groups: [...this.groups.values()].map(defined),
    };
  }
}
