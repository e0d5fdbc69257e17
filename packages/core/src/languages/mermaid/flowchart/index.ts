import type { GraphDiagram } from '../../../model/graph.js';
import { readDirection } from '../direction.js';
import type { MermaidFamily } from '../family.js';
import { readGraphSettings } from '../graph-settings.js';
import type { MermaidReader } from '../reader.js';
import { takeChain } from './chains.js';
import { curveSetting } from './curves.js';
import { FlowchartDraft } from './draft.js';
import { STATEMENTS } from './statements.js';

/** `title` starts a title only when plain words follow, so that a node may still have that id. */
const TITLE_STATEMENT = /title[^\S\n]+(?![&[({<~=-])(?![^\n]{0,500}-->)/y;

/** Takes one statement, and tells whether another follows on the same line, as one may after `end`. */
function takeStatement(reader: MermaidReader, draft: FlowchartDraft): boolean {
  const { scanner } = reader;
  for (const [pattern, statement] of STATEMENTS) {
    const keyword = scanner.eat(pattern);
    if (!keyword) continue;
    statement(scanner, draft, keyword);
    return keyword.text === 'end' && scanner.eat(/[^\S\n]+(?=[^\s;%])/y) !== undefined;
  }
  if (!(scanner.sees(TITLE_STATEMENT) && reader.eatHeading())) takeChain(scanner, draft);
  return false;
}

function takeStatements(reader: MermaidReader, draft: FlowchartDraft): void {
  let more = true;
  while (more) more = takeStatement(reader, draft);
}

function parse(reader: MermaidReader): GraphDiagram {
  const { scanner, report, config } = reader;
  const draft = new FlowchartDraft(report);
  scanner.skipSpaces();
  const direction = scanner.eat(/(?:\w{1,2}|[<>^])(?=[\s;]|%%|$)/y);
  if (direction) report.recover(() => void Object.assign(draft, { direction: readDirection(direction, report) }));
  reader.eachStatement(() => takeStatements(reader, draft), { title: false });
  for (const { keyword } of draft.open)
    report.error('syntax', 'This subgraph is never closed.', keyword, 'Close it with a line of "end".');

  const configured = curveSetting(config, 'flowchart.curve');
  const curve = draft.defaultCurve ?? configured;
  return {
    kind: 'graph',
    type: 'flowchart',
    direction: draft.direction,
    ...draft.finish(),
    ...readGraphSettings(config, 'flowchart'),
    ...(curve ? { curve } : {}),
  };
}

export const flowchart: MermaidFamily = { keywords: ['flowchart', 'graph', 'flowchart-elk', 'flowchart-v2'], parse };
