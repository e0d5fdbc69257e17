import type { Head } from '../../../model/base.js';
import type { GraphDiagram, TableCell } from '../../../model/graph.js';
import { plainLabel } from '../../../model/label.js';
import { quoted } from '../../../source/reporter.js';
import type { Slice } from '../../../source/span.js';
import { readChain, targetOf } from '../arrows.js';
import { takeColor } from '../colors.js';
import { DIRECTION_OPTIONS } from '../direction.js';
import type { DgmoReader, DgmoType } from '../reader.js';
import { flatLines, part } from '../text.js';
import { nameAndLabel } from './classes.js';
import { type Link, Network, type Thing } from './network.js';

const CARDINALITIES = new Map<string, { head: Head; words: string }>([
  ['1', { head: 'one', words: '1' }],
  ['*', { head: 'many', words: '*' }],
  ['?', { head: 'zero-or-one', words: '0..1' }],
]);
/** `1--*`, `1-*` or `1-label-*`. */
const RELATIONSHIP = /(?<!\S)([1*?])-(?:(.{0,200}?)-)??([1*?])(?!\S)/;
const NEARLY_RELATIONSHIP = /(?<!\S)\S{1,4}--\S{1,4}\s/;
const KEYS = new Map([
  ['pk', 'PK'],
  ['fk', 'FK'],
  ['unique', 'UK'],
]);

/** `name type pk, nullable`, of which only the name is needed. The constraints may stand in brackets. */
function readColumn(line: Slice): TableCell[] {
  const [name, rest] = nameAndLabel(line);
  const words =
    rest?.text.split(/\s+/).map((word) => ({
      word,
      bare: word
        .replace(/^\[|[\],]{1,2}$/g, '')
        .toLowerCase()
        .split(','),
    })) ?? [];
  const isConstraint = ({ bare }: { bare: string[] }): boolean =>
    bare.every((word) => KEYS.has(word) || word === 'nullable');
  const constraints = words.filter(isConstraint).flatMap(({ bare }) => bare);
  const type = words.filter((word) => !isConstraint(word)).map(({ word }) => word);
  return [
    { label: plainLabel(name.text, { bold: constraints.includes('pk') }) },
    { label: plainLabel(type.join(' ')), tone: 'quiet' },
    { label: plainLabel(constraints.flatMap((word) => KEYS.get(word) ?? []).join(', ')), tone: 'key' },
    { label: plainLabel(constraints.includes('nullable') ? 'nullable' : ''), tone: 'quiet' },
  ];
}

/** Whether cardinalities are written out, rather than drawn as crow's feet. */
function readNotation({ options, report }: DgmoReader): boolean {
  const notation = options.value('notation');
  if (notation && notation.text !== 'labels' && notation.text !== 'crowsfoot') {
    report.warn('bad-option', `${quoted(notation.text)} is not a notation.`, notation, 'Write crowsfoot or labels.');
  }
  return notation?.text === 'labels';
}

interface Relationship {
  /** Empty under a table, which is then the source. */
  readonly source: Slice;
  readonly target: Slice;
  readonly edge: Link['edge'];
}

/** A relationship that is written with a plain arrow, if the line is one. */
function readArrow(line: Slice, network: Network, { report }: DgmoReader): Relationship | undefined {
  const { source, arrows } = readChain(line, report);
  const [arrow] = arrows;
  if (arrow) return { source, target: targetOf(arrow, report), edge: network.edgeOf(arrow) };
  if (!NEARLY_RELATIONSHIP.test(line.text)) return undefined;
  const hint = 'Write "ships 1--* crew".';
  return report.fail('syntax', 'Expected 1, * or ? at each end of this relationship.', line, hint);
}

/** A relationship with a cardinality at each end, if the line is one. */
function readCounted(line: Slice, hasWords: boolean, reader: DgmoReader): Relationship | undefined {
  const match = RELATIONSHIP.exec(line.text);
  if (!match) return undefined;
  const [whole, fromSign = '', words = '', toSign = ''] = match;
  const [from, to] = [CARDINALITIES.get(fromSign), CARDINALITIES.get(toSign)];
  const { name: label, hue } = takeColor(part(line, match.index + 2, match.index + 2 + words.length), reader.report);
  const ends: Link['edge'] = hasWords
    ? { toHead: 'none', fromLabel: plainLabel(from?.words ?? ''), toLabel: plainLabel(to?.words ?? '') }
    : { fromHead: from?.head, toHead: to?.head };
  const edge = { ...ends, hue, label: label.text ? reader.label(label) : undefined };
  return { source: part(line, 0, match.index), target: part(line, match.index + whole.length), edge };
}

function parseEntities(reader: DgmoReader): GraphDiagram {
  const { report } = reader;
  const network = new Network(reader);
  const hasWords = readNotation(reader);
  /** Reads a relationship, if the line is one. */
  const relate = (line: Slice, owner?: Thing): boolean => {
    const relationship = readCounted(line, hasWords, reader) ?? readArrow(line, network, reader);
    if (!relationship) return false;
    const { source, target, edge } = relationship;
    const from = source.text ? network.node({ name: source }) : owner;
    if (!from || !target.text) return report.fail('syntax', 'Expected a table at each end of this relationship.', line);
    const [name, label] = nameAndLabel(target);
    network.link(from, network.node({ name }), { ...edge, ...(label && { label: reader.label(label) }) }, line);
    return true;
  };

  const columns = new Map<Thing, TableCell[][]>();
  reader.each(reader.body, ({ line, children }) => {
    if (relate(line)) {
      if (children[0]) report.fail('syntax', 'Columns go under a table, not under a relationship.', children[0].line);
      return;
    }
    const table = network.declare(network.node(reader.element(line)), undefined);
    const rows = columns.get(table) ?? [];
    columns.set(table, rows);
    reader.each(
      flatLines(children),
      (child) => relate(child, table) || report.limit('nodes', rows.push(readColumn(child)), child),
    );
  });
  for (const table of network.nodes.values()) {
    const rows = columns.get(table);
    table.drawn.compartments = rows?.length ? [{ rows, ruled: true }] : [];
  }
  return network.finish('er', 'TB', 'ships 1--* crew');
}

export const entityType: DgmoType = {
  keywords: ['er'],
  options: { ...DIRECTION_OPTIONS, notation: 'value' },
  tagged: true,
  parse: parseEntities,
};
