import { type Box, centerOf, type Point, shift, total } from '../../layout/geometry.js';
import { layoutTidyTree, type TidyNode } from '../../layout/tidy-tree.js';
import type { TreeDiagram, TreeNode } from '../../model/tree.js';
import { edgeHook, type Item, nodeHook, path } from '../../scene/items.js';
import { softSurface, surfaceLook } from '../../scene/look.js';
import { meetOutline, PathBuilder } from '../../scene/path.js';
import { shapeOutlines } from '../../scene/shapes/index.js';
import { mix } from '../../theme/paint.js';
import type { Hue, Theme } from '../../theme/theme.js';
import { solidSurface } from './branch-look.js';
import { type Card, drawCard, measureCard } from './card.js';
import { ownHue } from './hierarchy.js';

const WRAP_WIDTH = 190;
/** Widths of the lines that lead to the first, second and further levels. */
const BRANCH_WIDTHS = [3, 2, 1.5];
/** A parent stands further from its children the wider they fan out. */
const GAP = { least: 24, most: 140, perPixel: 0.09, aroundRoot: 16 };

interface Topic extends TidyNode<Topic> {
  readonly card: Card;
  readonly depth: number;
  readonly hue: Hue;
}

function breadthOf({ children, height }: Topic): number {
  return Math.max(height + 8, total(children, breadthOf));
}

function gapFor(children: readonly Topic[]): number {
  const fan = children.length > 1 ? total(children, breadthOf) : 0;
  return Math.round(Math.min(GAP.least + GAP.perPixel * fan, GAP.most));
}

function topicOf(node: TreeNode, depth: number, above: Hue, wrapWidth: number, theme: Theme): Topic {
  const hue = ownHue(node, theme) ?? above;
  const size = depth === 0 ? theme.font.title - 1 : theme.font.label - (depth > 1 ? 1 : 0);
  const shape = node.shape ?? (depth < 2 ? 'stadium' : 'rounded');
  const slim = depth > 1 && (shape === 'rounded' || shape === 'rectangle');
  const card = measureCard(node, { shape, slim, text: { size, bold: depth < 2, maxWidth: wrapWidth } }, theme);
  const children = node.children.map((child, index) =>
    topicOf(child, depth + 1, depth === 0 ? theme.hue(index + 1) : hue, wrapWidth, theme),
  );
  return { card, depth, hue, children, width: card.width, height: card.height, gap: gapFor(children) };
}

/** How many of the branches go to the right for the two sides to be most nearly equal. */
function balancedCut(branches: readonly Topic[]): number {
  const breadths = branches.map(breadthOf);
  const half = total(breadths, (breadth) => breadth) / 2;
  let taken = 0;
  const cut = breadths.findIndex((breadth) => {
    taken += breadth;
    return taken - breadth / 2 > half;
  });
  return cut < 0 ? branches.length : Math.max(1, cut);
}

/** Where a level line from `side` (1 for the right) meets the topic's outline. */
function port({ card }: Topic, box: Box, side: number, theme: Theme): Point {
  const middle = centerOf(box);
  const outside = { x: middle.x + side * (box.width / 2 + 1), y: middle.y };
  const outline = shapeOutlines(card.shape, box, theme.radius).at(-1) ?? [];
  return meetOutline(outline, outside, middle) ?? outside;
}

function drawTopic({ card, depth, hue, children }: Topic, box: Box, theme: Theme): Item {
  const soft = softSurface(hue, theme);
  const isPlainLeaf = !children.length && !card.node.shape;
  const quiet = isPlainLeaf ? { ...soft, stroke: mix(soft.fill, soft.stroke, 0.35) } : soft;
  const look = surfaceLook(theme, card.node.style, depth < 2 ? solidSurface(hue, theme) : quiet);
  return nodeHook(card.node.id, drawCard(card, box, look, depth < 2 ? look.ink : hue.ink, theme), card.node);
}

function drawBranch(parent: Topic, child: Topic, start: Point, end: Point): Item {
  const middle = (start.x + end.x) / 2;
  const curve = new PathBuilder().move(start.x, start.y).curve(middle, start.y, middle, end.y, end.x, end.y);
  const strokeWidth = BRANCH_WIDTHS[parent.depth] ?? BRANCH_WIDTHS.at(-1);
  const pen = { stroke: child.hue.border, strokeWidth, round: true };
  return edgeHook(parent.card.node.id, child.card.node.id, [path(curve.steps, pen)]);
}

/** One root in the middle, with its first branches down the right side and the rest down the left. */
export function drawMindmap(root: TreeNode, { wrapWidth = WRAP_WIDTH }: TreeDiagram, theme: Theme): Item[] {
  const center = topicOf(root, 0, theme.hue(0), wrapWidth, theme);
  const cut = balancedCut(center.children);
  const [right, left] = [center.children.slice(0, cut), center.children.slice(cut)];
  const gap = Math.max(gapFor(right), gapFor(left)) + GAP.aroundRoot;
  const edges: Item[] = [];
  const nodes: Item[] = [];
  for (const side of [1, -1]) {
    const children = side > 0 ? right : left;
    const half = { ...center, children, gap };
    const grows = side > 0 ? 'right' : 'left';
    const boxes = layoutTidyTree<Topic>([half], { grows, siblingGap: theme.space(2), cousinGap: theme.space(4) });
    const boxOf = (topic: Topic): Box =>
      shift(boxes.get(topic) ?? { x: 0, y: 0, width: 0, height: 0 }, (-side * center.width) / 2, 0);
    for (const topic of boxes.keys()) {
      if (topic !== half || side > 0) nodes.push(drawTopic(topic, boxOf(topic), theme));
      if (!topic.children.length) continue;
      const start = port(topic, boxOf(topic), side, theme);
      for (const child of topic.children) {
        edges.push(drawBranch(topic, child, start, port(child, boxOf(child), -side, theme)));
      }
    }
  }
  return [...edges, ...nodes];
}
