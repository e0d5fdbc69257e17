import type { DiagramBase } from '../../model/base.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { Scanner } from '../../source/scanner.js';
import type { Slice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import type { Language, ParseContext } from '../language.js';
import { readMermaidAppearance } from './appearance.js';
import { takeDirectives } from './directives.js';
import { FAMILIES } from './families.js';
import type { MermaidFamily } from './family.js';
import { MermaidReader } from './reader.js';

const KEYWORD = /[a-zA-Z][a-zA-Z\d]*(?:-[a-zA-Z][a-zA-Z\d]*)*/y;

/** Every type that Mermaid knows, so that one which is not drawn can be named. */
const MERMAID_TYPES = (
  'flowchart graph sequenceDiagram stateDiagram stateDiagram-v2 classDiagram erDiagram mindmap timeline block ' +
  'architecture C4Context C4Container C4Component C4Dynamic C4Deployment requirementDiagram gantt gitGraph journey ' +
  'kanban packet pie xychart quadrantChart sankey radar treemap venn ishikawa treeView wardley eventmodeling usecase ' +
  'cynefin railroad railroad-ebnf railroad-abnf railroad-peg swimlane agentflow zenuml info'
).split(' ');

function fold(keyword: string): string {
  return keyword.toLowerCase().replace(/-beta$/, '');
}

function familyOf(keyword: string): MermaidFamily | undefined {
  return FAMILIES.find(({ keywords }) => keywords.some((known) => fold(known) === fold(keyword)));
}

function typeOf(keyword: string): string | undefined {
  return MERMAID_TYPES.find((type) => fold(type) === fold(keyword));
}

function refuse(keyword: Slice, report: Reporter): never {
  const type = typeOf(keyword.text);
  if (type) report.fail('unsupported-diagram', `Inkfence does not draw Mermaid's ${type} diagrams.`, keyword);
  const hint =
    didYouMean(fold(keyword.text), MERMAID_TYPES) ?? 'Start with a type, such as "flowchart LR" or "sequenceDiagram".';
  return report.fail('unknown-diagram', `${quoted(keyword.text)} is not a type of Mermaid diagram.`, keyword, hint);
}

function detect(text: string): boolean {
  let rest = text.trimStart();
  while (rest.startsWith('%%')) {
    const closer = rest.startsWith('%%{') ? '}%%' : '\n';
    const end = rest.indexOf(closer);
    rest = end < 0 ? '' : rest.slice(end + closer.length).trimStart();
  }
  const [header = '', keyword = ''] = /^([\w-]+)(?![\w-]).*/.exec(rest) ?? [];
  // DOT opens with `graph` too, but then comes a brace, and never a direction.
  if (fold(keyword) === 'graph')
    return /^graph\s*(?:$|;|%%|(?:TB|TD|BT|LR|RL)\b)/i.test(header) && !/^graph\s*\{/i.test(rest);
  return familyOf(keyword) !== undefined || typeOf(keyword) !== undefined;
}

function parse({ source, settings, report }: ParseContext): DiagramBase {
  const config = settings.under('config');
  // Front matter may say `displayMode` at its top level; it is Mermaid's one setting outside `config`.
  const displayMode = settings.string('displayMode');
  if (displayMode) config.add({ gantt: { displayMode } }, () => settings.spanOf('displayMode') ?? source);
  const scanner = new Scanner(takeDirectives(source, config, report), report);
  scanner.skipWhitespace();
  const keyword = scanner.expect(KEYWORD, 'a type of diagram, such as "flowchart"');
  const family = familyOf(keyword.text) ?? refuse(keyword, report);
  const reader = new MermaidReader(scanner, keyword, config);
  const diagram = family.parse(reader);
  const asked = Object.entries(readMermaidAppearance(config, diagram.type, report)).filter(
    ([, value]) => value !== undefined,
  );
  return { ...reader.headings, ...diagram, appearance: { ...Object.fromEntries(asked), ...diagram.appearance } };
}

export const mermaid: Language = { names: ['mermaid', 'mmd'], extensions: ['.mmd', '.mermaid'], detect, parse };
