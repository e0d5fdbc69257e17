import type { TreeDiagram, TreeNode } from '../../model/tree.js';
import { type Line, type Outline, outlineOf } from '../../source/lines.js';
import { entryOf } from './fields.js';
import { type Body, missing } from './forms.js';

/** The lines in order at their true indentation: in a tree, a dash does not nest a line under its neighbour. */
function linesUnder(outlines: readonly Outline[]): Line[] {
  return outlines.flatMap(({ line, children }) => [
    { ...line, indent: Math.floor(line.indent) },
    ...linesUnder(children),
  ]);
}

/** `tree:`, then a line for each node, indented under its parent. A dash before a node is allowed. */
export function readTree(body: Body): TreeDiagram {
  const { fields, reader, report } = body;
  const style = fields.choice(['style', 'layout'], ['tree', 'orgchart']) ?? 'tree';
  const direction = fields.choice(['direction'], ['down', 'right']) === 'right' ? 'LR' : 'TB';
  const hint = 'Put each node on a line of its own, indented under its parent.';
  const field = fields.take('tree') ?? missing(body, 'tree', hint);
  if (field.value.text)
    report.fail('expected-list', 'The nodes must be on the lines under "tree:".', field.value, hint);
  if (!field.children.length) report.fail('empty-list', '"tree" has no nodes.', field.key, hint);

  const nodeOf = (outline: Outline): TreeNode => {
    const item = reader.item({ text: entryOf(outline).text, children: [] }, { leaf: true });
    return { ...item, ...(item.color && { style: { fill: item.color } }), children: outline.children.map(nodeOf) };
  };
  const outlines = outlineOf(linesUnder(field.children), (depth, line) => report.limit('depth', depth, line));
  return { kind: 'tree', type: 'tree', style, direction, roots: outlines.map(nodeOf) };
}
