import { concept } from './concept/index.js';
import { gantt } from './gantt/index.js';
import { git } from './git/index.js';
import { graph } from './graph/index.js';
import { grid } from './grid/index.js';
import { journey } from './journey/index.js';
import { kanban } from './kanban/index.js';
import type { DiagramKind } from './kind.js';
import { packet } from './packet/index.js';
import { pie } from './pie/index.js';
import { sequenceKind } from './sequence/index.js';
import { timeline } from './timeline/index.js';
import { tree } from './tree/index.js';

/** The built-in kinds of diagram. */
export const KINDS: readonly DiagramKind[] = [
  concept,
  gantt,
  git,
  graph,
  grid,
  journey,
  kanban,
  packet,
  pie,
  sequenceKind,
  timeline,
  tree,
];
