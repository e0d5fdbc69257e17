import type { MermaidFamily } from './family.js';

/** The Mermaid families that are drawn. */
export const FAMILIES: readonly MermaidFamily[] = [];
