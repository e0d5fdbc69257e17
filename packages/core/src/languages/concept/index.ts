import type { DiagramBase } from '../../model/base.js';
import type { ConceptDiagram } from '../../model/concept.js';
import { quoted, type Reporter } from '../../source/reporter.js';
import { type Slice, unquote } from '../../source/span.js';
import { didYouMean } from '../../source/suggest.js';
import type { Language, ParseContext } from '../language.js';
import { Fields, fieldOf, QUOTES, readOutline } from './fields.js';
import { type Body, FORMS } from './forms.js';
import { ItemReader } from './items.js';
import { readTree } from './tree.js';

const TYPE_LINE = /^diagram[ \t]*:/i;
/** Lines that may stand before `diagram:`. */
const PREAMBLE = /^(?:$|#|%%|(?:sub)?title:)/i;

function readFields(source: Slice, report: Reporter): Fields {
  const fields = new Fields(report);
  for (const { line, children } of readOutline(source, report)) {
    const field = fieldOf(line, children);
    if (field) fields.add(field);
    else report.error('syntax', 'Expected "key: value", or "key:" and a list.', line, 'Start a list entry with "- ".');
  }
  return fields;
}

function readContent(body: Body): DiagramBase {
  const { type, fields, report } = body;
  const name = type.text.toLowerCase();
  if (name === 'tree') return readTree(body);
  const types = [...FORMS.keys(), 'tree'];
  const hint = didYouMean(name, types) ?? `The types are ${types.join(', ')}.`;
  const read =
    FORMS.get(name) ?? report.fail('unknown-type', `There is no diagram type ${quoted(type.text)}.`, type, hint);
  const coloring = fields.choice(['coloring'], ['ramp', 'palette']);
  const diagram: ConceptDiagram = { kind: 'concept', type: name, ...(coloring && { coloring }), ...read(body) };
  return diagram;
}

function parse({ source, report }: ParseContext): DiagramBase {
  const fields = readFields(source, report);
  const written =
    fields.text('diagram') ??
    report.fail('missing-key', 'The diagram has no type.', undefined, 'Start with a line such as "diagram: pyramid".');
  const type = unquote(written, QUOTES);
  const reader = new ItemReader(report);
  const colors = fields.take('colors');
  if (colors?.value.text) report.error('syntax', 'Put each "name: colour" on a line under "colors:".', colors.value);
  reader.defineGroups(colors?.children ?? []);

  const [title, subtitle] = [fields.text('title'), fields.text('subtitle')];
  const diagram = readContent({ type, fields, reader, report });
  fields.warnUnused(`a ${diagram.type} diagram`);
  return {
    ...diagram,
    ...(title && { title: reader.label(title) }),
    ...(subtitle && { subtitle: reader.label(subtitle) }),
  };
}

function detect(text: string): boolean {
  const first = text.split('\n').find((line) => !PREAMBLE.test(line.trim()));
  return TYPE_LINE.test(first?.trim() ?? '');
}

/** Slide diagrams: `diagram: TYPE`, then keys and lists in the manner of YAML. */
export const conceptual: Language = { names: ['conceptual'], extensions: ['.diagram'], detect, parse };
