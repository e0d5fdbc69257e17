import type { GraphDiagram } from './graph.js';

/** The model of a diagram, told apart by `kind`. */
export type Diagram = GraphDiagram;
