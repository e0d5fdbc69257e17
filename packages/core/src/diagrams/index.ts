import { concept } from './concept/index.js';
import { gantt } from './gantt/index.js';
import { git } from './git/index.js';
import { graph } from './graph/index.js';
import { grid } from './grid/index.js';
import { heatmap } from './heatmap/index.js';
import { journey } from './journey/index.js';
import { kanban } from './kanban/index.js';
import type { DiagramKind } from './kind.js';
import { packet } from './packet/index.js';
import { pie } from './pie/index.js';
import { plot } from './plot/index.js';
import { quadrant } from './quadrant/index.js';
import { radar } from './radar/index.js';
import { sankey } from './sankey/index.js';
import { sequenceKind } from './sequence/index.js';
import { slope } from './slope/index.js';
import { timeline } from './timeline/index.js';
import { tree } from './tree/index.js';
import { treemap } from './treemap/index.js';
import { venn } from './venn/index.js';
import { wireframeKind } from './wireframe/index.js';
import { xychart } from './xychart/index.js';

/** The built-in kinds of diagram. */
export const KINDS: readonly DiagramKind[] = [
  concept,
  gantt,
  git,
  graph,
  grid,
  heatmap,
  journey,
  kanban,
  packet,
  pie,
  plot,
  quadrant,
  radar,
  sankey,
  sequenceKind,
  slope,
  timeline,
  tree,
  treemap,
  venn,
  wireframeKind,
  xychart,
];
