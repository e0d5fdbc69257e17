import type { ConceptDiagram, ConceptItem } from '../../model/concept.js';
import type { NamedHue } from '../../model/hue.js';
import type { Label } from '../../model/label.js';
import { marked } from '../../model/label.js';
import type { Outline } from '../../source/lines.js';
import { quoted } from '../../source/reporter.js';
import type { Slice } from '../../source/span.js';
import { readChain } from './arrows.js';
import { readRows } from './charts/rows.js';
import { readHue } from './colors.js';
import { takeMetadata } from './metadata.js';
import type { DgmoReader, DgmoType } from './reader.js';
import { flatLines, Ids, stacked } from './text.js';

function isWayOn({ line }: Outline): boolean {
  return /^-(?! )/.test(line.text) && line.text.includes('->');
}

/** `-label->` under a step of a cycle: the words on the way to the next step. */
function readWayOn(
  { line, children }: Outline,
  stepHue: NamedHue | undefined,
  describes: boolean,
  reader: DgmoReader,
): Label | undefined {
  const { head, metadata } = takeMetadata(line);
  const [arrow] = readChain(head, reader.report).arrows;
  const described = reader.prose([...metadata.takeAll('description'), ...flatLines(children)]);
  const color = metadata.take('color');
  const hue = color ? readHue(color, reader.report) : arrow?.hue;
  const look = metadata.take('width') ?? (hue && hue !== stepHue ? (color ?? arrow?.written) : undefined);
  if (look) {
    const message = 'The steps of a cycle are its arrows, so an edge has no "color" or "width" of its own.';
    reader.report.warn('no-effect', message, look);
  }
  if (arrow?.target.text) reader.report.warn('no-effect', 'In a cycle an arrow leads to the next step.', arrow.target);
  reader.ignoreRest(metadata);
  const label = arrow ? reader.label(arrow.label) : [];
  return describes && described ? stacked([marked(label, { bold: true }), described]) : label;
}

function readSpan(written: Slice | undefined, { report }: DgmoReader): number | undefined {
  if (!written) return undefined;
  const span = Number(written.text);
  if (span > 0 && Number.isFinite(span)) return span;
  return report.fail('bad-value', `A span must be a number above 0, not ${quoted(written.text)}.`, written);
}

function readItems(reader: DgmoReader, isCycle: boolean): ConceptItem[] {
  const describes = reader.options.flag('descriptions') ?? true;
  const ids = new Ids();
  const items: ConceptItem[] = [];
  reader.report.limit('nodes', reader.body.length);
  reader.each(reader.body, ({ line, children }) => {
    const { name, hue, metadata } = reader.element(line);
    const ways = new Set(isCycle ? children.filter(isWayOn) : []);
    const lines = flatLines(children.filter((child) => !ways.has(child)));
    const description = reader.prose([...metadata.takeAll('description', ''), ...lines]);
    items.push({
      id: ids.claim(name.text),
      label: reader.label(name),
      description: describes ? description : undefined,
      hue,
      span: isCycle ? readSpan(metadata.take('span'), reader) : undefined,
      edgeLabel: stacked([...ways].map((way) => readWayOn(way, hue, describes, reader))),
    });
    reader.ignoreRest(metadata);
  });
  reader.require(items.length, isCycle ? 'a step on each line' : 'a layer on each line');
  return items;
}

function parseCycle(reader: DgmoReader): ConceptDiagram {
  const counterclockwise = reader.options.flag('direction-counterclockwise');
  return { kind: 'concept', type: 'cycle', form: { kind: 'cycle', counterclockwise }, items: readItems(reader, true) };
}

function parsePyramid(reader: DgmoReader): ConceptDiagram {
  const inverted = reader.options.flag('inverted');
  return { kind: 'concept', type: 'pyramid', form: { kind: 'pyramid', inverted }, items: readItems(reader, false) };
}

function parseFunnel(reader: DgmoReader): ConceptDiagram {
  const ids = new Ids();
  const items = readRows(reader, 1, { least: 0 }).map(({ name, label, hue, values: [value] }) => ({
    id: ids.claim(name.text),
    label,
    hue,
    value,
  }));
  return { kind: 'concept', type: 'funnel', form: { kind: 'funnel' }, items };
}

export const CONCEPT_TYPES: readonly DgmoType[] = [
  {
    keywords: ['cycle'],
    options: { 'direction-counterclockwise': 'toggle', descriptions: 'toggle', 'circle-nodes': 'toggle' },
    parse: parseCycle,
  },
  { keywords: ['pyramid'], options: { inverted: 'toggle', descriptions: 'toggle' }, parse: parsePyramid },
  { keywords: ['funnel'], parse: parseFunnel },
];
