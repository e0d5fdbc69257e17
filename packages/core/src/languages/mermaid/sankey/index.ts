import type { SankeyDiagram, SankeyFlow, SankeyNode } from '../../../model/sankey.js';
import { Scanner } from '../../../source/scanner.js';
import { type Slice, trimSlice } from '../../../source/span.js';
import { colorSetting } from '../../styling/color.js';
import { ChartSettings } from '../chart/settings.js';
import { expectEnd, GROUPED_NUMBER, NUMBER, takeAmount } from '../chart/values.js';
import type { MermaidFamily } from '../family.js';
import { mermaidLabel } from '../label.js';
import type { MermaidReader } from '../reader.js';

const ROW_HINT = 'A row is written source,target,value. Put a name that holds a comma in double quotes.';
const FLOW_COLORS = ['source', 'target', 'gradient'] as const;

/** Takes one field of CSV and the comma after it. */
function takeName(scanner: Scanner, what: string): Slice {
  scanner.skipSpaces();
  const written = scanner.eat(/"(?:[^"]|"")*"/y);
  const name = written
    ? { ...written, text: written.text.slice(1, -1).replaceAll('""', '"').trim() }
    : trimSlice(scanner.expect(/[^,"][^,]*/y, what, ROW_HINT));
  scanner.skipSpaces();
  scanner.expect(',', `"," after ${what}`, ROW_HINT);
  return name;
}

function takeValue(scanner: Scanner): number {
  const isQuoted = scanner.eat(/\s*"/y);
  const value = takeAmount(scanner, 'A flow', isQuoted ? GROUPED_NUMBER : NUMBER);
  if (isQuoted) scanner.expect('"', 'a closing quote');
  // Mermaid reads the number and passes over a unit after it.
  const unit = scanner.eat(/[\p{L}%][^,]*/uy);
  if (unit) scanner.report.warn('no-effect', 'Text after a value is not shown.', unit, 'Set sankey.suffix instead.');
  expectEnd(scanner);
  return value;
}

function parse(reader: MermaidReader): SankeyDiagram {
  const { report } = reader;
  const config = reader.config.under('sankey');
  const linkColor = config.string('linkColor')?.toLowerCase();
  const flowColor = FLOW_COLORS.find((word) => word === linkColor);
  const color = flowColor ? undefined : colorSetting(config, 'linkColor', report);
  const nodes = new Map<string, SankeyNode>();
  const flows: SankeyFlow[] = [];
  const declare = (name: Slice): string => {
    const id = name.text;
    if (!nodes.has(id)) {
      nodes.set(id, { id, label: mermaidLabel(name, report), color: colorSetting(config, `nodeColors.${id}`, report) });
    }
    report.limit('nodes', nodes.size, name);
    return id;
  };
  const readRow = (line: Slice): void => {
    const scanner = new Scanner(line, report);
    // A row may start with the word "title", so only a line that is not a row is the title.
    if (!/,[\s"]*[\d.]+"?$/.test(line.text.slice(-40)) && scanner.eat(/title\s+/y)) {
      reader.headings.title = reader.label(scanner.takeRest());
      return;
    }
    const [from, to] = [takeName(scanner, 'the source'), takeName(scanner, 'the target')];
    const value = takeValue(scanner);
    flows.push({ from: declare(from), to: declare(to), value, color });
    report.limit('edges', flows.length, line);
  };
  reader.eachLine(readRow, { title: false });

  return {
    kind: 'sankey',
    type: 'sankey',
    ...new ChartSettings(reader).size('sankey.width', 'sankey.height'),
    nodes: [...nodes.values()],
    flows,
    flowColor,
    showValues: config.boolean('showValues') ?? true,
    valueFormat: { prefix: config.string('prefix'), suffix: config.string('suffix'), grouped: true },
    alignment: config.choice('nodeAlignment', ['justify', 'left', 'right', 'center']),
    nodeWidth: config.number('nodeWidth', 1, 200),
    nodeGap: config.number('nodePadding', 0, 200),
    labelPlates: config.choice('labelStyle', ['legacy', 'outlined']) === 'outlined',
  };
}

export const sankey: MermaidFamily = { keywords: ['sankey'], parse };
