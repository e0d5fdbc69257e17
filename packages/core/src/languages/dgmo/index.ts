import type { DiagramBase } from '../../model/base.js';
import { linesOf } from '../../source/lines.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import type { Language, ParseContext } from '../language.js';
import { openingLines } from '../syntax/opening-lines.js';
import { functionType } from './charts/functions.js';
import { PART_TYPES } from './charts/parts.js';
import { POINT_TYPES } from './charts/points.js';
import { SERIES_TYPES } from './charts/series.js';
import { CONCEPT_TYPES } from './concepts.js';
import { c4Type } from './graphs/c4.js';
import { classType } from './graphs/classes.js';
import { entityType } from './graphs/entities.js';
import { FLOW_TYPES } from './graphs/flows.js';
import { infraType } from './graphs/infra.js';
import { ganttType } from './plans/gantt.js';
import { journeyType } from './plans/journey.js';
import { kanbanType } from './plans/kanban.js';
import { timelineType } from './plans/timeline.js';
import { DgmoReader, type DgmoType } from './reader.js';
import { sequenceType } from './sequence/index.js';
import { after, cut, part } from './text.js';
import { TREE_TYPES } from './trees.js';

const TYPES: readonly DgmoType[] = [
  sequenceType,
  ...FLOW_TYPES,
  classType,
  entityType,
  c4Type,
  infraType,
  ...TREE_TYPES,
  ganttType,
  timelineType,
  kanbanType,
  journeyType,
  ...CONCEPT_TYPES,
  ...SERIES_TYPES,
  ...PART_TYPES,
  ...POINT_TYPES,
  functionType,
];
const NOT_DRAWN = ['arc', 'chord', 'polar-area', 'tech-radar', 'wordcloud', 'wireframe'];
/** Text that opens with one of these is taken for Mermaid's, or for a wireframe, unless its language is named. */
const SHARED_KEYWORDS = [
  'flowchart',
  'gantt',
  'kanban',
  'mindmap',
  'pie',
  'radar',
  'sankey',
  'timeline',
  'venn',
  'wireframe',
];

function typeOf(keyword: string): DgmoType | undefined {
  return TYPES.find(({ keywords }) => keywords.includes(keyword.toLowerCase()));
}

/**
 * A keyword and a title in words: with arrows, braces or a leading sign, the line is a statement of another
 * language.
 */
function detect(text: string): boolean {
  const lines = openingLines(text, /^\/\//);
  const [header = ''] = lines;
  const [, keyword = '', title = ''] = /^([a-z\d-]+)(?:\s+|$)(.*)/.exec(header) ?? [];
  if (SHARED_KEYWORDS.includes(keyword) || !(typeOf(keyword) || NOT_DRAWN.includes(keyword))) return false;
  return (
    /^(?:$|[\p{L}\p{N}])/u.test(title) &&
    !/[{};=[\]]|->|--|: *$/.test(title) &&
    !lines.some((line) => line.endsWith('{'))
  );
}

function refuse(keyword: Slice, report: Reporter): never {
  const name = keyword.text.toLowerCase();
  if (NOT_DRAWN.includes(name))
    report.fail('unsupported-diagram', `Inkfence does not draw DGMO's ${name} diagrams.`, keyword);
  const known = TYPES.flatMap(({ keywords }) => keywords);
  const hint = didYouMean(name, known) ?? 'Start with a type and a title, such as "sequence Login" or "bar Sales".';
  return report.fail('unknown-diagram', `${quoted(keyword.text)} is not a type of DGMO diagram.`, keyword, hint);
}

function parse({ source, report }: ParseContext): DiagramBase {
  const lines = linesOf(source).filter(({ text }) => !text.startsWith('//'));
  const first = lines[0] ?? report.fail('empty', 'The diagram has only comments.');
  const [keyword, title = part(first, first.text.length)] = cut(after(first, /^chart[: ]/) ?? first, /:?\s|:$/);
  const named = typeOf(keyword.text);
  // Messages with no heading are a sequence diagram.
  const isBare = !named && !NOT_DRAWN.includes(keyword.text) && /[-~]>/.test(first.text);
  const type = named ?? (isBare ? sequenceType : refuse(keyword, report));
  const reader = isBare
    ? new DgmoReader({ ...part(first, 0, 0), text: 'sequence' }, part(first, 0, 0), lines, type, source, report)
    : new DgmoReader(keyword, title, lines.slice(1), type, source, report);
  const diagram = { title: reader.title, ...type.parse(reader) };
  if (!report.hasErrors) reader.options.warnUnread(diagram.type, report);
  return diagram;
}

export const dgmo: Language = { names: ['dgmo'], extensions: ['.dgmo'], detect, parse };
