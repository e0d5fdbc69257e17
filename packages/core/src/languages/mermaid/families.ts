import { architecture } from './architecture/index.js';
import { block } from './block/index.js';
import { c4 } from './c4/index.js';
import { classDiagram } from './class/index.js';
import { er } from './er/index.js';
import type { MermaidFamily } from './family.js';
import { flowchart } from './flowchart/index.js';
import { gantt } from './gantt/index.js';
import { git } from './git/index.js';
import { ishikawa } from './ishikawa/index.js';
import { journey } from './journey/index.js';
import { kanban } from './kanban/index.js';
import { mindmap } from './mindmap/index.js';
import { packet } from './packet/index.js';
import { pie } from './pie/index.js';
import { quadrant } from './quadrant/index.js';
import { radar } from './radar/index.js';
import { requirement } from './requirement/index.js';
import { sankey } from './sankey/index.js';
import { sequenceFamily } from './sequence/index.js';
import { state } from './state/index.js';
import { timeline } from './timeline/index.js';
import { treeView } from './tree-view/index.js';
import { treemap } from './treemap/index.js';
import { venn } from './venn/index.js';
import { xychart } from './xychart/index.js';

/** The Mermaid families that are drawn. */
export const FAMILIES: readonly MermaidFamily[] = [
  architecture,
  block,
  c4,
  classDiagram,
  er,
  flowchart,
  gantt,
  git,
  ishikawa,
  journey,
  kanban,
  mindmap,
  packet,
  pie,
  quadrant,
  radar,
  requirement,
  sankey,
  sequenceFamily,
  state,
  timeline,
  treeView,
  treemap,
  venn,
  xychart,
];
