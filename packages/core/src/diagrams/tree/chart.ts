import { type Box, centerOf, largest, type Point, total } from '../../layout/geometry.js';
import { layoutTidyTree, type TidyNode } from '../../layout/tidy-tree.js';
import type { TreeDiagram, TreeNode } from '../../model/tree.js';
import { drawConnector } from '../../scene/connector.js';
import { edgeHook, type Item, nodeHook, rect } from '../../scene/items.js';
import { linePen, softSurface, surfaceLook } from '../../scene/look.js';
import type { Hue, Theme } from '../../theme/theme.js';
import { solidSurface } from './branch-look.js';
import { type Card, drawCard, measureCard } from './card.js';
import { ownHue } from './hierarchy.js';

const WRAP_WIDTH = 160;
const MIN_CARD_WIDTH = { tree: 88, orgchart: 120 };
/** When its leaves in one row would be wider than this, a chart lists them under their parents. */
const WIDEST_ROW = 1040;
const LIST = { indent: 24, gap: 8 };

interface Entry {
  readonly card: Card;
  readonly depth: number;
  readonly hue: Hue;
  /** Whether it lies above the first fork, and so belongs to no one branch. */
  readonly isTrunk: boolean;
  readonly children: readonly Entry[];
}

/** The room of one card, and of the leaves that are listed under it. */
interface Slot extends TidyNode<Slot> {
  readonly entry: Entry;
  readonly listed: readonly Entry[];
}

/** Measures the cards and gives a hue to each branch of the first fork. */
function entriesOf(diagram: TreeDiagram, theme: Theme): Entry[] {
  const isOrg = diagram.style === 'orgchart';
  const enter = (nodes: readonly TreeNode[], depth: number, above: Hue, onTrunk: boolean): Entry[] =>
    nodes.map((node, index) => {
      const isTrunk = onTrunk && nodes.length === 1;
      const hue = ownHue(node, theme) ?? (onTrunk && !isTrunk ? theme.hue(index + Math.sign(depth)) : above);
      const bold = node.children.length > 0 || (isOrg && node.description !== undefined);
      const text = { size: theme.font.label, bold, maxWidth: diagram.wrapWidth ?? WRAP_WIDTH };
      const card = measureCard(node, { shape: node.shape ?? 'rectangle', text }, theme);
      return { card, depth, hue, isTrunk, children: enter(node.children, depth + 1, hue, isTrunk) };
    });
  return enter(diagram.roots, 0, theme.hueOf(theme.colors.accent), true);
}

function flatten(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => [entry, ...flatten(entry.children)]);
}

function drawEntry({ card, hue, depth, isTrunk }: Entry, box: Box, isOrg: boolean, theme: Theme): Item {
  const { node, shape } = card;
  const isHead = depth === 0 && isTrunk;
  const base = isHead ? solidSurface(hue, theme) : softSurface(hue, theme);
  const look = surfaceLook(theme, node.style, base);
  const items = drawCard(card, box, look, isHead ? look.ink : hue.ink, theme);
  if (isOrg && !isHead && shape === 'rectangle') {
    const bar = { x: box.x + 5, y: box.y + 7, width: 3, height: box.height - 14 };
    items.push(rect(bar, { fill: node.style?.fill ? look.stroke : hue.solid }, 1.5));
  }
  return nodeHook(node.id, items, node);
}

function elbow(parent: Box, child: Box, gap: number, isDown: boolean): Point[] {
  const [from, to] = [centerOf(parent), centerOf(child)];
  if (isDown) {
    const y = child.y - gap / 2;
    return [
      { x: from.x, y: parent.y + parent.height },
      { x: from.x, y },
      { x: to.x, y },
      { x: to.x, y: child.y },
    ];
  }
  const x = child.x - gap / 2;
  return [
    { x: parent.x + parent.width, y: from.y },
    { x, y: from.y },
    { x, y: to.y },
    { x: child.x, y: to.y },
  ];
}

/** A tree or an org chart: levels of cards joined by elbows. */
export function drawChart(diagram: TreeDiagram, theme: Theme): Item[] {
  const isOrg = diagram.style === 'orgchart';
  const isDown = diagram.direction !== 'LR';
  const roots = entriesOf(diagram, theme);
  const entries = flatten(roots);
  const levels: { width: number; height: number }[] = [];
  for (const { card, depth } of entries) {
    const { width = MIN_CARD_WIDTH[isOrg ? 'orgchart' : 'tree'], height = 0 } = levels[depth] ?? {};
    const extra = isOrg ? theme.space(2) : 0;
    levels[depth] = { width: Math.max(width, card.width + extra), height: Math.max(height, card.height + extra) };
  }
  const sizeOf = ({ card, depth }: Entry): { width: number; height: number } => {
    const level = levels[depth] ?? card;
    if (card.shape !== 'rectangle') return card;
    if (!isDown) return { width: level.width, height: card.height };
    return isOrg ? level : { width: Math.max(card.width, MIN_CARD_WIDTH.tree), height: level.height };
  };

  const [gap, siblingGap] = [theme.space(10), theme.space(isDown ? 4 : 3)];
  const leaves = entries.filter(({ children }) => !children.length);
  const listsLeaves = isDown && total(leaves, (leaf) => sizeOf(leaf).width + siblingGap) > WIDEST_ROW;
  const slotOf = (entry: Entry): Slot => {
    const { children, depth, isTrunk } = entry;
    const { width, height } = sizeOf(entry);
    const isList = listsLeaves && children.every((child) => !child.children.length) && entry.card.shape === 'rectangle';
    if (isList && children.length > (isTrunk ? 8 : 0)) {
      const widest = largest(children, ({ card }) => card.width + LIST.indent + theme.space(2), width);
      const length = height + total(children, ({ card }) => card.height + LIST.gap);
      return { entry, listed: children, children: [], gap, width: widest, height: length };
    }
    const level = levels[depth] ?? { width, height };
    const slack = isDown ? level.height - height : level.width - width;
    return { entry, listed: [], children: children.map(slotOf), gap: gap + slack, width, height };
  };
  const grows = isDown ? 'down' : 'right';
  const boxes = layoutTidyTree(roots.map(slotOf), { grows, siblingGap, cousinGap: theme.space(6) });

  const edges: Item[] = [];
  const nodes: Item[] = [];
  const pen = linePen(theme, 'solid', diagram.lineStyle);
  const join = (parent: Entry, child: Entry, route: readonly Point[]): void => {
    edges.push(edgeHook(parent.card.node.id, child.card.node.id, drawConnector(route, { pen }, theme)));
  };
  for (const [{ entry, children, listed }, room] of boxes) {
    const box = { ...room, height: sizeOf(entry).height };
    nodes.push(drawEntry(entry, box, isOrg, theme));
    for (const child of children) join(entry, child.entry, elbow(box, boxes.get(child) ?? box, gap, isDown));
    const stem = { x: box.x + LIST.indent / 2, y: box.y + box.height };
    let y = stem.y + LIST.gap;
    for (const leaf of listed) {
      const row = { x: box.x + LIST.indent, y, width: box.width - LIST.indent, height: leaf.card.height };
      const middle = centerOf(row).y;
      nodes.push(drawEntry(leaf, row, isOrg, theme));
      join(entry, leaf, [stem, { x: stem.x, y: middle }, { x: row.x, y: middle }]);
      y += row.height + LIST.gap;
    }
  }
  return [...edges, ...nodes];
}
