import { labelText } from '../../../model/label.js';
import type { TreemapDiagram, TreemapNode } from '../../../model/treemap.js';
import { type Line, type Outline, outlineOf } from '../../../source/lines.js';
import { Scanner } from '../../../source/scanner.js';
import type { Slice } from '../../../source/span.js';
import { UniqueIds } from '../../ids.js';
import { ChartSettings } from '../chart/settings.js';
import { eatString, expectEnd, takeAmount } from '../chart/values.js';
import type { MermaidFamily } from '../family.js';
import type { MermaidReader } from '../reader.js';
import { StyleBook } from '../styles.js';
import { readValueFormat } from './value-format.js';

/** Mermaid's `nodeWidth` and `nodeHeight` are a tenth of the size of the whole map. */
const NODE_SIZE_FACTOR = 10;

/** Turns the outline into nodes. A node's id is its name, with a number after it if that is taken. */
class TreeReader {
  readonly ids = new UniqueIds();

  constructor(
    private readonly reader: MermaidReader,
    private readonly styles: StyleBook,
  ) {}

  read(entries: readonly Outline[]): TreemapNode[] {
    const nodes: TreemapNode[] = [];
    for (const { line, children } of entries) {
      this.reader.report.recover(() => {
        const node = this.readLine(line);
        // As in Mermaid, a line with a value is a tile, and what is indented under it stands beside it.
        if (node.value === undefined) nodes.push({ ...node, children: this.read(children) });
        else nodes.push(node, ...this.read(children));
      });
    }
    return nodes;
  }

  private readLine(line: Line): TreemapNode {
    const scanner = new Scanner(line, this.reader.report);
    const label = this.reader.label(eatString(scanner) ?? scanner.expect(/[^:]+/y, 'a name in quotes'));
    const id = this.ids.claim(labelText(label));
    const eatClass = (): void => {
      if (!scanner.eat(/\s*:::\s*/y)) return;
      this.styles.addClass({ ...line, text: id }, scanner.expect(/[\p{L}\p{N}_-]+/uy, 'a class name').text);
    };
    eatClass();
    const value = scanner.eat(/\s*[:,]/y) ? takeAmount(scanner, 'A tile') : undefined;
    eatClass();
    expectEnd(scanner);
    return { id, label, value, children: [], ...this.styles.decorationOf(id) };
  }
}

function parse(reader: MermaidReader): TreemapDiagram {
  const { report } = reader;
  const styles = new StyleBook(report);
  const lines: Line[] = [];
  reader.eachLine((line) => {
    const scanner = new Scanner(line, report);
    const rest = (): Slice => scanner.takeRest();
    if (scanner.eatWord('classDef')) styles.readClassDef(rest());
    else if (scanner.eat(/class\s+(?=[^\s:]+\s+[^\s:]+$)/y)) styles.readClass(rest());
    else lines.push(line);
    report.limit('nodes', lines.length, line);
  });
  const tree = new TreeReader(reader, styles);
  const roots = tree.read(outlineOf(lines, (depth, line) => report.limit('depth', depth, line)));
  styles.warnUnknown(tree.ids.all);

  const settings = new ChartSettings(reader);
  const config = reader.config.under('treemap');
  const [width, height] = ['nodeWidth', 'nodeHeight'].map((key) => config.number(key, 10, 500));
  return {
    kind: 'treemap',
    type: 'treemap',
    roots,
    width: width && width * NODE_SIZE_FACTOR,
    height: height && height * NODE_SIZE_FACTOR,
    valueFormat: readValueFormat(config, 'valueFormat', report),
    labelText: { fontSize: settings.fontSize('treemap.labelFontSize') },
    valueText: { fontSize: settings.fontSize('treemap.valueFontSize'), hidden: settings.isOff('treemap.showValues') },
    gap: config.number('padding', 0, 100),
    margin: config.number('diagramPadding', 0, 1000),
    borderWidth: config.number('borderWidth', 0, 24),
  };
}

export const treemap: MermaidFamily = { keywords: ['treemap'], parse };
