import type { Label } from '../../../model/label.js';
import type { PieDiagram } from '../../../model/pie.js';
import type { SankeyDiagram, SankeyFlow, SankeyNode } from '../../../model/sankey.js';
import type { VennDiagram, VennOverlap, VennSet } from '../../../model/venn.js';
import type { Outline } from '../../../source/lines.js';
import { quoted } from '../../../source/reporter.js';
import { type Slice, splitSlice, trimSlice, wordsOf } from '../../../source/span.js';
import { didYouMean } from '../../../source/suggest.js';
import { type Colored, takeColor } from '../colors.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import { cut, flatLines, part } from '../text.js';
import { readRow, readRows } from './rows.js';

const DOUGHNUT_HOLE = 0.55;
const MAX_NAME_WORDS = 8;

function parsePie(reader: DgmoReader): PieDiagram {
  const { options, keyword } = reader;
  const type = keyword.text.toLowerCase();
  const rows = readRows(reader, 1, { least: 0 });
  return {
    kind: 'pie',
    type,
    slices: rows.map(({ label, hue, values: [value = 0] }) => ({ label, hue, value })),
    hole: type === 'pie' ? undefined : DOUGHNUT_HOLE,
    showValues: options.flag('value') ?? true,
    sliceText: { hidden: options.flag('percent') === false },
  };
}

function parseSankey(reader: DgmoReader): SankeyDiagram {
  const { report } = reader;
  const nodes = new Map<string, SankeyNode>();
  const flows: SankeyFlow[] = [];
  const mention = ({ name, hue }: Colored): string => {
    if (!name.text) report.fail('syntax', 'Expected the name of a node.', name);
    nodes.set(name.text, { id: name.text, label: reader.label(name), hue: hue ?? nodes.get(name.text)?.hue });
    report.limit('nodes', nodes.size, name);
    return name.text;
  };
  const read = ({ line, children }: Outline, owner?: string): void => {
    const [before, target] = cut(line, '->');
    const from = target && before.text ? mention(takeColor(before, report)) : owner;
    let to: string;
    if (from === undefined) {
      if (target || !children.length) {
        report.fail('syntax', 'Expected "Source -> Target 10", or a source with targets indented under it.', line);
      }
      to = mention(takeColor(line, report));
    } else {
      const { name: flow, hue } = takeColor(target ?? line, report);
      const row = readRow(flow, 1, reader, { least: 0 });
      to = mention(row);
      report.limit('edges', flows.push({ from, to, value: row.values[0] ?? 0, hue }), line);
    }
    reader.each(children, (child) => read(child, to));
  };
  // A line with only a name and a colour declares a node that flows mention elsewhere.
  const isDeclaration = ({ line, children }: Outline): boolean =>
    !children.length && !line.text.includes('->') && takeColor(line, report).hue !== undefined;
  reader.each(reader.body, (outline) =>
    isDeclaration(outline) ? mention(takeColor(outline.line, report)) : read(outline),
  );
  reader.require(flows.length, 'a flow, such as "Source -> Target 10"');
  return {
    kind: 'sankey',
    type: 'sankey',
    nodes: [...nodes.values()],
    flows,
    showValues: reader.options.flag('value') ?? true,
  };
}

/** Every choice of two of the sets. */
function pairsOf(ids: readonly string[]): string[][] {
  return ids.flatMap((id, index) => ids.slice(index + 1).map((other) => [id, other]));
}

function parseVenn(reader: DgmoReader): VennDiagram {
  const { report } = reader;
  const lines = flatLines(reader.body);
  const isOverlap = ({ text }: Slice): boolean => /\s\+\s/.test(text) || /^\w+\+\w/.test(text);
  const sets: VennSet[] = [];
  const ids = new Map<string, string>();
  reader.each(
    lines.filter((line) => !isOverlap(line)),
    (line) => {
      if (sets.length === 3) report.fail('syntax', 'A Venn diagram in DGMO has two or three sets.', line);
      const [written, alias] = cut(line, ' alias ');
      const { name, hue } = takeColor(written, report);
      if (ids.has(name.text.toLowerCase())) report.fail('duplicate', `${quoted(name.text)} is a set already.`, name);
      sets.push({ id: name.text, label: reader.label(name), hue });
      for (const key of [name, alias ?? name]) ids.set(key.text.toLowerCase(), name.text);
    },
  );
  reader.require(sets.length, 'two or three sets, one on each line');

  const idOf = (name: Slice): string =>
    ids.get(name.text.toLowerCase()) ??
    report.fail('unknown-set', `There is no set ${quoted(name.text)}.`, name, didYouMean(name.text, ids.keys()));
  const overlaps = new Map<string, VennOverlap>();
  const name = (members: readonly string[], label: Label): void => {
    overlaps.set(members.toSorted().join('\n'), { sets: members, label });
  };
  const all = sets.map(({ id }) => id);
  for (const members of [...pairsOf(all), ...(all.length > 2 ? [all] : [])]) name(members, []);
  reader.each(lines.filter(isOverlap), (line) => {
    const terms = splitSlice(line, '+').map(trimSlice);
    const named = terms.findIndex((term) => !ids.has(term.text.toLowerCase()));
    const leading = terms.slice(0, named < 0 ? -1 : Math.max(1, named));
    const rest = part(line, (terms[leading.length]?.start ?? line.end) - line.start);
    const starts = wordsOf(rest)
      .slice(0, MAX_NAME_WORDS)
      .map(({ end }) => part(rest, 0, end - rest.start));
    const last = starts.findLast(({ text }) => ids.has(text.toLowerCase())) ?? starts[0] ?? rest;
    const members = [...new Set([...leading, last].map(idOf))];
    if (members.length < 2) report.fail('syntax', 'An overlap needs two different sets.', line);
    name(members, reader.label(part(rest, last.text.length)));
  });
  return { kind: 'venn', type: 'venn', sets, overlaps: [...overlaps.values()] };
}

/** The charts of how a whole divides. */
export const PART_TYPES: readonly DgmoType[] = [
  { keywords: ['pie', 'doughnut'], options: { value: 'toggle', percent: 'toggle' }, parse: parsePie },
  { keywords: ['sankey'], options: { value: 'toggle' }, parse: parseSankey },
  { keywords: ['venn'], parse: parseVenn },
];
