import type { DiagramKind } from './kind.js';

/** The built-in kinds of diagram. */
export const KINDS: readonly DiagramKind[] = [];
