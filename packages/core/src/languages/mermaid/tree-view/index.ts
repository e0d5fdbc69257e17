import { defined } from '../../../model/fields.js';
import { plainLabel } from '../../../model/label.js';
import type { Style } from '../../../model/style.js';
import type { TreeDiagram } from '../../../model/tree.js';
import type { Line } from '../../../source/lines.js';
import { Scanner } from '../../../source/scanner.js';
import { type Slice, trimSlice } from '../../../source/span.js';
import { colorSetting } from '../../styling/color.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { TreeBuilder } from '../tree-builder.js';
import { RowIcons } from './icons.js';

/** The lines that the `tree` command prints before a name. They count as indentation. */
const BRANCH_DRAWING = /(?:[│┃├┣└┗─━\s]|[|`+\\]--+\s|\|(?=\s))+/y;
const BARE_NAME = /(?:(?!:::|(?<=\s)(?:icon\(|##)).)+/y;

interface Row {
  readonly name: Slice;
  readonly indent: number;
  readonly classes: string[];
  icon?: Slice;
  description?: Slice;
}

/** `name :::class icon(pack:name) ## description`. A line of nothing but branch drawing is no row. */
function readRow(line: Line, reader: MermaidReader): Row | undefined {
  const scanner = new Scanner(line, reader.report);
  const indent = line.indent + (scanner.eat(BRANCH_DRAWING)?.text.length ?? 0);
  if (scanner.done || scanner.sees(/\|$/y)) return undefined;
  const isQuoted = scanner.sees(/"|'[^']*'(?:\s|$)/y);
  const name = (isQuoted && scanner.eatQuoted(scanner.peek())) || trimSlice(scanner.expect(BARE_NAME, 'a name'));
  const row: Row = { name, indent, classes: [] };
  for (scanner.skipSpaces(); !scanner.done; scanner.skipSpaces()) {
    if (scanner.eat('##')) row.description = scanner.takeLine();
    else if (scanner.eat(/:::\s*/y)) row.classes.push(scanner.expect(/[\p{L}\p{N}_-]+/uy, 'a class name').text);
    else {
      scanner.expect('icon(', '":::class", "icon(name)" or "## description"');
      row.icon = trimSlice(scanner.expect(/[^)]*/y, 'an icon'));
      scanner.expect(')', '")" after the icon');
    }
  }
  return row;
}

function withoutGaps(style: Style): Style {
  return defined(style);
}

function parse(reader: MermaidReader): TreeDiagram {
  const { config, report } = reader;
  const [settings, variables] = [config.under('treeView'), config.under('themeVariables.treeView')];
  const icons = new RowIcons(settings);
  const style = withoutGaps({
    fontSize: variables.number('labelFontSize', 6, 96),
    color: colorSetting(variables, 'labelColor', report),
  });
  const rows: Row[] = [];
  reader.eachLine((line) => {
    const row = readRow(line, reader);
    if (row) report.limit('nodes', rows.push(row), line);
  });

  const builder = new TreeBuilder(report);
  for (const [index, { name, indent, classes, icon, description }] of rows.entries()) {
    const isFolder = name.text.endsWith('/') || (rows[index + 1]?.indent ?? -1) > indent;
    const node = {
      id: name.text,
      label: plainLabel(name.text, name.text.endsWith('/') ? { bold: true } : {}),
      description: description && plainLabel(description.text),
      icon: icon ? icons.named(icon.text, { start: icon.start, end: icon.end }) : icons.implied(name.text, isFolder),
      highlighted: classes.includes('highlight'),
      classes,
      style,
    };
    builder.add(node, indent, name);
  }
  const rowIndent = settings.number('rowIndent', 0, 400);
  const rowPadding = { x: settings.number('paddingX', 0, 100), y: settings.number('paddingY', 0, 100) };
  return {
    kind: 'tree',
    type: 'treeview',
    style: 'outline',
    roots: builder.roots,
    indent: rowIndent === undefined ? undefined : rowIndent + 12,
    rowPadding,
    lineStyle: withoutGaps({
      strokeWidth: settings.number('lineThickness', 0, 20),
      stroke: colorSetting(variables, 'lineColor', report),
    }),
  };
}

export const treeView: MermaidFamily = { keywords: ['treeView'], parse };
