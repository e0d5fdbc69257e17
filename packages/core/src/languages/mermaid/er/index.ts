import type { Editable } from '../../../model/fields.js';
import type { GraphDiagram, GraphNode } from '../../../model/graph.js';
import { type Label, plainLabel } from '../../../model/label.js';
import { trimSlice } from '../../../source/span.js';
import type { MermaidFamily } from '../family.js';

import { takeRestOfLine } from '../graph-draft.js';

import { mermaidLabel } from '../label.js';
import type { MermaidReader } from '../reader.js';
import { takeAttributes } from './attributes.js';
import { seesCardinality, takeRelationship } from './relationships.js';
import { Schema } from './subgraphs.js';

const NAME = /(?:[\w*$]|[^\p{ASCII}\s]|[-.](?![-.]))+/uy;
/** `{o--` and `{|--` start a relationship, not a list of attributes. */
const BODY = /\s*\{(?![o|][-.]{2})/y;

function eatAlias({ scanner, report }: Schema): Label | undefined {
  if (!scanner.eat(/[^\S\n]*\[[^\S\n]*/y)) return undefined;
  const alias = scanner.eatQuoted() ?? scanner.expect(/[^\]\n]+/y, 'an alias');
  scanner.expect(/[^\S\n]*\]/y, '"]" after the alias');
  return mermaidLabel(alias, report, true);
}

/** `name["Alias"]:::class`. The entity is made on its first mention. */
function takeEntity(draft: Schema): Editable<GraphNode> {
  const { scanner, report } = draft;
  const inQuotes = scanner.eatQuoted();
  const name = inQuotes ?? scanner.expect(NAME, 'the name of an entity');
  const label = inQuotes ? mermaidLabel(name, report, true) : plainLabel(name.text);
  const entity = draft.nodes.get(name.text) ?? draft.addNode({ id: name.text, label, compartments: [] }, name);
  entity.label = eatAlias(draft) ?? entity.label;
  draft.enclose(entity);
  draft.eatClasses(name);
  scanner.skipSpaces();
  return entity;
}

function takeStatement(draft: Schema): void {
  const { scanner, report } = draft;
  if (draft.eatSubgraphLine() || draft.eatDirection(draft.subgraph) || draft.eatStyling()) return;
  const entity = takeEntity(draft);
  const brace = scanner.eat(BODY);
  if (brace) {
    const rows = [...(entity.compartments?.[0]?.rows ?? []), ...takeAttributes(scanner, trimSlice(brace))];
    report.limit('nodes', rows.length, brace);
    if (rows.length) entity.compartments = [{ rows, ruled: true }];
    return;
  }
  if (scanner.atLineEnd || scanner.sees(/;|%%/y)) return;
  const { here } = scanner;
  if (scanner.sees(NAME) && !seesCardinality(scanner)) {
    const hint = 'Put a name with spaces in double quotes.';
    report.warn('syntax', 'A space parts two names, so another entity starts here.', here, hint);
    return;
  }
  const relationship = takeRelationship(scanner);
  const other = takeEntity(draft);
  const written = scanner.eat(/:[^\S\n]*/y) && (scanner.eatQuoted() ?? takeRestOfLine(scanner));
  if (!written) draft.expectEnd('a colon and a label', 'Put a name with spaces in double quotes.');
  const label = written ? mermaidLabel(written, report, true) : [];
  draft.addEdge({ from: entity.id, to: other.id, ...relationship, ...(label.length ? { label } : {}) }, here);
}

function parse(reader: MermaidReader): GraphDiagram {
  const draft = new Schema(reader);
  draft.direction = reader.config.choice('er.layoutDirection', ['TB', 'BT', 'LR', 'RL'] as const) ?? 'TB';
  draft.eachStatement(() => takeStatement(draft));
  return draft.finish();
}

export const er: MermaidFamily = { keywords: ['erDiagram'], parse };
