import { group } from 'd3-array';
import type { Box, Size } from '../../layout/geometry.js';
import type { GridDiagram, GridEdge, GridGroup, GridMember } from '../../model/grid.js';
import { lineLabelSize } from '../../scene/connector.js';
import { styledText } from '../../scene/look.js';
import { layoutText, type TextBlock } from '../../text/block.js';
import type { Theme } from '../../theme/theme.js';
import { type Figure, measureFigure } from './figures.js';

export interface Title extends Size {
  readonly block: TextBlock;
  /** The height of the band that it needs at the top of its frame; 0 when there is no title. */
  readonly band: number;
}

/** A diagram with everything measured, ready to be laid out. */
export interface Plan {
  readonly diagram: GridDiagram;
  readonly figures: ReadonlyMap<string, Figure>;
  readonly titles: ReadonlyMap<string, Title>;
  readonly labels: ReadonlyMap<GridEdge, TextBlock>;
  /** The members of each group, and under `undefined` those of none. */
  readonly members: ReadonlyMap<string | undefined, readonly GridMember[]>;
}

/** The box of every node and group, given the least width of some groups. */
export type Arrange = (plan: Plan, leastWidths: ReadonlyMap<string, number>, theme: Theme) => Map<string, Box>;

export const TITLE = { icon: 16, gap: 6, top: 9, side: 12, wrapWidth: 240, narrowWidth: 110 };
const LABEL_WRAP_WIDTH = 130;
/** The line that shows on each side of a label, with room for a head. */
const LABEL_LEAD = 18;

function titleOf({ label, icon, style }: GridGroup, maxWidth: number, theme: Theme): Title {
  const block = layoutText(label, styledText({ size: theme.font.label - 1, bold: true, maxWidth }, style));
  const height = Math.max(block.height, icon ? TITLE.icon : 0);
  const width = Math.ceil(block.width * 1.04) + (icon ? TITLE.icon + TITLE.gap : 0);
  return { block, width, height, band: height && height + TITLE.top };
}

export function planOf(diagram: GridDiagram, theme: Theme): Plan {
  const { nodes, groups, edges, iconSize } = diagram;
  const members = group([...nodes, ...groups], ({ parent }) => parent);
  const labelStyle = { size: theme.font.small, maxWidth: LABEL_WRAP_WIDTH };
  return {
    diagram,
    members,
    figures: new Map(nodes.map((node) => [node.id, measureFigure(node, theme, iconSize)])),
    titles: new Map(groups.map((group) => [group.id, titleOf(group, TITLE.wrapWidth, theme)])),
    labels: new Map(edges.map((edge) => [edge, layoutText(edge.label ?? [], styledText(labelStyle, edge.style))])),
  };
}

/** The plan with the titles of some groups wrapped sooner, so that they fit beside a line. */
export function withNarrowTitles(plan: Plan, ids: ReadonlySet<string>, theme: Theme): Plan {
  const groups = plan.diagram.groups.filter(({ id }) => ids.has(id));
  const narrow = groups.map((group) => [group.id, titleOf(group, TITLE.narrowWidth, theme)] as const);
  return { ...plan, titles: new Map([...plan.titles, ...narrow]) };
}

/** The gap that an edge's label needs between two neighbours; nothing for an edge without one. */
export function roomForLabel({ labels }: Plan, edge: GridEdge): Size {
  const block = labels.get(edge);
  if (!block?.height) return { width: 0, height: 0 };
  const { width, height } = lineLabelSize(block);
  return { width: width + 2 * LABEL_LEAD, height: height + 2 * LABEL_LEAD };
}
