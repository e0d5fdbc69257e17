import type { MermaidFamily } from './family.js';
import { flowchart } from './flowchart/index.js';

/** The Mermaid families that are drawn. */
export const FAMILIES: readonly MermaidFamily[] = [flowchart];
