import type { GraphDiagram, GraphElement } from '../../../model/graph.js';
import { type Label, plainLabel, stackLabels } from '../../../model/label.js';
import { safeLink } from '../../../source/link-target.js';
import { Notices } from '../../../source/notices.js';
import { quoted } from '../../../source/reporter.js';
import { type Slice, type Span, trimSlice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import type { MermaidFamily } from '../family.js';
import { MermaidGraphDraft } from '../graph-draft.js';
import { mermaidLabel } from '../label.js';
import type { MermaidReader } from '../reader.js';
import { type Arguments, takeArguments } from './calls.js';
import { type BoundaryMacro, type ElementMacro, macroTable, type RelationMacro } from './macros.js';
import { applyStyles, type StyleCall } from './styling.js';

/** Parameters that are read but change nothing here. */
const WITHOUT_EFFECT = ['offsetX', 'offsetY', 'sprite', 'legendSprite', 'shadowing', 'shape'];

function bracketed(label: Label): Label {
  return label.length ? [...plainLabel('['), ...label, ...plainLabel(']')] : [];
}

/** A C4 diagram as far as it has been read. */
class C4Draft extends MermaidGraphDraft {
  private readonly macros = macroTable();
  private readonly open: { readonly id: string; readonly brace: Span }[] = [];
  private readonly ends: Slice[] = [];
  private readonly styleCalls: StyleCall[] = [];
  private readonly notices = new Notices(this.report);

  takeStatement(): void {
    const { scanner, report } = this;
    const closer = scanner.eat('}');
    if (closer && !this.open.pop()) report.fail('syntax', 'This "}" has no boundary to close.', closer);
    if (closer || this.eatDirection(this.groups.get(this.open.at(-1)?.id ?? ''))) return;
    const name = scanner.expect(/\w+/y, 'an element, a boundary or a relationship');
    const macro = this.macros.get(name.text) ?? this.refuse(name);
    if (macro.kind === 'ignored') {
      scanner.takeLine();
      this.ignore(name.text, name);
      return;
    }
    const values = takeArguments(scanner, name, macro.parameters);
    for (const [key, value] of values) if (WITHOUT_EFFECT.includes(key)) this.ignore(`$${key}`, value);
    if (macro.kind === 'element') this.addElement(macro, name, values);
    else if (macro.kind === 'boundary') this.addBoundary(macro, name, values);
    else if (macro.kind === 'relation') this.addRelation(macro, name, values);
    else report.limit('edges', this.styleCalls.push({ kind: macro.kind, name, values }), name);
  }

  override finish(): GraphDiagram {
    const { report, nodes, groups } = this;
    for (const { brace } of this.open)
      report.error('syntax', 'This boundary is never closed.', brace, 'Close it with "}".');
    for (const end of this.ends) {
      if (nodes.has(end.text) || groups.has(end.text)) continue;
      const hint = didYouMean(end.text, [...nodes.keys(), ...groups.keys()]);
      report.error('unknown-id', `No element or boundary has the alias ${quoted(end.text)}.`, end, hint);
    }
    const legend = applyStyles(this.styleCalls, this);
    for (const id of nodes.keys()) this.setGroupAside(id);
    return { ...super.finish('c4'), ...(legend.length ? { legend } : {}) };
  }

  private refuse(name: Slice): never {
    const hint = didYouMean(name.text, this.macros.keys());
    return this.report.fail(
      'syntax',
      `${quoted(name.text)} is not a C4 element, boundary or relationship.`,
      name,
      hint,
    );
  }

  private ignore(what: string, span: Span): void {
    this.notices.noEffect(`${what} has no effect on this picture.`, span);
  }

  private text(values: Arguments, parameter: string): Label {
    const value = values.get(parameter);
    return value ? mermaidLabel(value, this.report) : [];
  }

  private required(values: Arguments, parameter: string, name: Slice): Slice {
    return values.get(parameter) ?? this.report.fail('syntax', `${name.text} needs its "${parameter}" argument.`, name);
  }

  private decoration(values: Arguments): GraphElement {
    const [link, tags] = [values.get('link'), values.get('tags')];
    const href = link && safeLink(link.text, link, this.report);
    return {
      ...(href ? { link: { href } } : {}),
      ...(tags ? { classes: tags.text.split(/[+,]/).map((tag) => tag.trim()) } : {}),
    };
  }

  /** What elements and boundaries share. */
  private identity(name: Slice, values: Arguments): GraphElement & { id: string; label: Label; parent?: string } {
    const alias = this.required(values, 'alias', name);
    const label = this.text(values, 'label');
    const parent = this.open.at(-1)?.id;
    const own = { id: alias.text, label: label.length ? label : plainLabel(alias.text), ...this.decoration(values) };
    return parent === undefined ? own : { ...own, parent };
  }

  private addElement({ caption, shape, hue }: ElementMacro, name: Slice, values: Arguments): void {
    const technology = this.text(values, 'techn');
    const detail = bracketed([...plainLabel(technology.length ? `${caption}: ` : caption), ...technology]);
    const node = { ...this.identity(name, values), shape, hue, detail, body: this.text(values, 'descr') };
    if (this.nodes.has(node.id)) {
      this.report.warn('no-effect', `${quoted(node.id)} is defined twice; the later definition is shown.`, name);
    }
    this.addNode(node, name);
  }

  private addBoundary({ caption = '', isDeployed }: BoundaryMacro, name: Slice, values: Arguments): void {
    const type = values.has('type') ? this.text(values, 'type') : plainLabel(caption);
    const detail = stackLabels([bracketed(type), this.text(values, 'descr')]);
    const identity = this.identity(name, values);
    const { id } = identity;
    if (!this.groups.has(id))
      this.addGroup({ ...identity, detail, ...(isDeployed ? {} : { variant: 'boundary' }) }, name);
    const brace = this.scanner.eat(/\s*\{/y);
    if (brace) this.report.limit('depth', this.open.push({ id, brace: trimSlice(brace) }), name);
  }

  private addRelation({ heads, backward, sideways }: RelationMacro, name: Slice, values: Arguments): void {
    const [from, to] = [this.required(values, 'from', name), this.required(values, 'to', name)];
    this.ends.push(from, to);
    if (sideways) this.ignore(`The direction of ${name.text}`, name);
    const isNumbered = this.reader.keyword.text.toLowerCase().startsWith('c4dynamic');
    const number = isNumbered ? plainLabel(`${this.edges.length + 1}: `, { bold: true }) : [];
    this.addEdge(
      {
        from: from.text,
        to: to.text,
        label: [...number, ...this.text(values, 'label')],
        detail: stackLabels([bracketed(this.text(values, 'techn')), this.text(values, 'descr')]),
        line: 'solid',
        fromHead: heads === 'to' ? 'none' : 'arrow',
        toHead: heads === 'from' ? 'none' : 'arrow',
        ...(backward ? { backward } : {}),
        ...this.decoration(values),
      },
      name,
    );
  }
}

function parse(reader: MermaidReader): GraphDiagram {
  const draft = new C4Draft(reader);
  draft.eachStatement(() => draft.takeStatement());
  return draft.finish();
}

export const c4: MermaidFamily = {
  keywords: ['C4Context', 'C4Container', 'C4Component', 'C4Dynamic', 'C4Deployment'],
  parse,
};
