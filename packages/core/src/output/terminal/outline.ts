import { joinLabels } from '../../model/label.js';
import type { TreeDiagram, TreeNode } from '../../model/tree.js';
import type { Canvas, Pen } from './canvas.js';
import { INKS } from './ink.js';
import { letter } from './lettering.js';

const INDENT = 4;
const WRAP = 100;
const BRANCH: Pen = { stroke: 'solid', ink: INKS.quiet, role: 'wire' };

/** An indented list, as the `tree` command prints one. */
export function drawOutline({ roots }: TreeDiagram, canvas: Canvas): void {
  let y = 0;
  function draw({ label, description, highlighted, children }: TreeNode, x: number): void {
    const { lines } = letter(
      joinLabels([label, description], ' - '),
      WRAP,
      highlighted || children.length ? INKS.bold : INKS.plain,
    );
    for (const [row, line] of lines.entries()) canvas.write({ x, y: y + row }, line);
    y += Math.max(1, lines.length);
    let from = y - 1;
    for (const child of children) {
      canvas.line(
        [
          { x, y: from },
          { x, y },
          { x: x + INDENT - 2, y },
        ],
        BRANCH,
      );
      from = y;
      draw(child, x + INDENT);
    }
  }
  for (const root of roots) draw(root, 0);
}
