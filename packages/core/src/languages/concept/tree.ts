import type { TreeDiagram, TreeNode } from '../../model/tree.js';
import type { Outline } from '../../source/lines.js';
import { entryOf } from './fields.js';
import { type Body, missing } from './forms.js';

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

  const nodeOf = (outline: Outline): TreeNode => ({
    ...reader.item({ text: entryOf(outline).text, children: [] }, { leaf: true }),
    children: outline.children.map(nodeOf),
  });
  return { kind: 'tree', type: 'tree', style, direction, roots: field.children.map(nodeOf) };
}
