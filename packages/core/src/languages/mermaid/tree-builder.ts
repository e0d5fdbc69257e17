import type { Editable } from '../../model/fields.js';
import type { TreeNode } from '../../model/tree.js';
import type { Reporter } from '../../source/reporter.js';
import type { Span } from '../../source/span.js';
import { UniqueIds } from '../ids.js';

export type DraftNode = Editable<TreeNode> & {
  children: DraftNode[];
  classes?: string[];
};

/** Nests nodes by their indentation, and keeps their ids apart. */
export class TreeBuilder {
  readonly roots: DraftNode[] = [];
  /** Every node, in source order. */
  readonly nodes: DraftNode[] = [];
  private readonly open: { readonly indent: number; readonly node: DraftNode }[] = [];
  private readonly ids = new UniqueIds();

  constructor(private readonly report: Reporter) {}

  /** Adds a node under the nearest earlier one that is indented less. */
  add(fields: Omit<DraftNode, 'children'>, indent: number, span: Span): void {
    while ((this.open.at(-1)?.indent ?? -Infinity) >= indent) this.open.pop();
    this.report.limit('nodes', this.nodes.length + 1, span);
    this.report.limit('depth', this.open.length + 1, span);
    const node: DraftNode = { ...fields, id: this.ids.claim(fields.id), children: [] };
    (this.open.at(-1)?.node.children ?? this.roots).push(node);
    this.open.push({ indent, node });
    this.nodes.push(node);
  }
}
