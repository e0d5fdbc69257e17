import { concept } from './concept/index.js';
import { graph } from './graph/index.js';
import type { DiagramKind } from './kind.js';
import { sequenceKind } from './sequence/index.js';
import { tree } from './tree/index.js';

/** The built-in kinds of diagram. */
export const KINDS: readonly DiagramKind[] = [concept, graph, sequenceKind, tree];
