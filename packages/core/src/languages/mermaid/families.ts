import type { MermaidFamily } from './family.js';
import { flowchart } from './flowchart/index.js';
import { ishikawa } from './ishikawa/index.js';
import { mindmap } from './mindmap/index.js';
import { sequenceFamily } from './sequence/index.js';
import { treeView } from './tree-view/index.js';

/** The Mermaid families that are drawn. */
export const FAMILIES: readonly MermaidFamily[] = [flowchart, ishikawa, mindmap, sequenceFamily, treeView];
