import type { TreeNode } from '../../model/tree.js';
import { fixedPaint } from '../../theme/paint.js';
import { type HueName, NAMED_HUES } from '../../theme/scheme.js';
import type { Hue, Theme } from '../../theme/theme.js';

export interface Visit {
  readonly node: TreeNode;
  readonly parent?: TreeNode;
  /** 0 for the nodes that the walk starts from. */
  readonly depth: number;
}

/** Every node in source order, each parent before its children. */
export function walk(roots: readonly TreeNode[]): Visit[] {
  const visits: Visit[] = [];
  const visit = (node: TreeNode, depth: number, parent?: TreeNode): void => {
    visits.push({ node, parent, depth });
    for (const child of node.children) visit(child, depth + 1, node);
  };
  for (const root of roots) visit(root, 0);
  return visits;
}

function isHueName(name: string): name is HueName {
  return Object.hasOwn(NAMED_HUES, name);
}

/** The hue that the author gave this very node, if any. */
export function ownHue({ color, hue }: TreeNode, theme: Theme): Hue | undefined {
  if (color) return theme.hueOf(fixedPaint(color));
  if (typeof hue === 'number') return theme.hue(hue);
  return hue !== undefined && isHueName(hue) ? theme.namedHue(hue) : undefined;
}
