import type { GridAlignment, GridDiagram, GridEdge, GridEnd, GridGroup, GridNode } from '../../../model/grid.js';
import { type IconReference, plainLabel } from '../../../model/label.js';
import { quoted, type Reporter } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { type Declaration, type Statement, takeStatement, type WrittenEnd } from './statements.js';

/** Everything that is declared, by id. Declarations may come in any order. */
class Directory {
  readonly declared = new Map<string, Declaration>();

  constructor(private readonly report: Reporter) {}

  add(declaration: Declaration): void {
    const { id } = declaration;
    this.report.limit('nodes', this.declared.size + 1, id);
    if (this.declared.has(id.text))
      this.report.fail('duplicate-id', `The id ${quoted(id.text)} is already in use.`, id);
    this.declared.set(id.text, declaration);
  }

  find(id: Slice): Declaration | undefined {
    const found = this.declared.get(id.text);
    const hint = found ? undefined : didYouMean(id.text, this.declared.keys());
    if (!found) this.report.error('unknown-id', `Nothing is declared with the id ${quoted(id.text)}.`, id, hint);
    return found;
  }

  /** How many groups hold it. Reports a parent that is no group, and a group that holds itself. */
  depthOf(declaration: Declaration): number {
    const passed = new Set([declaration]);
    for (let { parent } = declaration; parent; ) {
      this.report.limit('depth', passed.size, parent);
      const group = this.find(parent);
      if (!group) break;
      if (group.kind !== 'group')
        this.report.fail('not-a-group', `${quoted(parent.text)} is a ${group.kind}, not a group.`, parent);
      if (passed.has(group)) this.report.fail('cycle', `The group ${quoted(parent.text)} is inside itself.`, parent);
      passed.add(group);
      parent = group.parent;
    }
    return passed.size - 1;
  }

  endOf({ id, side, atGroup }: WrittenEnd): GridEnd {
    const found = this.find(id);
    if (!atGroup || !found || found.kind === 'group') return { id: id.text, side };
    if (found.parent) return { id: id.text, side, atGroup: true };
    this.report.warn('no-effect', `${quoted(id.text)} is in no group, so the edge ends on it.`, atGroup);
    return { id: id.text, side };
  }
}

function iconOf({ icon }: Declaration): IconReference | undefined {
  if (!icon?.text) return undefined;
  return {
    name: icon.text,
    span: { start: icon.start, end: icon.end },
  };
}

function nodeOf(declaration: Declaration, reader: MermaidReader): GridNode {
  const { kind, id, title, iconText, parent } = declaration;
  const icon = iconOf(declaration);
  const member = { id: id.text, parent: parent?.text };
  if (kind === 'junction') {
    const extra = title ?? declaration.icon ?? iconText;
    if (extra) reader.report.warn('no-effect', 'A junction shows no title or icon.', extra);
    return { ...member, label: [], figure: { kind: 'junction' } };
  }
  const label = title ? reader.label(title) : icon || iconText ? [] : plainLabel(id.text);
  return { ...member, label, figure: { kind: 'picture', icon, text: iconText && reader.label(iconText) } };
}

function parse(reader: MermaidReader): GridDiagram {
  const { report, config } = reader;
  const directory = new Directory(report);
  const uses: Exclude<Statement, Declaration>[] = [];
  reader.eachStatement(() => {
    const start = reader.scanner.here;
    const statement = takeStatement(reader.scanner);
    if (statement.kind === 'edge' || statement.kind === 'align') report.limit('edges', uses.push(statement), start);
    else directory.add(statement);
  });

  const declared = [...directory.declared.values()].map((declaration) => ({
    declaration,
    depth: directory.depthOf(declaration),
  }));
  const nodes = declared.flatMap(({ declaration }) =>
    declaration.kind === 'group' ? [] : [nodeOf(declaration, reader)],
  );
  const groups = declared
    .filter(({ declaration }) => declaration.kind === 'group')
    .sort((a, b) => a.depth - b.depth)
    .map(({ declaration }): GridGroup => {
      const { id, title, iconText, parent } = declaration;
      const text = title ?? iconText;
      return { id: id.text, label: text ? reader.label(text) : [], icon: iconOf(declaration), parent: parent?.text };
    });
  const edges: GridEdge[] = [];
  const alignments: GridAlignment[] = [];
  for (const use of uses) {
    if (use.kind === 'align') {
      report.limit('nodes', use.ids.length, use.ids[0]);
      alignments.push({ along: use.along, ids: use.ids.filter((id) => directory.find(id)).map(({ text }) => text) });
      continue;
    }
    edges.push({
      from: directory.endOf(use.from),
      to: directory.endOf(use.to),
      label: use.title && reader.label(use.title),
      line: 'solid',
      fromHead: use.from.hasArrow ? 'arrow' : 'none',
      toHead: use.to.hasArrow ? 'arrow' : 'none',
    });
  }
  const iconSize = config.number('architecture.iconSize', 16, 400);
  const padding = config.number('architecture.padding', 8, 200);
  const fontSize = config.number('architecture.fontSize', 8, 48);
  const appearance = fontSize ? { appearance: { fontSize } } : {};
  return {
    kind: 'grid',
    type: 'architecture',
    cells: 'shared',
    nodes,
    groups,
    edges,
    alignments,
    iconSize,
    padding,
    ...appearance,
  };
}

export const architecture: MermaidFamily = { keywords: ['architecture'], parse };
