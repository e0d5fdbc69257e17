import type { Editable } from '../../../model/fields.js';
import type { Compartment, GraphDiagram, GraphNode } from '../../../model/graph.js';
import { type Label, plainLabel } from '../../../model/label.js';
import type { Slice, Span } from '../../../source/span.js';
import { withAngleBrackets } from '../code-label.js';
import { MermaidGraphDraft } from '../graph-draft.js';
import { type Member, readMember } from './members.js';

/** A class's name as it was written. Its type parameters, with their tildes, are no part of its id. */
export interface ClassName extends Slice {
  readonly generics?: string;
  /** The name with its spaces. */
  readonly shown?: string;
}

interface Particulars {
  readonly members: Member[];
  readonly annotations: Set<string>;
  label?: Label;
  generics?: string;
}

/** A class diagram as far as it has been read. */
export class ClassBook extends MermaidGraphDraft {
  /** The namespaces whose closing brace has not come yet. */
  readonly open: { readonly id: string; readonly brace: Span }[] = [];
  private readonly particulars = new Map<string, Particulars>();
  private readonly nests = this.reader.config.boolean('class.hierarchicalNamespaces') ?? true;

  /** What is known of a class, which is made on its first mention. */
  classNamed(name: ClassName): Particulars {
    const known: Particulars = this.particulars.get(name.text) ?? { members: [], annotations: new Set() };
    this.particulars.set(name.text, known);
    known.generics ??= name.generics;
    if (!this.nodes.has(name.text))
      this.enclose(this.addNode({ id: name.text, label: plainLabel(name.shown ?? name.text) }, name));
    return known;
  }

  /** Puts a node in the open namespace, if there is one. */
  enclose(node: Editable<GraphNode> | undefined): void {
    const namespace = this.open.at(-1);
    if (node && namespace) node.parent = namespace.id;
  }

  addMember(name: ClassName, written: Slice): void {
    const { members, annotations } = this.classNamed(name);
    if (written.text.startsWith('<<') && written.text.endsWith('>>')) annotations.add(written.text.slice(2, -2).trim());
    else if (written.text) members.push(readMember(written, this.report));
    this.report.limit('nodes', members.length, written);
  }

  /** `A.B.C` opens each of its parts in turn, unless namespaces are set to be flat. */
  openNamespace(name: Slice, label: Label | undefined, brace: Span): void {
    const outer = this.open.at(-1)?.id;
    let id = outer;
    for (const part of this.nests ? name.text.split('.') : [name.text]) {
      const parent = id;
      id = parent === undefined ? part : `${parent}.${part}`;
      if (this.groups.has(id)) continue;
      this.addGroup(this.nests ? { id, label: plainLabel(part), parent } : { id, label: plainLabel(id) }, name);
    }
    if (label) Object.assign(this.groups.get(id ?? '') ?? {}, { label });
    this.report.limit('depth', this.open.push({ id: id ?? name.text, brace }), brace);
  }

  override finish(): GraphDiagram {
    for (const { brace } of this.open) {
      this.report.error('syntax', 'This namespace is never closed.', brace, 'Close it with "}".');
    }
    const hidesEmpty = this.reader.config.boolean('class.hideEmptyMembersBox');
    const holders = new Set([...this.nodes.values(), ...this.groups.values()].map(({ parent }) => parent));
    for (const [id, { members, annotations, label, generics = '' }] of this.particulars) {
      const node = this.nodes.get(id);
      if (!node) continue;
      const parameters = withAngleBrackets(id + generics).slice(id.length);
      node.label = [...(label ?? node.label), ...plainLabel(parameters)];
      if (annotations.size) node.stereotypes = [...annotations];
      node.compartments = compartmentsOf(members, hidesEmpty);
      // A bare name that is also a namespace's means the namespace.
      if (holders.has(id) && !members.length && !node.parent) this.nodes.delete(id);
      else this.setGroupAside(id);
    }
    return super.finish('class');
  }
}

/** Attributes, then methods. A class without either keeps one empty band, so that it still reads as a class. */
function compartmentsOf(members: readonly Member[], hidesEmpty = false): Compartment[] {
  if (!members.length) return hidesEmpty ? [] : [{ rows: [] }];
  return (['attribute', 'method'] as const)
    .map((kind) => ({ rows: members.filter((member) => member.kind === kind).map(({ label }) => [{ label }]) }))
    .filter(({ rows }) => rows.length);
}
