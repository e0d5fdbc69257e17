import type { Curve, Direction } from '../../../model/base.js';
import type { Editable } from '../../../model/fields.js';
import type { GraphEdge, GraphGroup, GraphNode } from '../../../model/graph.js';
import { type Label, plainLabel } from '../../../model/label.js';
import type { Style } from '../../../model/style.js';
import type { Reporter } from '../../../source/reporter.js';
import type { Slice, Span } from '../../../source/span.js';
import { StyleBook } from '../styles.js';
import { collapse, type Parts } from './collapse.js';

export type NodeDraft = Editable<GraphNode>;
export type EdgeDraft = Editable<GraphEdge>;

/** A subgraph whose `end` has not come yet. */
export interface OpenSubgraph {
  readonly keyword: Span;
  readonly id?: string;
  readonly label: Label;
  readonly mentioned: Set<string>;
  direction?: Direction;
}

/** A flowchart as far as it has been read. */
export class FlowchartDraft {
  readonly styles: StyleBook;
  readonly nodes = new Map<string, NodeDraft>();
  readonly edges: EdgeDraft[] = [];
  readonly edgesById = new Map<string, EdgeDraft>();
  readonly open: OpenSubgraph[] = [];
  /** The ids that `@{ view: collapsed }` names, with its place. */
  readonly collapsed = new Map<string, Span>();
  defaultLinkStyle?: Style;
  defaultCurve?: Curve;
  direction: Direction = 'TB';
  private readonly groups = new Map<string, GraphGroup & { readonly start: number }>();
  private readonly parents = new Map<string, string>();
  private closed = 0;

  constructor(readonly report: Reporter) {
    this.styles = new StyleBook(report);
  }

  /** The node with this id, made on its first mention. */
  node(id: Slice): NodeDraft {
    const node = this.nodes.get(id.text) ?? { id: id.text, label: plainLabel(id.text) };
    this.nodes.set(id.text, node);
    this.report.limit('nodes', this.nodes.size + this.groups.size, id);
    this.open.at(-1)?.mentioned.add(id.text);
    return node;
  }

  /** Ends the innermost subgraph. As in Mermaid, a node belongs to the first subgraph to end that mentions it. */
  closeSubgraph({ id = `subGraph${this.closed}`, label, direction, mentioned, keyword }: OpenSubgraph): void {
    this.closed++;
    this.groups.set(id, {
      id,
      label,
      ...(direction ? { direction } : {}),
      start: keyword.start,
      ...this.groups.get(id),
    });
    this.report.limit('nodes', this.groups.size, keyword);
    const lineage = this.lineage(id);
    for (const member of mentioned) {
      if (!this.parents.has(member) && !lineage.has(member)) this.parents.set(member, id);
    }
    this.open.at(-1)?.mentioned.add(id);
  }

  finish(): Parts {
    for (const [id, span] of this.collapsed) {
      if (!this.groups.has(id)) this.report.warn('no-effect', 'Only a subgraph can be collapsed.', span);
    }
    const parts = this.parts();
    return this.collapsed.size ? collapse(parts, new Set(this.collapsed.keys())) : parts;
  }

  private parts(): Parts {
    const { styles } = this;
    const inParent = (id: string): { parent?: string } =>
      this.parents.has(id) ? { parent: this.parents.get(id) } : {};
    const nodes = [...this.nodes.values()].filter(({ id }) => !this.groups.has(id));
    const groups = [...this.groups.values()].sort((a, b) => a.start - b.start);
    for (const { id, start } of groups) this.report.limit('depth', this.lineage(id).size, { start, end: start });
    styles.warnUnknown(new Set([...this.nodes.keys(), ...this.groups.keys(), ...this.edgesById.keys()]));
    return {
      nodes: nodes.map((node) => ({ ...node, ...inParent(node.id), ...styles.decorationOf(node.id) })),
      groups: groups.map(({ start: _start, ...group }) => ({
        ...group,
        ...inParent(group.id),
        ...styles.decorationOf(group.id, false),
      })),
      edges: this.edges.map((edge) => {
        const decoration = edge.id === undefined ? {} : styles.decorationOf(edge.id, false);
        const style = { ...this.defaultLinkStyle, ...decoration.style, ...edge.style };
        return { ...edge, ...decoration, ...(Object.keys(style).length ? { style } : {}) };
      }),
    };
  }

  /** A group and those that hold it. */
  private lineage(id: string): Set<string> {
    const lineage = new Set<string>();
    for (let at: string | undefined = id; at !== undefined; at = this.parents.get(at)) lineage.add(at);
    return lineage;
  }
}
