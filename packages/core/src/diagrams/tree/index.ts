import { labelText } from '../../model/label.js';
import type { TreeDiagram, TreeNode, TreeStyle } from '../../model/tree.js';
import { boundsOf, moveItems } from '../../scene/bounds.js';
import type { Item } from '../../scene/items.js';
import type { Theme } from '../../theme/theme.js';
import { counted, readOut } from '../description.js';
import { withKey } from '../hues.js';
import type { DiagramKind } from '../kind.js';
import { drawChart } from './chart.js';
import { drawFishbone } from './fishbone.js';
import { walk } from './hierarchy.js';
import { drawMindmap } from './mindmap.js';
import { drawOutline } from './outline.js';

type Draw = (diagram: TreeDiagram, theme: Theme) => Item[];

/** Draws each root as a picture of its own, one under another. */
function eachRoot(draw: (root: TreeNode, diagram: TreeDiagram, theme: Theme) => Item[]): Draw {
  return (diagram, theme) => {
    let top = 0;
    return diagram.roots.flatMap((root) => {
      const items = draw(root, diagram, theme);
      const { y, height } = boundsOf(items);
      const placed = moveItems(items, 0, top - y);
      top += height + theme.space(10);
      return placed;
    });
  };
}

const STYLES: Readonly<Record<TreeStyle, { readonly name: string; readonly draw: Draw }>> = {
  tree: { name: 'A tree', draw: drawChart },
  orgchart: { name: 'An organisation chart', draw: drawChart },
  mindmap: { name: 'A mind map', draw: eachRoot(drawMindmap) },
  outline: { name: 'A tree', draw: drawOutline },
  fishbone: { name: 'A cause-and-effect diagram', draw: eachRoot(drawFishbone) },
};

function named({ label, description }: TreeNode): string {
  return description?.length ? `${labelText(label)} (${labelText(description)})` : labelText(label);
}

export const tree: DiagramKind<TreeDiagram> = {
  kind: 'tree',
  draw: (diagram, { theme }) => withKey(STYLES[diagram.style].draw(diagram, theme), diagram, theme),
  describe({ style, roots }: TreeDiagram): string {
    const visits = walk(roots);
    const entries = visits.flatMap(({ node, parent }) => {
      if (node.children.length) return [`${named(node)}: ${node.children.map(named).join(', ')}`];
      return parent ? [] : [named(node)];
    });
    return readOut(`${STYLES[style].name} of ${counted(visits.length, 'item')}`, entries);
  },
};
