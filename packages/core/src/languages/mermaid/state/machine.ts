import type { Editable } from '../../../model/fields.js';
import type { GraphDiagram, GraphGroup, GraphNode } from '../../../model/graph.js';
import { type Label, plainLabel } from '../../../model/label.js';
import type { Slice, Span } from '../../../source/span.js';
import { MermaidGraphDraft } from '../graph-draft.js';

/** A composite state whose closing brace has not come yet. */
interface OpenComposite {
  readonly id: string;
  readonly brace: Span;
  /** The composite, or its latest region: what new states go into. */
  scope: string;
  /** What was put straight into the composite, which a first `--` moves to a region. */
  readonly members: Set<string>;
}

/** A state machine as far as it has been read. */
export class StateMachine extends MermaidGraphDraft {
  readonly open: OpenComposite[] = [];
  private readonly descriptions = new Map<string, Label[]>();

  get composite(): Editable<GraphGroup> | undefined {
    return this.groups.get(this.open.at(-1)?.scope ?? '');
  }

  /** The state with this id, made on its first mention. */
  find(id: Slice): Editable<GraphNode> | Editable<GraphGroup> {
    const known = this.groups.get(id.text) ?? this.nodes.get(id.text);
    if (known) return known;
    return this.adopt(this.addNode({ id: id.text, label: plainLabel(id.text), shape: 'rounded' }, id), id);
  }

  /** As in Mermaid, a state belongs to the last composite that mentions it. */
  mention(id: Slice): void {
    this.adopt(this.find(id), id);
  }

  /** `[*]`: each composite and each region has a start and an end of its own. */
  terminal(role: 'start' | 'end', span: Span): Slice {
    const id = `${this.open.at(-1)?.scope ?? '[*]'}:${role}`;
    const shape = role === 'start' ? 'start' : 'stop';
    if (!this.nodes.has(id)) this.adopt(this.addNode({ id, label: [], shape }, span), span);
    return { ...span, text: id };
  }

  describe(id: Slice, description: Label): void {
    if (!this.descriptions.has(id.text)) this.descriptions.set(id.text, []);
    if (description.length) this.descriptions.get(id.text)?.push(description);
  }

  openComposite(id: Slice, brace: Span): void {
    const { label, parent } = this.find(id);
    this.nodes.delete(id.text);
    if (!this.groups.has(id.text)) this.addGroup({ id: id.text, label, parent, variant: 'composite' }, id);
    this.open.push({ id: id.text, brace, scope: id.text, members: new Set() });
    this.report.limit('depth', this.open.length, brace);
  }

  /** `--` */
  divide(span: Span): void {
    const open =
      this.open.at(-1) ??
      this.report.fail('syntax', '"--" parts the regions of a composite state, but none is open.', span);
    const addRegion = (): string =>
      this.addGroup({ id: this.freshId(`${open.id}:region`), label: [], parent: open.id, variant: 'region' }, span).id;
    if (open.scope === open.id && open.members.size) {
      const first = addRegion();
      for (const id of open.members) {
        const member = this.groups.get(id) ?? this.nodes.get(id);
        if (member?.parent === open.id) member.parent = first;
      }
    }
    open.scope = addRegion();
  }

  override finish(): GraphDiagram {
    for (const { brace } of this.open) {
      this.report.error('syntax', 'This composite state is never closed.', brace, 'Close it with "}".');
    }
    for (const [id, [title, ...rest]] of this.descriptions) {
      const [node, group] = [this.nodes.get(id), this.groups.get(id)];
      if (title) Object.assign(node ?? group ?? {}, { label: title });
      if (!rest.length) continue;
      if (node) node.compartments = [{ rows: rest.map((label) => [{ label }]) }];
      if (group)
        group.detail = rest.flatMap((label, index) => (index ? [{ kind: 'break' } as const, ...label] : label));
    }
    for (const id of this.groups.keys()) this.report.limit('depth', this.lineage(id).length);
    return super.finish('state');
  }

  private adopt<State extends Editable<GraphNode> | Editable<GraphGroup>>(state: State, span: Span): State {
    const open = this.open.at(-1);
    if (!open) return state;
    const lineage = this.lineage(open.scope);
    this.report.limit('depth', lineage.length, span);
    if (lineage.includes(state.id)) return state;
    state.parent = open.scope;
    open.members.add(state.id);
    return state;
  }
}
