import { largest, type Point } from '../../layout/geometry.js';
import type { TreeDiagram, TreeNode } from '../../model/tree.js';
import { edgeHook, type Item, icon, nodeHook, path, rect, textAt } from '../../scene/items.js';
import { linePen, styledText, surfaceLook } from '../../scene/look.js';
import { polyline } from '../../scene/path.js';
import { layoutText, lineHeight, type TextBlock } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';
import { ownHue, type Visit, walk } from './hierarchy.js';

const WRAP_WIDTH = { label: 480, description: 320 };
const INDENT = 22;
const ICON = { size: 16, gap: 6 };
/** From the left of a row's content to the line that its children hang from, in the middle of a pixel. */
const STEM = 7.5;
const CORNER = 5;

interface Row extends Visit {
  readonly label: TextBlock;
  readonly description: TextBlock;
  readonly x: number;
  readonly textX: number;
}

function rowsOf({ roots, indent = INDENT, rowPadding, wrapWidth }: TreeDiagram, theme: Theme): Row[] {
  const step = Math.max(indent, STEM + (rowPadding?.x ?? theme.space(1)) + CORNER);
  return walk(roots).map((visit) => {
    const { node, depth } = visit;
    const text = { size: theme.font.label, bold: node.children.length > 0, maxWidth: wrapWidth ?? WRAP_WIDTH.label };
    return {
      ...visit,
      label: layoutText(node.label, styledText(text, node.style)),
      description: layoutText(node.description ?? [], { size: theme.font.small, maxWidth: WRAP_WIDTH.description }),
      x: depth * step,
      textX: depth * step + (node.icon ? ICON.size + ICON.gap : 0),
    };
  });
}

/** An indented list, like the tree of a file browser, with the descriptions in a column of their own. */
export function drawOutline(diagram: TreeDiagram, theme: Theme): Item[] {
  const { x: padX = theme.space(1), y: padY = theme.space(1) } = diagram.rowPadding ?? {};
  const rows = rowsOf(diagram, theme);
  const labelsEnd = largest(rows, ({ textX, label }) => textX + label.width * 1.04);
  const column = labelsEnd + theme.space(5);
  const right = largest(rows, ({ description }) => description.width && column + description.width * 1.04, labelsEnd);
  const pen = linePen(theme, 'solid', { strokeWidth: 1, ...diagram.lineStyle });
  const accent = theme.hueOf(theme.colors.accent);

  const stems = new Map<TreeNode | undefined, Point>();
  const items: Item[] = [];
  let top = 0;
  for (const { node, parent, label, description, x, textX } of rows) {
    const height = Math.max(label.height, description.height, lineHeight(label.size)) + 2 * padY;
    const y = top + height / 2;
    const hue = ownHue(node, theme);
    const mark = hue ?? accent;
    const fill = node.highlighted ? mark.soft : theme.colors.background;
    const look = surfaceLook(theme, node.style, { fill, stroke: mark.border, ink: hue?.ink ?? theme.colors.text });
    const band = { x: x - padX, y: top + 1, width: right - x + 2 * padX + theme.space(1), height: height - 2 };
    const iconBox = { x, y: y - ICON.size / 2, width: ICON.size, height: ICON.size };
    const iconInk = theme.inkOn(look.fill, hue || node.children.length ? mark.ink : theme.colors.muted);
    const parts = [
      ...(node.highlighted || look.fill !== fill
        ? [rect(band, node.highlighted ? look : { fill: look.fill }, CORNER)]
        : []),
      ...(node.icon ? [icon(node.icon, iconBox, iconInk)] : []),
      textAt(label, { x: textX, y }, look.ink, 'left'),
      textAt(description, { x: column, y }, theme.inkOn(look.fill, theme.colors.muted), 'left'),
    ];
    items.push(nodeHook(node.id, parts, node));

    const stem = stems.get(parent);
    if (parent && stem) {
      const elbow = polyline([stem, { x: stem.x, y }, { x: x - padX, y }], CORNER);
      items.push(edgeHook(parent.id, node.id, [path(elbow, pen)]));
    }
    top += height;
    stems.set(node, { x: x + STEM, y: top - 1 });
  }
  return items;
}
