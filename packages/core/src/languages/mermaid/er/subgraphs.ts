import type { Editable } from '../../../model/fields.js';
import type { GraphDiagram, GraphGroup } from '../../../model/graph.js';
import { type Span, trimSlice, unquote } from '../../../source/span.js';
import { keyword, MermaidGraphDraft } from '../graph-draft.js';
import { mermaidLabel } from '../label.js';
import { eatBracketedText } from '../node-brackets.js';

const OPENER = keyword('subgraph');
const CLOSER = /end(?=[^\S\n]*(?:[\n;]|%%|$))/y;
const NAME = /(?:"[^"\n]*"|[^\n;[%:])*/y;

/** An entity relationship diagram as far as it has been read, with the subgraphs that hold its entities. */
export class Schema extends MermaidGraphDraft {
  private readonly open: { readonly group: Editable<GraphGroup>; readonly opener: Span }[] = [];

  get subgraph(): Editable<GraphGroup> | undefined {
    return this.open.at(-1)?.group;
  }

  /** Takes `subgraph id [Title]` or its `end`, if one comes next. */
  eatSubgraphLine(): boolean {
    const { scanner, report } = this;
    if (this.open.length && scanner.eat(CLOSER)) return this.open.pop() !== undefined;
    const opener = scanner.eat(OPENER);
    if (!opener) return false;
    const name = unquote(trimSlice(scanner.expect(NAME, 'a title')));
    const label = mermaidLabel(eatBracketedText(scanner)?.text ?? name, report, true);
    const parent = this.subgraph?.id;
    const group =
      this.groups.get(name.text) ?? this.addGroup({ id: name.text, label, ...(parent && { parent }) }, name);
    this.eatClasses(name);
    report.limit('depth', this.open.push({ group, opener: trimSlice(opener) }), opener);
    return true;
  }

  /** An entity belongs to the first subgraph that names it, or to one further inside that. */
  enclose(entity: { parent?: string }): void {
    const id = this.subgraph?.id;
    if (id !== undefined && (entity.parent === undefined || this.lineage(id).includes(entity.parent)))
      entity.parent = id;
  }

  override finish(): GraphDiagram {
    for (const { opener } of this.open) {
      this.report.error('syntax', 'This subgraph is never closed.', opener, 'Close it with a line of "end".');
    }
    for (const id of [...this.groups.keys()]) {
      const namesake = this.nodes.get(id);
      // A bare name outside a subgraph of that name means the subgraph.
      if (namesake?.compartments?.length || namesake?.parent === id) this.setGroupAside(id);
      else this.nodes.delete(id);
    }
    return super.finish('er');
  }
}
