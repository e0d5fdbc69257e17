import type { Box, Size } from './geometry.js';

export interface TidyNode<Node> extends Size {
  readonly children: readonly Node[];
  /** The room between it and its children. */
  readonly gap: number;
}

export interface TidyOptions {
  readonly grows: 'down' | 'right' | 'left';
  /** The room between siblings, and between boxes that have different parents. */
  readonly siblingGap: number;
  readonly cousinGap: number;
}

/** One side of a subtree, as steps: it reaches `across` from the previous step's end down to `end`. */
type Contour = readonly { readonly end: number; readonly across: number }[];

interface Subtree<Node> {
  readonly node: Node;
  readonly start: number;
  readonly children: readonly Subtree<Node>[];
  /** The middle of each child, from this node's middle. */
  readonly offsets: readonly number[];
  /** Both are measured outwards from the node's middle. */
  readonly before: Contour;
  readonly after: Contour;
}

function moved(contour: Contour, by: number): Contour {
  return contour.map(({ end, across }) => ({ end, across: across + by }));
}

/** `near` for as far as it goes, and then what shows of `far` below it. */
function overlay(near: Contour, far: Contour): Contour {
  const depth = near.at(-1)?.end ?? -Infinity;
  return [...near, ...far.filter(({ end }) => end > depth)];
}

/** How far apart two middles must be for the contours that face each other to clear. */
function separation(a: Contour, b: Contour, { siblingGap, cousinGap }: TidyOptions): number {
  let needed = -Infinity;
  let [i, j] = [0, 0];
  for (let [one, other] = [a[0], b[0]]; one && other; [one, other] = [a[i], b[j]]) {
    needed = Math.max(needed, one.across + other.across + (i + j === 0 ? siblingGap : cousinGap));
    if (one.end <= other.end) i++;
    if (other.end <= one.end) j++;
  }
  return needed;
}

/** The middles of subtrees pushed up against the first, given the contours that face it and that face away. */
function pack(sides: readonly (readonly [Contour, Contour])[], options: TidyOptions): number[] {
  let wall: Contour = [];
  return sides.map(([facing, away]) => {
    const middle = wall.length ? separation(wall, facing, options) : 0;
    wall = overlay(moved(away, middle), wall);
    return middle;
  });
}

/** A child that is nearly in line with its parent would be joined by a small jog, so the parent moves to it. */
function anchorOf(middles: readonly number[], center: number, reach: number): number {
  const isNear = (middle: number, index: number): boolean => {
    const offset = Math.abs(middle - center);
    const across = middles[middle < center ? index + 1 : index - 1] ?? middle;
    // From further off, it moves only to a child that is plainly the middle one.
    return offset < reach || (offset < 2 * reach && offset < Math.abs(across - middle) / 4);
  };
  return middles.find(isNear) ?? center;
}

/** The mean of packing from each end, so that a small subtree stands midway between two large ones. */
function spread<Node>(trees: readonly Subtree<Node>[], options: TidyOptions): number[] {
  const forward = pack(
    trees.map(({ before, after }) => [before, after]),
    options,
  );
  const backward = pack(trees.map(({ before, after }) => [after, before] as const).reverse(), options).reverse();
  const middles = forward.map((middle, index) => (middle - (backward[index] ?? 0)) / 2);
  const center = ((middles[0] ?? 0) + (middles.at(-1) ?? 0)) / 2;
  const anchor = anchorOf(middles, center, options.cousinGap);
  return middles.map((middle) => middle - anchor);
}

function arrange<Node extends TidyNode<Node>>(node: Node, start: number, options: TidyOptions): Subtree<Node> {
  const [length, breadth] = options.grows === 'down' ? [node.height, node.width] : [node.width, node.height];
  const children = node.children.map((child) => arrange(child, start + length + node.gap, options));
  const offsets = spread(children, options);
  let [before, after]: [Contour, Contour] = [[], []];
  children.forEach((child, index) => {
    before = overlay(before, moved(child.before, -(offsets[index] ?? 0)));
    after = overlay(moved(child.after, offsets[index] ?? 0), after);
  });
  // A child's first step also covers the gap above it, which keeps other boxes off the connectors.
  const own = [{ end: start + length, across: breadth / 2 }];
  return { node, start, children, offsets, before: overlay(own, before), after: overlay(own, after) };
}

/**
 * Places trees of boxes side by side, each parent centred on its children and the subtrees as close
 * as their outlines allow. The roots start at 0 along the growth and are centred on 0 across it.
 */
export function layoutTidyTree<Node extends TidyNode<Node>>(
  roots: readonly Node[],
  options: TidyOptions,
): Map<Node, Box> {
  const boxes = new Map<Node, Box>();
  const place = ({ node, start, children, offsets }: Subtree<Node>, middle: number): void => {
    const { width, height } = node;
    const x = { down: middle - width / 2, right: start, left: -start - width }[options.grows];
    boxes.set(node, { x, y: options.grows === 'down' ? start : middle - height / 2, width, height });
    for (const [index, child] of children.entries()) place(child, middle + (offsets[index] ?? 0));
  };
  const trees = roots.map((root) => arrange(root, 0, options));
  const middles = spread(trees, { ...options, siblingGap: 2 * options.cousinGap });
  for (const [index, tree] of trees.entries()) place(tree, middles[index] ?? 0);
  return boxes;
}
