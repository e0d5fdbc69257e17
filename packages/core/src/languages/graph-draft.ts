import { defined, type Editable } from '../model/fields.js';
import type { GraphDiagram, GraphEdge, GraphGroup, GraphNode } from '../model/graph.js';
import { plainLabel } from '../model/label.js';
import type { Slice, Span } from '../source/span.js';
import { GraphParts } from './graph-parts.js';

/** A graph as far as it has been read, for a language in which a mention makes a node. */
export class GraphDraft extends GraphParts {
  has(id: string): boolean {
    return this.nodes.has(id) || this.groups.has(id);
  }

  /** The node with this id. Its first mention makes it, labelled with the id. */
  node(id: Slice): Editable<GraphNode> {
    return this.addNode(this.nodes.get(id.text) ?? { id: id.text, label: plainLabel(id.text) }, id);
  }

  /** The group with this id. Its first mention makes it and fixes its parent, so groups never hold each other. */
  group(id: Slice, parent: string | undefined): Editable<GraphGroup> {
    return this.addGroup(this.groups.get(id.text) ?? { id: id.text, label: plainLabel(id.text), parent }, id);
  }

  /** Adds an edge: a solid arrow, unless it says otherwise. */
  connect(edge: Pick<GraphEdge, 'from' | 'to'> & Partial<GraphEdge>, span: Span): void {
    const { from, to, line = 'solid', fromHead = 'none', toHead = 'arrow', ...rest } = edge;
    this.addEdge({ from, to, line, fromHead, toHead, ...defined(rest) }, span);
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
